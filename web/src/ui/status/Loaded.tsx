import type { ComponentChildren, JSX } from 'preact';
import type { ProblemCode } from '../../api/problem.ts';
import type { LiveResource } from '../../data/use-refresh.ts';
import { commonText, type Message } from '../../i18n/de/common.ts';
import { canPass } from './can-pass.ts';
import { EmptyState } from './EmptyState.tsx';
import { Notice, ProblemNotice } from './Notice.tsx';

const OF_THE_SOURCE: (ProblemCode | undefined)[] = [
  'campus-unreachable',
  'campus-maintenance',
  'page-not-understood',
  'sso-required',
  'rate-limited',
];

interface LoadedProps<Answer> {
  resource: LiveResource<Answer>;
  /** The words for a source other than the campus, which the usual ones would blame. */
  source?: { stale: Message; sourceFailed: Message };
  children: (answer: Answer) => ComponentChildren;
}

export function Skeleton(): JSX.Element {
  return (
    <div class="list skeleton" role="status" aria-label={commonText.loading}>
      <div />
      <div />
      <div />
    </div>
  );
}

/** Stored data wins: a failure stands above it, and fills the screen only where there is nothing to show. */
export function Loaded<Answer extends object>({
  resource: { answer, problem, refresh },
  source,
  children,
}: LoadedProps<Answer>): JSX.Element {
  const sourceFailure = OF_THE_SOURCE.includes(problem) ? source?.sourceFailed : undefined;
  if (answer) {
    const isStale = problem ? sourceFailure : 'stale' in answer && answer.stale === true;
    return (
      <>
        {isStale ? <Notice icon="clock" message={(source ?? commonText).stale} /> : <ProblemNotice problem={problem} />}
        {children(answer)}
      </>
    );
  }
  if (!problem) return <Skeleton />;
  return (
    <EmptyState
      icon={problem === 'offline' ? 'offline' : 'alert'}
      message={sourceFailure ?? commonText.problems[problem]}
    >
      {canPass(problem) && (
        <button type="button" class="button filled" onClick={() => refresh()}>
          {commonText.retry}
        </button>
      )}
    </EmptyState>
  );
}
