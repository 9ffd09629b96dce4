// Reads STUDENT_RESULT: all modules of one degree within their areas, with the campus's own sums and average.
import type { RowDoubt } from '@hftl/shared/protocol/results';
import type { Element } from 'domhandler';
import { type HtmlPage, hasClass, textOf } from '../../pages/html.ts';
import { type Cell, cellAt, cellText, cellUnder, type Row, rowsOf } from '../../pages/table.ts';
import type { ResultRow } from '../../results/headings.ts';
import { readNumber } from '../../results/values.ts';
import type { CampusWords } from '../../results/vocabulary.ts';
import {
  type Choice,
  choicesIn,
  findResultRows,
  fitsHeadings,
  holdsValues,
  linksOf,
  type PrintedResult,
  readOutcome,
  readResult,
  requireRows,
  tablesOn,
  textsIn,
} from './rows.ts';
import { notUnderstood } from './state.ts';
import { HEADINGS, ROW_LABEL } from './words.ts';

export interface Overview {
  page: HtmlPage;
  name: string | null;
  creditTarget: number | null;
  /** The student's degrees. Empty where there is only one. */
  studies: Choice[];
  /** The sums, and every module that the degree offers, also those not yet taken. */
  rows: PrintedResult[];
}

interface Area {
  level: number;
  title: string;
}

const WANTED = "a degree's overview";

/** The heading above number and title is blank. */
export const OVERVIEW_HEADINGS = { ...HEADINGS, title: [...HEADINGS.title, ''] };

export const isOverview = ({ $ }: HtmlPage): boolean =>
  $('table.students_results, tr.subhead[class*=level]').length > 0;

export function levelOf(element: Element | undefined): number | undefined {
  const digits = /\blevel(\d+)/.exec(element?.attribs.class ?? '')?.[1];
  return digits ? Number(digits) : undefined;
}

export const isNotTaken = ({ kind, status, unknownStatus, mark, credits, detailsUrl }: PrintedResult): boolean =>
  kind === 'module' && !mark && !detailsUrl && (status === 'pending' || !(status || unknownStatus || credits));

/** The status is an image. Its file name is the same in every language, but its text says more. */
export function statusIn({ $ }: HtmlPage, cell: Cell | undefined, words: CampusWords): string {
  const { alt, title, src = '' } = (cell && $(cell.element).find('img')[0]?.attribs) ?? {};
  const file = src.split('/').at(-1)?.split('.')[0];
  const texts = [cellText(cell), alt, title, file].filter((text): text is string => Boolean(text));
  return texts.find((text) => readOutcome(text, words)) ?? texts[0] ?? '';
}

function readModule(page: HtmlPage, headed: ResultRow, words: CampusWords): PrintedResult {
  const { row, columns, doubts } = headed;
  const image = row.cells.findLast(({ element }) => page.$(element).children('img').length > 0);
  const texts = { ...textsIn(headed), status: statusIn(page, cellUnder(row, columns?.status) ?? image, words) };
  const { column = 0, span = 1 } = columns?.title ?? {};
  const [first, last] = [cellAt(row, column), cellAt(row, column + span - 1)];
  const number = first === last ? texts.number : cellText(first);
  const title = cellText(last);
  if (!title || !fitsHeadings(headed)) throw notUnderstood(page, 'has a module that does not fit its headings');
  const names = ROW_LABEL.meaningOf(number ?? '') === 'recognised' ? { number: '', remark: number } : { number };
  return { ...readResult('module', { ...texts, ...names, title }, words), ...linksOf(page, row), doubts };
}

/** Where an area has more credits than it needs, the campus counts none of some modules towards the average. */
function doubtIfUncounted({ row, columns }: ResultRow, { status, credits }: PrintedResult): RowDoubt[] {
  const heading = (columns as Partial<Record<string, Cell>>).counted;
  if (!heading || status !== 'passed' || !credits || readNumber(cellText(cellUnder(row, heading)))) return [];
  return [{ kind: 'average', about: `${cellText(heading)}: 0`, likely: false, level: 'strong' }];
}

/** A second table states the average of the degree, and then those of its subjects. */
function readAverages(page: HtmlPage, listed: Set<Element>, words: CampusWords): PrintedResult[] {
  const averages = tablesOn(page)
    .flatMap(rowsOf)
    .filter(({ element }) => !listed.has(element))
    .flatMap(({ cells }) => {
      const [title = '', grade, ...more] = cells.map(cellText).filter(Boolean);
      const label = more.length === 0 && grade ? ROW_LABEL.meaningOf(title) : undefined;
      if (label !== 'average' && label !== 'part-average') return [];
      return { ...readResult('account', { title, grade }, words), ofPart: label === 'part-average' };
    });
  const whole = averages.find(({ ofPart }) => !ofPart);
  return averages.map((row) => (row === whole ? { ...row, isTotal: true } : { ...row, ofPart: true }));
}

const opensArea = ({ element }: Row): boolean => hasClass(element, 'subhead') || levelOf(element) !== undefined;
const firstText = ({ cells }: Row): string => cellText(cells.find(cellText));

export function readOverview(page: HtmlPage, words: CampusWords = {}): Overview {
  const listed = requireRows(page, findResultRows(page, words, 'title', OVERVIEW_HEADINGS), WANTED);
  const tops = listed.filter(({ row }) => levelOf(row.element) === 0);
  // One outermost area is the degree itself. Several are its subjects, and none of their sums is the degree's.
  const degree = tops.length === 1 ? tops[0]?.row : undefined;
  const rows: PrintedResult[] = [];
  const areas: Area[] = [];
  let creditTarget: number | null = null;
  /** Ends the open areas of this level and below it, and returns the one of this level. */
  const closeFrom = (level: number): Area | undefined => {
    const first = areas.findIndex((area) => area.level >= level);
    return first < 0 ? undefined : areas.splice(first).find((area) => area.level === level);
  };
  const titles = (): string[] => areas.map(({ title }) => title).filter(Boolean);

  // Each row is one of four: an area's heading, a line of text, a module, or the sum that ends an area.
  for (const headed of listed) {
    const { row, columns } = headed;
    const sumLevel = levelOf(row.cells[0]?.element);
    if (opensArea(row)) {
      const level = levelOf(row.element) ?? 1;
      closeFrom(level);
      if (row !== degree) areas.push({ level, title: firstText(row) });
    } else if (!holdsValues(row)) {
      const target = ROW_LABEL.find(firstText(row));
      if (target?.meaning === 'target') creditTarget = readNumber(target.after.replace(/^\D+/, '')) || null;
    } else if (sumLevel === undefined) {
      const module = readModule(page, headed, words);
      rows.push({ ...module, areas: titles(), doubts: [...headed.doubts, ...doubtIfUncounted(headed, module)] });
    } else {
      const title = closeFrom(sumLevel)?.title || firstText(row);
      // A sum that the campus has not worked out yet has a sentence across its columns.
      if (cellUnder(row, columns?.credits)?.span !== 1) continue;
      const { credits, grade } = textsIn(headed);
      const share = degree && sumLevel === 0 ? { isTotal: true } : { ofPart: true };
      rows.push({ ...readResult('account', { title, credits, grade }, words), ...share, areas: titles() });
    }
  }

  const studies = choicesIn(page, 'study');
  const averages = readAverages(page, new Set(listed.map(({ row }) => row.element)), words);
  const chosen = studies.find(({ isSelected }) => isSelected)?.name ?? textOf(page.$('#students_results .tbhead')[0]);
  // The degree's sum can have a grade too. The average is the one in the second table.
  const sums = averages.length > 0 ? rows.map((row) => (row.isTotal ? { ...row, grade: null } : row)) : rows;
  return {
    page,
    name: (degree && firstText(degree)) || chosen || null,
    creditTarget,
    studies,
    rows: [...sums, ...averages],
  };
}
