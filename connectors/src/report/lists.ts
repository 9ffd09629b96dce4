// Finds the table that was to be read, also where the parsers do not know its headings, and what each column holds.
import { uniqueBy } from '@hftl/shared/collections';
import { systemOfPage } from '../grade-portal/systems.ts';
import type { HtmlPage } from '../pages/html.ts';
import { type Cell, cellText, cellUnder, findColumns, type Row, rowsOf } from '../pages/table.ts';
import { DISTRIBUTION_HEADING } from '../qis/words.ts';
import { guessFields, SIGNS_FOR_PROPOSAL, type UnknownColumn } from '../results/guess-fields.ts';
import { readStatus } from '../results/values.ts';
import { type CampusWords, EXAM_HEADINGS, RESULT_HEADINGS, withCampusHeadings } from '../results/vocabulary.ts';
import { hasStatus, isHeadingWord, ONE_NOUN, wordsIn } from './known-words.ts';
import { PERSON_LABEL } from './words.ts';

export interface Column extends UnknownColumn {
  /** The field that the parsers read from this column. */
  known?: string;
  /** Under an unknown heading: the field that the cells look like. */
  guessed?: string;
}

export interface List {
  header: Row;
  rows: Row[];
  columns: Column[];
  /** False where the header may as well be a row about the student. */
  isCertain: boolean;
  /** The table of a Klassenspiegel: grades, and how many got each. */
  isDistribution: boolean;
}

const GRADE = /^[1-5][.,]\d\d?$/;
const GRADE_RANGE = /(^|[ (])\d([.,]\d)? ?(-|–|bis) ?\d[.,]\d\)?$/;
const NUMBER = /^\d[\d.,/ ]*$/;

const textsOf = ({ cells }: Row): string[] => cells.map(cellText).filter(Boolean);
const hasGrade = (row: Row): boolean => row.cells.length > 2 && textsOf(row).some((text) => GRADE.test(text));

/** "Name: Erika Mustermann" can stand between the results. A course "Geburtshilfe" has a grade or a status. */
const isAboutStudent = (row: Row): boolean =>
  !hasGrade(row) &&
  !textsOf(row).some((text) => readStatus(text, {})) &&
  textsOf(row).some((text) => PERSON_LABEL.matches(text));

export const isMarkedAsHeader = ({ cells }: Row): boolean =>
  cells.length > 1 &&
  cells.every(({ element }) => element.name === 'th' || /header/i.test(element.attribs.class ?? ''));

const isPlainHeader = (row: Row): boolean =>
  isMarkedAsHeader(row) && textsOf(row).every((text) => ONE_NOUN.test(text) || wordsIn(text).every(isHeadingWord));

function headsDistribution(row: Row, next: Row | undefined): boolean {
  const [first = '', ...others] = textsOf(row);
  if (others.length === 0 || /\d/.test(first + others.join())) return false;
  if (next && GRADE_RANGE.test(textsOf(next)[0] ?? '')) return true;
  const means = (text: string): string | undefined => DISTRIBUTION_HEADING.meaningOf(text);
  return means(first) === 'grade' && others.some((text) => means(text) === 'count');
}

/** The rows above a table's first grade that could be its headings. */
function textRowsAboveGrades(rows: Row[], isText: (row: Row) => boolean): Row[] {
  const aboveGrades = rows.slice(0, Math.max(rows.findIndex(hasGrade), 0));
  const texts = aboveGrades.filter((row) => isText(row) && !textsOf(row).some(hasStatus));
  const widest = texts.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return texts.filter(({ cells }) => cells.length === widest);
}

/** One entry for each header, also where a table repeats it. */
export function findLists(page: HtmlPage, words: CampusWords = {}): List[] {
  const results = withCampusHeadings(systemOfPage(page).report.headings ?? RESULT_HEADINGS, words);
  const exams = withCampusHeadings(EXAM_HEADINGS, words);
  const knownIn = (row: Row): Partial<Record<string, Cell>> => ({
    ...findColumns(row, exams),
    ...findColumns(row, results),
  });
  // A table of the student's own data has "Name" and "Semester" too, but none of these columns.
  const namesColumns = (row: Row): boolean => {
    const { grade, credits, attempt, number, registeredOn, title } = knownIn(row);
    const count = [grade, credits, attempt, number, registeredOn].filter(Boolean).length;
    return count > 0 && (count > 1 || title !== undefined || isMarkedAsHeader(row));
  };
  const isText = (row: Row): boolean => textsOf(row).length > 1 && !textsOf(row).some((text) => NUMBER.test(text));
  const possibleHeaders = (rows: Row[]): Row[] => {
    const known = rows.filter((row) => isText(row) && namesColumns(row));
    return known.length > 0 ? known : textRowsAboveGrades(rows, isText);
  };

  const tables = page.$('table').toArray().map(rowsOf);
  const key = (row: Row): string => textsOf(row).join('|');
  const possible = uniqueBy(tables.flatMap(possibleHeaders), key);
  const isOnlyOne = possible.length === 1;
  const keys = new Set(possible.filter((row) => namesColumns(row) || (isOnlyOne && isPlainHeader(row))).map(key));

  const distributions = new Set(
    tables.flatMap((rows) => rows.filter((row, index) => headsDistribution(row, rows[index + 1]))),
  );

  const toList = (header: Row, below: Row[]): List => {
    const rows = below.filter((row) => !isAboutStudent(row));
    const known = Object.entries(knownIn(header));
    const columns = header.cells.map((heading) => ({
      heading,
      cells: rows.flatMap((row) => (textsOf(row).length > 1 && cellUnder(row, heading)) || []).filter(cellText),
      known: known.find(([, cell]) => cell === heading)?.[0],
    }));
    if (distributions.has(header)) return { header, rows, columns, isCertain: true, isDistribution: true };
    const isCertain = isOnlyOne || known.length > 3;
    const isMissing = (field: string): boolean => columns.every((column) => column.known !== field);
    const guesses = guessFields(
      columns.filter((column) => !column.known),
      SIGNS_FOR_PROPOSAL,
      isMissing,
    );
    const guessed = columns.map((column) => ({ ...column, guessed: guesses.get(column) }));
    return { header, rows, columns: guessed, isCertain, isDistribution: false };
  };
  return tables.flatMap((rows) => {
    const starts = rows.flatMap((row, index) => (keys.has(key(row)) || distributions.has(row) ? [{ row, index }] : []));
    return starts.map(({ row, index }, place) => toList(row, rows.slice(index + 1, starts[place + 1]?.index)));
  });
}
