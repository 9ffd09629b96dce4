// Shows the notifications that are still owed. A check stores each finding as `untold`, and that mark is removed only
// once its notification is shown. So an interrupted check loses nothing, and a timetable change far ahead can wait
// until its date is near.
import { compareText } from '@hftl/shared/collections';
import type { PlanChange } from '@hftl/shared/timetable/plan-changes';
import { isShown, type Selection } from '@hftl/shared/timetable/plan-selection';
import { readSettings, writeSetting } from '../../storage/settings.ts';
import type { PendingResult } from '../../vault/stored-grades.ts';
import type { Vault } from '../../vault/vault.ts';
import { type CalendarAccess, changeCalendars, readOwn } from '../timetable/calendar-store.ts';
import { isSoon } from '../timetable/timetable.ts';
import type { NonEmpty } from './notices.ts';

/** Checks can run at the same time. The lock makes sure that only one of them shows a notification. */
const withLock = async <Value>(work: () => Promise<Value>): Promise<Value> =>
  navigator.locks.request('show-notifications', work);

const isNonEmpty = <Item>(items: Item[]): items is NonEmpty<Item> => items.length > 0;

const isAmong = <Item>(items: Item[], item: Item): boolean =>
  items.some((other) => JSON.stringify(other) === JSON.stringify(item));

/** Returns false if there was nothing to show. */
export function notifyOfResults(
  vault: Vault,
  notify: (results: NonEmpty<PendingResult>) => Promise<void>,
): Promise<boolean> {
  return withLock(async () => {
    const { untold: stored = [], unseen: marks } = (await vault.read()).records.grades ?? {};
    if (stored.length === 0) return false;
    const unseen = stored.filter(({ course }) => marks?.[course.key]);
    if (isNonEmpty(unseen)) await notify(unseen);
    await vault.update(({ grades }) =>
      grades ? { grades: { ...grades, untold: grades.untold?.filter((one) => !isAmong(stored, one)) } } : {},
    );
    return unseen.length > 0;
  });
}

/** Covers the programme's plan and own calendars in one notification. Returns false if there was nothing to show. */
export function notifyOfPlanChanges(
  access: CalendarAccess,
  selection: Selection,
  notify: (changes: NonEmpty<PlanChange>) => Promise<void>,
): Promise<boolean> {
  const key = `changes:${access.campus}` as const;
  const isDue = (change: PlanChange): boolean =>
    Boolean(change.untold) &&
    isSoon(change) &&
    Date.parse(change.event.end) > Date.now() &&
    isShown(change.event, selection);
  return withLock(async () => {
    const programme = ((await readSettings())[key] ?? []).filter(isDue);
    const { calendars } = await readOwn(access).catch(() => ({ calendars: [] }));
    const own = calendars.flatMap(({ changes }) => changes.filter(isDue));
    const due = [...programme, ...own].sort((a, b) => compareText(a.event.start, b.event.start));
    if (!isNonEmpty(due)) return false;
    await notify(due);
    const markNotified = (changes: PlanChange[] = []): PlanChange[] =>
      changes.map((change) => (isAmong(due, change) ? { ...change, untold: undefined } : change));
    if (programme.length > 0) await writeSetting(key, markNotified((await readSettings())[key]));
    if (own.length > 0)
      await changeCalendars(access, (all) => all.map((one) => ({ ...one, changes: markNotified(one.changes) })));
    return true;
  });
}
