// Works out the dates of one event: those of DTSTART, RRULE and RDATE, without those of EXDATE and EXRULE.

import { uniqueBy } from '@hftl/shared/collections';
import { type WallTime, wallTimeAt } from '@hftl/shared/time/campus-time';
import { addDays, type Day } from '@hftl/shared/time/days';
import { addSemesters, firstDayOf, semesterOf } from '@hftl/shared/time/semesters';
import { everMatches, expandRule, type Rule, type Span } from './rules.ts';
import { LAST_TIME, type Schedule } from './schedule.ts';
import { type DateValue, dayPart, isMidnight, type Length, MINUTE_MS, type Zone } from './values.ts';

/** One date of a series. */
export interface SeriesDate {
  wall: WallTime;
  zone: Zone;
  instant: number;
  length: Length;
}

const SEMESTERS_AROUND = 2;
/** Some programs write an end such as 2099 for a series that has none. */
const ENDLESS_YEARS = 50;

/** The time for which an endless series is given. It moves by whole semesters, or each day would add a "new" date. */
function windowAround(today: Day): Span {
  const semesterStart = (count: number): Day => firstDayOf(addSemesters(semesterOf(today), count));
  return {
    from: `${semesterStart(-SEMESTERS_AROUND)}T00:00`,
    to: `${addDays(semesterStart(SEMESTERS_AROUND + 1), -1)}T23:59`,
  };
}

function realEnd({ until }: Rule, today: Day): DateValue | null {
  return until && Number(until.wall.slice(0, 4)) <= Number(today.slice(0, 4)) + ENDLESS_YEARS ? until : null;
}

/** The times of one rule, in the schedule's zone. */
export function timesByRule(rule: Rule, { start, zone }: Schedule, today: Day): WallTime[] {
  const until = realEnd(rule, today);
  if (!until) return expandRule(rule, start, rule.count ? { from: start, to: LAST_TIME } : windowAround(today));
  const last = until.isDate ? `${dayPart(until.wall)}T23:59` : until.wall;
  if (!until.zone) return expandRule(rule, start, { from: start, to: last });
  // UNTIL is in another zone than the series, so search one day further and compare instants.
  const end = until.zone(last);
  return expandRule(rule, start, { from: start, to: `${addDays(dayPart(last), 1)}T23:59` }).filter(
    (wall) => zone(wall) <= end,
  );
}

function expandStarts(schedule: Schedule, rules: Rule[], today: Day): WallTime[] {
  const { start, startCounts } = schedule;
  if (schedule.rules.length === 0) return [start];
  const isEndless = rules.some((rule) => !rule.count && !realEnd(rule, today));
  const first = startCounts && !(isEndless && start < windowAround(today).from) ? [start] : [];
  return first.concat(
    rules.flatMap((rule) => {
      const times = timesByRule(rule, schedule, today);
      return startCounts && rule.count && times[0] !== start ? times.slice(0, rule.count - 1) : times;
    }),
  );
}

/**
 * EXDATE and RECURRENCE-ID name a date of a series either by its instant or by its day, and this returns which. Midnight
 * means the day, unless the series itself starts at midnight.
 */
export function toDateKey({ wall, isDate, zone }: DateValue, schedule: Schedule): Day | number {
  const ownZone = zone ?? schedule.zone;
  const instant = ownZone(wall);
  const isDayOnly = isMidnight(wall) && ownZone === schedule.zone && !isMidnight(schedule.start);
  return isDate || isDayOnly ? dayPart(wall) : instant;
}

export const possibleKeys = ({ wall, instant }: SeriesDate): (Day | number)[] => [instant, dayPart(wall)];

/** `hasEmptyRule` says that a rule gives no date at all. The student is told, since its author surely meant some. */
export function expandSchedule(schedule: Schedule, today: Day): { dates: SeriesDate[]; hasEmptyRule: boolean } {
  const { start, zone, length } = schedule;
  const matching = (rules: Rule[]): Rule[] => rules.filter((rule) => everMatches(rule, start));
  const dateAt = (wall: WallTime, inZone = zone): SeriesDate => ({ wall, zone: inZone, instant: inZone(wall), length });
  const rules = matching(schedule.rules);
  const added = schedule.added.map(({ start: { wall, isDate, zone: ownZone }, length: ownLength }) => ({
    ...dateAt(isDate ? dayPart(wall) + start.slice(10) : wall, ownZone ?? zone),
    length: ownLength ?? length,
  }));
  const excluded = new Set([
    ...schedule.excluded.map((value) => toDateKey(value, schedule)),
    ...matching(schedule.exclusionRules).flatMap((rule) =>
      timesByRule(rule, schedule, today).map((wall) => zone(wall)),
    ),
  ]);
  const repeated = [...new Set(expandStarts(schedule, rules, today))].map((wall) => dateAt(wall));
  const dates = uniqueBy([...added, ...repeated], ({ instant }) => instant);
  return {
    dates: dates.filter((date) => !possibleKeys(date).some((key) => excluded.has(key))),
    hasEmptyRule: rules.length < schedule.rules.length,
  };
}

export function toCampusTimes({ wall, zone, instant, length }: SeriesDate): { start: WallTime; end: WallTime } {
  const afterDays = length.days > 0 ? zone(addDays(dayPart(wall), length.days) + wall.slice(10)) : instant;
  return { start: wallTimeAt(instant), end: wallTimeAt(afterDays + length.minutes * MINUTE_MS) };
}
