import type { Element } from 'domhandler';
import { findDay, findTimes } from '../pages/dates.ts';
import { type HtmlPage, type Link, linesOf, textOf } from '../pages/html.ts';
import { cellAt, type Row, rowsOf } from '../pages/table.ts';
import { WEEKDAYS } from '../words/weekdays.ts';
import { lectureLinksIn, lectureOf, type PlanEntry, readWeekday, roomIdOf, splitNames } from './plan-entry.ts';

const LECTURER_LABEL = /^(?:Dozent\S*|Durchf\S* Lehrperson\S*|Lehrperson\S*|Lehrende\S*|Lecturers?|Instructors?)\s*:/i;
const OTHER_LABEL = /^[\p{L}. /-]{2,30}:/u;

/** "09:45 - 11:15 (wöch)" or "Dienstag, 08:00 - 10:00 s.t., wöchentlich". */
function isTimeLine(line: string): boolean {
  return /^[.,\s]*[\d(]/.test(WEEKDAYS.find(line)?.after ?? line) && findTimes(line).length > 0;
}

function readEntry(page: HtmlPage, link: Link, weekday: number | null): PlanEntry {
  const box = page.$(link.element).closest('table, td.plan2, td.plan22');
  const roomLinks: Element[] = box.find('a[href*="raum.rgid"]').toArray();
  const lines = linesOf(box[0], (element) => element === link.element || roomLinks.includes(element));
  const timeIndex = lines.findIndex(isTimeLine);
  const timeLine = lines[timeIndex] ?? '';
  const [start = null, end = null] = findTimes(timeLine);
  const unlabelled = (some: string[]): string | null =>
    some
      .find((line) => /\p{L}/u.test(line) && !OTHER_LABEL.test(line) && !line.startsWith('('))
      ?.replace(/^[, ]+/, '') ?? null;
  return {
    ...lectureOf(link),
    weekday,
    start,
    end,
    rhythm: (/\((.+)\)/.exec(timeLine) ?? /:\d\d[^,]*, ([^,:]+)$/.exec(timeLine))?.[1] ?? null,
    room:
      roomLinks
        .map((room) => textOf(room))
        .filter(Boolean)
        .join(', ') || null,
    lecturers: lines
      .filter((line) => LECTURER_LABEL.test(line))
      .flatMap((line) => splitNames(line.replace(LECTURER_LABEL, ''))),
    type: unlabelled(lines.slice(timeIndex + 1)),
    roomId: roomIdOf(roomLinks[0]),
    firstDay: findDay(lines.find((line) => /^(Start|Beginn|am)\b/i.test(line)) ?? timeLine),
    lastDay: findDay(lines.find((line) => /^Ende?\b/i.test(line)) ?? ''),
    remark: null,
    cancelled: false,
    listedDates: '',
    group: timeIndex > 0 ? (lines[timeIndex - 1] ?? null) : null,
  };
}

/** Null where the page has no grid. A cell's weekday follows only from counting every `rowspan` before it. */
export function readGrid(page: HtmlPage): PlanEntry[] | null {
  const table = page.$('th.plan_rahmen').closest('table')[0] as Element | undefined;
  if (!table) return null;
  const rows = rowsOf(table);
  const header: Row | undefined = rows.find(({ cells }) => cells.some(({ element }) => readWeekday(textOf(element))));
  if (!header) return null;
  return rows
    .flatMap(({ cells }) => cells)
    .flatMap(({ element, column }) =>
      lectureLinksIn(page, element)
        .filter((link) => textOf(link.element))
        .map((link) => readEntry(page, link, readWeekday(textOf(cellAt(header, column)?.element)))),
    );
}
