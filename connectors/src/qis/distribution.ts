import { AppError } from '@hftl/shared/protocol/errors';
import type { Distribution } from '@hftl/shared/protocol/results';
import { type HtmlPage, pageText } from '../pages/html.ts';
import { requireWhole, unexpectedPage } from '../pages/page-state.ts';
import { cellText, rowsOf } from '../pages/table.ts';
import { readRange } from '../results/grade-range.ts';
import { readGrade, readNumber } from '../results/values.ts';

const COUNT_HEADING = /^(anzahl|häufigkeit|number|count)/i;
const WITHHELD =
  /zu wenige? (Leistungen|Teilnehm|Ergebnisse|Noten)|kein\w* (Klassen|Noten|Bewertungs)spiegel|(Klassen|Bewertungs)spiegel [^.]{0,40}nicht/i;

/** Reads a Klassenspiegel. */
export function parseDistribution(page: HtmlPage): Distribution {
  const rows = page
    .$('table')
    .toArray()
    .flatMap(rowsOf)
    .map(({ cells }) => cells.map(cellText))
    .filter((texts) => texts.some(Boolean));
  const header = rows.findIndex(
    (texts) =>
      texts.length > 1 &&
      /^(note|bewertung|grade)/i.test(texts[0] ?? '') &&
      texts.some((text) => COUNT_HEADING.test(text)),
  );
  const countColumn = rows[header]?.findIndex((text) => COUNT_HEADING.test(text)) ?? -1;
  const body = header < 0 ? [] : rows.slice(header + 1);
  const figure = (label: RegExp): string =>
    body
      .find(([first = '']) => label.test(first))
      ?.slice(1)
      .find(Boolean) ?? '';
  const buckets = body.flatMap((texts) => {
    const range = /teilnehm|schnitt/i.test(texts[0] ?? '') ? null : readRange(texts.slice(0, countColumn).join(' '));
    const count = texts[countColumn];
    return range && count !== undefined ? [{ ...range, count: readNumber(count) ?? 0 }] : [];
  });
  if (buckets.some(({ count }) => count > 0)) {
    requireWhole(page, 'a Klassenspiegel');
    return {
      participants: readNumber(figure(/teilnehm|participants/i)),
      average: readGrade(figure(/schnitt|mittelwert|average/i)),
      buckets,
    };
  }
  if (WITHHELD.test(pageText(page))) throw new AppError('not-published', 'The campus withholds this Klassenspiegel.');
  throw unexpectedPage(page, 'a Klassenspiegel', 'signed-in');
}
