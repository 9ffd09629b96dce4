// Reads LSF's grid: the plan as a table, with a column for each weekday and a row for each quarter of an hour.
import { groupBy } from '@hftl/shared/collections';
import type { Element } from 'domhandler';
import { findDay, findTimes } from '../../pages/dates.ts';
import { type HtmlPage, linesOf, textOf } from '../../pages/html.ts';
import { requireAtMost } from '../../pages/load.ts';
import { cellAt, type Row, rowsOf } from '../../pages/table.ts';
import { WEEKDAYS } from '../../words/weekdays.ts';
import { BY_ARRANGEMENT, ENTRY_LABELS, LECTURER_LABELS, RHYTHMS } from '../words.ts';
import {
  lectureLinksIn,
  linkedNamesIn,
  nameSplitter,
  type PlanEntry,
  readLecture,
  readRoomId,
  readTimeMark,
  readWeekday,
  roomLinksIn,
} from './plan-entry.ts';

/** Each gets all of the box's rooms and lecturers, so the plan grows with the square of their number. */
const MAX_LECTURES_IN_BOX = 500;

/** "Einrichtung:" or "Lehrperson(en):" */
const ANY_LABEL = /^(\p{L}[\p{L}. /()*_-]{1,49}(?::in(?:nen)?)?) ?:(.*)/u;

/** What LSF prints where no time was entered: "- (wöch)". */
const EMPTY_TIME = /^[-– ]*\(|^[-–]$/;

/** The hours a week, as in "Vorlesung, 2 SWS", and "c.t." on a line of its own. */
const BESIDE_TYPE = /[, ]{0,9}[\d.,]{0,9} ?SWS$|^[cs]\. ?t\.?$/;

/** "09:45 - 11:15 (wöch)" or "Dienstag, 08:00 - 10:00 s.t., wöchentlich". */
function startsWithTime(line: string): boolean {
  return /^[.,:\s]*[\d(]/.test(WEEKDAYS.find(line)?.after ?? line) && findTimes(line).length > 0;
}

/** "Mo-Fr von 08:00 bis 10:00" or "Zeit: 08:00 - 10:00", but not "Sprechstunde: 08:00 - 10:00". */
function holdsTimeSpan(line: string): boolean {
  return findTimes(line).length > 1 && (!ANY_LABEL.test(line) || ENTRY_LABELS.meaningOf(line) === 'time');
}

/** A group's name can hold a time too, so a line that starts with its time is preferred. */
function findTimeLine(lines: string[]): number {
  const index = lines.findIndex(startsWithTime);
  return index >= 0 ? index : lines.findIndex(holdsTimeSpan);
}

/** The rhythm stands in brackets, or is a known word beside the time, or follows the last comma. */
function readRhythm(timeLine: string): string | null {
  const line = timeLine.replace(/,? ?\(?\b[cs]\. ?t\b\.?\)?|\bUhr\b/g, '');
  const known = line.split(/,|\d\d?[:.]\d\d/).find((part) => /\p{L}/u.test(part) && RHYTHMS.matches(part));
  return (/^[^(]*\((.+)\)/.exec(line)?.[1] ?? known ?? /:\d\d[^,]{0,200}, ([^,:]+)$/.exec(line)?.[1])?.trim() ?? null;
}

/** The names in a line such as "Dozenten: Linse, Prisma". Links to people are lecturers under any label. */
function readLecturers(line: string, linked: string[], splitNames: (text: string) => string[]): string[] {
  const [, label = '', text = line] = ANY_LABEL.exec(line) ?? [];
  const count = LECTURER_LABELS.meaningOf(label.trim());
  const hasLinks = linked.some((name) => text.trim().startsWith(name));
  if (!count && !hasLinks && ENTRY_LABELS.meaningOf(label) !== 'lecturers') return [];
  const names = splitNames(text);
  // After a label in the singular, "Linse, Lea" is a surname and a first name.
  const isOneName = count === 'one' && !hasLinks && names.length === 2 && /^[^\s;]+, [^;]+$/.test(text.trim());
  return isOneName ? [text.trim()] : names;
}

/** A weekday on a line of its own belongs to the time below it, and is no group. */
const isOnlyWeekday = (line: string): boolean => /^[.,:]*$/.test(WEEKDAYS.find(line)?.after ?? line);

/** True if the entry says that it has no time. "Raum: n.V." does not, nor does "(wöch)" below "19 - 21". */
function statesNoTime(lines: string[]): boolean {
  const aboutTime = lines.filter((line) => !ANY_LABEL.test(line) || ENTRY_LABELS.meaningOf(line) === 'time');
  const hasSpan = aboutTime.some((line) => /\d ?(?:h|Uhr)? ?(?:[-–]|bis) ?\d/.test(line) && !findDay(line));
  return !hasSpan && aboutTime.some((line) => EMPTY_TIME.test(line) || BY_ARRANGEMENT.matches(line));
}

/** What a box says about the lectures that it links to, mostly one. */
function readBox(
  box: Element | undefined,
  titles: Element[],
  weekday: number | null,
): Omit<PlanEntry, 'lectureId' | 'title' | 'url'> {
  const roomLinks = roomLinksIn(box);
  const readApart = new Set([...titles, ...roomLinks]);
  const lines = linesOf(box, (element) => readApart.has(element));
  const linked = linkedNamesIn(box);
  const splitNames = nameSplitter(linked);
  const lecturersIn = (line: string): string[] => readLecturers(line, linked, splitNames);
  const timeIndex = findTimeLine(lines);
  const timeLine = lines[timeIndex] ?? '';
  const [start = null, end = null] = findTimes(timeLine);
  const lineWith = (label: string): string | undefined =>
    lines.find((line) => ENTRY_LABELS.meaningOf(line) === label && findDay(line));
  const mayBeType = (line: string): boolean =>
    /\p{L}/u.test(line) && !ANY_LABEL.test(line) && !EMPTY_TIME.test(line) && lecturersIn(line).length === 0;
  const isUnread = timeIndex < 0 && weekday !== null && !statesNoTime(lines);
  // The time line parts the group from the type. Where it was not recognised, it would itself be taken for the type.
  const type = isUnread
    ? undefined
    : lines
        .slice(timeIndex + 1)
        .map((line) => line.replace(BESIDE_TYPE, ''))
        .find(mayBeType);
  return {
    weekday,
    start,
    end,
    ...readTimeMark(lines.join(' ')),
    ...(isUnread && { isUnread }),
    rhythm: readRhythm(timeLine),
    room:
      roomLinks
        .map((room) => textOf(room))
        .filter(Boolean)
        .join(', ') || null,
    lecturers: lines.flatMap(lecturersIn),
    type: type?.replace(/^[, ]+/, '') ?? null,
    roomId: readRoomId(roomLinks[0]),
    firstDay: findDay(lineWith('firstDay') ?? lineWith('onlyDay') ?? timeLine),
    lastDay: findDay(lineWith('lastDay') ?? ''),
    remark: null,
    cancelled: false,
    listedDates: '',
    group: lines.findLast((line, index) => index < timeIndex && !isOnlyWeekday(line)) ?? null,
  };
}

/** Null where the page has no grid. A cell's weekday follows only from counting every `rowspan` before it. */
export function readGrid(page: HtmlPage): PlanEntry[] | null {
  const table = page.$('th.plan_rahmen').first().closest('table')[0] as Element | undefined;
  if (!table) return null;
  const rows = rowsOf(table);
  const header: Row | undefined = rows.find(({ cells }) => cells.some(({ element }) => readWeekday(textOf(element))));
  if (!header) return null;
  return rows
    .flatMap(({ cells }) => cells)
    .flatMap(({ element, column }) => {
      const links = lectureLinksIn(page, element).filter((link) => textOf(link.element));
      const byBox = groupBy(links, (link) => page.$(link.element).closest('table, td.plan2, td.plan22')[0] as Element);
      return [...byBox].flatMap(([box, inBox]) => {
        requireAtMost(MAX_LECTURES_IN_BOX, 'lectures in one box', inBox.length);
        const titles = inBox.map((link) => link.element);
        const details = readBox(box, titles, readWeekday(textOf(cellAt(header, column)?.element)));
        return inBox.map((link) => ({ ...readLecture(link), ...details }));
      });
    });
}
