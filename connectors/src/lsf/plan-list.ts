import type { Element } from 'domhandler';
import { findTimes, locateDays } from '../pages/dates.ts';
import { type HtmlPage, linesOf, textOf } from '../pages/html.ts';
import { isInStruck, validLinesOf } from '../pages/struck.ts';
import { cellText, cellUnder, findColumns, rowsOf } from '../pages/table.ts';
import { tidy } from '../pages/text.ts';
import { lectureLinksIn, lectureOf, type PlanEntry, readWeekday, roomIdOf, splitNames } from './plan-entry.ts';

type Lecture = Pick<PlanEntry, 'lectureId' | 'title' | 'url' | 'type' | 'group'>;

const DATE_HEADINGS = {
  day: ['Tag', 'Wochentag', 'Day'],
  time: ['Zeit', 'Uhrzeit', 'Time'],
  rhythm: ['Rhythmus', 'Turnus', 'Frequency'],
  lecturers: ['Lehrperson', 'Lehrpersonen', 'Dozent', 'Dozenten', 'Lehrende', 'Lecturer'],
  room: ['Raum', 'Room'],
  period: ['Dauer', 'Zeitraum', 'Duration'],
  status: ['Status'],
  remark: ['Bemerkung', 'Hinweis', 'Remarks'],
  cancellations: ['fällt aus am', 'Ausfalltermine', 'Cancelled on'],
} as const;
const FINDS_SERIES = ['day', 'time', 'rhythm', 'period'];

/** "03.11.2026 bis 26.01.2027", or "am 03.11.2026" for one day. */
function readPeriod(text: string): Pick<PlanEntry, 'firstDay' | 'lastDay'> {
  const [firstDay = null, lastDay = null] = locateDays(text).map(({ day }) => day);
  return { firstDay, lastDay: /^am\b/i.test(text) ? firstDay : lastDay };
}

/** The line under a title reads "WS 2025/26   Nr.: 31000   Vorlesung   2 SWS", set apart by no-break spaces. */
function typeUnder({ $ }: HtmlPage, heading: Element): string | null {
  const facts = $(heading)
    .parent()
    .next('div')
    .text()
    .split(/\s*\u00a0\s*\u00a0\s*/)
    .map(tidy);
  return facts.find((fact) => fact && !/^(WS|SS|WiSe|SoSe|Winter|Sommer)\w*\s*\d|^Nr\b|\bSWS$/i.test(fact)) ?? null;
}

function readDates(page: HtmlPage, table: Element, lecture: Lecture): PlanEntry[] {
  const [header, ...rows] = rowsOf(table);
  const columns = header ? findColumns(header, DATE_HEADINGS) : {};
  if (!columns.day || !columns.time) return [];
  return rows
    .filter((row) => cellUnder(row, columns.time))
    .map((row) => {
      // A series may be struck out because it is cancelled. Its day and time must then still find it in the export.
      const isRowStruck = isInStruck(row.element);
      const linesIn = isRowStruck ? linesOf : validLinesOf;
      const read = (field: keyof typeof DATE_HEADINGS): string => {
        const cell = cellUnder(row, columns[field]);
        return cellText(cell) || (isRowStruck || FINDS_SERIES.includes(field) ? textOf(cell?.element) : '');
      };
      const [start = null, end = null] = findTimes(read('time'));
      const roomCell = cellUnder(row, columns.room);
      const roomLink = page.$(roomCell?.element).find('a[href*="raum.rgid"]')[0];
      return {
        ...lecture,
        weekday: readWeekday(read('day')),
        start,
        end,
        rhythm: read('rhythm').replace(/\s*(am |von )?\d\d?\.\d\d?\.\d{4}.*/, '') || null,
        room: textOf(roomLink ?? roomCell?.element) || null,
        roomId: roomIdOf(roomLink),
        ...readPeriod(read('period')),
        remark: read('remark') || null,
        cancelled: /fällt aus|entfällt|cancel/i.test(read('status')),
        listedDates: linesIn(cellUnder(row, columns.cancellations)?.element).join('\n'),
        lecturers: linesIn(cellUnder(row, columns.lecturers)?.element).flatMap(splitNames),
      };
    });
}

/** Null where the page is no list view. */
export function readList(page: HtmlPage): PlanEntry[] | null {
  const entries: PlanEntry[] = [];
  let lecture: Lecture | null = null;
  for (const element of page.$('h2, h3, table').toArray()) {
    if (element.name === 'table') {
      if (lecture) entries.push(...readDates(page, element, lecture));
      continue;
    }
    const [link] = lectureLinksIn(page, element);
    if (link) {
      lecture = {
        ...lectureOf(link),
        type: typeUnder(page, element),
        group: null,
      };
    } else if (lecture) {
      lecture.group = /^Termine?:?$/i.test(textOf(element)) ? null : textOf(element);
    }
  }
  return lecture || page.$('.abstand_veranstaltung').length > 0 ? entries : null;
}
