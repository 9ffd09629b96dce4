// The dates of one schedule: DTSTART, RRULE and RDATE, less EXDATE and EXRULE.

import { uniqueBy } from '@hftl/shared/collections';
import type { WallTime } from '@hftl/shared/time/campus-time';
import { addDays, type Day } from '@hftl/shared/time/days';
import { addSemesters, firstDayOf, semesterOf } from '@hftl/shared/time/semesters';
import { campusTimeAt } from './iana-time.ts';
import type { Budget } from './limits.ts';
import { everMatches, type Rule, ruleTimes, type Span } from './rules.ts';
import { LAST_TIME, type Schedule } from './schedule.ts';
import { dayOf, isMidnight, type Length, MINUTE_MS, type Stamp, type Zone } from './stamps.ts';

export interface Horizon {
  today: Day;
  budget: Budget;
}

/** One date of a series. */
export interface Slot {
  wall: WallTime;
  zone: Zone;
  instant: number;
  length: Length;
}

const SEMESTERS_AROUND = 2;
/** Programs that need an end write one such as 2099 for none. */
const ENDLESS_YEARS = 50;

/** Whole semesters, so that the window's moving on is never taken for a change of plan. */
function windowAround(today: Day): Span {
  const startOf = (count: number): Day => firstDayOf(addSemesters(semesterOf(today), count));
  return { from: `${startOf(-SEMESTERS_AROUND)}T00:00`, to: `${addDays(startOf(SEMESTERS_AROUND + 1), -1)}T23:59` };
}

function untilOf({ until }: Rule, today: Day): Stamp | null {
  return until && Number(until.wall.slice(0, 4)) <= Number(today.slice(0, 4)) + ENDLESS_YEARS ? until : null;
}

/** The times of one rule, in the schedule's zone. */
export function timesByRule(rule: Rule, { start, zone }: Schedule, { today, budget }: Horizon): WallTime[] {
  const until = untilOf(rule, today);
  if (!until) return ruleTimes(rule, start, rule.count ? { from: start, to: LAST_TIME } : windowAround(today), budget);
  const last = until.isDate ? `${dayOf(until.wall)}T23:59` : until.wall;
  if (!until.zone) return ruleTimes(rule, start, { from: start, to: last }, budget);
  const [surelyBefore, end] = [addDays(dayOf(last), -1), until.zone(last)];
  return ruleTimes(rule, start, { from: start, to: `${addDays(dayOf(last), 1)}T23:59` }, budget).filter(
    (wall) => wall < surelyBefore || zone(wall) <= end,
  );
}

function startsOf(schedule: Schedule, rules: Rule[], horizon: Horizon): WallTime[] {
  const { start, startCounts } = schedule;
  if (schedule.rules.length === 0) return [start];
  const isEndless = rules.some((rule) => !rule.count && !untilOf(rule, horizon.today));
  const first = startCounts && !(isEndless && start < windowAround(horizon.today).from) ? [start] : [];
  return first.concat(
    rules.flatMap((rule) => {
      const times = timesByRule(rule, schedule, horizon);
      return startCounts && rule.count && times[0] !== start ? times.slice(0, rule.count - 1) : times;
    }),
  );
}

/**
 * How EXDATE and RECURRENCE-ID name a date of the schedule: by its instant, or by its day. Midnight in place of a
 * series' own time means the day, too.
 */
export function keyOf({ wall, isDate, zone }: Stamp, schedule: Schedule): Day | number {
  const ownZone = zone ?? schedule.zone;
  const instant = ownZone(wall);
  const isDayOnly = isMidnight(wall) && ownZone === schedule.zone && !isMidnight(schedule.start);
  return isDate || isDayOnly ? dayOf(wall) : instant;
}

export const keysOf = ({ wall, instant }: Slot): (Day | number)[] => [instant, dayOf(wall)];

/** `hasIdleRule` says that a rule gives no date at all, which is surely not what its author meant. */
export function slotsOf(schedule: Schedule, horizon: Horizon): { slots: Slot[]; hasIdleRule: boolean } {
  const { start, zone, length } = schedule;
  const matching = (rules: Rule[]): Rule[] => rules.filter((rule) => everMatches(rule, start, horizon.budget));
  const slotAt = (wall: WallTime, inZone = zone): Slot => ({ wall, zone: inZone, instant: inZone(wall), length });
  const rules = matching(schedule.rules);
  const added = schedule.added.map(({ start: { wall, isDate, zone: ownZone }, length: ownLength }) => ({
    ...slotAt(isDate ? dayOf(wall) + start.slice(10) : wall, ownZone ?? zone),
    length: ownLength ?? length,
  }));
  const excluded = new Set([
    ...schedule.excluded.map((stamp) => keyOf(stamp, schedule)),
    ...matching(schedule.exclusionRules).flatMap((rule) =>
      timesByRule(rule, schedule, horizon).map((wall) => zone(wall)),
    ),
  ]);
  const repeated = [...new Set(startsOf(schedule, rules, horizon))].map((wall) => slotAt(wall));
  const slots = uniqueBy([...added, ...repeated], ({ instant }) => instant);
  return {
    slots: slots.filter((slot) => !keysOf(slot).some((key) => excluded.has(key))),
    hasIdleRule: rules.length < schedule.rules.length,
  };
}

export function campusTimesOf({ wall, zone, instant, length }: Slot): { start: WallTime; end: WallTime } {
  const afterDays = length.days > 0 ? zone(addDays(dayOf(wall), length.days) + wall.slice(10)) : instant;
  return { start: campusTimeAt(instant), end: campusTimeAt(afterDays + length.minutes * MINUTE_MS) };
}
