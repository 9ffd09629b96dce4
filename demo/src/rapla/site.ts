// The demo's Rapla, with the plan of one class behind a secret key. Tests can change its dates and its settings.
import { addDays, type Day, firstOfMonth, makeDay, mondayOf } from '@hftl/shared/time/days';
import { html, htmlDocument } from '../markup.ts';
import { calendarFile, hours } from '../portal/calendar.ts';
import type { DemoSite, SiteAnswer, SiteRequest } from '../site.ts';
import { CLASS_NAME, monthTable, type RaplaDate, weekTable } from './pages.ts';

export const RAPLA_PATH = '/rapla';
const KEY = 'demo-rapla-key';
export const RAPLA_CALENDAR_PATH = `${RAPLA_PATH}/calendar?key=${KEY}&salt=4711`;

const WEEK: [weekday: number, title: string, start: string, end: string, room: string, person: string][] = [
  [0, 'Theoretische Informatik', '08:30', '11:45', 'A 2.04 Hörsaal', 'Beispiel, Kim'],
  [1, 'Software Engineering', '09:00', '12:15', 'A 2.04 Hörsaal', 'Muster, Robin'],
  [2, 'Rechnernetze', '08:30', '11:45', 'B 0.12 Labor', 'Exempel, Alex'],
  [2, 'Projektmanagement', '13:00', '16:15', 'A 2.04 Hörsaal', 'Vorlage, Toni'],
  [3, 'Betriebssysteme', '09:00', '12:15', 'A 2.04 Hörsaal', 'Muster, Robin'],
  [4, 'Technisches Englisch', '10:00', '11:30', 'Online-Vorlesung', 'Sample, Sam'],
];

/** Twelve weeks on campus, twelve at the company, and twelve on campus again. */
function datesAround(today: Day): RaplaDate[] {
  const weeks = [-4, 20].flatMap((first) => Array.from({ length: 12 }, (_, index) => first + index));
  return weeks.flatMap((week) =>
    WEEK.map(([weekday, title, start, end, room, person]) => ({
      ...{ title, start, end, room, person },
      day: addDays(mondayOf(today), 7 * week + weekday),
    })),
  );
}

function toCalendar(dates: RaplaDate[]): string {
  return calendarFile(
    dates.map(({ title, day, start, end, room }, index) => [
      ...[`UID:${index}`, `SUMMARY:${title}`, `LOCATION:${room}`, 'CATEGORIES:Lehrveranstaltung'],
      ...hours(day, start.replace(':', ''), end.replace(':', '')),
    ]),
  );
}

export class DemoRapla implements DemoSite {
  dates: RaplaDate[];
  view: 'week' | 'month' = 'week';
  /** As in Rapla, the export is off until the calendar's owner switches it on. */
  hasExport = false;
  /** Older servers give one week or month, whatever `pages` asks for. */
  ignoresPages = false;

  constructor(today: Day) {
    this.dates = datesAround(today);
  }

  answer({ url, today }: SiteRequest): SiteAnswer | undefined {
    if (url.pathname === RAPLA_PATH) {
      const link = html`<h1>Rapla</h1><p><a href="${RAPLA_CALENDAR_PATH}">${CLASS_NAME}</a></p>`;
      return { body: htmlDocument('Rapla', link) };
    }
    if (url.searchParams.get('key') !== KEY) return undefined;
    if (url.pathname === `${RAPLA_PATH}/ical` && this.hasExport)
      return { headers: { 'content-type': 'text/calendar' }, body: toCalendar(this.dates) };
    if (url.pathname !== `${RAPLA_PATH}/calendar`) return undefined;
    const number = (name: string): number => Number(url.searchParams.get(name));
    const day = makeDay(number('year'), number('month'), number('day')) ?? today;
    const count = this.ignoresPages ? 1 : Math.min(number('pages') || 1, 52);
    const tables = Array.from({ length: count }, (_, index) =>
      this.view === 'week'
        ? weekTable(addDays(day, 7 * index), this.dates)
        : monthTable(firstOfMonth(day, index), this.dates),
    );
    const body = html`<h2 class="title">${CLASS_NAME}</h2><div class="calendar">${tables}</div>`;
    return { page: 'rapla', body: htmlDocument(CLASS_NAME, body) };
  }
}
