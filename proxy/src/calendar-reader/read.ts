import type { CalendarFile } from '@hftl/connectors/own-calendar/fetch';
import { readPersonalPlan } from '@hftl/connectors/own-calendar/read';
import { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import type { Day } from '@hftl/shared/time/days';

export interface CalendarJob extends CalendarFile {
  today: Day;
}

/** Gives a `PersonalTimetable` as JSON, since checking and writing 50,000 dates takes as long as finding them. */
export type ReadCalendar = (job: CalendarJob) => Promise<string>;

export const readCalendar: ReadCalendar = async ({ bytes, contentType, today }) => {
  const plan = readPersonalPlan(bytes, today, contentType);
  return JSON.stringify(PersonalTimetable.parse({ ...plan, fetchedAt: new Date().toISOString(), stale: false }));
};
