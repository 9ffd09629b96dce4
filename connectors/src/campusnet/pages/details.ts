// Reads RESULTDETAILS, the pop-up with each attempt at one module and the exams in it.
import { statusOf } from '@hftl/shared/grades/attempts';
import type { HtmlPage } from '../../pages/html.ts';
import { cellText, cellUnder } from '../../pages/table.ts';
import type { ResultRow } from '../../results/headings.ts';
import { readNumber } from '../../results/values.ts';
import type { CampusWords } from '../../results/vocabulary.ts';
import { isOverview, levelOf } from './overview.ts';
import {
  areGrades,
  examTitle,
  findResultRows,
  holdsValues,
  linksOf,
  type PrintedResult,
  readResult,
  readSemesterName,
  requireRows,
  splitNumber,
  textsIn,
} from './rows.ts';
import { headingOf, notUnderstood } from './state.ts';
import { ROW_LABEL } from './words.ts';

export interface ModuleDetails {
  page: HtmlPage;
  module: PrintedResult;
  exams: PrintedResult[];
}

interface Attempt {
  number: number | null;
  exams: PrintedResult[];
  total?: PrintedResult;
}

type Name = ReturnType<typeof splitNumber>;

const WANTED = "a module's attempts";

/** The class `level…` alone does not show this page, since a degree's overview has it too. */
export const isDetails = (page: HtmlPage): boolean =>
  !isOverview(page) && page.$('td[class^=level], form[name=courseform]').length > 0;

/** The heading reads "W3WI_601 Mathematik I (WiSe 2020/21)". */
function readHeading(page: HtmlPage): Name & { semester: string } {
  const heading = headingOf(page);
  const bracket = heading.lastIndexOf(' (');
  const semester = bracket > 0 && readSemesterName(heading.slice(bracket)) ? heading.slice(bracket) : '';
  if (!heading) throw notUnderstood(page, 'does not name its module');
  return { ...splitNumber(heading.slice(0, heading.length - semester.length)), semester };
}

/**
 * A "unit" is one course within the module. Its name ends with the code of the class, as in "(MA-WWI20SEA)". That is
 * dropped, because a resit with another class is the same exam.
 */
export const withoutClass = (unit: string): string => unit.replace(/ \((?=[^()]{0,30}\d)[A-Z][\w -]{3,30}\)$/, '');

function readUnit(text: string, module: Name): Name {
  if (ROW_LABEL.meaningOf(text) === 'whole-module') return module;
  const { number, title } = splitNumber(withoutClass(text));
  return { number: number || module.number, title };
}

/** The first cell is the semester. The second is the form, such as "Klausur", whose heading may be garbled. */
function readExam(page: HtmlPage, headed: ResultRow, unit: Name, words: CampusWords): PrintedResult {
  const { row, columns } = headed;
  if (!cellUnder(row, columns?.grade)) throw notUnderstood(page, 'has an exam that does not fit its headings');
  const { date, grade, title } = textsIn(headed);
  const form = title ?? cellText(row.cells[1]);
  const texts = { number: unit.number, title: examTitle(unit.title, form), semester: cellText(row.cells[0]) };
  const exam = readResult('exam', { ...texts, date, grade, examType: form.split(' (')[0] }, words);
  return { ...exam, inModule: true, distributionUrl: linksOf(page, row).distributionUrl };
}

/** The parts of a module can be marked in points, which are shown as a remark and never as a grade. */
function examsOf({ number, exams, total }: Attempt): PrintedResult[] {
  const isOnScale = areGrades(exams);
  return exams.map(({ mark, ...exam }) => {
    const isGrade = isOnScale && exam.grade !== null;
    // An exam that consists of further ones has no mark of its own.
    const sharesOutcome = (mark && exams.length === 1) || (!isGrade && total?.status === 'passed');
    const ofTotal = sharesOutcome && total?.status !== 'pending' ? total?.status : null;
    const status = exam.status ?? ofTotal ?? (isGrade ? statusOf(exam) : 'pending');
    return { ...exam, attempt: number, status, ...(mark && !isGrade && { grade: null, remark: mark }) };
  });
}

export function readModuleDetails(page: HtmlPage, words: CampusWords = {}): ModuleDetails {
  const listed = requireRows(page, findResultRows(page, words, 'attempt'), WANTED);
  const name = readHeading(page);
  const attempts: Attempt[] = [];
  let unit: Name = name;
  // A row of level 1 starts an attempt, and one without a level is an exam. Any other row is the attempt's total, or
  // the name of the next unit.
  for (const headed of listed) {
    const [first = '', ...others] = headed.row.cells.map(cellText).filter(Boolean);
    const level = levelOf(headed.row.cells[0]?.element);
    if (level === 1 || attempts.length === 0) attempts.push({ number: null, exams: [] });
    const attempt = attempts.at(-1) as Attempt;
    if (level === 1) {
      attempt.number = readNumber(first.replace(/^\D+/, ''));
      unit = name;
    } else if (level === undefined) {
      if (holdsValues(headed.row)) attempt.exams.push(readExam(page, headed, unit, words));
    } else if (others.length > 0 || cellUnder(headed.row, headed.columns?.grade)) {
      attempt.total = readResult('module', { ...name, grade: textsIn(headed).grade }, words);
    } else if (first) unit = readUnit(first, name);
  }
  const passed = attempts.findLast(({ total }) => total?.status === 'passed');
  const module = (passed ?? attempts.at(-1))?.total ?? readResult('module', name, words);
  return {
    page,
    module: module.status || module.mark ? module : { ...module, status: 'pending' },
    exams: attempts.flatMap(examsOf),
  };
}
