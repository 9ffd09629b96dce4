import { CAMPUS_ZONE, instantOf, type WallTime, wallTimeAt } from '@hftl/shared/campus-time';
import { compareText, uniqueBy } from '@hftl/shared/collections';
import { addDays, type Day, daysBetween } from '@hftl/shared/days';
import { AppError } from '@hftl/shared/errors';
import { readHtml } from '../html.ts';
import { unexpectedPage } from '../page-state.ts';
import type { Page } from '../transport.ts';
import { mendCalendar, type Series, type Timing } from './calendar-mend.ts';
import { daysOf } from './recurrence.ts';

export interface Occurrence {
  uid: string;
  title: string;
  start: WallTime;
  end: WallTime;
  room: string | null;
  type: string | null;
  cancelled: boolean;
}

export interface Calendar {
  events: Occurrence[];
  /** Titles of the series that have no usable date. */
  unscheduled: string[];
}

const MAX_OCCURRENCES = 50_000;

/** The summary is `[number - ]title[ (lecturers)]`. The bracket stays: it may be part of the title. */
function titleOf({ summary, type }: Series): string {
  return summary.replace(/^(?=(?:[^\s\d]*\d){2})\S+ - (?=\S)/, '') || type || '';
}

function timesOn(day: Day, { start, end, zone }: Timing): Pick<Occurrence, 'start' | 'end'> {
  const onCampus = (wall: WallTime): WallTime => (zone === CAMPUS_ZONE ? wall : wallTimeAt(instantOf(wall, zone)));
  const endDay = addDays(day, daysBetween(start.slice(0, 10), end.slice(0, 10)));
  return { start: onCampus(day + start.slice(10)), end: onCampus(endDay + end.slice(10)) };
}

export function readSeries(page: Page): Series[] {
  if (!/^\s*BEGIN:VCALENDAR/im.test(page.text)) throw unexpectedPage(readHtml(page), 'an iCalendar export');
  if (!/END:VCALENDAR/i.test(page.text)) throw new AppError('page-not-understood', 'The iCalendar export is cut off.');
  return mendCalendar(page.text);
}

/** Each occurrence in campus time, by start and title. One bad series never costs the others. */
export function expandSeries(allSeries: Series[], rhythmOf: (series: Series) => string | null = () => null): Calendar {
  const replaced = new Set(allSeries.map(({ uid, replaces }) => `${uid} ${replaces}`));
  const events: Occurrence[] = [];
  const unscheduled = new Set<string>();
  for (const series of allSeries) {
    const { uid, room, type, cancelled, timing, replaces } = series;
    const title = titleOf(series);
    const days = timing && daysOf(timing, rhythmOf(series));
    if (!days) {
      unscheduled.add(title);
      continue;
    }
    for (const day of days.filter((one) => replaces || !replaced.has(`${uid} ${one}`))) {
      events.push({ uid, title, ...timesOn(day, timing), room, type, cancelled });
    }
    if (events.length > MAX_OCCURRENCES) {
      throw new AppError('page-not-understood', `The export has more than ${MAX_OCCURRENCES} dates.`);
    }
  }
  return {
    events: uniqueBy(events, (event) => JSON.stringify(event)).sort(
      (a, b) => compareText(a.start, b.start) || a.title.localeCompare(b.title, 'de') || compareText(a.uid, b.uid),
    ),
    unscheduled: [...unscheduled],
  };
}

export function parseCalendar(page: Page): Calendar {
  return expandSeries(readSeries(page));
}
