// Reads GRADEOVERVIEW, the Klassenspiegel: how many students got each grade. CampusNet calls it "Notenspiegel".
import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Distribution } from '@hftl/shared/protocol/results';
import { type HtmlPage, linesOf } from '../../pages/html.ts';
import { type Cell, cellText, type Row, rowsOf } from '../../pages/table.ts';
import { readRange } from '../../results/grade-range.ts';
import { readGrade, readNumber } from '../../results/values.ts';
import { readOutcome, tablesOn } from './rows.ts';
import { lacks, notUnderstood, requireWholePage } from './state.ts';
import { DISTRIBUTION_LINE, OUTCOME } from './words.ts';

const WANTED = 'a Klassenspiegel';
const NOBODY = /^\p{Pd}*$/u;

export const isCount = (text: string): boolean => NOBODY.test(text) || /^\d+$/.test(text);

const notPublished = (): AppError => new AppError('not-published', 'The campus shows no distribution of grades here.');

const areMarks = (labels: string[]): boolean =>
  labels.length > 1 && labels.every((label) => /\d/.test(label) || readOutcome(label, {}));

interface Bar {
  label: Cell;
  count?: Cell;
}

/** Most campuses print a row of grades above a row of counts, each after a label. Dresden prints one row per grade. */
function barsIn(rows: Row[]): Bar[] {
  const [top = [], below = []] = rows.map(({ cells }) => cells.slice(1));
  const across = top.length === below.length ? top.map((label, index) => ({ label, count: below[index] })) : [];
  const down = rows.flatMap(({ cells: [label, count] }, index) => {
    const isHeader = index === 0 && !/\d/.test(cellText(label));
    return label && count && !isHeader ? { label, count } : [];
  });
  return rows.every(({ cells }) => cells.length <= 2) ? down : across;
}

/** Other tables, such as "Kontext", can come first. */
export function findBars(page: HtmlPage): Bar[] | undefined {
  return tablesOn(page)
    .map((table) => barsIn(rowsOf(table)))
    .find((bars) => areMarks(bars.map(({ label }) => cellText(label)).filter(Boolean)));
}

export function readDistribution(page: HtmlPage): Distribution {
  const lines = linesOf(page.$('body')[0]);
  const bars = findBars(page)?.map(({ label, count }) => ({ label: cellText(label), count: cellText(count) }));
  if (!bars) {
    const isNotSet = linesOf(page.$('div.tbdata')[0]).some((line) => OUTCOME.meaningOf(line) === 'pending');
    throw isNotSet ? notPublished() : lacks(page, WANTED);
  }
  requireWholePage(page, WANTED);
  // An exam that is only passed or failed has no grades to show.
  if (!bars.some(({ label }) => /\d/.test(label))) throw notPublished();
  const buckets = bars.flatMap(({ label, count }) => {
    const range = readRange(label);
    if (!range && !/\d/.test(label) && (NOBODY.test(count) || count === '0')) return [];
    if (!range) throw notUnderstood(page, 'has a Klassenspiegel with marks that are no grades');
    if (!isCount(count)) throw notUnderstood(page, 'has a grade without a count');
    return { ...range, count: readNumber(count) ?? 0 };
  });
  const counted = sumOf(buckets, ({ count }) => count);
  if (counted === 0) throw notPublished();
  const figure = (name: 'average' | 'participants'): string =>
    lines.find((line) => DISTRIBUTION_LINE.meaningOf(line) === name)?.replace(/^\D+/, '') ?? '';
  return {
    participants: readNumber(figure('participants')) ?? counted,
    average: readGrade(figure('average')),
    buckets,
  };
}
