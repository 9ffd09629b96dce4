// Reads the two lists of one semester: COURSERESULTS has its modules, and EXAMRESULTS its single exams.

import { sumOf } from '@hftl/shared/collections';
import { statusOf } from '@hftl/shared/grades/attempts';
import type { Semester } from '@hftl/shared/time/semesters';
import { type HtmlPage, linesOf } from '../../pages/html.ts';
import { cellAt, cellText, cellUnder } from '../../pages/table.ts';
import { CREDIT_TOLERANCE } from '../../results/groups.ts';
import type { ResultRow } from '../../results/headings.ts';
import { readNumber } from '../../results/values.ts';
import type { CampusWords } from '../../results/vocabulary.ts';
import {
  areGrades,
  type Choice,
  choicesIn,
  examTitle,
  findResultRows,
  fitsHeadings,
  holdsValues,
  linksOf,
  type PrintedResult,
  readOutcome,
  readResult,
  readSemesterName,
  requireRows,
  shownSemester,
  splitNumber,
  textsIn,
} from './rows.ts';
import { notUnderstood } from './state.ts';
import { ROW_LABEL } from './words.ts';

export interface SemesterList {
  page: HtmlPage;
  /** The semesters to choose from, in the page's order. The entry for all of them has no `semester`. */
  semesters: (Choice & { semester: Semester | null })[];
  rows: PrintedResult[];
}

function listOf(page: HtmlPage, rows: PrintedResult[]): SemesterList {
  const shown = shownSemester(page);
  return {
    page,
    semesters: choicesIn(page, 'semester').map((choice) => ({ ...choice, semester: readSemesterName(choice.name) })),
    rows: rows.map((row) => ({ ...row, semester: row.semester ?? shown })),
  };
}

/** The label of a sum reaches across number and title. */
const isResult = ({ row }: ResultRow): boolean =>
  holdsValues(row) && !(row.cells[0]?.span === 2 && ROW_LABEL.matches(cellText(row.cells[0])));

function resultsAmong(page: HtmlPage, rows: ResultRow[]): ResultRow[] {
  const results = rows.filter(isResult);
  if (results.some((result) => !textsIn(result).title || !fitsHeadings(result)))
    throw notUnderstood(page, 'has a result that does not fit its headings');
  return results;
}

/** The rows of sums state the credits that the semester has earned, one row for each degree. */
function statedCredits(rows: ResultRow[]): number | null {
  const sums = rows.filter((row) => !isResult(row)).map((row) => readNumber(textsIn(row).credits ?? ''));
  return sums.some((sum) => sum !== null) ? sumOf(sums, (sum) => sum) : null;
}

export function readSemesterModules(page: HtmlPage, words: CampusWords = {}): SemesterList {
  const listed = requireRows(page, findResultRows(page, words, 'title'), "a semester's modules");
  const modules = resultsAmong(page, listed).map((headed) => ({
    ...readResult('module', textsIn(headed), words),
    ...linksOf(page, headed.row),
    doubts: headed.doubts,
  }));
  const stated = statedCredits(listed);
  const earned = sumOf(modules, ({ status, credits }) => (status === 'passed' ? credits : 0));
  const areMorePassed = stated === null || stated > earned + CREDIT_TOLERANCE;
  const hasStatuses = listed.some(({ columns }) => columns?.status);
  const isOnScale = areGrades(modules);

  // Credits show before a module is passed, and so can a grade. Only the status says that they are earned.
  const withStatus = (row: PrintedResult): PrintedResult => {
    if (row.status || row.unknownStatus || (!row.mark && row.remark)) return row;
    if (!row.mark) return { ...row, status: 'pending' };
    if (isOnScale && statusOf(row) === 'failed') return { ...row, status: 'failed' };
    if (!hasStatuses || !isOnScale) return row;
    const level = areMorePassed ? 'slight' : 'strong';
    return {
      ...row,
      doubts: [...(row.doubts ?? []), { kind: 'no-status', about: row.title, likely: areMorePassed, level }],
    };
  };
  return listOf(page, modules.map(withStatus));
}

/** The first cell has number and title, then the form, and for a thesis its topic. */
function readExam(page: HtmlPage, headed: ResultRow, words: CampusWords): PrintedResult {
  const { row, columns, doubts } = headed;
  const texts = textsIn(headed);
  const [name = '', form = texts.examType ?? ''] = linesOf(cellUnder(row, columns?.title)?.element);
  const { number, title } = texts.number ? { number: texts.number, title: name } : splitNumber(name);
  // The column after the grade has no heading. It says "gut", which is no status, or "nicht bestanden".
  const inWords = cellText(columns?.grade && cellAt(row, columns.grade.column + columns.grade.span));
  const status = [texts.status ?? '', inWords].find((text) => readOutcome(text, words)) ?? '';
  const exam = readResult('exam', { ...texts, number, title: examTitle(title, form), examType: form, status }, words);
  return { ...exam, distributionUrl: linksOf(page, row).distributionUrl, doubts };
}

export function readSingleExams(page: HtmlPage, words: CampusWords = {}): SemesterList {
  const listed = requireRows(page, findResultRows(page, words, 'title'), 'a list of exam results');
  const exams = resultsAmong(page, listed).map((headed) => readExam(page, headed, words));
  return listOf(page, areGrades(exams) ? exams.map((exam) => ({ ...exam, status: statusOf(exam) })) : exams);
}
