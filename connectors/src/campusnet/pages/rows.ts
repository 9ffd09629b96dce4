// What CampusNet's lists of results share: the header, the values in a row, and the list to choose a semester from.
import type { ResultStatus } from '@hftl/shared/protocol/results';
import type { Semester } from '@hftl/shared/time/semesters';
import type { Element } from 'domhandler';
import { type HtmlPage, hasClass, textOf } from '../../pages/html.ts';
import { type Cell, cellText, cellUnder, type Headings, type Row } from '../../pages/table.ts';
import { headedResults, type ResultRow } from '../../results/headings.ts';
import { type ListedResult, readSemester, readStatus, readValues } from '../../results/values.ts';
import { type CampusWords, type RESULT_HEADINGS, withCampusHeadings } from '../../results/vocabulary.ts';
import { findLink } from './links.ts';
import { headingOf, lacks, requireWholePage } from './state.ts';
import { HEADINGS, OUTCOME, SEASON } from './words.ts';

type Field = keyof typeof RESULT_HEADINGS;
export type Texts = Partial<Record<Field, string>>;

/** A row as its page prints it. `join.ts` gives it its scale and its doubts. */
export interface PrintedResult extends ListedResult {
  /** Leads to a module's attempts. It holds the session number. */
  detailsUrl?: string;
}

/** One entry of a list from which the student chooses a semester or a degree. */
export interface Choice {
  /** The digits that ask for it, as an argument after `-N`. */
  id: string;
  name: string;
  isSelected: boolean;
}

/** Headings are often `td`. The markup must agree, because a module can be called "Bewertung" too. */
export function isHeading(cell: Cell | undefined): boolean {
  if (!cell) return false;
  const row = cell.element.parent as Element;
  const isInHead = (row.parent as Element).name === 'thead';
  return isInHead || cell.element.name === 'th' || [cell.element, row].some((one) => hasClass(one, 'tbsubhead'));
}

export const tablesOn = ({ $ }: HtmlPage): Element[] => $('table').toArray();

/** The rows below each header that names a grade and the column `needed`. */
export function findResultRows(
  page: HtmlPage,
  words: CampusWords,
  needed: Field,
  headings: Headings<keyof typeof HEADINGS> = HEADINGS,
): ResultRow[] | null {
  const rows = headedResults(tablesOn(page), withCampusHeadings(headings, words), (columns) =>
    Boolean(columns[needed] && isHeading(columns.grade)),
  );
  return rows?.filter(({ header }) => header) ?? null;
}

export function requireRows(page: HtmlPage, rows: ResultRow[] | null, wanted: string): ResultRow[] {
  if (!rows) throw lacks(page, wanted);
  requireWholePage(page, wanted);
  return rows;
}

/** False for a row of sums, which has only `th` cells, and for a notice, which is one wide cell. */
export function holdsValues({ cells }: Row): boolean {
  return cells.length > 1 && cells.some(cellText) && cells.some(({ element }) => element.name === 'td');
}

/** In a row that lacks a cell, the values would stand under the wrong headings. */
export function fitsHeadings({ row, columns }: ResultRow): boolean {
  const { title, grade, credits, status } = columns ?? {};
  return [title, grade, credits, status].every((heading) => !heading || !cellText(heading) || cellUnder(row, heading));
}

export function textsIn({ row, columns }: ResultRow): Texts {
  return Object.fromEntries(
    Object.entries(columns ?? {}).map(([field, heading]) => [field, cellText(cellUnder(row, heading))]),
  );
}

export function readSemesterName(text: string): Semester | null {
  const season = SEASON.find(text);
  return readSemester(text) ?? (season ? readSemester(`${season.meaning}${season.after}`) : null);
}

export function choicesIn({ $ }: HtmlPage, list: 'semester' | 'study'): Choice[] {
  return $(`select#${list} option, select[name=${list}] option`)
    .toArray()
    .map((option) => ({
      id: option.attribs.value?.trim() ?? '',
      name: textOf(option),
      isSelected: 'selected' in option.attribs,
    }))
    .filter(({ id }) => /^\d+$/.test(id));
}

/** Null where the page shows all semesters, or does not say which. */
export function shownSemester(page: HtmlPage): Semester | null {
  return readSemesterName(choicesIn(page, 'semester').find(({ isSelected }) => isSelected)?.name ?? headingOf(page));
}

/** A small "b" is "bestanden". A capital one is a grade on the letter scale. */
export function readOutcome(text: string, words: CampusWords): ResultStatus | null {
  return readStatus(text, words) ?? ((text !== 'B' && OUTCOME.meaningOf(text)) || null);
}

/** One cell can hold both the grade and the status, as in "2,4 bestanden". */
export function readResult(kind: ListedResult['kind'], texts: Texts, words: CampusWords): PrintedResult {
  const { title = '', grade = '' } = texts;
  const inWords = grade.replace(/^[\d.,]+ ?/, '');
  const isStatus = readOutcome(inWords, words) !== null;
  const status = texts.status || (isStatus ? inWords : '');
  const all: Texts = { ...texts, status, grade: isStatus ? grade.slice(0, -inWords.length).trim() : grade };
  const values = readValues((field) => all[field] ?? '', words);
  const outcome = values.status ?? readOutcome(status, words);
  const isUnread = !isStatus && !values.mark && /\p{L}/u.test(grade);
  return {
    ...{ title, kind, ...values, status: outcome, inModule: false, degreeName: null, distributionUrl: null },
    unknownStatus: outcome ? undefined : values.unknownStatus,
    semester: readSemesterName(texts.semester ?? ''),
    // CampusNet never leaves out the comma, so "100" is a number of points and not a 1,0.
    grade: /^\d{3}/.test(grade) ? null : values.grade,
    ...(kind === 'exam' && values.mark && { hasMark: true }),
    remark: values.remark ?? (isUnread || outcome === 'withdrawn' ? inWords || status : null),
  };
}

export function linksOf(page: HtmlPage, { element }: Row): Pick<PrintedResult, 'detailsUrl' | 'distributionUrl'> {
  return {
    detailsUrl: findLink(page, 'RESULTDETAILS', element)?.href,
    distributionUrl: findLink(page, 'GRADEOVERVIEW', element)?.href ?? null,
  };
}

const WORST_GRADE = 5;

/** Whether every mark is a German grade. Only then can a grade say "passed": among points, a 3 would look like one too. */
export const areGrades = (rows: ListedResult[]): boolean =>
  rows.every(({ mark, grade }) => !/^\d/.test(mark ?? '') || (grade !== null && grade <= WORST_GRADE));

/** The form, such as "Klausur", is part of an exam's title, because only it tells two exams of one module apart. */
export const examTitle = (subject: string, form: string): string => [subject, form].filter(Boolean).join(': ');

/** Splits "18-nt-1010 Signale". The first word is a number if it has a digit, unless it is a word such as "3D-Druck". */
export function splitNumber(text: string): { number: string; title: string } {
  const [first = '', ...others] = text.split(' ');
  const isNumber = others.length > 0 && /\d/.test(first) && !/^\d\p{L}-\p{L}{4}|^\d\.$/u.test(first);
  return isNumber ? { number: first, title: others.join(' ') } : { number: '', title: text };
}
