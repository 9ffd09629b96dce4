// Remembers the results that the student uncovers on one screen, and marks them as seen.
import type { Study } from '@hftl/shared/grades/study';
import { useState } from 'preact/hooks';
import type { StoredGrades } from '../../vault/stored-grades.ts';
import type { OpenVault } from '../open-vault.ts';
import { isCurrent, type RevealedResult, revealResult } from './revealed-result.ts';
import { markSeen } from './seen.ts';

interface RevealedResults {
  /** What this screen has revealed, by course key. */
  revealedResults: Map<string, RevealedResult>;
  reveal: (...keys: string[]) => void;
}

function without(grades: StoredGrades, keys: Iterable<string>): StoredGrades {
  return { ...grades, unseen: { ...grades.unseen, ...Object.fromEntries([...keys].map((key) => [key, undefined])) } };
}

export function useRevealedResults({ view, state }: OpenVault, studies: Study[]): RevealedResults {
  const { grades } = state.records;
  const [revealed, setRevealed] = useState<[string, RevealedResult][]>([]);
  const revealedResults = new Map(revealed.filter(([, revealedResult]) => isCurrent(revealedResult, grades)));
  const reveal = (...keys: string[]): void => {
    if (!grades) return;
    const next = new Map(revealedResults);
    for (const key of keys) {
      // The previous tap may not be stored yet, so leave out what this screen has already revealed.
      const revealedResult = revealResult(studies, without(grades, next.keys()), key);
      if (revealedResult) next.set(key, revealedResult);
    }
    setRevealed([...next]);
    void markSeen(view, grades, keys);
  };
  return { revealedResults, reveal };
}
