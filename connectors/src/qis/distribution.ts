import { AppError } from '@hftl/shared/protocol/errors';
import type { Distribution } from '@hftl/shared/protocol/results';
import { unexpectedHisPage } from '../his/page-state.ts';
import { type HtmlPage, pageText } from '../pages/html.ts';
import { requireWhole } from '../pages/page-state.ts';
import { cellText, rowsOf } from '../pages/table.ts';
import { readRange } from '../results/grade-range.ts';
import { readGrade, readNumber } from '../results/values.ts';
import { DISTRIBUTION_FIGURE, DISTRIBUTION_HEADING, DISTRIBUTION_WITHHELD } from './words.ts';

const isCountHeading = (text: string): boolean => DISTRIBUTION_HEADING.meaningOf(text) === 'count';

/** Reads a Klassenspiegel: how many students got which grade in one exam. */
export function parseDistribution(page: HtmlPage): Distribution {
  const rows = page
    .$('table')
    .toArray()
    .flatMap(rowsOf)
    .map(({ cells }) => cells.map(cellText))
    .filter((texts) => texts.some(Boolean));
  const header = rows.findIndex(
    (texts) =>
      texts.length > 1 && DISTRIBUTION_HEADING.meaningOf(texts[0] ?? '') === 'grade' && texts.some(isCountHeading),
  );
  const countColumn = rows[header]?.findIndex(isCountHeading) ?? -1;
  const body = header < 0 ? [] : rows.slice(header + 1);
  const figure = (label: 'participants' | 'average'): string =>
    body
      .find(([first = '']) => DISTRIBUTION_FIGURE.meaningOf(first) === label)
      ?.slice(1)
      .find(Boolean) ?? '';
  const buckets = body.flatMap((texts) => {
    const range = DISTRIBUTION_FIGURE.matches(texts[0] ?? '') ? null : readRange(texts.slice(0, countColumn).join(' '));
    const count = texts[countColumn];
    return range && count !== undefined ? [{ ...range, count: readNumber(count) ?? 0 }] : [];
  });
  if (buckets.some(({ count }) => count > 0)) {
    requireWhole(page, 'a Klassenspiegel');
    return {
      participants: readNumber(figure('participants')),
      average: readGrade(figure('average')),
      buckets,
    };
  }
  if (DISTRIBUTION_WITHHELD.matches(pageText(page)))
    throw new AppError('not-published', 'The campus withholds this Klassenspiegel.');
  throw unexpectedHisPage(page, 'a Klassenspiegel');
}
