// A calendar gives its dates for a "window" that moves on with time: many portals export only the next weeks, and the
// reader follows a series without an end for two more semesters. What enters or leaves that window is no change.

import { compareText } from '@hftl/shared/collections';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import { addDays, daysBetween } from '@hftl/shared/time/days';
import { MOVE_DAYS, type PlanChange } from '@hftl/shared/timetable/plan-changes';

/** A monthly series pauses this long. A longer pause is a break between semesters. */
const LONGEST_PAUSE_DAYS = 35;

const isAlike = (a: TimetableEvent, b: TimetableEvent): boolean =>
  a.title === b.title && a.start.slice(11, 16) === b.start.slice(11, 16);

const daysApart = (a: TimetableEvent, b: TimetableEvent): number =>
  daysBetween(a.start.slice(0, 10), b.start.slice(0, 10));

/** Only a plan that was read from week or month pages states its window. */
export const isInWindow = ({ covers }: Pick<Timetable, 'covers'>, { start }: Pick<TimetableEvent, 'start'>): boolean =>
  covers?.some(({ from, to }) => from <= start.slice(0, 10) && start.slice(0, 10) <= to) ?? true;

/** A date that is gone from the window's last days may have moved to a day that was not read. */
export const mayHaveLeftWindow = (plan: Pick<Timetable, 'covers'>, { start }: TimetableEvent): boolean =>
  !isInWindow(plan, { start }) || !isInWindow(plan, { start: addDays(start.slice(0, 10), MOVE_DAYS) });

/** True if `event` is new only because the window has moved on, and now holds a further date of a weekly series. */
export function hasEnteredWindow(stored: TimetableEvent[], fresh: TimetableEvent[], event: TimetableEvent): boolean {
  const hasMovedOn = (stored[0]?.start ?? '') < (fresh[0]?.start ?? '');
  const isOfSeries = stored.some((known) => isAlike(known, event) && daysApart(known, event) % 7 === 0);
  return hasMovedOn && (stored.at(-1)?.start ?? '') < event.start && isOfSeries;
}

/** For a class's calendar: true for a new date or a new semester that only goes on with a stored series. */
export function onlyContinues(stored: Timetable, fetched: Timetable, { kind, event }: PlanChange): boolean {
  if (kind === 'new') return hasEnteredWindow(stored.events, fetched.events, event);
  const leadsToIt = (known: TimetableEvent): boolean =>
    isAlike(known, event) && known.start < event.start && daysApart(known, event) <= LONGEST_PAUSE_DAYS;
  return kind === 'published' && stored.events.some(leadsToIt);
}

/** Adds to `merged` the stored dates that are over and have left the window, while the calendar has their semester. */
export function withDatesBeforeWindow(stored: Timetable, fetched: Timetable, merged: Timetable): Timetable {
  const firstDay = fetched.events[0]?.start.slice(0, 10) ?? '';
  const semesters = new Set(fetched.events.map(({ semester }) => semester));
  const ids = new Set(merged.events.map(({ id }) => id));
  const earlier = stored.events.filter(
    ({ id, start, end, semester }) =>
      start < firstDay && Date.parse(end) < Date.now() && semesters.has(semester) && !ids.has(id),
  );
  return { ...merged, events: [...earlier, ...merged.events].sort((a, b) => compareText(a.start, b.start)) };
}
