// Guesses from its cells what a column under an unknown heading holds.
import { findDay } from '../pages/dates.ts';
import { type Cell, cellText } from '../pages/table.ts';
import { MOST_EXAM_CREDITS } from './groups.ts';
import { readNumber, readSemester, readStatus } from './values.ts';
import { OTHER_HEADING } from './words.ts';

/** A report's cells are masked, so its headings carry the guess in this attribute. */
export const GUESS_ATTRIBUTE = 'data-holds';

export interface UnknownColumn {
  heading: Cell;
  /** The cells below the heading that are not empty. */
  cells: Cell[];
}

type Test = (texts: string[]) => boolean;
type Sign = [field: string, fits: Test];

const most =
  (fits: (text: string) => unknown): Test =>
  (texts) =>
    texts.filter(fits).length * 2 > texts.length;
const mostMatch = (pattern: RegExp): Test => most((text) => pattern.test(text));
const areWords = mostMatch(/^\D*\p{L}{2}/u);

/** A sum of credits is above 5, and a grade never is. Pass marks such as "BE" may stand between grades. */
function areGrades(texts: string[]): boolean {
  const numbers = texts.filter((text) => /^\d/.test(text));
  return numbers.length > 0 && numbers.every((text) => /^([0-5][.,]\d\d?|[1-5][037]0|0)(?![\d.,])/.test(text));
}

/** "01" and "02" number the exam periods. */
const isCreditAmount = (text: string): boolean =>
  /^(?!0[1-3]$)\d\d?([.,]\d+)?( ?\p{L}+)?$/u.test(text) && (readNumber(text) ?? 0) <= MOST_EXAM_CREDITS;

/** The surest signs come first. A list is read by these. */
export const SIGNS: Sign[] = [
  ['date', most(findDay)],
  ['semester', most((text) => text.length < 25 && !/^\d{1,4}$/.test(text) && readSemester(text))],
  ['grade', (texts) => areGrades(texts) && texts.some((text) => /^[1-3][.,]?[37]/.test(text))],
  ['status', most((text) => readStatus(text, {}))],
  ['attempt', (texts) => texts.every((text) => /^[0-4]$/.test(text)) && most((text) => text === '1')(texts)],
  ['credits', most(isCreditAmount)],
  ['number', mostMatch(/^(?=.*\d{3})\S*$/)],
  ['remark', mostMatch(/^\(?\p{L}/u)],
];

/** With weaker signs among them, for a guess that a person checks before it is used. */
export const SIGNS_FOR_PROPOSAL: Sign[] = [
  ...SIGNS.slice(0, 3),
  ['start', mostMatch(/^\d\d?:\d\d/)],
  ['grade', (texts) => areGrades(texts) && texts.some((text) => /^[1-4][.,]/.test(text))],
  ...SIGNS.slice(3, -1),
  ['title', (texts) => areWords(texts) && mostMatch(/.{5}/)(texts)],
  ['status', (texts) => areWords(texts) && new Set(texts).size <= 5],
  ...SIGNS.slice(-1),
];

/** Each field that `isMissing` goes to the first column that fits. */
export function guessFields<Column extends UnknownColumn>(
  columns: Column[],
  signs: Sign[],
  isMissing: (field: string) => boolean,
): Map<Column, string> {
  const guesses = new Map<Column, string>();
  const unknown = columns.filter(({ heading, cells }) => cells.length > 0 && !OTHER_HEADING.matches(cellText(heading)));
  for (const [field, fits] of signs) {
    if (!isMissing(field) || [...guesses.values()].includes(field)) continue;
    const column = unknown.find((one) => {
      const noted = one.heading.element.attribs[GUESS_ATTRIBUTE];
      return !guesses.has(one) && (noted === undefined ? fits(one.cells.map(cellText)) : noted === field);
    });
    if (column) guesses.set(column, field);
  }
  return guesses;
}
