import { uniqueBy } from '@hftl/shared/collections';
import type { RegisteredExam } from '@hftl/shared/protocol/results';
import { unexpectedHisPage } from '../his/page-state.ts';
import { findDay, findTimes } from '../pages/dates.ts';
import type { HtmlPage } from '../pages/html.ts';
import { requireWhole } from '../pages/page-state.ts';
import { type Columns, cellText, cellUnder, headedRows, printedText, type Row, rowName } from '../pages/table.ts';
import { readSemester } from '../results/values.ts';
import { type CampusWords, EXAM_HEADINGS, withCampusHeadings } from '../results/vocabulary.ts';
import type { PortalSession } from '../sign-in/portal-session.ts';
import { isEmptyList } from './empty-list.ts';
import { requireNoListError } from './list-errors.ts';
import { findLists } from './lists.ts';
import { NO_EXAMS } from './words.ts';

type Field = keyof typeof EXAM_HEADINGS;

const SIGNS_OF_NO_EXAMS = {
  notice: NO_EXAMS,
  personalData:
    'table[summary*=angemeldete i], h1:contains(angemeldete) ~ table, h1:contains(angemeldete) ~ form table',
};

function readExam(row: Row, columns: Columns<Field>): RegisteredExam[] {
  const read = (field: Field): string => cellText(cellUnder(row, columns[field]));
  const name = (field: Field): string => rowName(row, cellUnder(row, columns[field]), [cellUnder(row, columns.date)]);
  if (!name('title') || row.cells.filter(printedText).length < 2) return [];
  const start = findTimes(read('start'))[0] ?? findTimes(read('date'))[0];
  return [
    {
      number: name('number') || null,
      title: name('title'),
      semester: readSemester(read('semester')),
      date: findDay(read('date')),
      // Midnight stands for a time that is not set.
      start: start && start !== '00:00' ? start : null,
      room: read('room').replace(/^-+$/, '') || null,
      withdrawUntil: findDay(read('withdrawUntil')),
    },
  ];
}

/** A Notenspiegel has much the same headings, but also a grade and no date of registration. */
function isExamHeader({ title, number, date, grade, registeredOn }: Columns<Field>): boolean {
  return Boolean(title && (registeredOn ?? (!grade && (number ?? date))));
}

/** Reads the list of registered exams, in page order. */
export function parseExams(page: HtmlPage, words: CampusWords = {}): RegisteredExam[] {
  const rows = headedRows(page.$('table').toArray(), withCampusHeadings(EXAM_HEADINGS, words), isExamHeader);
  if (!rows && !isEmptyList(page, SIGNS_OF_NO_EXAMS)) throw unexpectedHisPage(page, 'a list of registered exams');
  requireWhole(page, 'a list of registered exams');
  const exams = (rows ?? []).flatMap(({ row, columns }) => (columns ? readExam(row, columns) : []));
  return requireNoListError(page, exams, 'a list of registered exams');
}

/** The registered exams of every degree. */
export async function readExams(session: PortalSession): Promise<RegisteredExam[]> {
  const exams: RegisteredExam[] = [];
  for (const { url } of await findLists(session, 'examsinfosStudent'))
    exams.push(...parseExams(await session.open(url), session.words));
  return uniqueBy(exams, (exam) => JSON.stringify(exam));
}
