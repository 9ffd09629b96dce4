// What a check finds is stored as untold, and struck off only once its notification shows. So a check that is cut off
// loses nothing, and a change that lies far ahead can wait until it comes near.
import { compareText } from '@hftl/shared/collections';
import type { PlanChange } from '@hftl/shared/timetable/plan-changes';
import { isShown, type Selection } from '@hftl/shared/timetable/plan-selection';
import { readSettings, writeSetting } from '../../storage/settings.ts';
import type { UntoldResult } from '../../vault/stored-grades.ts';
import type { Vault } from '../../vault/vault.ts';
import { type CalendarAccess, changeCalendars, readOwn } from '../timetable/calendar-store.ts';
import { isSoon } from '../timetable/timetable.ts';
import type { Some } from './notices.ts';

/** Racing checks take turns, so that only one of them tells. */
const inTurn = async <Value>(work: () => Promise<Value>): Promise<Value> => navigator.locks.request('telling', work);

const isSome = <Item>(items: Item[]): items is Some<Item> => items.length > 0;

const isAmong = <Item>(items: Item[], item: Item): boolean =>
  items.some((other) => JSON.stringify(other) === JSON.stringify(item));

/** False where there was nothing to tell. */
export function tellResults(vault: Vault, tell: (results: Some<UntoldResult>) => Promise<void>): Promise<boolean> {
  return inTurn(async () => {
    const { untold: stored = [], unseen: marks } = (await vault.read()).records.grades ?? {};
    if (stored.length === 0) return false;
    const unseen = stored.filter(({ course }) => marks?.[course.key]);
    if (isSome(unseen)) await tell(unseen);
    await vault.update(({ grades }) =>
      grades ? { grades: { ...grades, untold: grades.untold?.filter((one) => !isAmong(stored, one)) } } : {},
    );
    return unseen.length > 0;
  });
}

/** Of the programme's plan and own calendars together. False where there was nothing to tell. */
export function tellPlanChanges(
  access: CalendarAccess,
  selection: Selection,
  tell: (changes: Some<PlanChange>) => Promise<void>,
): Promise<boolean> {
  const key = `changes:${access.campus}` as const;
  const isDue = (change: PlanChange): boolean =>
    Boolean(change.untold) &&
    isSoon(change) &&
    Date.parse(change.event.end) > Date.now() &&
    isShown(change.event, selection);
  return inTurn(async () => {
    const programme = ((await readSettings())[key] ?? []).filter(isDue);
    const { calendars } = await readOwn(access).catch(() => ({ calendars: [] }));
    const own = calendars.flatMap(({ changes }) => changes.filter(isDue));
    const due = [...programme, ...own].sort((a, b) => compareText(a.event.start, b.event.start));
    if (!isSome(due)) return false;
    await tell(due);
    const struckOff = (changes: PlanChange[] = []): PlanChange[] =>
      changes.map((change) => (isAmong(due, change) ? { ...change, untold: undefined } : change));
    if (programme.length > 0) await writeSetting(key, struckOff((await readSettings())[key]));
    if (own.length > 0)
      await changeCalendars(access, (all) => all.map((one) => ({ ...one, changes: struckOff(one.changes) })));
    return true;
  });
}
