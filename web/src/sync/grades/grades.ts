// The one path by which grades are fetched, for the page and for the service worker.

import type { GradeChange } from '@hftl/shared/grades/grade-changes';
import { DAY_MS } from '@hftl/shared/time/days';
import { Problem } from '../../api/problem.ts';
import { readSettings } from '../../storage/settings.ts';
import type { PendingResult, StoredGrades } from '../../vault/stored-grades.ts';
import type { Vault } from '../../vault/vault.ts';
import { type StudentInput, withAccount } from '../account/account.ts';
import { askForGrades, type Login } from '../account/signed-in-call.ts';
import { reportSealedCheck } from '../notifications/push.ts';
import { type FetchedGrades, mergeGrades } from './merge-grades.ts';

/**
 * The `hint` lets a check go straight to the known lists, so it would miss a new degree. After this long, and whenever
 * the student asks, the campus's whole tree of degrees is read again.
 */
const HINT_LIFETIME_MS = DAY_MS;

/**
 * Passing `stored` makes the check cheaper: an unchanged transcript is not sent again, and fewer campus pages are read.
 */
export async function fetchGrades(login: Login, stored?: StoredGrades, walksAll = false): Promise<FetchedGrades> {
  const { notify, push } = await readSettings();
  // If rows were kept from an older answer, the stored transcript no longer matches its `version`, so ask for a full
  // one.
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

function addPendingResults(earlier: PendingResult[] = [], changes: GradeChange[]): PendingResult[] {
  return [
    ...earlier.filter(({ course }) => changes.every((change) => change.course.key !== course.key)),
    ...changes.map(({ course: { key, title }, kind, value }) => ({ course: { key, title }, kind, value })),
  ];
}

/**
 * Fetches, compares and stores the grades. Each change is returned to exactly one caller. `shouldNotify` is called when
 * the answer is stored. If it returns true, the same write marks the changes for a notification; otherwise the caller
 * shows them on screen.
 */
export function checkGrades(
  vault: Vault,
  input: StudentInput = {},
  { shouldNotify = (): boolean => false } = {},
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
        grades: {
          ...merged.grades,
          untold: shouldNotify() ? addPendingResults(records.grades?.untold, changes) : undefined,
        },
      };
    });
    if (login.sealing) reportSealedCheck(login.campusId, results);
    return changes;
  });
}
