// The stored form of a student's grades. These field names are on students' phones, so they must not be renamed.

import type { StoredResult } from '@hftl/shared/grades/attempts';
import type { Share } from '@hftl/shared/grades/averages';
import type { GradeChange } from '@hftl/shared/grades/grade-changes';
import type { KnownResult } from '@hftl/shared/grades/known-results';
import type { Study } from '@hftl/shared/grades/study';
import type { VersionedTranscript } from '@hftl/shared/protocol/grade-check';
import type { Status } from '../storage/slot.ts';

/** A degree's credits as they are stored, and as the last answer gave them. */
export interface Collapse {
  from: number;
  to: number;
  /** The student has said that the lower figure is right. */
  isAccepted?: boolean;
}

export interface KeptDegree {
  /** When its rows were last read. */
  fetchedAt: string;
  /** How many complete answers in a row lacked the rows, and when the first of those came. */
  lacking?: { count: number; since: string };
  /** Its credits then. New results have been added to the rows since. */
  credits?: number;
  collapse?: Collapse;
}

/** A new or changed result. Earlier releases stored no `id` of its row. */
export type ResultNews = Pick<GradeChange, 'value' | 'was'> & { id?: number };

/** The latest result of a course that stays hidden until the student taps it. */
export interface CoveredResult extends ResultNews {
  /** The course's other unseen results, oldest first. */
  others?: ResultNews[];
  /** How its course counted when the student last saw it. Absent where the list was rearranged meanwhile. */
  counted?: Share;
}

export interface FetchedGrades extends VersionedTranscript {
  results: StoredResult[];
  /** Whose they are, should the account record be lost. */
  username: string;
  fetchedAt: string;
  /** When the campus's whole tree of degrees was last read, without the shortcut in `hint`. */
  walkedAt: string;
  /** Counts the checks, where the `hint` has a memory. */
  round?: number;
}

export interface StoredGrades extends FetchedGrades, Status<PendingResult> {
  /** The student's own Matrikelnummern. */
  students?: string[];
  /** The Matrikelnummer on the last page, if it was none of those. Nothing else of that page is stored. */
  otherStudent?: string;
  known: KnownResult[];
  /** The degrees whose rows are older than `fetchedAt`, by id. */
  kept?: Record<string, KeptDegree | undefined>;
  /**
   * True if no answer so far was complete. A degree that appears later may then be an old one, and is not announced.
   */
  neverWhole?: boolean;
  /** By course key. */
  unseen: Record<string, GradeChange['kind'] | undefined>;
  /** By course key. Earlier releases stored none for their unseen results. */
  covered?: Record<string, CoveredResult | undefined>;
  /** By degree: what the campus stated before the results that are still unseen. */
  statedBefore?: Record<string, Pick<Study, 'official' | 'disagreement'> | undefined>;
  /** The courses that got a result last, newest first. Many lists have no dates. */
  arrived?: string[];
}

/** As much of a change as its notification needs. */
export type PendingResult = Pick<GradeChange, 'kind' | 'value' | 'was'> & {
  course: Pick<GradeChange['course'], 'key' | 'title'>;
  /** The id and the title of its row. */
  id?: number;
  title?: string;
  /** Tells a second correction from a repeat of the first one's notice. */
  foundAt?: number;
};
