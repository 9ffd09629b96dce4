import type { Distribution, ExamList, Timetable, VersionedTranscript } from '@hftl/shared/api';
import type { GradeChange, Outcome } from '@hftl/shared/grade-changes';
import type { PlanChange } from '@hftl/shared/plan-changes';
import type { WhatIf } from '@hftl/shared/what-if';

export type Refusal = 'login-rejected' | 'account-blocked';

export interface Account {
  username: string;
  /** Null where it is not stored, or was dropped after a refusal. */
  password: string | null;
  refusal: Refusal | null;
}

export interface StoredGrades extends VersionedTranscript {
  /** Whose they are, should the account record be lost. */
  username: string;
  fetchedAt: string;
  /** When the proxy last went without the hint. */
  walkedAt: string;
  known: Outcome[];
  /** By course key. */
  unseen: Record<string, GradeChange['kind'] | undefined>;
}

/** What a vault holds. Each record is encrypted by itself. */
export interface Records {
  account: Account;
  grades: StoredGrades;
  exams: ExamList & { fetchedAt: string };
  /** By `distributionId`. */
  distributions: Record<string, Distribution | undefined>;
  whatIf: WhatIf;
  calendar: { address: string; plan: Timetable; changes: PlanChange[] };
}

export type RecordName = keyof Records;
