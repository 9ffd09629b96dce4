// The settings, which are stored unencrypted. Keys with a colon end in the id of a campus.

import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { InvitationRequest } from '@hftl/shared/protocol/invitation';
import type { NewsItem } from '@hftl/shared/protocol/news';
import type { Hours } from '@hftl/shared/protocol/push';
import type { Room, SemesterState } from '@hftl/shared/protocol/timetable';
import type { State } from '@hftl/shared/time/holidays';
import type { Semester } from '@hftl/shared/time/semesters';
import type { Selection, Source } from '@hftl/shared/timetable/plan-selection';
import { announce } from './changes.ts';
import { database, sharedReading } from './database.ts';

export interface PlanChoice extends Source {
  name: string;
  /** The semester that the choice was made for. Null until its plan has loaded. Earlier releases stored none. */
  term?: Semester | null;
  /** The student did not move on to the next study semester, as happens in part-time study. */
  stays?: boolean;
}

export type PastSemesters = Record<Semester, TimetableEvent[]>;

/** Where the dates of a past semester came from. Its print names this. */
export interface PastSource {
  name: string;
  isFiltered: boolean;
  state?: SemesterState;
}

/** The student's own note on a subject. Either field may be empty. */
export interface CourseNote {
  text: string;
  link: string;
}

export interface NotifySettings {
  enabled: boolean;
  /** Hours between two checks. Null means only on request. */
  grades: Hours | null;
  timetable: Hours | null;
  quiet: { from: number; to: number } | null;
  /** The quiet hours from before they were switched off. They come back with the switch. */
  lastQuiet?: NotifySettings['quiet'];
  /** The student's answer to the question about the cohort signal. Absent until there is one. */
  signal?: boolean;
  /** If true, the relay spreads the checks over the cohort, and both intervals are ignored. */
  turns?: boolean;
  showGrade: boolean;
  news: boolean;
}

export type CheckOutcome =
  | 'found'
  | 'nothing'
  | 'failed'
  | 'partial'
  | 'locked'
  | 'calendar-waits'
  | 'calendars-locked'
  | 'paused'
  | 'unconfirmed'
  | 'code-needed'
  | 'app-needed'
  | 'consent-needed'
  | 'invitation-needed'
  | 'portal-closed'
  | 'signed-out';

/** What the app keeps that is no secret of the student's. */
export interface Settings {
  campus?: string;
  /** The invitation that the server has accepted. */
  invitation?: InvitationRequest;
  /** The invitation link that was opened last. It may be wrong or old, so it is kept apart. */
  invitationLink?: string;
  language?: 'de' | 'en';
  theme?: 'light' | 'dark';
  installHintDismissed?: boolean;
  lockMinutes?: number;
  timetableView?: 'day' | 'week' | 'semester';
  /** Where the student works. Its public holidays need no leave. */
  workState?: State;
  /** By the id of an own calendar: whether its dates count as days on campus. */
  countedCalendars?: Record<string, boolean>;
  building?: string;
  /** Whose price the Mensa shows. Without it, the students'. */
  priceGroup?: 'students' | 'employees' | 'pupils' | 'others';
  /** The meals that the Mensa lists first. */
  dietFirst?: 'vegetarian' | 'vegan';
  /** The words that the Mensa highlights, as the student typed them. */
  mealWords?: string;
  notify?: NotifySettings;
  /**
   * The device's token at the relay, and the subscription last sent to it. `dead` is a push endpoint that the relay has
   * dropped.
   */
  push?: { token: string; sent?: string; sentAt?: number; dead?: string };
  /** Former tokens whose records the relay could not be asked to delete yet. */
  undeleted?: string[];
  /** The time of a cohort signal ("a classmate got a result") that no finished check has followed yet. */
  openSignal?: number;
  /** The app was installed when it was last opened. */
  isInstalled?: boolean;
  /** When the student last opened the app, where the browser limits the statuses of a site that nobody opens. */
  visitedAt?: number;
  /** When a wake-up that found nothing showed a status, where the browser limits those. */
  statusTimes?: number[];
  lastCheck?: { at: number; outcome: CheckOutcome };
  /** The student has agreed that the server is told how each check for grades ended. */
  tellsCheckEndings?: boolean;
  /** The text of the campus's notice that the student has hidden. */
  [notice: `dismissed-notice:${string}`]: string | undefined;
  /** The cards of the first start that the student has dismissed. */
  [cards: `dismissed-cards:${string}`]: string[] | undefined;
  /** The articles that the student has read, the latest first. */
  [read: `read-news:${string}`]: NewsItem[] | undefined;
  [plan: `plan:${string}`]: PlanChoice | undefined;
  [selection: `selection:${string}`]: Selection | undefined;
  [sources: `past-sources:${string}`]: Record<Semester, PastSource> | undefined;
  [past: `past-semesters:${string}`]: PastSemesters | undefined;
  /** The student's short names for the programme's subjects. */
  [shortNames: `short-names:${string}`]: Record<string, string> | undefined;
  /** By subject, like the short names. */
  [notes: `course-notes:${string}`]: Record<string, CourseNote> | undefined;
  /** A programme was chosen, and the question about its subjects is still open. */
  [question: `ask-subjects:${string}`]: true | undefined;
  /** The id of the favourite canteen. */
  [canteen: `canteen:${string}`]: string | undefined;
  [favourites: `rooms:${string}`]: Room[] | undefined;
}

export async function readSettings(): Promise<Settings> {
  const store = (await sharedReading()).objectStore('settings');
  const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return Object.fromEntries(keys.map((key, index) => [key, values[index]])) as Settings;
}

/** One record per key, so that two tabs do not overwrite each other's other settings. */
export async function writeSetting<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void> {
  await (await database()).put('settings', value, key);
  announce('settings');
}
