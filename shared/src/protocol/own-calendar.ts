import { z } from 'zod';
import { Timetable } from './timetable.ts';

export const SkipReason = z.enum(['unreadable-date', 'unreadable-rule', 'rule-without-dates', 'too-many-dates']);
export type SkipReason = z.infer<typeof SkipReason>;

/** An event of which dates are missing. Of a `rule-without-dates` the start is given, of the others nothing. */
export const SkippedEvent = z.object({ title: z.string(), reason: SkipReason });
export type SkippedEvent = z.infer<typeof SkippedEvent>;

/** A student's own calendar. `unscheduled` has the titles of `skipped`. */
export const PersonalTimetable = Timetable.extend({ skipped: z.array(SkippedEvent) });
export type PersonalTimetable = z.infer<typeof PersonalTimetable>;
export type PersonalPlan = Pick<PersonalTimetable, 'events' | 'unscheduled' | 'skipped'>;
