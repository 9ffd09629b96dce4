// Finds the column headings that a report may keep: an unknown one is the most common fault.
import type { HtmlPage } from '@hftl/connectors/pages/html';
import { type Cell, cellText, findColumns, type Row, rowsOf } from '@hftl/connectors/pages/table';
import { RESULT_HEADINGS } from '@hftl/connectors/results/vocabulary';
import type { Element } from 'domhandler';

interface Candidate {
  row: Row;
  /** How many of its headings are known. */
  known: number;
  /** The rows of data below it. */
  data: Row[];
}

const GRADE = /^[1-5][.,]\d\d?$/;

const textsOf = ({ cells }: Row): string[] => cells.map(cellText);
const isData = ({ cells }: Row): boolean => cells.length > 1 && cells.some(({ element }) => element.name === 'td');
const looksLikeHeader = (row: Row): boolean =>
  row.cells.length > 1 &&
  row.cells.every(({ element }) => element.name === 'th' || /header/i.test(element.attribs.class ?? '')) &&
  textsOf(row).every((text) => !text.includes(':') && !GRADE.test(text));

/** Of the header rows above a table's first data, the last one with the most known headings. */
function candidateIn(table: Element): Candidate[] {
  const rows = rowsOf(table);
  const data = rows.filter((row) => isData(row) && !looksLikeHeader(row));
  const firstHeader = rows.findIndex(looksLikeHeader);
  const end = rows.findIndex((row, index) => index > firstHeader && data.includes(row));
  return rows
    .slice(0, Math.max(end, 0))
    .filter(looksLikeHeader)
    .map((row) => ({ row, known: Object.keys(findColumns(row, RESULT_HEADINGS)).length, data }))
    .sort((a, b) => a.known - b.known)
    .slice(-1);
}

/** The student's own data has "Name" and "Semester" too, but no grades and none of these columns. */
function listsResults({ row, known, data }: Candidate): boolean {
  const { grade, credits, attempt, number } = findColumns(row, RESULT_HEADINGS);
  const hasGrades = row.cells.length > 2 && data.some((one) => textsOf(one).some((text) => GRADE.test(text)));
  return hasGrades || (known > 1 && Boolean(grade ?? credits ?? attempt ?? number));
}

/** The headings of the list of results or, on a public page, of the largest table; also where they are repeated. */
export function findHeadings({ $ }: HtmlPage, isPublic: boolean): Cell[] {
  const tables = $('table').toArray();
  const [best] = tables
    .flatMap(candidateIn)
    .filter((candidate) => isPublic || listsResults(candidate))
    .sort((a, b) => (isPublic ? 0 : b.known - a.known) || b.data.length - a.data.length);
  if (!best) return [];
  return tables
    .flatMap(rowsOf)
    .filter((row) => textsOf(row).join('|') === textsOf(best.row).join('|'))
    .flatMap(({ cells }) => cells);
}
