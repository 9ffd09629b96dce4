// What a newer copy does to a stored calendar, whether it came from the campus or from a file.

import { compareText, groupBy } from '@hftl/shared/collections';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import { findPublished, type PlanChange } from '@hftl/shared/timetable/plan-changes';
import { courseKey, isRemote } from '@hftl/shared/timetable/plan-selection';
import { semesterOfDate } from '@hftl/shared/timetable/plan-semesters';
import type { OwnCalendar } from '../../vault/records.ts';
import type { NotifyOptions } from '../refresh.ts';
import { isFetched } from './calendar-store.ts';
import { hasEnteredWindow, isInWindow, mayHaveLeftWindow } from './calendar-window.ts';
import { changesBetween, noteChanges } from './timetable.ts';

type Plan = OwnCalendar['plan'];

/**
 * Makes ids and course keys unique to this calendar. Two calendars may hold the same course, and hiding it in one must
 * not hide it in the other.
 */
function withCalendarKeys(calendarId: string, { lostSeries: _lost, ...plan }: PersonalTimetable): Plan {
  if (!calendarId) return plan;
  const keys = new Map<string, string>();
  const ownKey = (key: string): string => {
    const own = keys.get(key) ?? courseKey({ title: key, type: calendarId });
    keys.set(key, own);
    return own;
  };
  const events = plan.events.map((event) => ({
    ...event,
    id: `${calendarId}-${event.id}`,
    courseKey: ownKey(event.courseKey),
    groupKey: ownKey(event.groupKey),
  }));
  return { ...plan, events };
}

/** Whether UIDs tell these dates apart. Pages have none, and some portals make new ones for each export. */
function haveSameSeries(stored: TimetableEvent[], fresh: TimetableEvent[]): boolean {
  const keys = new Set(fresh.map(({ seriesKey }) => seriesKey));
  return (
    keys.size === stored.length && keys.size === fresh.length && stored.every(({ seriesKey }) => keys.delete(seriesKey))
  );
}

/** Finds the stored date for each fresh one with the same title and time, by the surest sign first. */
function pairDates(stored: TimetableEvent[], fresh: TimetableEvent[]): Map<TimetableEvent, TimetableEvent> {
  const signs: (keyof TimetableEvent)[][] = haveSameSeries(stored, fresh)
    ? [['seriesKey']]
    : [['room', 'end', 'cancelled'], ['room'], []];
  const pairs = new Map<TimetableEvent, TimetableEvent>();
  const unpaired = [...stored];
  for (const fields of signs)
    for (const event of fresh.filter((one) => !pairs.has(one))) {
      const index = unpaired.findIndex((earlier) => fields.every((field) => earlier[field] === event[field]));
      const [earlier] = index < 0 ? [] : unpaired.splice(index, 1);
      if (earlier) pairs.set(event, earlier);
    }
  return pairs;
}

/**
 * Two groups can have the same course at the same time. Their ids then differ only by a number, which follows the order
 * in the source. So each date takes back its stored id, or one would look like the other.
 */
function withStoredIds(stored: TimetableEvent[], fresh: TimetableEvent[]): TimetableEvent[] {
  const slotOf = ({ start, type, title }: TimetableEvent): string => `${start} ${type} ${title}`;
  const storedBySlot = groupBy(stored, slotOf);
  const pairs = new Map(
    [...groupBy(fresh, slotOf)].flatMap(([slot, dates]) => [...pairDates(storedBySlot.get(slot) ?? [], dates)]),
  );
  const ids = fresh.map((event) => pairs.get(event)?.id);
  const taken = new Set(ids);
  return fresh.map((event, index) => {
    let id = ids[index] ?? event.id;
    while (!ids[index] && taken.has(id)) id += '-1';
    taken.add(id);
    return { ...event, id };
  });
}

/** To `changesBetween`, a skipped event is one without dates. */
const asTimetable = (plan: Plan): Timetable => ({
  ...plan,
  unscheduled: plan.skipped?.map(({ title }) => title) ?? plan.unscheduled ?? [],
});

const isSkippedIn = ({ skipped = [] }: Plan, event: TimetableEvent): boolean =>
  skipped.some(({ title }) => title === event.title);

/** The dates that are over and that the portal no longer gives: those before its first day, or of a dropped semester. */
function pastDates({ past = [], events }: Plan, fresh: TimetableEvent[]): TimetableEvent[] {
  const firstDay = fresh[0]?.start.slice(0, 10) ?? '';
  const listed = new Set(fresh.map(semesterOfDate));
  return [...past, ...events].filter(
    (event) => Date.parse(event.end) < Date.now() && (event.start < firstDay || !listed.has(semesterOfDate(event))),
  );
}

/** Only new courses make a new semester. A weekly series without an end reaches into it by itself. */
function findNewSemesters(stored: Plan, { events }: Plan): PlanChange[] {
  const titles = new Set(stored.events.map(({ title }) => title));
  const added = events.filter(({ title }) => !titles.has(title));
  return findPublished(stored.events, [...stored.events, ...added], Date.now());
}

/**
 * A busy day of CampusNet is read from its week in place of its month. The week has "AudimaxHOR-120" for
 * "Audimax, HOR-120", and no room at all for "Online".
 */
function isRoomRespelled(before: TimetableEvent, { room }: TimetableEvent): boolean {
  if (room === null) return isRemote(before);
  return before.room !== room && before.room?.replace(/[ ,]/g, '') === room.replace(/[ ,]/g, '');
}

/** A date is not new if the stored copy could not have had it, and not cancelled if the fresh one could not. */
function isRealChange(stored: Plan, fresh: Plan, { kind, event, before }: PlanChange): boolean {
  if (kind === 'room' && before && fresh.covers) return !isRoomRespelled(before, event);
  if (kind !== 'new') return Boolean(before) || !(mayHaveLeftWindow(fresh, event) || isSkippedIn(fresh, event));
  const hasEntered = stored.covers ? !isInWindow(stored, event) : hasEnteredWindow(stored.events, fresh.events, event);
  return !hasEntered && !isSkippedIn(stored, event);
}

/** A date that may have left the window is compared again with each later copy, until the days after it are read. */
function compareCopies(
  { plan: stored, goneAtEdge: waiting = [] }: OwnCalendar,
  fresh: Plan,
): { changes: PlanChange[]; goneAtEdge: TimetableEvent[] } {
  const found = changesBetween(asTimetable({ ...stored, events: [...stored.events, ...waiting] }), asTimetable(fresh));
  // A namesake on a day that is read for the first time may as well be the course's next date.
  const isGuessedMove = ({ event, before }: PlanChange): boolean =>
    waiting.some(({ id }) => id === before?.id) && !isInWindow(stored, event);
  return {
    changes: found.filter((change) => isRealChange(stored, fresh, change) && !isGuessedMove(change)),
    goneAtEdge: found
      .filter(({ kind, event, before }) => kind === 'cancelled' && !before && mayHaveLeftWindow(fresh, event))
      .map(({ event }) => event),
  };
}

export function newCalendar(
  source: Pick<OwnCalendar, 'name' | 'address' | 'student' | 'savedAt'>,
  plan: PersonalTimetable,
): OwnCalendar {
  const id = crypto.randomUUID().slice(0, 8);
  return { ...source, id, plan: withCalendarKeys(id, plan), changes: [] };
}

/** An empty copy replaces nothing. An event that could not be read keeps its stored dates, and is not cancelled. */
export function updateCalendar(
  stored: OwnCalendar,
  fetched: PersonalTimetable,
  notifyOptions?: NotifyOptions,
): { calendar: OwnCalendar; changes: PlanChange[] } {
  if (fetched.events.length === 0 && stored.plan.events.some((event) => isInWindow(fetched, event))) {
    const plan = { ...stored.plan, skipped: fetched.skipped };
    return { calendar: { ...stored, plan, cameBackEmpty: true }, changes: [] };
  }
  const keyed = withCalendarKeys(stored.id, fetched);
  const fresh = { ...keyed, events: withStoredIds(stored.plan.events, keyed.events) };
  const titles = new Set(fresh.events.map(({ title }) => title));
  const ids = new Set(fresh.events.map(({ id }) => id));
  const lostKeys = new Set(fetched.lostSeries?.map(({ seriesKey }) => seriesKey));
  const kept = stored.plan.events.filter((event) =>
    titles.has(event.title) ? lostKeys.has(event.seriesKey ?? '') && !ids.has(event.id) : isSkippedIn(fresh, event),
  );
  const events = [...fresh.events, ...kept].sort((a, b) => compareText(a.start, b.start));
  // A file is replaced only on request, and may have been the wrong one.
  const past = isFetched(stored) ? pastDates(stored.plan, events) : [];
  const plan = { ...fresh, events, ...(past.length > 0 && { past }) };
  // A portal's export and its pages spell titles and rooms differently, so one cannot be compared with the other.
  const isComparable = Boolean(stored.plan.covers) === Boolean(fresh.covers);
  const { changes, goneAtEdge } = isComparable ? compareCopies(stored, plan) : { changes: [], goneAtEdge: [] };
  const published = isFetched(stored) && isComparable ? findNewSemesters(stored.plan, plan) : [];
  return {
    calendar: {
      ...stored,
      plan,
      goneAtEdge,
      cameBackEmpty: false,
      ...noteChanges(stored, [...changes, ...published], notifyOptions),
    },
    changes,
  };
}
