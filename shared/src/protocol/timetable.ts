// The timetable as the server sends it. LSF offers a plan as a weekly table (the "grid"), as an iCalendar file (the
// "export") and as a page with details (the "list view"). A "part" is one semester of a programme or of an added course.
import { z } from 'zod';
import { Freshness, text } from './basics.ts';
import { TimetableEvent } from './event.ts';

export const Programme = z.object({
  id: z.string(),
  name: z.string(),
  /** The study semesters (Fachsemester) that have a plan of their own. */
  semesters: z.array(z.number()),
  /** It is the calendar of one class, so there is no study semester to choose. */
  isOneClass: z.literal(true).optional(),
});
export type Programme = z.infer<typeof Programme>;
export const ProgrammeList = Freshness.extend({ programmes: z.array(Programme) });
export type ProgrammeList = z.infer<typeof ProgrammeList>;

/** One semester of a plan or, with `course`, of the added course that has this key. */
export const PlanPart = z.object({ semester: z.string(), course: z.string().optional() });
export type PlanPart = z.infer<typeof PlanPart>;

/** What the list view's column "fällt aus am" makes of one date. */
const DateChange = TimetableEvent.pick({ cancelled: true, unclear: true, note: true }).extend({
  room: text.optional(),
  roomId: text.optional(),
});
export type DateChange = z.infer<typeof DateChange>;

/** A weekly series as LSF's grid shows it. A field that is null is unknown, and matches any date. */
export const MissingSeries = z.object({
  title: text,
  weekday: z.number().nullable(),
  start: text,
  type: text.optional(),
  group: text.optional(),
  seriesKey: z.string().optional(),
  /** By day. Left out where the list view does not show the series. */
  changes: z.record(z.string(), DateChange).optional(),
});
export type MissingSeries = z.infer<typeof MissingSeries>;

export const MissingPart = PlanPart.extend({
  /** With "details", the part's dates are there, but not their cancellations, remarks or fortnightly rhythm. */
  what: z.enum(['dates', 'details']),
  code: z.string(),
  message: z.string(),
  /** Only for a gap, which is an export that does not match its grid: the series that it lacks. */
  series: z.array(MissingSeries).optional(),
  /** When this gap was first seen. */
  since: z.string().optional(),
  /** It does not hold back the rest of its part: a gap that is a day old, or a single entry that cannot be read. */
  lasting: z.literal(true).optional(),
});
export type MissingPart = z.infer<typeof MissingPart>;

/** A part that comes from an earlier answer. */
export interface KeptPart extends PlanPart {
  fetchedAt: string;
  /** Since when the campus has shown it empty or without details. */
  lackingSince?: string;
}

/** A range of days, including the first and the last. */
export const DaySpan = z.object({ from: z.string(), to: z.string() });
export type DaySpan = z.infer<typeof DaySpan>;

export const Timetable = Freshness.extend({
  events: z.array(TimetableEvent),
  /** Titles of series that the campus lists without a usable date. */
  unscheduled: z.array(z.string()),
  missing: z.array(MissingPart).optional(),
  /** It is a class's calendar, which may hold only the next weeks, or series without an end. */
  isCalendar: z.literal(true).optional(),
  /** For a room, or a plan that was read from week or month pages: the days that it speaks for. Others are unknown. */
  covers: z.array(DaySpan).optional(),
});

/** How old and how whole the dates of one semester are. */
export interface SemesterState {
  fetchedAt: string;
  isPartial: boolean;
  unscheduled: string[];
}

/**
 * Only a stored copy has `kept`, `gaps` (those of the latest answer), `past` (the dates of semesters that the campus no
 * longer gives) and their `pastStates`. None of them is ever sent.
 */
export type Timetable = z.infer<typeof Timetable> & {
  kept?: KeptPart[];
  gaps?: MissingPart[];
  past?: TimetableEvent[];
  pastStates?: Record<string, SemesterState | undefined>;
};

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
