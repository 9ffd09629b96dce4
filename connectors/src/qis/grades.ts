// Reads QIS's Notenspiegel, the table of a student's results.
import type { Element } from 'domhandler';
import { unexpectedHisPage } from '../his/page-state.ts';
import { type HtmlPage, linksIn, textOf } from '../pages/html.ts';
import { requireWhole } from '../pages/page-state.ts';
import { type Columns, cellAt, cellText, cellUnder, type Row, rowName } from '../pages/table.ts';
import { withDoubts } from '../results/doubts.ts';
import { headedResults } from '../results/headings.ts';
import { asAreaTitle, readDegreeLine } from '../results/lines.ts';
import { findRule } from '../results/rules.ts';
import { type ListedResult, readValues } from '../results/values.ts';
import { type CampusWords, GROUP_LEVEL_BY_COLOUR, RESULT_HEADINGS, withCampusHeadings } from '../results/vocabulary.ts';
import { AREA_TITLE, FINAL_TITLE } from '../words/titles.ts';
import { isEmptyList } from './empty-list.ts';
import { type FlatRow, placeRows } from './hierarchy.ts';
import { isDistributionLink } from './links.ts';
import { requireNoListError } from './list-errors.ts';
import { NO_RESULTS, SEMESTER_NAME } from './words.ts';

const SIGNS_OF_NO_RESULTS = {
  notice: NO_RESULTS,
  personalData: 'table[summary*=Stammdaten i]',
};

const GROUP_LEVEL_BY_CLASS: Record<string, number> = { qis_kontoontop: 1, qis_konto: 2 };

type Field = keyof typeof RESULT_HEADINGS;
type ReadRow = Omit<ListedResult, 'kind' | 'inModule' | 'degreeName'> & FlatRow;

function groupLevelOf(row: Row, titleCell: Element): number | null {
  for (const { attribs } of [titleCell, row.element]) {
    const byClass = (attribs.class ?? '').toLowerCase().match(/qis_konto(ontop)?/)?.[0] ?? '';
    const level = GROUP_LEVEL_BY_CLASS[byClass] ?? GROUP_LEVEL_BY_COLOUR[attribs.bgcolor?.toLowerCase() ?? ''];
    if (level) return level;
  }
  return null;
}

function readRow(page: HtmlPage, row: Row, columns: Columns<Field>, words: CampusWords): ReadRow | null {
  const titleCell = cellUnder(row, columns.title) ?? cellAt(row, columns.title?.column ?? 0);
  const facts = [columns.grade, columns.status].map((heading) => cellUnder(row, heading));
  const title = rowName(row, titleCell, facts).replace(/ \/$/, '');
  if (!titleCell || !title) return null;
  const read = (field: Field): string => {
    const cell = cellUnder(row, columns[field]);
    if (cell === titleCell) return '';
    return field === 'number' ? rowName(row, cell, facts) : cellText(cell);
  };
  const groupLevel = groupLevelOf(row, titleCell.element);
  // Nested module rows can be one cell short, which puts their grade under the exam period.
  const slippedGrade = groupLevel && /^\d[.,]\d/.test(read('period')) ? read('period') : '';
  const values = readValues((field) => read(field) || (field === 'grade' ? slippedGrade : ''), words);
  const isHeading = Object.values(values).every((value) => value === null || value === undefined);
  if (isHeading && !(groupLevel && row.cells.length > 2)) return null;
  const distributionUrl = linksIn(page, row.element).find(({ url }) => isDistributionLink(url))?.url.href ?? null;
  return { title, ...values, groupLevel, distributionUrl, rule: findRule({ title, ...values }, words) };
}

const isSemesterHeading = (text: string): boolean => /^ ?[\d/]+$/.test(SEMESTER_NAME.find(text)?.after ?? '');

/** A table's caption, or the heading right above it. */
function titleOfTable({ $ }: HtmlPage, table: Element): string {
  return textOf($(table).children('caption')[0] ?? $(table).prev('h2, h3, h4, h5, h6')[0]);
}

/** Reads a Notenspiegel: every account, module and exam, in page order. */
export function parseGrades(page: HtmlPage, words: CampusWords = {}): ListedResult[] {
  const headed = headedResults(page.$('table').toArray(), withCampusHeadings(RESULT_HEADINGS, words));
  if (!headed && !isEmptyList(page, SIGNS_OF_NO_RESULTS)) throw unexpectedHisPage(page, 'a list of results');
  requireWhole(page, 'a list of results');
  let degreeName: string | null = null;
  let section: { table?: Element; title?: string } = {};
  const rows = (headed ?? []).flatMap(({ row, columns, doubts }) => {
    const table = row.element.parent?.parent as Element;
    if (table !== section.table) section = { table, title: asAreaTitle(titleOfTable(page, table)) };
    const degreeLine = readDegreeLine(row);
    degreeName = degreeLine ?? degreeName;
    const read = !degreeLine && columns && readRow(page, row, columns, words);
    const text = read ? '' : textOf(row.element);
    if (text && !isSemesterHeading(text)) section.title = degreeLine ? undefined : asAreaTitle(text);
    else if (
      read &&
      ((read.groupLevel === 1 && AREA_TITLE.matches(read.title)) || FINAL_TITLE.meaningOf(read.title) === 'thesis')
    )
      section.title = undefined;
    return read ? { ...read, degreeName, doubts, areas: section.title ? [section.title] : [] } : [];
  });
  const placed = placeRows(requireNoListError(page, rows, 'a list of results'));
  return withDoubts(
    placed.map(({ groupLevel: _level, rule: _rule, ...result }) => result),
    page,
    words,
  );
}
