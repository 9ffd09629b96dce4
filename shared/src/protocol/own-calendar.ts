// The API's answers for a student's own calendar.
import { z } from 'zod';
import { PersonalCalendar } from './about.ts';
import { ProfileWords, TunnelSetup } from './sealed.ts';
import { Timetable } from './timetable.ts';

export const SkipReason = z.enum(['unreadable-date', 'unreadable-rule', 'rule-without-dates', 'too-many-dates']);
export type SkipReason = z.infer<typeof SkipReason>;

/** An event that could not be read whole. With `rule-without-dates` its first date is still given, otherwise none. */
export const SkippedEvent = z.object({ title: z.string(), reason: SkipReason });
export type SkippedEvent = z.infer<typeof SkippedEvent>;

export const PersonalTimetable = Timetable.omit({ unscheduled: true, isCalendar: true }).extend({
  skipped: z.array(SkippedEvent),
  /** The skipped events of which no date is left. The key finds their stored dates among those with the same title. */
  lostSeries: z.array(z.object({ title: z.string(), seriesKey: z.string() })).optional(),
});
export type PersonalTimetable = z.infer<typeof PersonalTimetable>;
export type PersonalPlan = Pick<PersonalTimetable, 'events' | 'skipped' | 'lostSeries' | 'covers'>;

/** All that a phone needs to check a calendar address, and to fetch it by itself. */
export const CalendarSetup = z.object({
  portal: PersonalCalendar,
  words: ProfileWords.optional(),
  /** Missing where the server offers no sealing. */
  tunnel: TunnelSetup.optional(),
});
export type CalendarSetup = z.infer<typeof CalendarSetup>;
