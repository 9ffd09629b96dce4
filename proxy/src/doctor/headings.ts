// Finds the column headings that a report may keep, because an unknown heading is the most common fault.
// A student's name can stand in a header cell too. Where a row could be either, its unknown words are masked.

import { type HtmlPage, linesOf, textOf } from '@hftl/connectors/pages/html';
import { cellText, findColumns, type Row, rowsOf } from '@hftl/connectors/pages/table';
import { RESULT_HEADINGS, STATUS_WORDS } from '@hftl/connectors/results/vocabulary';
import { uniqueBy } from '@hftl/shared/collections';
import type { Element } from 'domhandler';
import { BEFORE_TERM, STUDENT_STATUS } from './words.ts';

export const WORD = /[\p{L}\p{M}]+/gu;
const GRADE = /^[1-5][.,]\d\d?$/;
const NUMBER = /^\d[\d.,/ ]*$/;
/** Headings are nouns. A word in lower case, such as "beurlaubt", more likely describes the student. */
const ONE_NOUN = /^\p{Lu}[\p{L}\p{M}]*[.:]?$/u;

const wordsIn = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];
const HEADING_WORDS = new Set(Object.values(RESULT_HEADINGS).flat().flatMap(wordsIn));
const spaced = (text: string): string => ` ${wordsIn(text).join(' ')} `;
const RESULT_STATUSES = Object.values(STATUS_WORDS).flat().map(spaced);

const textsOf = ({ cells }: Row): string[] => cells.map(cellText).filter(Boolean);
const hasStatus = (text: string): boolean =>
  STUDENT_STATUS.matches(text) || RESULT_STATUSES.some((status) => spaced(text).includes(status));
const hasOnlyKnownWords = (text: string): boolean => wordsIn(text).every((word) => HEADING_WORDS.has(word));
const hasGrade = (row: Row): boolean => row.cells.length > 2 && textsOf(row).some((text) => GRADE.test(text));
const isMarkedAsHeader = ({ cells }: Row): boolean =>
  cells.length > 1 &&
  cells.every(({ element }) => element.name === 'th' || /header/i.test(element.attribs.class ?? ''));

/** A table of the student's own data has "Name" and "Semester" too, but none of these columns. */
function namesResultColumns(row: Row): boolean {
  const { grade, credits, attempt, number, title } = findColumns(row, RESULT_HEADINGS);
  const count = [grade, credits, attempt, number].filter(Boolean).length;
  return count > 0 && (count > 1 || title !== undefined || isMarkedAsHeader(row));
}

/** The rows of a table that could be the headings of a list of results. */
function possibleHeaders(rows: Row[]): Row[] {
  const isText = (row: Row): boolean => textsOf(row).length > 1 && !textsOf(row).some((text) => NUMBER.test(text));
  const known = rows.filter((row) => isText(row) && namesResultColumns(row));
  if (known.length > 0) return known;
  const aboveGrades = rows.slice(0, Math.max(rows.findIndex(hasGrade), 0));
  const texts = aboveGrades.filter((row) => isText(row) && !textsOf(row).some(hasStatus));
  return texts.filter((row) => texts.every(({ cells }) => cells.length <= row.cells.length));
}

/** The words outside the headings. A legend may explain a heading, so the terms that it explains are left out. */
function wordsElsewhere({ $ }: HtmlPage, headers: Row[]): string[] {
  const isLegend = (element: Element): boolean =>
    element.name === 'dt' || (/^(p|table|ul|dl)$/.test(element.name) && /^Legende\b/.test(textOf(element)));
  const lines = linesOf($('body')[0], (element) => isLegend(element) || headers.some((row) => row.element === element));
  return [$('title').text(), ...lines].flatMap((line) => {
    const words = wordsIn(line.replace(/(^|[.;] )\p{L}+ ?[:=]/gu, ' '));
    return words.filter((_, index) => !BEFORE_TERM.matches(words[index - 1] ?? ''));
  });
}

/** The text to show in each heading cell of the list of results, also where the list repeats its header. */
export function resultHeadings(page: HtmlPage, secrets: string[]): Map<Element, string> {
  const tables = page.$('table').toArray().map(rowsOf);
  const key = (row: Row): string => textsOf(row).join('|');
  const possible = uniqueBy(tables.flatMap(possibleHeaders), key);
  const isPlainHeader = (row: Row): boolean =>
    isMarkedAsHeader(row) && textsOf(row).every((text) => ONE_NOUN.test(text) || hasOnlyKnownWords(text));
  const isOnlyOne = possible.length === 1;
  const keys = possible.filter((row) => namesResultColumns(row) || (isOnlyOne && isPlainHeader(row))).map(key);
  const headers = tables.flat().filter((row) => keys.includes(key(row)));
  // A name mostly stands elsewhere on the page too.
  const suspects = new Set([...wordsElsewhere(page, headers), ...secrets.flatMap(wordsIn)]);
  const mask = (text: string): string => {
    if (hasStatus(text)) return 'xxx';
    if (isOnlyOne && ONE_NOUN.test(text) && !wordsIn(text).some((word) => suspects.has(word))) return text;
    return text.replace(/\p{N}/gu, '1').replace(WORD, (word) => (hasOnlyKnownWords(word) ? word : 'xxx'));
  };
  return new Map(headers.flatMap(({ cells }) => cells.map((cell) => [cell.element, mask(cellText(cell))])));
}

/** The headings of a public page's largest table. */
export function publicHeadings({ $ }: HtmlPage): Map<Element, string> {
  const tables = $('table')
    .toArray()
    .map(rowsOf)
    .filter((rows) => rows.some(isMarkedAsHeader));
  const [largest = []] = tables.sort((a, b) => b.length - a.length);
  return new Map(largest.find(isMarkedAsHeader)?.cells.map((cell) => [cell.element, cellText(cell)]));
}
