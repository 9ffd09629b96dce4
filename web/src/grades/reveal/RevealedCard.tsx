// Shows a result that the student has just uncovered, and its effect on the average.
import { statusOf } from '@hftl/shared/grades/attempts';
import type { Average } from '@hftl/shared/grades/averages';
import type { ResultValue } from '@hftl/shared/grades/known-results';
import { partTitle, resultTitle } from '@hftl/shared/grades/result-titles';
import type { ResultStatus } from '@hftl/shared/protocol/results';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { gradesText } from '../../i18n/de/grades.ts';
import { formatGrade, formatNumber, joinFacts } from '../../i18n/format.ts';
import { creditsLabel, remarkInWords } from '../labels.ts';
import { GradeTile } from '../results/GradeTile.tsx';
import type { RevealedResult, RevealedRow } from './revealed-result.ts';

const asStatus = (value: Exclude<ResultValue, number>): ResultStatus => (value === 'marked' ? 'pending' : value);

const valueInWords = (value: ResultValue): string =>
  typeof value === 'number' ? formatGrade(value) : gradesText.statuses[asStatus(value)];

const exactly = ({ exact }: Average): string => formatNumber(exact, 2, 4);

/** Describes the effect on the average as a headline, followed by details. */
function effectInWords({
  effect,
  value,
}: RevealedResult): [headline: string, ...details: (string | false | undefined)[]] {
  const text = gradesText.reveal;
  if (effect.kind === 'uncertain') {
    const { before, after } = effect.official ?? {};
    const earlier = before && before !== after ? formatGrade(before) : undefined;
    return [after ? text.official(formatGrade(after), earlier) : text.uncertain, text.uncertainties[effect.cause]];
  }
  const credits = effect.credits > 0 && text.gained(creditsLabel(effect.credits) ?? '');
  if (effect.kind === 'none') {
    const { average, reason } = effect;
    // "No result yet" would contradict the points above it.
    const isExplained = reason !== 'graded' && reason !== 'parts' && !(reason === 'open' && value === 'marked');
    return [
      average ? text.stays(formatGrade(average.cut)) : text.noAverage,
      isExplained && gradesText.reasons[reason],
      credits,
    ];
  }
  const { before, after } = effect;
  if (!after) return [text.noAverage, credits];
  if (!before) return [text.first(formatGrade(after.cut)), credits];
  const [from, to] = [formatGrade(before.cut), formatGrade(after.cut)];
  return [from === to ? text.stays(to) : text.moves(from, to), text.exactly(exactly(before), exactly(after)), credits];
}

function rowInWords(
  { row, value, was }: RevealedRow,
  courseTitle: string,
  status: ResultStatus | null | undefined,
): string {
  const hasOnlyPoints = value === 'marked' && (status ?? 'pending') === 'pending';
  return joinFacts(
    row?.kind === 'exam' && partTitle(courseTitle, row.title),
    hasOnlyPoints ? gradesText.reveal.marked : status && gradesText.statuses[status],
    row?.attempt && row.attempt > 1 && gradesText.attempt(row.attempt),
    remarkInWords(row?.remark ?? null),
    was && gradesText.reveal.was(valueInWords(was)),
  );
}

export function RevealedCard({
  revealedResult,
  takesFocus,
}: {
  revealedResult: RevealedResult;
  takesFocus?: boolean;
}): JSX.Element {
  const text = gradesText.reveal;
  const { course, kind, row, value, others } = revealedResult;
  const card = useRef<HTMLElement>(null);
  // The cover that had the focus is gone, and a screen reader should read on from here.
  useEffect(() => {
    if (!takesFocus) return;
    card.current?.focus({ preventScroll: true });
    card.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  const grade = typeof value === 'number' ? value : null;
  const status =
    (row && statusOf(row)) ?? (typeof value === 'string' ? asStatus(value) : statusOf({ status: null, grade }));
  const title = resultTitle(course.title);
  const [headline, ...details] = effectInWords(revealedResult);
  return (
    <section ref={card} class={`card moment ${status}`} tabIndex={-1} aria-label={`${text.kinds[kind]}: ${title}`}>
      <p class="row-detail">{text.kinds[kind]}</p>
      <h2 class="moment-title">{title}</h2>
      <GradeTile grade={grade} status={status} mark={row?.mark} scale={row?.scale} />
      <p>{rowInWords(revealedResult, course.title, status)}</p>
      {others.map((other) => (
        <p key={other.row?.id} class="row-detail">
          {text.also}{' '}
          {joinFacts(
            rowInWords(other, course.title, other.row && statusOf(other.row)),
            typeof other.value === 'number' && formatGrade(other.value),
          )}
        </p>
      ))}
      <p class="moment-effect">
        <strong>{headline}</strong> <span class="row-detail">{joinFacts(...details)}</span>
      </p>
      {status === 'failed' && <p class="row-detail">{text.afterFail}</p>}
    </section>
  );
}
