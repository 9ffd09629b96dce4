// The source for a programme's plan. Each plan is stored plain, and the screens join it with those of added courses.

import { compareText, groupBy } from '@hftl/shared/collections';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import { DAY_MS } from '@hftl/shared/time/days';
import type { Semester } from '@hftl/shared/time/semesters';
import { comparePlans, findPublished, type PlanChange } from '@hftl/shared/timetable/plan-changes';
import { isCourseInGap } from '@hftl/shared/timetable/plan-gaps';
import { mergePlan } from '@hftl/shared/timetable/plan-merge';
import { missingLevel, partKey, partOf, withSemesters } from '@hftl/shared/timetable/plan-parts';
import { type Selection, type Source, selectionQuery } from '@hftl/shared/timetable/plan-selection';
import { withPast } from '@hftl/shared/timetable/plan-semesters';
import { apiPath } from '../../api/client.ts';
import type { Status } from '../../storage/slot.ts';
import { type AnswerSource, answerSource } from '../answer-source.ts';
import { isWatched, type NotifyOptions } from '../refresh.ts';
import { onlyContinues, withDatesBeforeWindow } from './calendar-window.ts';

const MAX_CHANGES = 200;
const SOON_MS = 7 * DAY_MS;

export interface NotedChanges extends Status<PlanChange> {
  /** The changes that the student has not dismissed yet. */
  changes?: PlanChange[];
}

export interface StoredPlan extends Timetable, NotedChanges {
  /** A copy that was split off a release's joined plan has only these courses whole. No other date is new, or gone. */
  onlyCourses?: string[];
  /** The copy comes from a backup. The old phone has shown what changed since, so the first refresh notes nothing. */
  isRestored?: true;
  /** The semester for which the next study semester had no plan at the last check. */
  awaited?: Semester;
}

/** A plan that the student follows: their programme's, or one from which they have added `courses`. */
export interface FollowedPlan {
  path: string;
  courses?: string[];
  /** In the programme's plan: the courses that the student has swapped, by the key of the course that replaces each. */
  replaced?: Record<string, string>;
}

export function isSoon({ event, before }: PlanChange): boolean {
  return [event, before].some((date) => date && Date.parse(date.start) < Date.now() + SOON_MS);
}

export function planPath(campus: string, { programme, semester }: Source): string {
  return apiPath(campus, 'timetable', programme) + selectionQuery({ semester });
}

/** The programme's own plan comes first. */
export function followedPlans(campus: string, choice: Source, { extras = [] }: Selection = {}): FollowedPlan[] {
  const own = planPath(campus, choice);
  const others = [...groupBy(extras, (extra) => planPath(campus, extra))].filter(([path]) => path !== own);
  const swaps = others.flatMap(([, added]) =>
    added.flatMap(({ course, replaces }) => (replaces ? [[course, replaces]] : [])),
  );
  return [
    { path: own, ...(swaps.length > 0 && { replaced: Object.fromEntries(swaps) }) },
    ...others.map(([path, added]) => ({ path, courses: added.map(({ course }) => course) })),
  ];
}

export const isFollowed = ({ courses, replaced = {} }: FollowedPlan, { kind, event, before }: PlanChange): boolean => {
  if (kind === 'published') return !courses;
  return courses
    ? courses.includes(event.courseKey) || courses.includes(before?.courseKey ?? '')
    : !Object.values(replaced).includes(event.courseKey);
};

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
  return comparePlans(
    comparable(previous, current),
    comparable(current, previous),
    Date.now(),
    Boolean(current.covers),
  );
}

/** A change of a date that is still noted as new or moved is told from where that date first was. */
function withEarlierMoves(changes: PlanChange[], noted: PlanChange[]): PlanChange[] {
  const arrivals = changes.filter(({ kind }) => kind === 'new' || kind === 'moved').map(({ event }) => event);
  const leftIds = new Set(noted.map(({ kind, event, before }) => (kind === 'cancelled' ? event.id : before?.id)));
  // A move back is told as it is, since the student may have acted on the first one.
  const returned = new Set(arrivals.filter(({ id }) => leftIds.has(id)).map(({ groupKey }) => groupKey));
  return changes.flatMap((change): PlanChange[] => {
    const { kind, event, before } = change;
    const earlier = noted.find((one) => ['moved', 'new'].includes(one.kind) && one.event.id === (before ?? event).id);
    if (!earlier || (kind !== 'room' && returned.has(event.groupKey))) return [change];
    if (kind === 'room' || kind === 'moved') return [{ ...change, kind: earlier.kind, before: earlier.before }];
    const hasMovedOn = kind === 'cancelled' && !before && arrivals.some(({ groupKey }) => groupKey === event.groupKey);
    if (!hasMovedOn) return [change];
    return earlier.before ? [{ ...change, event: earlier.before }] : [];
  });
}

/** A date's latest change replaces its earlier ones. Past changes go, and so do the farthest if there are too many. */
function withChanges(noted: PlanChange[] = [], changes: PlanChange[]): PlanChange[] {
  const isCurrent = ({ event }: PlanChange): boolean =>
    Date.parse(event.end) > Date.now() &&
    changes.every((change) => change.event.id !== event.id && change.before?.id !== event.id);
  return [...noted.filter(isCurrent), ...withEarlierMoves(changes, noted)]
    .sort((a, b) => compareText(a.event.start, b.event.start))
    .slice(0, MAX_CHANGES);
}

/** A change that a screen shows needs no notification, unless it is so far ahead that the student may forget it. */
export function noteChanges(
  stored: NotedChanges,
  changes: PlanChange[],
  options?: NotifyOptions,
): Required<Omit<NotedChanges, 'failure'>> {
  const isSeen = (change: PlanChange): boolean =>
    isWatched(options) && isSoon(change) && changes.some(({ event }) => event === change.event);
  // With its time, a change that happens again is not taken for a repeat of the first notice.
  const dated = changes.map((change) => ({ ...change, foundAt: Date.now() }));
  return {
    changes: withChanges(stored.changes, changes),
    outbox: withChanges(stored.outbox, dated).filter((change) => !isSeen(change)),
  };
}

/** An unread change must not go on calling a date cancelled that the plan now calls unclear. */
function corrected(change: PlanChange, { events }: Timetable): PlanChange {
  const event = events.find(({ id, unclear }) => unclear && id === change.event.id);
  return event && !change.event.unclear ? { ...change, kind: 'unclear', event } : change;
}

/** With `partial=1`, the proxy answers even if parts of the plan failed. They are filled in from the stored copy. */
const PLAN_RULES = { list: 'events', query: 'partial=1' } as const;

export const roomPlanSource = (campus: string, room: string): AnswerSource<Timetable> =>
  answerSource<Timetable>(apiPath(campus, 'rooms', room), { ...PLAN_RULES, merge: mergePlan });

export function planSource(path: string, notifyOptions?: NotifyOptions): AnswerSource<StoredPlan> {
  const merge = (stored: StoredPlan | undefined, fetched: Timetable): StoredPlan => {
    const calendar = fetched.isCalendar && Array.isArray(stored?.events) ? stored : undefined;
    const merged = mergePlan(stored, fetched);
    const plan = withPast(stored, calendar ? withDatesBeforeWindow(calendar, fetched, merged) : merged, Date.now());
    const previous = stored?.isRestored ? undefined : stored;
    const published = Array.isArray(previous?.events) ? findPublished(previous.events, plan.events, Date.now()) : [];
    const found = [...changesBetween(previous, plan), ...published]
      .filter((one) => !calendar || !onlyContinues(calendar, fetched, one))
      .filter((one) => one.before || isFollowed({ path, courses: stored?.onlyCourses }, one));
    const [changes, outbox] = [stored?.changes, stored?.outbox].map((list) => list?.map((one) => corrected(one, plan)));
    return { ...plan, awaited: stored?.awaited, ...noteChanges({ changes, outbox }, found, notifyOptions) };
  };
  return answerSource(path, { ...PLAN_RULES, merge });
}
