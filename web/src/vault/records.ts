// The types of the records in a vault. These field names are stored on students' phones, so they must not be renamed.

import type { Withdrawable } from '@hftl/shared/grades/deadlines';
import type { KeyedWhatIf } from '@hftl/shared/grades/move-what-if';
import type { DatedExam, ExamEntry } from '@hftl/shared/grades/own-exams';
import type { WhatIf } from '@hftl/shared/grades/what-if';
import type { Refusal } from '@hftl/shared/protocol/error-codes';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { SkippedEvent } from '@hftl/shared/protocol/own-calendar';
import type { Distribution, ExamList } from '@hftl/shared/protocol/results';
import type { ProviderSession } from '@hftl/shared/protocol/sign-on';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import type { Appointment } from '@hftl/shared/timetable/appointments';
import type { PlanChange } from '@hftl/shared/timetable/plan-changes';
import type { ProblemCode } from '../api/problem.ts';
import type { Trust } from '../sealed/trust.ts';
import type { CourseNote } from '../storage/settings.ts';
import type { Status } from '../storage/slot.ts';
import type { StoredGrades } from './stored-grades.ts';

/** Why checks for grades have stopped until the student acts. */
export type LoginObstacle = Refusal | 'unconfirmed' | 'consent-needed' | 'invitation-needed';

export interface Account extends Status<LoginObstacle> {
  username: string;
  /** Null where it is not stored, or was dropped after a refusal. */
  password: string | null;
  refusal: Refusal | null;
  /** How many times in a row the password was sent, and the campus neither accepted nor refused it. */
  unconfirmed?: number;
  /**
   * True during a sign-in. If the next sign-in still finds it set, this one was interrupted and counts as unconfirmed.
   */
  unanswered?: boolean;
  /** Present where the login is sealed. Without it, the login goes through the proxy. */
  sealed?: Trust;
  /** The hosts that a login through the proxy may be sent to. A login that a release stored has none yet. */
  hosts?: string[];
  /** New hosts or certificates that the server names. They are not trusted until the student agrees. */
  proposedTrust?: Trust;
  /** True if the student chose between sealed and proxy. The app then never changes that by itself. */
  knowsWays?: boolean;
  /** The app has tried to seal the login by itself, and that did not work. */
  sealingFailed?: boolean;
  /**
   * Set if the single sign-on has asked for more than the password, such as a code. Unless `passwordSuffices`, the
   * password is then sent only while the student is there.
   */
  provider?: ProviderSession;
  /** When the app last asked for the exams by itself. */
  examsAskedAt?: string;
  /** Why that failed. It counts only while there is no list of exams to hold the failure. */
  examsFailure?: ProblemCode;
  /** When the app last asked the portal for the student's timetable, and what came of that. */
  timetableAskedAt?: string;
  timetableOutcome?: 'stored' | 'empty' | ProblemCode;
}

/** How a calendar's address is fetched. An address from a release or a backup has neither field yet. */
export interface CalendarWay {
  /** Present once a sealed fetch has worked. Other certificates are not trusted until the student agrees. */
  certificates?: string[];
  /** The student has agreed that the address goes to the server. That ends as soon as a sealed fetch works. */
  mayUseProxy?: boolean;
}

/** A calendar that the student has: by its address, from the portal that they sign in to, or else from a file. */
export interface OwnCalendar extends Status<PlanChange>, CalendarWay {
  /** Sets its dates and courses apart from those of other calendars. Empty for that of the first release. */
  id: string;
  /** The file's name, the host of the address, or the portal's name. */
  name: string;
  address?: string;
  /** A hash of the user name with which it is fetched. It tells whose timetable this is after another sign-in. */
  student?: string;
  /** When the file was last written. */
  savedAt?: number;
  /** A plan that the first release stored has no `skipped`, but the titles of those events in `unscheduled`. */
  plan: Omit<Timetable, 'unscheduled'> & { skipped?: SkippedEvent[]; unscheduled?: string[] };
  /** Dates that are gone from the last days read. Later days will show whether they were moved or cancelled. */
  goneAtEdge?: TimetableEvent[];
  /** The latest answer had no dates, so `plan` is an earlier one. */
  cameBackEmpty?: boolean;
  changes: PlanChange[];
  /** By subject. They are kept here because they give away what the calendar holds. */
  shortNames?: Record<string, string>;
  notes?: Record<string, CourseNote>;
}

/** By a reminder's key. `told` is "day and time/days before it" of the last reminder that went into the outbox. */
export type Reminders = Record<string, { told?: string } | undefined>;

export interface StoredExams extends ExamList, Status<Withdrawable> {
  fetchedAt: string;
  /** Of the deadlines. Until there is a record `reminders`, the keys also say which reminders are on. */
  reminders?: Reminders;
}

/** What the student has entered about exams. It needs no list from the campus, since some campuses have none. */
export interface OwnExams extends Status<DatedExam> {
  entries: ExamEntry[];
  /** Of the exams themselves, registered or own. */
  reminders?: Reminders;
}

export interface Student {
  username: string;
  /** The student's Matrikelnummern. */
  students?: string[];
}

/** A student's corrections, as a backup holds them. */
export interface RestoredCorrections extends Student, KeyedWhatIf {
  reminders?: string[];
  ownExams?: OwnExams;
}

/** What a vault holds. Each record is encrypted by itself. */
export interface Records {
  account: Account;
  grades: StoredGrades;
  exams: StoredExams;
  ownExams: OwnExams;
  /** The key of each reminder that is on, of a deadline or of an exam. */
  reminders: string[];
  /** By `distributionId`. */
  distributions: Record<string, (Distribution & Status & { fetchedAt?: string }) | undefined>;
  whatIf: WhatIf;
  /** Waits for the first grades after a restore, and is null from then on. */
  restored: RestoredCorrections | null;
  calendars: OwnCalendar[];
  appointments: Appointment[];
  /** The first release's one calendar. It is read, and never written. */
  calendar: { address: string; plan: Timetable; changes: PlanChange[] };
}

export type RecordName = keyof Records;
