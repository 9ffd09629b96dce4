// Reads MYEXAMS, the exams that a student is registered for. Its link "Abmelden" withdraws from one, so no link is read.
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import { findDay, findTimes } from '../../pages/dates.ts';
import { type HtmlPage, linesOf, textOf } from '../../pages/html.ts';
import { type Cell, cellText, cellUnder, headedRows } from '../../pages/table.ts';
import { type CampusWords, withCampusHeadings } from '../../results/vocabulary.ts';
import { examTitle, holdsValues, isHeading, readOutcome, shownSemester, tablesOn } from './rows.ts';
import { lacks, notUnderstood, requireWholePage } from './state.ts';
import { REGISTRATION_HEADINGS } from './words.ts';

const WANTED = 'a list of registered exams';

export function readRegisteredExams(page: HtmlPage, words: CampusWords = {}): RegisteredExam[] {
  const rows = headedRows(
    tablesOn(page),
    withCampusHeadings(REGISTRATION_HEADINGS, words),
    ({ number, title, date, grade }) => Boolean(number && title && isHeading(date) && !grade),
  );
  if (!rows) throw lacks(page, WANTED);
  requireWholePage(page, WANTED);
  const semester = shownSemester(page);
  return rows.flatMap(({ row, columns }) => {
    if (!columns || !holdsValues(row)) return [];
    const cell = (field: keyof typeof columns): Cell | undefined => cellUnder(row, columns[field]);
    const state = textOf(row.cells.at(-1)?.element, ({ name }) => name === 'a');
    if (readOutcome(state, words) === 'withdrawn') return [];
    // Further lines list the course's groups, or the topic of a thesis.
    const [subject] = linesOf(cell('title')?.element);
    const when = cellText(cell('date'));
    const date = findDay(when);
    if (!subject || !cell('date')) throw notUnderstood(page, 'has an exam that does not fit its headings');
    if (!date && /\d{4}/.test(when)) throw notUnderstood(page, 'has an exam whose date cannot be read');
    const [start = null] = findTimes(cellText(cell('start')) || when);
    return {
      number: cellText(cell('number')) || null,
      title: examTitle(subject, columns.examType === columns.title ? '' : cellText(cell('examType'))),
      semester,
      date,
      // An exam without a time of day is printed as starting at midnight.
      start: date && start !== '00:00' ? start : null,
      room: cellText(cell('room')) || null,
      withdrawUntil: findDay(cellText(cell('withdrawUntil'))),
    };
  });
}
