import type { Element } from 'domhandler';
import { type HtmlPage, linksIn, textOf } from '../pages/html.ts';
import { requireWhole, unexpectedPage } from '../pages/page-state.ts';
import { type Columns, cellAt, cellText, cellUnder, printedText, type Row, rowName } from '../pages/table.ts';
import { headedResults } from '../results/headings.ts';
import { AREA_TITLE, EXTRA_TITLE, FINAL_WORK_TITLE } from '../results/titles.ts';
import { type ListedResult, readValues } from '../results/values.ts';
import {
  type CampusWords,
  GROUP_LEVEL_BY_CLASS,
  GROUP_LEVEL_BY_COLOUR,
  RESULT_HEADINGS,
  withCampusHeadings,
} from '../results/vocabulary.ts';
import { isEmptyList } from './empty-list.ts';
import { type FlatRow, placeRows } from './hierarchy.ts';
import { isDistributionLink } from './links.ts';
import { requireNoListError } from './list-errors.ts';

const NO_RESULTS = {
  notice: /keine (Prüfungs|Studien)?(leistungen|ergebnisse|noten) (vorhanden|gefunden|vor|verbucht)/i,
  personalData: 'table[summary*=Stammdaten i]',
};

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
  const isHeading = Object.values(values).every((value) => value === null);
  if (isHeading && !(groupLevel && row.cells.length > 2)) return null;
  const distributionUrl = linksIn(page, row.element).find(({ url }) => isDistributionLink(url))?.url.href ?? null;
  return { title, ...values, groupLevel, distributionUrl };
}

function readBanner(row: Row): string | null {
  const [cell, ...others] = row.cells.filter(printedText);
  const text = others.length === 0 ? textOf(cell?.element, ({ name }) => name === 'a') : '';
  if (!/^(abschluss|studiengang|degree)\s*:/i.test(text)) return null;
  return text
    .replace(/PO-Version.*|\[\w+\]/gi, '')
    .split(/(?:abschluss|studiengang|degree|fach)\s*:/i)
    .map((part) => part.trim())
    .filter(Boolean)
    .join(', ');
}

/** A note that explains Zusatzleistungen is a sentence, or starts with a footnote mark. */
const headsExtras = (text: string): boolean => /^\p{L}\S*( \S+){0,3}( \(.*\))?$/u.test(text) && EXTRA_TITLE.test(text);

const SEMESTER_HEADING = /^((winter|sommer)semester|wise|sose|ws|ss) ?[\d/]+$/i;

/** A table's caption, or the heading right above it. */
function titleOfTable({ $ }: HtmlPage, table: Element): string {
  return textOf($(table).children('caption')[0] ?? $(table).prev('h2, h3, h4, h5, h6')[0]);
}

/** Reads a Notenspiegel: every account, module and exam, in page order. */
export function parseGrades(page: HtmlPage, words: CampusWords = {}): ListedResult[] {
  const headed = headedResults(page.$('table').toArray(), withCampusHeadings(RESULT_HEADINGS, words));
  if (!headed && !isEmptyList(page, NO_RESULTS)) throw unexpectedPage(page, 'a list of results', 'signed-in');
  requireWhole(page, 'a list of results');
  let degreeName: string | null = null;
  let section: { table?: Element; isExtra: boolean } = { isExtra: false };
  const rows = (headed ?? []).flatMap(({ row, columns }) => {
    const table = row.element.parent?.parent as Element;
    if (table !== section.table) section = { table, isExtra: headsExtras(titleOfTable(page, table)) };
    const banner = readBanner(row);
    degreeName = banner ?? degreeName;
    const read = !banner && columns && readRow(page, row, columns, words);
    const text = read ? '' : textOf(row.element);
    if (text && !SEMESTER_HEADING.test(text)) section.isExtra = headsExtras(text);
    else if (read && ((read.groupLevel === 1 && AREA_TITLE.test(read.title)) || FINAL_WORK_TITLE.test(read.title)))
      section.isExtra = false;
    return read ? { ...read, degreeName, ...(section.isExtra && { extra: true }) } : [];
  });
  return placeRows(requireNoListError(page, rows, 'a list of results')).map(({ groupLevel: _, ...result }) => result);
}
