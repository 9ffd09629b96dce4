import type { VaultView } from '../../data/vault-view.ts';
import type { StoredGrades } from '../../vault/stored-grades.ts';

/**
 * Marks the results of these courses as seen. A result that arrived after `shown` was drawn stays covered. If storing
 * fails, all stay covered.
 */
export function markSeen(view: VaultView, shown: StoredGrades, keys: string[]): Promise<void> {
  return view
    .update(({ grades }) => {
      if (!grades) return {};
      const isLeft = ([key]: [string, unknown]): boolean =>
        !keys.includes(key) || JSON.stringify(grades.covered?.[key]) !== JSON.stringify(shown.covered?.[key]);
      const left = <Value>(byKey: Record<string, Value> = {}): Record<string, Value> =>
        Object.fromEntries(Object.entries(byKey).filter(isLeft));
      return { grades: { ...grades, unseen: left(grades.unseen), covered: left(grades.covered) } };
    })
    .catch(() => undefined);
}
