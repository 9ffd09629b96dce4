// The whole job of the calendar thread: from a file's bytes, or a plan's pages, to the text of the API's answer.
import type { CalendarDownload } from '@hftl/connectors/own-calendar/fetch';
import { readPlanPages } from '@hftl/connectors/own-calendar/pages';
import { readPersonalPlan } from '@hftl/connectors/own-calendar/read';
import { ADDRESS_SYSTEMS } from '@hftl/connectors/timetables/registry';
import type { WordsByTable } from '@hftl/shared/campus-words';
import { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import type { Day } from '@hftl/shared/time/days';
import { withWords } from '../profiles/with-words.ts';

export type CalendarJob = CalendarDownload & {
  system?: string;
  today: Day;
  /** The job carries its campus's words, because all campuses share one queue and one thread. */
  words?: WordsByTable;
};

/** Returns a `PersonalTimetable` as JSON text. Writing 50,000 dates is slow, so that is done on the thread too. */
export type ReadCalendar = (job: CalendarJob) => Promise<string>;

export const readCalendar: ReadCalendar = async (job) => {
  const plan = withWords(job.words, () =>
    'pages' in job
      ? readPlanPages(ADDRESS_SYSTEMS[job.system ?? '']?.pages, job.pages, job.today)
      : readPersonalPlan(job.bytes, job.today, job.contentType),
  );
  return JSON.stringify(PersonalTimetable.parse({ ...plan, fetchedAt: new Date().toISOString(), stale: false }));
};
