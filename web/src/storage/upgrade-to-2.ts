// From version 1 of the database to 2. It needs no key, so it works behind a closed lock too.
import type { StoredAnswer, Upgrade } from './schema.ts';
import { leftoverScope, OWN_RECORDS, ownScope } from './vault-format.ts';

const CAMPUS_LIST = '/api/campuses';

/**
 * Moves records to another vault, with a copy of the header that decrypts them. Each vault gets its own key when it is
 * next opened.
 */
async function moveRecords(upgrade: Upgrade, from: string, to: string, names: readonly string[]): Promise<void> {
  const [vaults, secrets] = [upgrade.objectStore('vaults'), upgrade.objectStore('secrets')];
  const header = await vaults.get(from);
  if (!header) return;
  await vaults.put(header, to);
  for (const name of names) {
    const record = await secrets.get([from, name]);
    if (record) await secrets.put(record, [to, name]);
    await secrets.delete([from, name]);
  }
}

/** Own calendars and appointments leave the login's vault, so that they outlast it. */
async function separateOwnRecords(upgrade: Upgrade): Promise<void> {
  const records = await upgrade.objectStore('secrets').getAllKeys();
  const holders = records.filter(([, name]) => OWN_RECORDS.some((own) => own === name)).map(([scope]) => scope);
  for (const campus of new Set(holders.filter((scope) => !scope.includes('/')))) {
    await moveRecords(upgrade, ownScope(campus), leftoverScope(campus), [...OWN_RECORDS, 'calendar']);
    await moveRecords(upgrade, campus, ownScope(campus), OWN_RECORDS);
  }
}

/** The cohort signal was a switch, preset in Safari. It is off until the student has answered its question. */
async function withdrawSignal(upgrade: Upgrade): Promise<void> {
  const settings = upgrade.objectStore('settings');
  const stored = (await settings.get('notify')) as
    | { grades: number | null; cohort: boolean; turns?: boolean }
    | undefined;
  if (!stored) return;
  const { cohort, turns, ...notify } = stored;
  // Students who relied on the signal alone get a daily check, or they would never hear of a grade.
  await settings.put({ ...notify, grades: notify.grades ?? (cohort ? 24 : null) }, 'notify');
}

/**
 * The first release's list of campuses names no ways of signing in. It gets none, and not "proxy": only the server's
 * current list, which is fetched at each start, may say that a password goes through the proxy.
 */
async function addSignInWays(upgrade: Upgrade): Promise<void> {
  const answers = upgrade.objectStore('answers');
  const stored = (await answers.get(CAMPUS_LIST)) as StoredAnswer<{ campuses?: object[] } | undefined> | undefined;
  if (!Array.isArray(stored?.answer?.campuses)) return;
  const campuses = stored.answer.campuses.map((campus) => ({ signIn: [], ...campus }));
  await answers.put({ ...stored, answer: { ...stored.answer, campuses } }, CAMPUS_LIST);
}

export async function upgradeTo2(upgrade: Upgrade): Promise<void> {
  await separateOwnRecords(upgrade);
  await withdrawSignal(upgrade);
  await addSignInWays(upgrade);
}
