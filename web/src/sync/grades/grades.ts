// The one path by which grades are fetched, for the page and for the service worker.

import type { GradeChange } from '@hftl/shared/grades/grade-changes';
import { DAY_MS } from '@hftl/shared/time/days';
import { Problem } from '../../api/problem.ts';
import { readSettings } from '../../storage/settings.ts';
import type { StoredGrades, UntoldResult } from '../../vault/stored-grades.ts';
import type { Vault } from '../../vault/vault.ts';
import { type StudentInput, withAccount } from '../account/account.ts';
import { askForGrades, type Login } from '../account/signed-in-call.ts';
import { reportSealedCheck } from '../notifications/push.ts';
import { type FetchedGrades, mergeGrades } from './merge-grades.ts';

/** A hint hides a new degree, so the whole tree is walked again after this long, and whenever the student asks. */
const HINT_LIFETIME_MS = DAY_MS;

/** With `stored`, an unchanged transcript costs a few bytes and a shorter walk through the campus. */
export async function fetchGrades(login: Login, stored?: StoredGrades, walksAll = false): Promise<FetchedGrades> {
  const { notify, push } = await readSettings();
  // With kept rows, what is stored is no longer the answer that its version names.
  const last = Object.keys(stored?.kept ?? {}).length === 0 ? stored : undefined;
  const hint = last && !walksAll && Date.now() - Date.parse(last.walkedAt) < HINT_LIFETIME_MS ? last.hint : undefined;
  const answer = await askForGrades(login, {
    have: last?.version,
    hint,
    partial: true,
    device: notify?.enabled && notify.signal ? push?.token : undefined,
  });
  const transcript = 'unchanged' in answer ? last : answer;
  if (!Array.isArray(transcript?.results)) throw new Problem('proxy-unreachable');
  const fetchedAt = new Date().toISOString();
  return {
    ...transcript,
    username: login.credentials.username,
    fetchedAt,
    walkedAt: (hint && last?.walkedAt) || fetchedAt,
  };
}

function withUntold(earlier: UntoldResult[] = [], changes: GradeChange[]): UntoldResult[] {
  return [
    ...earlier.filter(({ course }) => changes.every((change) => change.course.key !== course.key)),
    ...changes.map(({ course: { key, title }, kind, value }) => ({ course: { key, title }, kind, value })),
  ];
}

/**
 * Fetches, compares and stores. Each change is returned to exactly one caller. `toTell` is asked as the answer is
 * stored: if true, the changes are stored as untold in the same write; else the caller shows what is new in place.
 */
export function checkGrades(
  vault: Vault,
  input: StudentInput = {},
  { toTell = (): boolean => false } = {},
): Promise<GradeChange[]> {
  return withAccount(vault, input, async (login) => {
    const isAskedFor = Boolean(input.tapped || input.typed);
    const fetched = await fetchGrades(login, (await vault.read()).records.grades, isAskedFor);
    let changes: GradeChange[] = [];
    let { results } = fetched;
    await vault.update((records) => {
      const merged = mergeGrades(records.grades, fetched);
      changes = merged.changes;
      results = merged.grades.results;
      return {
        grades: { ...merged.grades, untold: toTell() ? withUntold(records.grades?.untold, changes) : undefined },
      };
    });
    if (login.sealing) reportSealedCheck(login.campusId, results);
    return changes;
  });
}
