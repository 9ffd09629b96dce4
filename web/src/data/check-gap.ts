import { isRecent } from '../sync/age.ts';
import type { VaultView } from './vault-view.ts';

/** A check is a login at the campus, so moving between screens or apps does not repeat it sooner. */
export const CHECK_GAP_MS = 60_000;

/** True if the grades were fetched within the last minute, and after this start of the app, and no try has failed since. */
export function hasFreshGrades(view: VaultView): boolean {
  const state = view.state.peek();
  const { fetchedAt, failure } = (state.phase === 'open' && state.records.grades) || {};
  return !failure && fetchedAt !== view.fetchedBeforeStart && isRecent(fetchedAt, CHECK_GAP_MS);
}
