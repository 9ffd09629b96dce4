// The HTTP contract. The app imports only its types, which keeps zod out of the browser.

import { z } from 'zod';
import { DeviceToken } from './push.ts';

const text = z.string().nullable();
const amount = z.number().nullable();

export const Failure = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

/** `stale` marks the last good copy, served because the campus failed. */
export const Freshness = z.object({ fetchedAt: z.string(), stale: z.boolean() });
export type Freshness = z.infer<typeof Freshness>;

export const Campus = z.object({
  id: z.string(),
  name: z.string(),
  demo: z.boolean(),
  features: z.array(z.enum(['news', 'grades', 'timetable', 'rooms', 'personal-timetable'])),
  gradeSystem: z.enum(['qis', 'hisinone']).nullable(),
  color: text,
  appName: text,
});
export type Campus = z.infer<typeof Campus>;
export const CampusList = z.object({
  campuses: z.array(Campus),
  /** Whether this server runs a relay. */
  push: z.boolean(),
  operator: text,
});
export type CampusList = z.infer<typeof CampusList>;

/** Plain text, as the operator wrote it. */
export const Legal = z.object({ operator: text, imprint: text, privacy: text });
export type Legal = z.infer<typeof Legal>;

export const NewsItem = z.object({ id: z.string(), title: z.string(), url: text, date: text, teaser: text });
export type NewsItem = z.infer<typeof NewsItem>;
export const NewsList = Freshness.extend({ items: z.array(NewsItem) });
export type NewsList = z.infer<typeof NewsList>;

export const Article = Freshness.extend({
  ...NewsItem.omit({ teaser: true }).shape,
  text: z.string(),
  /** Holds no `src`: an `<img data-image="N">` stands for `images[N]`. */
  html: z.string(),
  /** The proxy relays only images that lie on the campus's own servers. */
  images: z.array(z.object({ url: z.string(), relayed: z.boolean() })),
  /** False where only the teaser could be had. */
  complete: z.boolean(),
});
export type Article = z.infer<typeof Article>;

export const Programme = z.object({
  id: z.string(),
  name: z.string(),
  /** The study semesters (Fachsemester) that have a plan of their own. */
  semesters: z.array(z.number()),
});
export type Programme = z.infer<typeof Programme>;
export const ProgrammeList = Freshness.extend({ programmes: z.array(Programme) });
export type ProgrammeList = z.infer<typeof ProgrammeList>;

export const TimetableEvent = z.object({
  id: z.string(),
  title: z.string(),
  /** Campus time with its offset, so the first 16 characters are what the campus clock shows. */
  start: z.string(),
  end: z.string(),
  room: text,
  lecturers: z.array(z.string()),
  type: text,
  group: text,
  cancelled: z.boolean(),
  /** Why it is cancelled, or what is different on this date. */
  note: text,
  remark: text,
  rhythm: text,
  roomId: text,
  /** Its page in LSF. */
  url: text,
  courseKey: z.string(),
  groupKey: z.string(),
});
export type TimetableEvent = z.infer<typeof TimetableEvent>;
export const Timetable = Freshness.extend({
  events: z.array(TimetableEvent),
  /** Titles of series that the campus lists without a usable date. */
  unscheduled: z.array(z.string()),
});
export type Timetable = z.infer<typeof Timetable>;

export const Room = z.object({ id: z.string(), name: z.string(), building: z.string() });
export type Room = z.infer<typeof Room>;
export const RoomList = Freshness.extend({ rooms: z.array(Room) });
export type RoomList = z.infer<typeof RoomList>;

export const RoomState = Room.extend({
  /** "unknown" where its plan could not be read, "pending" while it is being fetched. */
  state: z.enum(['free', 'busy', 'unknown', 'pending']),
  /** When that state ends, `14:15`. Null for the rest of the day. */
  until: text,
});
export type RoomState = z.infer<typeof RoomState>;
export const FreeRooms = z.object({ rooms: z.array(RoomState) });
export type FreeRooms = z.infer<typeof FreeRooms>;

export const Credentials = z.object({ username: z.string().min(1).max(256), password: z.string().min(1).max(1024) });
export type Credentials = z.infer<typeof Credentials>;

export const Result = z.object({
  number: text,
  title: z.string(),
  kind: z.enum(['exam', 'module', 'account']),
  semester: text,
  grade: amount,
  status: z.enum(['passed', 'failed', 'registered', 'withdrawn', 'pending']).nullable(),
  credits: amount,
  attempt: amount,
  date: text,
  /** The campus's Vermerk, as printed. */
  remark: text,
  /** PL, SL, VL and the like, as printed. */
  examType: text,
  /** Whether this exam belongs to the nearest module above it. */
  inModule: z.boolean(),
  /** The id of its entry in `degrees`. */
  degree: z.string(),
  distributionId: text,
});
export type Result = z.infer<typeof Result>;
export type ResultStatus = NonNullable<Result['status']>;

export const Degree = z.object({ id: z.string(), name: text, creditTarget: amount });
export type Degree = z.infer<typeof Degree>;
export const Transcript = z.object({ degrees: z.array(Degree), results: z.array(Result) });
export type Transcript = z.infer<typeof Transcript>;

/** Where the lists of results were found. Sent back, it saves the walk through the tree. */
export const ListHint = z.array(z.object({ node: z.string().max(300), name: z.string().max(300).nullable() })).max(10);
export type ListHint = z.infer<typeof ListHint>;

export const GradesRequest = Credentials.extend({
  /** The `version` that the device has. */
  have: z.string().max(64).optional(),
  hint: ListHint.optional(),
  /** Given only with the cohort signal switched on. */
  device: DeviceToken.optional(),
});
export type GradesRequest = z.infer<typeof GradesRequest>;

export const VersionedTranscript = Transcript.extend({
  version: z.string(),
  hint: ListHint,
  topics: z.array(z.string()),
});
export type VersionedTranscript = z.infer<typeof VersionedTranscript>;
export const GradesAnswer = z.union([VersionedTranscript, z.object({ unchanged: z.literal(true) })]);
export type GradesAnswer = z.infer<typeof GradesAnswer>;

export const Distribution = z.object({
  participants: amount,
  average: amount,
  buckets: z.array(z.object({ from: z.number(), to: z.number(), count: z.number() })),
});
export type Distribution = z.infer<typeof Distribution>;

export const RegisteredExam = z.object({
  number: text,
  title: z.string(),
  semester: text,
  date: text,
  start: text,
  room: text,
  withdrawUntil: text,
});
export type RegisteredExam = z.infer<typeof RegisteredExam>;
export const ExamList = z.object({ exams: z.array(RegisteredExam) });
export type ExamList = z.infer<typeof ExamList>;
