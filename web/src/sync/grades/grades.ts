// The one path by which grades are fetched, for the page and for the service worker.

import type { GradeChange } from '@hftl/shared/grades/grade-changes';
import { DAY_MS } from '@hftl/shared/time/days';
import { Problem } from '../../api/problem.ts';
import { readSettings } from '../../storage/settings.ts';
import { recordSlot } from '../../vault/record-slot.ts';
import type { FetchedGrades, PendingResult, StoredGrades } from '../../vault/stored-grades.ts';
import type { Vault } from '../../vault/vault.ts';
import { type StudentInput, withAccount } from '../account/account.ts';
import { askForGrades, type Login } from '../account/signed-in-call.ts';
import { isRecent } from '../age.ts';
import { reportSealedCheck } from '../notifications/push.ts';
import { refresh } from '../refresh.ts';
import { findCoveredCourse } from './cover.ts';
import { mergeGrades } from './merge-grades.ts';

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
  // A system with a memory checks it against the campus by itself.
  const hasMemory = stored?.hint?.some(({ memory }) => memory);
  const isFresh = last && !walksAll && isRecent(last.walkedAt, HINT_LIFETIME_MS);
  const hint = hasMemory || isFresh ? stored?.hint : undefined;
  const round = hasMemory ? (stored?.round ?? 0) + 1 : undefined;
  const answer = await askForGrades(login, {
    have: last?.version,
    hint,
    round,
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
    round,
    walkedAt: (hint && last?.walkedAt) || fetchedAt,
  };
}

/** A correction takes the place of the result that it corrects. A result that the student has seen is owed no more. */
function addToOutbox(stored: StoredGrades, changes: GradeChange[]): PendingResult[] {
  const { outbox = [] } = stored;
  return [
    ...outbox.filter((owed) => findCoveredCourse(stored, owed) && changes.every(({ row }) => row.id !== owed.id)),
    ...changes.map(({ course: { key, title }, row, kind, value, was }) => ({
      ...{ course: { key, title }, kind, value, was },
      ...{ id: row.id, title: row.title, foundAt: Date.now() },
    })),
  ];
}

/** `shouldNotify` is called when the answer is stored. If it returns false, the caller shows the changes on screen. */
export async function checkGrades(
  vault: Vault,
  input: StudentInput = {},
  { shouldNotify = (): boolean => false } = {},
): Promise<StoredGrades | undefined> {
  const slot = recordSlot(vault, 'grades');
  let isSealed = false;
  const grades = await refresh({
    slot,
    fetch: () =>
      withAccount(vault, input, async (login) => {
        isSealed = Boolean(login.sealing);
        return fetchGrades(login, await slot.read(), Boolean(input.tapped || input.typed));
      }),
    merge(stored, fetched, { records, write }) {
      const merged = mergeGrades(records, fetched);
      write(merged.records);
      return { ...merged.records.grades, outbox: stored && shouldNotify() ? addToOutbox(stored, merged.changes) : [] };
    },
  });
  if (isSealed && grades) reportSealedCheck(vault.scope, grades.results);
  return grades;
}
