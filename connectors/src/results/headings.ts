// Finds the columns of a list of results: by their headings, and under an unknown heading by what the cells hold.
import { groupBy } from '@hftl/shared/collections';
import type { RowDoubt } from '@hftl/shared/protocol/results';
import type { Element } from 'domhandler';
import {
  type Cell,
  type Columns,
  cellText,
  cellUnder,
  foldedHeading,
  type HeadedRow,
  type Headings,
  headedRows,
  type Row,
} from '../pages/table.ts';

import { foldLabel } from '../pages/text.ts';
import { guessFields, SIGNS, type UnknownColumn } from './guess-fields.ts';
import { doubtAboutNote } from './remark-doubts.ts';

import { readNumber } from './values.ts';
import { POINTS_HEADINGS, type RESULT_HEADINGS } from './vocabulary.ts';
import { OTHER_HEADING } from './words.ts';

type Field = keyof typeof RESULT_HEADINGS;

export interface ResultRow extends HeadedRow<Field> {
  /** About columns of numbers under an unknown heading, and about what this row says in an unread column. */
  doubts: RowDoubt[];
}

/** The header's cells that name no known column. "Punkte" is among them, since some campuses call their credits so. */
function unknownHeadings(header: Row, columns: Columns<Field>, headings: Headings<Field>): Cell[] {
  const { grade: _grade, ...others } = headings;
  const known = new Set(Object.values(others).flat().map(foldLabel));
  const used = Object.values(columns);
  return header.cells.filter((cell) => !used.includes(cell) && !foldedHeading(cell).some((text) => known.has(text)));
}

/** Points and letters beside the grades are a second form of the same mark. */
function holdsUnknownNumbers({ heading, cells }: UnknownColumn, headings: Headings<Field>): boolean {
  const marks = [...headings.grade, ...POINTS_HEADINGS].map(foldLabel);
  const isKnown =
    OTHER_HEADING.matches(cellText(heading)) || foldedHeading(heading).some((text) => marks.includes(text));
  const numbers = cells.filter((cell) => /^\d{1,3}([.,]\d\d?)?( |\/|$)/.test(cellText(cell)));
  return !isKnown && cellText(heading) !== '' && numbers.length > cells.length / 2;
}

/** Fills the gaps in `columns`. A guess at the grades or the credits decides the figures, so it is a doubt. */
function guessColumns(
  rows: HeadedRow<Field>[],
  unknown: Cell[],
  columns: Columns<Field>,
  headings: Headings<Field>,
): RowDoubt[] {
  const cellsUnder = (heading: Cell | undefined): Cell[] =>
    rows.flatMap(({ row }) => cellUnder(row, heading) ?? []).filter(cellText);
  const hasGrades = cellsUnder(columns.grade).some((cell) => readNumber(cellText(cell)) !== null);
  const isMissing = (field: string): boolean => (field === 'grade' ? !hasGrades : !(field in columns));
  const unknownColumns = unknown.map((heading) => ({ heading, cells: cellsUnder(heading) }));
  const doubts: RowDoubt[] = [];
  const guesses = guessFields(unknownColumns, SIGNS, isMissing);
  for (const [{ heading }, field] of guesses) {
    // Text without a heading is the campus's own bookkeeping, such as who changed the row.
    if (field === 'remark' && !cellText(heading)) continue;
    if (field === 'grade') columns.status ??= columns.grade;
    columns[field as Field] = heading;
    if (field === 'grade' || field === 'credits')
      doubts.push({ kind: `${field}-column`, about: cellText(heading), likely: true, level: 'strong' });
  }
  for (const column of unknownColumns)
    if (!guesses.has(column) && holdsUnknownNumbers(column, headings))
      doubts.push({ kind: 'unread-column', about: cellText(column.heading), likely: true, level: 'strong' });
  return doubts;
}

type IsHeader = (columns: Columns<Field>) => boolean;

const hasTitleAndGrade: IsHeader = ({ title, grade }) => Boolean(title && grade);

function findRows(tables: Element[], headings: Headings<Field>, isHeader: IsHeader): HeadedRow<Field>[] | null {
  const read = (credits: readonly string[]): HeadedRow<Field>[] | null =>
    headedRows(tables, { ...headings, credits }, isHeader);
  const rows = read(headings.credits);
  // "ECTS" can head the letter grades. The credits then stand under another heading.
  const heading = foldLabel(cellText(rows?.find(({ columns }) => columns?.credits)?.columns?.credits));
  const hasCredits = rows?.some(({ row, columns }) => readNumber(cellText(cellUnder(row, columns?.credits))));
  if (!heading || hasCredits) return rows;
  return read(headings.credits.filter((word) => !heading.startsWith(foldLabel(word))));
}

/** The rows of a list of results. Null where no table has a header, which by default names the title and the grade. */
export function headedResults(
  tables: Element[],
  headings: Headings<Field>,
  isHeader: IsHeader = hasTitleAndGrade,
): ResultRow[] | null {
  const rows =
    findRows(tables, headings, isHeader) ?? findRows(tables, { ...headings, grade: POINTS_HEADINGS }, isHeader);
  if (!rows) return null;
  const doubtsByRow = new Map<HeadedRow<Field>, RowDoubt[]>();
  for (const [header, below] of groupBy(rows, (row) => row.header)) {
    const { columns } = below[0];
    if (!header || !columns) continue;
    const ofColumns = guessColumns(below, unknownHeadings(header, columns, headings), columns, headings);
    const unread = header.cells.filter((cell) => !Object.values(columns).includes(cell));
    for (const one of below) {
      const notes = unread.map((heading) => cellText(cellUnder(one.row, heading))).filter(Boolean);
      doubtsByRow.set(one, [...ofColumns, ...notes.flatMap((note) => doubtAboutNote(note) ?? [])]);
    }
  }
  return rows.map((row) => ({ ...row, doubts: doubtsByRow.get(row) ?? [] }));
}
