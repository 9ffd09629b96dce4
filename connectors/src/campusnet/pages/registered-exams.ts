// Reads MYEXAMS, the exams that a student is registered for. Its link "Abmelden" withdraws from one, so no link is read.
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import { findDay, findTimes } from '../../pages/dates.ts';
import { type HtmlPage, linesOf, textOf } from '../../pages/html.ts';
import { type Cell, cellAt, cellText, cellUnder, type HeadedRow, headedRows, type Row } from '../../pages/table.ts';
import { type CampusWords, withCampusHeadings } from '../../results/vocabulary.ts';
import { examTitle, holdsValues, isHeading, readOutcome, shownSemester, splitNumber, tablesOn } from './rows.ts';
import { lacks, notUnderstood, requireWholePage } from './state.ts';
import { REGISTRATION_HEADINGS } from './words.ts';

const WANTED = 'a list of registered exams';

type Field = keyof typeof REGISTRATION_HEADINGS;
type Names = Record<'number' | 'subject' | 'form', string>;

/** Further lines list the course's groups, the topic of a thesis, or the examiner. */
const firstLine = (cell: Cell | undefined): string => linesOf(cell?.element)[0] ?? '';

/** Dresden names the module in a row above the exam. The exam's form, such as "Klausur", then stands before the date. */
function readNames({ row, columns }: HeadedRow<Field>, above: Row | undefined): Names {
  const { number, title, examType, date } = columns ?? {};
  if (above && !cellText(row.cells[0])) {
    const module = splitNumber(firstLine(above.cells[0]));
    return { number: module.number, subject: module.title, form: firstLine(date && cellAt(row, date.column - 1)) };
  }
  const form = examType === title ? '' : cellText(cellUnder(row, examType));
  return { number: cellText(cellUnder(row, number)), subject: firstLine(cellUnder(row, title)), form };
}

export function readRegisteredExams(page: HtmlPage, words: CampusWords = {}): RegisteredExam[] {
  const rows = headedRows(
    tablesOn(page),
    withCampusHeadings(REGISTRATION_HEADINGS, words),
    ({ number, title, date, grade }) =>
      isHeading(date) && !grade && Boolean((number && title) || date?.element.attribs.id === 'Date'),
  );
  if (!rows) throw lacks(page, WANTED);
  requireWholePage(page, WANTED);
  const semester = shownSemester(page);
  let above: Row | undefined;
  return rows.flatMap((headed) => {
    const { row, columns } = headed;
    if (columns && isHeading(row.cells[0]) && !holdsValues(row)) above = row;
    if (!columns || !holdsValues(row)) return [];
    const cell = (field: keyof typeof columns): Cell | undefined => cellUnder(row, columns[field]);
    const state = textOf(row.cells.at(-1)?.element, ({ name }) => name === 'a');
    if (readOutcome(state, words) === 'withdrawn') return [];
    const { number, subject, form } = readNames(headed, above);
    const when = cellText(cell('date'));
    const date = findDay(when);
    if (!subject || !cell('date')) throw notUnderstood(page, 'has an exam that does not fit its headings');
    if (!date && /\d{4}/.test(when)) throw notUnderstood(page, 'has an exam whose date cannot be read');
    const [start = null] = findTimes(cellText(cell('start')) || when);
    return {
      number: number || null,
      title: examTitle(subject, form),
      semester,
      date,
      // An exam without a time of day is printed as starting at midnight.
      start: date && start !== '00:00' ? start : null,
      room: cellText(cell('room')) || null,
      withdrawUntil: findDay(cellText(cell('withdrawUntil'))),
    };
  });
}
