// The API's answer for a student's own calendar.
import { z } from 'zod';
import { Timetable } from './timetable.ts';

export const SkipReason = z.enum(['unreadable-date', 'unreadable-rule', 'rule-without-dates', 'too-many-dates']);
export type SkipReason = z.infer<typeof SkipReason>;

/** An event that could not be read whole. With `rule-without-dates` its first date is still given, otherwise none. */
export const SkippedEvent = z.object({ title: z.string(), reason: SkipReason });
export type SkippedEvent = z.infer<typeof SkippedEvent>;

export const PersonalTimetable = Timetable.omit({ unscheduled: true }).extend({ skipped: z.array(SkippedEvent) });
export type PersonalTimetable = z.infer<typeof PersonalTimetable>;
export type PersonalPlan = Pick<PersonalTimetable, 'events' | 'skipped'>;
