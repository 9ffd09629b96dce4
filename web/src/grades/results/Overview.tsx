// The head of the grades screen: the average, and a ring for the credits.
import type { Study } from '@hftl/shared/grades/study';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { gradesText } from '../../i18n/de/grades.ts';
import { formatGrade, formatNumber } from '../../i18n/format.ts';
import { disagreementInWords } from '../labels.ts';

function AverageFigure({ standing: { average }, official }: Study): JSX.Element {
  const text = gradesText.overview;
  const [exact, setExact] = useState(false);
  const shown = official.average?.value ?? average?.cut;
  const precise = average && (official.average ? text.calculated : text.exact)(formatNumber(average.exact, 2, 4));
  return (
    <button type="button" class="average" aria-pressed={exact} onClick={() => setExact(!exact)}>
      <span>{official.average ? text.officialAverage : text.average}</span>{' '}
      <strong>{shown ? formatGrade(shown) : '–'}</strong>{' '}
      <span class={exact ? undefined : 'no-print'}>{average && (exact ? precise : text.showExact)}</span>
    </button>
  );
}

function CreditRing({ credits, target }: { credits: number; target: number | null }): JSX.Element {
  return (
    <p class="ring">
      <svg viewBox="0 0 100 100" aria-hidden="true">
        <circle cx="50" cy="50" r="45" />
        {target && credits > 0 ? (
          <circle cx="50" cy="50" r="45" pathLength={target} stroke-dasharray={`${credits} ${target}`} />
        ) : null}
      </svg>
      <strong>{formatNumber(credits)}</strong>{' '}
      <span>{target ? gradesText.overview.ofTarget(formatNumber(target)) : gradesText.credits}</span>
    </p>
  );
}

export function Overview({ study }: { study: Study }): JSX.Element {
  const text = gradesText.overview;
  const { official, standing, assumed, creditTarget, contributions } = study;
  const credits = official.credits?.value ?? standing.credits;
  const disagreement = disagreementInWords(study.disagreement);
  const differs = assumed.average && assumed.average.exact !== standing.average?.exact;
  return (
    <section class="overview" aria-label={text.title}>
      <div class="overview-figures">
        <AverageFigure {...study} />
        <CreditRing credits={credits} target={creditTarget} />
        <p class="overview-notes">
          {creditTarget ? (
            <strong>
              {creditTarget > credits ? text.remaining(formatNumber(creditTarget - credits)) : text.reached}
            </strong>
          ) : (
            <a href="/noten/rechner">{text.setTarget}</a>
          )}
          {contributions.some(({ reason }) => reason === 'covered') && <span>{text.beforeNews}</span>}
          {official.average && <span>{text.official(text.averageColumn, official.average.source)}</span>}
          {official.credits && <span>{text.official(gradesText.credits, official.credits.source)}</span>}
          {disagreement && <span>{disagreement}</span>}
          {differs && assumed.average && (
            <span class="no-print">{`${gradesText.calculator.assumed}: ${formatGrade(assumed.average.cut)}`}</span>
          )}
        </p>
      </div>
    </section>
  );
}
