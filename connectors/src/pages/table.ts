// Reads HTML tables: rows, cells, and which column stands under which heading.
import { type Element, isTag } from 'domhandler';
import { textOf } from './html.ts';
import { requireAtMost } from './load.ts';
import { isInStruck, validTextOf } from './struck.ts';
import { foldLabel } from './text.ts';

export interface Cell {
  element: Element;
  /** Where it starts once every `colspan` and `rowspan` is counted. */
  column: number;
  span: number;
}

export interface Row {
  element: Element;
  cells: Cell[];
}

/** The headings that may name each field, the preferred one first. */
export type Headings<Field extends string> = Record<Field, readonly string[]>;
export type Columns<Field extends string> = Partial<Record<Field, Cell>>;

const MAX_SPAN = 200;
const MAX_COLUMNS = 5000;
/** A long transcript has 150 rows. */
const MAX_LIST_ROWS = 3000;

const childTags = (parent: Element): Element[] => parent.children.filter(isTag);
const spanOf = (value: string | undefined): number =>
  Math.min(Math.max(Number.parseInt(value ?? '', 10) || 1, 1), MAX_SPAN);

/** The table's own rows, without those of tables nested in it. */
export function rowsOf(table: Element): Row[] {
  const takenUntilRow: number[] = [];
  return childTags(table)
    .flatMap(childTags)
    .filter(({ name }) => name === 'tr')
    .map((element, rowIndex) => {
      const cells: Cell[] = [];
      let column = 0;
      for (const cell of childTags(element).filter(({ name }) => name === 'td' || name === 'th')) {
        while ((takenUntilRow[column] ?? 0) > rowIndex) column += 1;
        const span = spanOf(cell.attribs.colspan);
        requireAtMost(MAX_COLUMNS, 'columns in one table', column + span);
        cells.push({ element: cell, column, span });
        for (const end = column + span; column < end; column += 1) {
          takenUntilRow[column] = rowIndex + spanOf(cell.attribs.rowspan);
        }
      }
      return { element, cells };
    });
}

export function cellAt({ cells }: Row, column: number): Cell | undefined {
  return cells.find((cell) => cell.column <= column && column < cell.column + cell.span);
}

/** It starts only at the first of several signs. Starting at each of them would take quadratic time. */
const FOOTNOTE_MARK = /(?:(?<![¹²³⁴-⁹])[¹²³⁴-⁹]+⁾|(?<!\*)\*+\)?)$/;

const isFootnote = ({ name }: Element): boolean => name === 'sup';
const withoutFootnoteMark = (text: string): string => text.replace(FOOTNOTE_MARK, '').trim();

const cellTexts = new WeakMap<Cell, string>();

/** A cell's text without footnote marks and struck-out words. */
export function cellText(cell: Cell | undefined): string {
  if (!cell) return '';
  const known = cellTexts.get(cell);
  if (known !== undefined) return known;
  const text = withoutFootnoteMark(validTextOf(cell.element, isFootnote));
  cellTexts.set(cell, text);
  return text;
}

/** Like `cellText`, but with the struck-out words. */
export const printedText = (cell: Cell | undefined): string => withoutFootnoteMark(textOf(cell?.element, isFootnote));

/**
 * The title or number of a row. If it is wholly struck out, it still names the row, or a valid result would vanish.
 * It is empty only where the row is struck out too, or what the row states in the cells `facts`.
 */
export function rowName(row: Row, name: Cell | undefined, facts: (Cell | undefined)[]): string {
  if (cellText(name) || isInStruck(row.element)) return cellText(name);
  return facts.some(printedText) && !facts.some(cellText) ? '' : printedText(name);
}

const folded = new WeakMap<readonly string[], string[]>();

/** Every row is tried as a header, so each list of words is folded only once. */
function foldedWords(words: readonly string[]): string[] {
  const result = folded.get(words) ?? words.map(foldLabel);
  folded.set(words, result);
  return result;
}

/** A heading folded for comparison: whole, and its part before a bracket, slash or footnote. */
export function foldedHeading(cell: Cell): [whole: string, start: string] {
  const text = cellText(cell);
  const [start = ''] = text.split(/[(/[]|\d\)/, 1);
  const whole = foldLabel(text);
  return [whole, start === text ? whole : foldLabel(start)];
}

/** Reads `row` as a header. */
export function findColumns<Field extends string>(row: Row, headings: Headings<Field>): Columns<Field> {
  const [byWhole, byStart] = [new Map<string, Cell>(), new Map<string, Cell>()];
  // Backwards, so that the first of two equal headings wins.
  for (const cell of [...row.cells].reverse()) {
    const [whole, start] = foldedHeading(cell);
    byWhole.set(whole, cell);
    byStart.set(start, cell);
  }
  const columns: Columns<Field> = {};
  for (const field of Object.keys(headings) as Field[]) {
    const word = foldedWords(headings[field]).find((one) => byWhole.has(one) || byStart.has(one));
    if (word !== undefined) columns[field] = byWhole.get(word) ?? byStart.get(word);
  }
  return columns;
}

/** The cell that starts under a heading. A cell that only reaches into the column says nothing about it. */
export function cellUnder(row: Row, heading: Cell | undefined): Cell | undefined {
  if (!heading) return undefined;
  const under = row.cells.filter(({ column }) => column >= heading.column && column < heading.column + heading.span);
  return under.length > 1 ? (under.find(cellText) ?? under.find(printedText)) : under[0];
}

export interface HeadedRow<Field extends string> {
  row: Row;
  /** Null above the table's first header. */
  columns: Columns<Field> | null;
  header: Row | null;
}

/** Every row that is no header, with the header above it. Null where no table has one. */
export function headedRows<Field extends string>(
  tables: Element[],
  headings: Headings<Field>,
  isHeader: (columns: Columns<Field>) => boolean,
): HeadedRow<Field>[] | null {
  const rows: HeadedRow<Field>[] = [];
  let hasHeader = false;
  for (const table of tables) {
    let columns: Columns<Field> | null = null;
    let header: Row | null = null;
    for (const row of rowsOf(table)) {
      const found = findColumns(row, headings);
      if (isHeader(found)) [columns, header] = [found, row];
      else rows.push({ row, columns, header });
    }
    hasHeader ||= columns !== null;
  }
  if (!hasHeader) return null;
  requireAtMost(MAX_LIST_ROWS, 'rows', rows.length);
  return rows;
}
