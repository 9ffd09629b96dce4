// The shapes of what a backup holds. A file can come from anyone, so every value is checked before it is stored.
// Old files must still open: a field that is added here must be optional, and none may be renamed.

import type { KnownResult } from '@hftl/shared/grades/known-results';
import { type ExamEntry, findInvalidField as findInvalidExamField } from '@hftl/shared/grades/own-exams';
import type { CourseEdit, Expected, WhatIf } from '@hftl/shared/grades/what-if';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { SkippedEvent } from '@hftl/shared/protocol/own-calendar';
import type { Room, SemesterState } from '@hftl/shared/protocol/timetable';
import { type Appointment, findInvalidField } from '@hftl/shared/timetable/appointments';
import { secureUrl } from '@hftl/shared/timetable/links';
import type { Extra, Selection } from '@hftl/shared/timetable/plan-selection';
import * as v from 'valibot';
import type { Trust } from '../sealed/trust.ts';
import type { CourseNote, NotifySettings, PastSource, PlanChoice } from '../storage/settings.ts';
import { asHttps } from '../sync/timetable/calendar-store.ts';
import type { StoredPlan } from '../sync/timetable/timetable.ts';
import type { Account, OwnCalendar, OwnExams, RestoredCorrections } from '../vault/records.ts';

export type Shape<Value> = v.GenericSchema<unknown, Value>;

/** Marks what is neither written to a backup nor read from one. */
export const LEFT_OUT = 'left out';

type Fields<Value> = {
  [Name in keyof Required<Value>]: Shape<Value[Name]> | (undefined extends Value[Name] ? typeof LEFT_OUT : never);
};

/** An object of which every field must be named, so that a new one fails the type check until it is listed. */
export function shape<Value>(fields: Fields<Value>): Shape<Value> {
  const kept = Object.entries(fields).filter(([, field]) => field !== LEFT_OUT);
  return v.object(Object.fromEntries(kept) as v.ObjectEntries) as Shape<unknown> as Shape<Value>;
}

/** Writes and reads `value`, whatever the field holds. */
const always = <Value>(value: () => Value): Shape<Value> => v.pipe(v.optional(v.unknown(), null), v.transform(value));

const text = v.string();
const textOrNull = v.nullable(text);
const texts = v.array(text);
const flag = v.optional(v.boolean());
const amount = v.pipe(v.number(), v.minValue(0), v.maxValue(10_000));
const count = v.pipe(amount, v.integer());
const hour = v.pipe(count, v.maxValue(23));
const instant = v.pipe(
  text,
  v.regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d/),
  v.check((time) => !Number.isNaN(Date.parse(time))),
);
const day = v.pipe(text, v.isoDate());
const clockTime = v.pipe(text, v.isoTime());
const webAddress = v.pipe(text, v.regex(/^https?:\/\//i), v.url());
const dictionary = <Value>(value: Shape<Value>): Shape<Record<string, Value>> => v.record(text, value);

/** What failed on the old phone, and what it still had to notify of, is no matter for the new one. */
const status = { failure: LEFT_OUT, outbox: LEFT_OUT } as const;

export const shortNames = dictionary(text);
const secureLink = v.pipe(
  text,
  v.check((link) => link === '' || secureUrl(link) !== null),
);
export const courseNotes = dictionary(shape<CourseNote>({ text, link: secureLink }));
export const room = shape<Room>({ id: text, name: text, building: text });

const semester = v.pipe(text, v.regex(/^\d{4}[SW]$/));
const source = { programme: text, semester: v.optional(count) };
export const planChoice = shape<PlanChoice>({ ...source, name: text, term: v.nullish(semester), stays: flag });

export const selection = shape<Selection>({
  hiddenIn: v.optional(v.record(semester, texts)),
  hidden: v.optional(texts),
  hiddenUntil: v.optional(semester),
  extras: v.optional(
    v.array(shape<Extra>({ ...source, course: text, replaces: v.optional(text), term: v.optional(semester) })),
  ),
  hideRemote: flag,
});

const interval = v.nullable(v.picklist([1, 2, 4, 12, 24, 168]));

/** Each device needs its own permission to notify, and its own yes to the cohort signal. */
export const notifySettings = shape<NotifySettings>({
  enabled: always(() => false),
  signal: LEFT_OUT,
  turns: LEFT_OUT,
  grades: interval,
  timetable: interval,
  lastQuiet: 'left out',
  quiet: v.nullable(v.object({ from: hour, to: hour })),
  showGrade: v.boolean(),
  news: v.boolean(),
});

const event = shape<TimetableEvent>({
  id: text,
  title: text,
  start: instant,
  end: instant,
  allDay: flag,
  unknownZone: v.optional(text),
  room: textOrNull,
  lecturers: texts,
  type: textOrNull,
  group: textOrNull,
  cancelled: v.boolean(),
  unclear: v.optional(v.literal(true)),
  note: textOrNull,
  remark: textOrNull,
  rhythm: textOrNull,
  roomId: textOrNull,
  url: v.nullable(webAddress),
  joinUrl: v.optional(v.pipe(webAddress, v.startsWith('https:'))),
  timeMark: v.optional(text),
  courseKey: text,
  groupKey: text,
  seriesKey: v.optional(text),
  semester: v.optional(text),
  extra: v.optional(v.literal(true)),
});

export const pastSemesters = v.record(semester, v.array(event));

const semesterState = v.optional(
  shape<SemesterState>({ fetchedAt: instant, isPartial: v.boolean(), unscheduled: texts }),
);
export const pastSources = v.record(
  semester,
  shape<PastSource>({ name: text, isFiltered: v.boolean(), state: semesterState }),
);

const part = { semester, course: v.optional(text) };

/** The parts that are old or missing come along, so that the plan looks no fresher and no more whole than it is. */
export const plan = shape<StoredPlan>({
  fetchedAt: instant,
  stale: v.boolean(),
  events: v.array(event),
  past: v.optional(v.array(event)),
  pastStates: v.optional(v.record(semester, semesterState)),
  unscheduled: texts,
  kept: v.optional(v.array(v.object({ ...part, fetchedAt: instant }))),
  missing: v.optional(
    v.array(v.object({ ...part, what: v.picklist(['dates', 'details']), code: text, message: text })),
  ),
  isRestored: always(() => true as const),
  gaps: LEFT_OUT,
  covers: LEFT_OUT,
  onlyCourses: LEFT_OUT,
  awaited: LEFT_OUT,
  isCalendar: LEFT_OUT,
  changes: LEFT_OUT,
  ...status,
});

const skippedEvent = shape<SkippedEvent>({
  title: text,
  reason: v.picklist(['unreadable-date', 'unreadable-rule', 'rule-without-dates', 'too-many-dates']),
});

export const calendar = shape<OwnCalendar>({
  id: text,
  name: text,
  address: v.optional(
    v.pipe(
      text,
      v.check((address) => v.is(webAddress, asHttps(address))),
    ),
  ),
  student: v.optional(text),
  // No file can agree for the student that an address goes to the server, or to the holder of a certificate.
  certificates: LEFT_OUT,
  mayUseProxy: LEFT_OUT,
  savedAt: v.optional(
    v.pipe(
      v.number(),
      v.check((time) => !Number.isNaN(new Date(time).getTime())),
    ),
  ),
  plan: shape<OwnCalendar['plan']>({
    fetchedAt: instant,
    stale: v.boolean(),
    events: v.array(event),
    pastStates: LEFT_OUT,
    past: v.optional(v.array(event)),
    skipped: v.optional(v.array(skippedEvent)),
    unscheduled: v.optional(texts),
    // Only the plans of programmes and rooms have these.
    missing: LEFT_OUT,
    kept: LEFT_OUT,
    gaps: LEFT_OUT,
    isCalendar: LEFT_OUT,
    // The first refresh brings it back, and notes no change meanwhile.
    covers: LEFT_OUT,
  }),
  goneAtEdge: LEFT_OUT,
  cameBackEmpty: flag,
  ...status,
  // The old phone has shown its changes.
  changes: always(() => []),
  shortNames: v.optional(shortNames),
  notes: v.optional(courseNotes),
});

export const appointment: Shape<Appointment> = v.pipe(
  shape<Appointment>({
    id: text,
    title: text,
    place: text,
    day,
    start: clockTime,
    end: clockTime,
    weekly: v.optional(
      shape<Required<Appointment>['weekly']>({
        until: v.optional(v.union([day, v.literal('')])),
        except: v.optional(v.array(day)),
      }),
    ),
  }),
  v.check((one) => !findInvalidField(one)),
);

/** The hosts and certificates that the student agreed to come along, so the password goes to no others. */
export const account = shape<Account>({
  username: text,
  password: text,
  refusal: v.null(),
  sealed: v.optional(shape<Trust>({ hosts: texts, certificates: texts })),
  hosts: v.optional(texts),
  knowsWays: flag,
  // A password that the campus has left unanswered gets no fresh tries.
  unconfirmed: v.optional(count),
  unanswered: flag,
  // The cookies stay behind. The empty session says that signing in needs more than the password.
  provider: v.optional(always(() => ({}))),
  proposedTrust: LEFT_OUT,
  sealingFailed: LEFT_OUT,
  examsFailure: LEFT_OUT,
  ...status,
  examsAskedAt: LEFT_OUT,
  timetableAskedAt: LEFT_OUT,
  timetableOutcome: LEFT_OUT,
});

const expected = { grade: amount, credits: amount };

const courseEdit = shape<CourseEdit>({
  counts: flag,
  credits: v.optional(amount),
  isPassed: v.optional(v.boolean()),
  factor: v.optional(amount),
  expected: v.optional(shape<Expected>(expected)),
});

const whatIf = shape<WhatIf>({
  weighting: v.picklist(['credits', 'plain']),
  goal: amount,
  creditTargets: dictionary(v.optional(amount)),
  edits: dictionary(v.optional(courseEdit)),
  extras: v.array(shape<WhatIf['extras'][number]>({ ...expected, id: text, degree: text, title: text })),
  answers: v.optional(dictionary(flag)),
});

const knownResult = shape<KnownResult>({
  id: v.optional(v.pipe(v.number(), v.safeInteger())),
  courseKey: v.optional(text),
  degree: v.optional(text),
  number: textOrNull,
  title: text,
  under: v.optional(text),
  role: v.picklist(['exam', 'module', 'echo']),
  attempt: v.nullable(v.number()),
  semester: v.nullish(text),
  date: v.nullish(text),
  value: v.nullable(v.union([v.number(), v.picklist(['passed', 'failed', 'marked'])])),
  failed: flag,
  awaitsRepeat: flag,
  earlier: LEFT_OUT,
});

const examEntry = v.pipe(
  shape<ExamEntry>({
    key: text,
    title: text,
    date: v.nullable(day),
    start: v.nullable(clockTime),
    room: textOrNull,
    isAddition: flag,
  }),
  v.check((entry) => !findInvalidExamField(entry)),
);

const ownExams = shape<OwnExams>({
  entries: v.array(examEntry),
  // The new phone has not reminded of anything yet.
  reminders: LEFT_OUT,
  ...status,
});

export const corrections = shape<RestoredCorrections>({
  username: text,
  students: v.optional(texts),
  whatIf,
  known: v.array(knownResult),
  ownExams: v.optional(ownExams),
  reminders: v.optional(texts),
});
