// Lists the new results. Each stays covered until the student taps it.
import { uniqueBy } from '@hftl/shared/collections';
import type { Study } from '@hftl/shared/grades/study';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { gradesText } from '../../i18n/de/grades.ts';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { CHART_ICON } from '../../ui/controls/later-icons.ts';
import { Screen } from '../../ui/layout/Screen.tsx';
import { EmptyState } from '../../ui/status/EmptyState.tsx';
import type { OpenVault } from '../open-vault.ts';
import { comparedRows } from '../results/compared-rows.ts';
import { DistributionCard } from '../results/DistributionCard.tsx';
import { Latest } from '../results/Latest.tsx';
import { type UnseenResult, unseenResults } from '../unseen.ts';
import { Cover } from './Cover.tsx';
import { RevealedCard } from './RevealedCard.tsx';
import type { RevealedResult } from './revealed-result.ts';
import { useRevealedResults } from './use-revealed-results.ts';

/**
 * The grade distribution of a result. Fetching it costs a sign-in, so after "reveal all" each one needs its own tap.
 */
function Comparison({
  revealedResult,
  isAsked,
  ...open
}: OpenVault & { revealedResult: RevealedResult; isAsked: boolean }): JSX.Element | null {
  const [isShown, setShown] = useState(isAsked);
  const [row] = comparedRows(revealedResult.course, revealedResult.row);
  if (!row?.distributionId || (row !== revealedResult.row && row.grade !== revealedResult.value))
    return typeof revealedResult.value === 'number' ? <p class="hint">{gradesText.distribution.none}</p> : null;
  if (isShown) return <DistributionCard {...open} result={row} id={row.distributionId} named={false} />;
  return (
    <div class="list">
      <ListRow icon={CHART_ICON} title={gradesText.distribution.show} onClick={() => setShown(true)} />
    </div>
  );
}

export function RevealScreen({ studies, ...open }: OpenVault & { studies: Study[] }): JSX.Element {
  const text = gradesText.reveal;
  const { grades } = open.state.records;
  const { revealedResults, reveal } = useRevealedResults(open, studies);
  const [focused, setFocused] = useState<{ key?: string; isAlone?: boolean }>({});
  const unseen = unseenResults(grades);
  // A result keeps its place once it is revealed.
  const listed = useRef<UnseenResult[]>([]);
  listed.current = uniqueBy([...listed.current, ...unseen], ({ key }) => key).flatMap(
    (result) => unseen.find(({ key }) => key === result.key) ?? (revealedResults.has(result.key) ? result : []),
  );
  const covered = unseen.map(({ key }) => key).filter((key) => !revealedResults.has(key));
  const uncover = (...keys: string[]): void => {
    setFocused({ key: keys[0], isAlone: keys.length === 1 });
    reveal(...keys);
  };
  return (
    <Screen title={text.title} parent="/noten">
      {listed.current.length === 0 && <EmptyState icon="check" message={text.nothing} />}
      {listed.current.length === 0 && grades && studies[0] && <Latest study={studies[0]} grades={grades} />}
      {covered.length > 1 && (
        <button type="button" class="button tonal" onClick={() => uncover(...covered)}>
          {text.all(covered.length)}
        </button>
      )}
      {listed.current.map((result) => {
        const revealedResult = revealedResults.get(result.key);
        if (!revealedResult) return <Cover key={result.key} result={result} onReveal={() => uncover(result.key)} />;
        const isFocused = focused.key === result.key;
        return (
          <div key={result.key} class="section">
            <RevealedCard revealedResult={revealedResult} takesFocus={isFocused} />
            <Comparison {...open} revealedResult={revealedResult} isAsked={isFocused && Boolean(focused.isAlone)} />
          </div>
        );
      })}
      <a class="button" href="/noten">
        {gradesText.detail.toList}
      </a>
    </Screen>
  );
}
