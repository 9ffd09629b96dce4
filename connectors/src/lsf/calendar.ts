import { campusDayAt, type WallTime } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import type { Page } from '../http/transport.ts';
import { isCalendar, readComponents } from '../ical/components.ts';
import { expandEntries } from '../ical/expand.ts';
import { Budget } from '../ical/limits.ts';
import { dayOf, readStamp } from '../ical/stamps.ts';
import { readHtml } from '../pages/html.ts';
import { unexpectedPage } from '../pages/page-state.ts';
import { mendCalendar, type Series } from './calendar-mend.ts';
import { daysByWeekNumber } from './recurrence.ts';

export interface Occurrence {
  series: Series;
  start: WallTime;
  end: WallTime;
  allDay: boolean;
}

/** What other pages know about a series. */
export interface SeriesHints {
  byWeekNumber?: boolean;
  /** Days to keep although the export excludes them. */
  keepDays?: Day[];
}

export function readSeries(page: Page): Series[] {
  if (!isCalendar(page.text)) throw unexpectedPage(readHtml(page), 'an iCalendar export');
  return mendCalendar(readComponents(page.text));
}

/** The series with a schedule that the standard reads as LSF means it. */
export function asMeant(series: Series, budget: Budget, { byWeekNumber, keepDays }: SeriesHints = {}): Series {
  const { schedule } = series;
  if (typeof schedule === 'string') return series;
  const excluded = schedule.excluded.filter(({ wall }) => !keepDays?.includes(dayOf(wall)));
  const days = daysByWeekNumber(series, budget, byWeekNumber);
  if (!days) return { ...series, schedule: { ...schedule, excluded } };
  const added = [...schedule.added, ...days.map((day) => ({ start: readStamp(day), length: null }))];
  const start = days[0] + schedule.start.slice(10);
  return { ...series, schedule: { ...schedule, excluded, added, start, rules: [] } };
}

/** Each occurrence in campus time, by start and title, and the titles of the series that have no usable date. */
export function expandSeries(
  allSeries: Series[],
  hintsFor: (series: Series) => SeriesHints = () => ({}),
): { occurrences: Occurrence[]; unscheduled: string[] } {
  const budget = new Budget();
  const { occurrences, skipped } = expandEntries(
    allSeries.map((series) => ({ ...asMeant(series, budget, hintsFor(series)), series })),
    { today: campusDayAt(Date.now()), budget },
  );
  return {
    occurrences: occurrences.map(({ entry: { series }, start, end, allDay }) => ({ series, start, end, allDay })),
    unscheduled: [...new Set(skipped.map(({ title }) => title))],
  };
}
