// The whole job of the calendar thread: from a file's bytes to the text of the API's answer.
import type { CalendarFile } from '@hftl/connectors/own-calendar/fetch';
import { readPersonalPlan } from '@hftl/connectors/own-calendar/read';
import { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import type { Day } from '@hftl/shared/time/days';

export interface CalendarJob extends CalendarFile {
  today: Day;
}

/** Returns a `PersonalTimetable` as JSON text. Writing 50,000 dates is slow, so that is done on the thread too. */
export type ReadCalendar = (job: CalendarJob) => Promise<string>;

export const readCalendar: ReadCalendar = async ({ bytes, contentType, today }) => {
  const plan = readPersonalPlan(bytes, today, contentType);
  return JSON.stringify(PersonalTimetable.parse({ ...plan, fetchedAt: new Date().toISOString(), stale: false }));
};
