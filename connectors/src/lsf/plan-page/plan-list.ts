// Reads LSF's list view: the plan as one heading for each lecture, with tables of its dates below.
import { linkAsText } from '@hftl/shared/timetable/links';
import type { Element } from 'domhandler';
import { findTimes, locateDays } from '../../pages/dates.ts';
import { type HtmlPage, linesOf, linksIn, textOf } from '../../pages/html.ts';
import { findJoinUrl } from '../../pages/join-link.ts';
import { isInStruck, validLinesOf } from '../../pages/struck.ts';
import { cellText, cellUnder, findColumns, rowsOf } from '../../pages/table.ts';
import { tidy } from '../../pages/text.ts';
import { DATE_HEADINGS, ENTRY_LABELS, LECTURE_FACTS, NO_GROUP, SERIES_STATUS } from '../words.ts';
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
  withoutSession,
} from './plan-entry.ts';

type Lecture = Pick<PlanEntry, 'lectureId' | 'title' | 'url' | 'type' | 'group'>;

/** These columns find a series in the export, so they are read even if they are struck out. */
const IDENTIFYING_COLUMNS = ['day', 'time', 'rhythm', 'period'];

/** "03.11.2026 bis 26.01.2027", or "am 03.11.2026" for one day. */
function readPeriod(text: string): Pick<PlanEntry, 'firstDay' | 'lastDay'> {
  const [firstDay = null, lastDay = null] = locateDays(text).map(({ day }) => day);
  return { firstDay, lastDay: ENTRY_LABELS.meaningOf(text) === 'onlyDay' ? firstDay : lastDay };
}

/** "Einzel am 12.11.2026" is "Einzel". */
function withoutDates(rhythm: string): string {
  const dates = /((?<!\p{L})\p{L}+ )?\d\d?\.\d\d?\.\d{4}.*/u;
  return rhythm.replace(dates, (_, wordBefore = '') => (ENTRY_LABELS.matches(wordBefore) ? '' : wordBefore)).trim();
}

/** The line under a title reads "WS 2025/26   Nr.: 31000   Vorlesung   2 SWS", set apart by no-break spaces. */
function readType({ $ }: HtmlPage, heading: Element): string | null {
  const facts = $(heading)
    .parent()
    .next('div')
    .text()
    .split(/\u00a0[^\S\u00a0]*\u00a0/)
    .map(tidy);
  return facts.find((fact) => fact && !LECTURE_FACTS.matches(fact) && !fact.endsWith('SWS')) ?? null;
}

/** Writes each link's address into the cell's text, where it would otherwise be lost. */
function withAddresses(
  page: HtmlPage,
  cell: Element | undefined,
  isWanted: (link: string) => boolean = () => true,
): Element | undefined {
  for (const { url, element } of cell ? linksIn(page, cell) : []) {
    const words = validLinesOf(element).join(' ');
    const isStruckOut = !words && textOf(element) !== '';
    const text = linkAsText(words, withoutSession(url));
    if (!isStruckOut && isWanted(text)) page.$(element).text(text);
  }
  return cell;
}

/** Any other address would make a reason such as "Krankheit" one that is not understood. */
const leadsToMeeting = (link: string): boolean => findJoinUrl([link], false) !== undefined;

function readDates(page: HtmlPage, table: Element, lecture: Lecture): PlanEntry[] {
  const [header, ...rows] = rowsOf(table);
  const headings = DATE_HEADINGS.phrasesByMeaning();
  const columns = header ? findColumns(header, headings) : {};
  if (!columns.day || !columns.time) return [];
  return rows
    .filter((row) => cellUnder(row, columns.time))
    .map((row) => {
      // A series may be struck out because it is cancelled. Its day and time must then still find it in the export.
      const isRowStruck = isInStruck(row.element);
      const linesIn = isRowStruck ? linesOf : validLinesOf;
      const read = (field: keyof typeof headings): string => {
        const cell = cellUnder(row, columns[field]);
        return cellText(cell) || (isRowStruck || IDENTIFYING_COLUMNS.includes(field) ? textOf(cell?.element) : '');
      };
      const [start = null, end = null] = findTimes(read('time'));
      const roomCell = cellUnder(row, columns.room);
      const lecturerCell = cellUnder(row, columns.lecturers)?.element;
      const roomLink = roomLinksIn(roomCell?.element)[0];
      return {
        ...lecture,
        weekday: readWeekday(read('day')),
        start,
        end,
        ...readTimeMark(`${read('time')} ${read('rhythm')}`),
        rhythm: withoutDates(read('rhythm')) || null,
        room: textOf(roomLink ?? roomCell?.element) || null,
        roomId: readRoomId(roomLink),
        ...readPeriod(read('period')),
        remark: linesIn(withAddresses(page, cellUnder(row, columns.remark)?.element)).join('\n') || null,
        cancelled: SERIES_STATUS.matches(read('status')),
        listedDates: linesIn(withAddresses(page, cellUnder(row, columns.cancellations)?.element, leadsToMeeting)).join(
          '\n',
        ),
        lecturers: linesIn(lecturerCell).flatMap(nameSplitter(linkedNamesIn(lecturerCell))),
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
        ...readLecture(link),
        type: readType(page, element),
        group: null,
      };
    } else if (lecture) {
      lecture.group = NO_GROUP.matches(textOf(element)) ? null : textOf(element);
    }
  }
  return lecture || page.$('.abstand_veranstaltung').length > 0 ? entries : null;
}
