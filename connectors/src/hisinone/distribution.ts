// Reads a Notenverteilung, the chart of how many students got which grade. Its data is JSON in an attribute.
import { AppError } from '@hftl/shared/protocol/errors';
import type { Distribution } from '@hftl/shared/protocol/results';
import { unexpectedHisPage } from '../his/page-state.ts';
import type { HtmlPage } from '../pages/html.ts';
import { fold } from '../pages/text.ts';
import { readRange } from '../results/grade-range.ts';
import { readGrade, readNumber } from '../results/values.ts';
import { STATUS_WORDS } from '../results/vocabulary.ts';

const CHART = '[data-barcharts]';
const FAILED_GRADE = 5;

type Chart = Partial<Record<'xAxis' | 'yAxis' | 'allN' | 'meanValue', unknown>>;

const numberIn = (value: unknown): number | null => readNumber(String(value));
const unreadable = (what: string): AppError => new AppError('page-not-understood', `The Notenverteilung ${what}.`);

const isOneOf = (words: readonly string[], label: string): boolean => words.map(fold).includes(fold(label));

function chartsIn(json: string): Chart[] {
  try {
    return JSON.parse(json).barCharts.map((chart: Chart) => ({ ...chart }));
  } catch {
    throw unreadable('holds no list of charts');
  }
}

/** A bar is one grade or a range of them; beside those, NB is 5,0. Null for a chart of other marks, such as BE and NB. */
function bucketsOf({ xAxis, yAxis }: Chart): Distribution['buckets'] | null {
  if (!Array.isArray(xAxis) || !Array.isArray(yAxis) || xAxis.length !== yAxis.length)
    throw unreadable('has bars and grades that do not match');
  const bars = xAxis.map(String).map((label, index) => {
    const count = numberIn(yAxis[index] ?? 0);
    if (count === null) throw unreadable('has a bar without a count');
    return { label, range: readRange(label), count };
  });
  const buckets = bars.flatMap(({ range, count }) => (range ? [{ ...range, count }] : []));
  const marks = bars.filter(({ range }) => !range);
  if (!buckets.some(({ count }) => count > 0) || marks.some(({ label }) => /\d/.test(label))) return null;
  if (!buckets.every(({ count }) => Number.isInteger(count))) throw unreadable('has shares in place of counts');
  for (const { label, count } of marks) {
    if (count === 0 || isOneOf(STATUS_WORDS.withdrawn, label)) continue;
    if (!isOneOf(STATUS_WORDS.failed, label)) throw unreadable('has a bar that is no grade');
    const failed = buckets.find(({ to }) => to === FAILED_GRADE);
    if (failed) failed.count += count;
    else buckets.push({ from: FAILED_GRADE, to: FAILED_GRADE, count });
  }
  return buckets;
}

export function parseChart(page: HtmlPage): Distribution {
  const json = page.$(CHART).attr('data-barcharts');
  if (json === undefined) throw unexpectedHisPage(page, 'a Notenverteilung');
  for (const chart of chartsIn(json)) {
    const buckets = bucketsOf(chart);
    if (buckets) return { participants: numberIn(chart.allN), average: readGrade(String(chart.meanValue)), buckets };
  }
  throw new AppError('not-published', 'The campus shows no distribution of grades for this exam.');
}
