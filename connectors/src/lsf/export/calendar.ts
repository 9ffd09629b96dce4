// From LSF's iCalendar export to the single dates of its lectures.
import { campusDayAt, type WallTime } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import type { Page } from '../../http/transport.ts';
import { expandEvents } from '../../ical/expand.ts';
import { isCalendar } from '../../ical/is-calendar.ts';
import { dayPart, readDateValue } from '../../ical/values.ts';
import { readHtml } from '../../pages/html.ts';
import { unexpectedPage } from '../../pages/page-state.ts';
import { parseLsfExport, type Series } from './calendar-mend.ts';
import { daysByWeekNumber } from './recurrence.ts';

export interface Occurrence {
  series: Series;
  start: WallTime;
  end: WallTime;
  allDay: boolean;
}

/** What LSF's pages say about a series, beyond its export. */
export interface SeriesHints {
  /** It takes place in even or odd calendar weeks, and not simply every 14 days. */
  byWeekNumber?: boolean;
  /** Days to keep although the export excludes them. */
  keepDays?: Day[];
}

export function readSeries(page: Page): Series[] {
  if (!isCalendar(page.text)) throw unexpectedPage(readHtml(page), 'an iCalendar export');
  return parseLsfExport(page.text);
}

/** Rewrites a series that goes by even or odd weeks as a list of days, and takes `keepDays` out of its exceptions. */
export function applyHints(series: Series, { byWeekNumber, keepDays }: SeriesHints = {}): Series {
  const { schedule } = series;
  if (typeof schedule === 'string') return series;
  const excluded = schedule.excluded.filter(({ wall }) => !keepDays?.includes(dayPart(wall)));
  const days = daysByWeekNumber(series, byWeekNumber);
  if (!days) return { ...series, schedule: { ...schedule, excluded } };
  const added = [...schedule.added, ...days.map((day) => ({ start: readDateValue(day), length: null }))];
  const start = days[0] + schedule.start.slice(10);
  return { ...series, schedule: { ...schedule, excluded, added, start, rules: [] } };
}

/** Each occurrence in campus time, by start and title, and the titles of the series that have no usable date. */
export function expandSeries(
  allSeries: Series[],
  hintsFor: (series: Series) => SeriesHints = () => ({}),
): { occurrences: Occurrence[]; unscheduled: string[] } {
  const { occurrences, skipped } = expandEvents(
    allSeries.map((series) => ({ ...applyHints(series, hintsFor(series)), series })),
    campusDayAt(Date.now()),
  );
  return {
    occurrences: occurrences.map(({ event: { series }, start, end, allDay }) => ({ series, start, end, allDay })),
    unscheduled: [...new Set(skipped.map(({ title }) => title))],
  };
}
