import type { Study } from '@hftl/shared/grades/study';
import { useState } from 'preact/hooks';
import type { StoredGrades } from '../../vault/stored-grades.ts';
import type { OpenVault } from '../open-vault.ts';
import { isCurrent, type Moment, momentOf } from './moment.ts';
import { markSeen } from './seen.ts';

interface Moments {
  /** What this screen has revealed, by course key. */
  moments: Map<string, Moment>;
  reveal: (...keys: string[]) => void;
}

function without(grades: StoredGrades, keys: Iterable<string>): StoredGrades {
  return { ...grades, unseen: { ...grades.unseen, ...Object.fromEntries([...keys].map((key) => [key, undefined])) } };
}

export function useMoments({ view, state }: OpenVault, studies: Study[]): Moments {
  const { grades } = state.records;
  const [revealed, setRevealed] = useState<[string, Moment][]>([]);
  const moments = new Map(revealed.filter(([, moment]) => isCurrent(moment, grades)));
  const reveal = (...keys: string[]): void => {
    if (!grades) return;
    const next = new Map(moments);
    for (const key of keys) {
      // The vault may not have struck off the previous tap yet.
      const moment = momentOf(studies, without(grades, next.keys()), key);
      if (moment) next.set(key, moment);
    }
    setRevealed([...next]);
    void markSeen(view, grades, keys);
  };
  return { moments, reveal };
}
