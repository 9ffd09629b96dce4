// The one path by which the timetable is fetched and compared, for the page and for the service worker.

import { compareText } from '@hftl/shared/collections';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import { DAY_MS } from '@hftl/shared/time/days';
import { comparePlans, type PlanChange } from '@hftl/shared/timetable/plan-changes';
import { isCourseInGap } from '@hftl/shared/timetable/plan-gaps';
import { mergePlan } from '@hftl/shared/timetable/plan-merge';
import { missingLevel, partKey, partOf, withSemesters } from '@hftl/shared/timetable/plan-parts';
import { type Selection, selectionQuery } from '@hftl/shared/timetable/plan-selection';
import { apiPath, callApi } from '../../api/client.ts';
import { type Saved, saveAnswer } from '../../storage/answers.ts';
import { type PlanChoice, readSettings, writeSetting } from '../../storage/settings.ts';

const MAX_CHANGES = 200;
const SOON_MS = 7 * DAY_MS;

export interface NotifyOptions {
  /**
   * True in a background check, where every change gets a notification. Otherwise the screen shows the changes, and
   * only those far ahead get one later.
   */
  shouldNotify?: boolean;
}

export function isSoon({ event, before }: PlanChange): boolean {
  return [event, before].some((date) => date && Date.parse(date.start) < Date.now() + SOON_MS);
}

/** Courses are hidden on the device, so that hiding one works offline. */
export function planPath(campus: string, { programme, semester }: PlanChoice, { extras }: Selection = {}): string {
  return apiPath(campus, 'timetable', programme) + selectionQuery({ semester, extras });
}

/**
 * Asks the proxy to answer even if parts of the plan failed, because this device fills them in from its copy. The copy
 * is stored under the path without this query.
 */
export function partialPath(path: string): string {
  return `${path}${path.includes('?') ? '&' : '?'}partial=1`;
}

/** An export that gives a series no date has not cancelled it. Its title there may end in the lecturers' names. */
function hasLostItsDates(previous: Timetable, { unscheduled = [] }: Timetable, { title }: TimetableEvent): boolean {
  return unscheduled.some((one) => `${one} (`.startsWith(`${title} (`) && !previous.unscheduled?.includes(one));
}

/**
 * Compares two copies of a plan. A part or series that one of them failed to load is left out, or it would look
 * cancelled or new.
 */
export function changesBetween(previous: Timetable | undefined, current: Timetable): PlanChange[] {
  if (!Array.isArray(previous?.events)) return [];
  const comparable = ({ events }: Timetable, other: Timetable): TimetableEvent[] => {
    const otherIds = new Set(other.events.map(({ id }) => id));
    return withSemesters(events).filter((event) => {
      const key = partKey(partOf(event));
      if (missingLevel(previous, key) !== missingLevel(current, key)) return false;
      return otherIds.has(event.id) || !(isCourseInGap(other, event) || hasLostItsDates(previous, other, event));
    });
  };
  return comparePlans(comparable(previous, current), comparable(current, previous), Date.now());
}

/**
 * If a date was new or moved, and the student has not been notified yet, a later room change must not replace that
 * news.
 */
function withEarlierMove(change: PlanChange, unread: PlanChange[]): PlanChange {
  const earlier = change.kind === 'room' && unread.find(({ event }) => event.id === change.before?.id);
  const isLarger = earlier && (earlier.kind === 'moved' || earlier.kind === 'new');
  return isLarger && earlier.untold ? { ...earlier, event: change.event } : change;
}

/**
 * Adds `changes` to the unread ones. A date's latest change replaces its earlier ones. Past changes are dropped, and so
 * are the farthest if there are too many.
 */
export function withChanges(
  unread: PlanChange[] = [],
  changes: PlanChange[],
  { shouldNotify }: NotifyOptions = {},
): PlanChange[] {
  const isCurrent = ({ event }: PlanChange): boolean =>
    Date.parse(event.end) > Date.now() &&
    changes.every((change) => change.event.id !== event.id && change.before?.id !== event.id);
  const marked = changes
    .map((change) => withEarlierMove(change, unread))
    .map((change): PlanChange => (shouldNotify || !isSoon(change) ? { ...change, untold: true } : change));
  return [...unread.filter(isCurrent), ...marked]
    .sort((a, b) => compareText(a.event.start, b.event.start))
    .slice(0, MAX_CHANGES);
}

/** An unread change must not go on calling a date cancelled that the plan now calls unclear. */
function corrected(change: PlanChange, { events }: Timetable): PlanChange {
  const event = events.find(({ id, unclear }) => unclear && id === change.event.id);
  return event && !change.event.unclear ? { ...change, kind: 'unclear', event } : change;
}

export async function noteChanges(
  campus: string,
  { previous, answer }: Saved<Timetable>,
  notifyOptions?: NotifyOptions,
): Promise<PlanChange[]> {
  const changes = changesBetween(previous, answer);
  const stored = (await readSettings())[`changes:${campus}`] ?? [];
  const unread = stored.map((change) => corrected(change, answer));
  if (changes.length > 0 || unread.some((change, index) => change !== stored[index]))
    await writeSetting(`changes:${campus}`, withChanges(unread, changes, notifyOptions));
  return changes;
}

export async function checkPlan(campus: string, path: string, notifyOptions?: NotifyOptions): Promise<PlanChange[]> {
  return noteChanges(
    campus,
    await saveAnswer(path, await callApi<Timetable>(partialPath(path)), mergePlan),
    notifyOptions,
  );
}
