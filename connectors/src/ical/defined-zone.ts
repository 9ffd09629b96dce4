// A zone that the file defines itself. ical.js would follow its rules without any limit, so they go through ours.
import type { WallTime } from '@hftl/shared/time/campus-time';
import { all, type Component, textOf } from './components.ts';
import { BadEvent, type Budget, reasonOf } from './limits.ts';
import { everMatches, type Rule, readRule, ruleTimes } from './rules.ts';
import { MINUTE_MS, offsetMinutes, readStamp, UTC, wallInUtc, type Zone } from './stamps.ts';

/** A STANDARD or DAYLIGHT block: at each onset, clocks go from one offset to the other. */
interface Observance {
  from: number;
  to: number;
  start: WallTime;
  dates: WallTime[];
  rule: Rule | null;
}

/** `at` is the first wall time that has the offset. */
interface Change {
  at: number;
  offset: number;
}

const YEARS_AT_ONCE = 10;

function readObservance(block: Component, budget: Budget): Observance {
  const to = offsetMinutes(textOf(block, 'TZOFFSETTO'));
  const start = readStamp(textOf(block, 'DTSTART')).wall;
  const [rule = null] = all(block, 'RRULE').map(({ value }) => readRule(value));
  if (to === null || (rule && (rule.frequency !== 'YEARLY' || !everMatches(rule, start, budget))))
    throw new BadEvent('unreadable-rule');
  const dates = all(block, 'RDATE').flatMap(({ value }) => value.split(',').filter(Boolean));
  budget.spend(dates.length + 1);
  return {
    ...{ to, start, rule },
    from: offsetMinutes(textOf(block, 'TZOFFSETFROM')) ?? to,
    dates: dates.map((date) => readStamp(date).wall),
  };
}

/** The changes that bear on the years from `firstYear` on, by time. */
function changesFrom(firstYear: number, observances: Observance[], budget: Budget): Change[] {
  const changes = observances.flatMap(({ from, to, start, dates, rule }) => {
    // A rule that ended earlier still decides by its last onset.
    const lastYear = Math.min(firstYear + YEARS_AT_ONCE, Number(rule?.until?.wall.slice(0, 4) ?? 9999));
    const span = { from: `${Math.min(firstYear, lastYear) - 1}-01-01T00:00`, to: `${lastYear}-12-31T23:59` };
    const last = rule?.until && wallInUtc(UTC(rule.until.wall) + 24 * 60 * MINUTE_MS);
    const repeated = rule ? ruleTimes(rule, start, span, budget).filter((wall) => !last || wall <= last) : [];
    budget.spend(dates.length + 1);
    // A time that the change skips keeps the offset from before it.
    const gap = Math.max(0, to - from) * MINUTE_MS;
    return [start, ...dates, ...repeated].map((wall) => ({ at: UTC(wall) + gap, offset: to }));
  });
  return changes.sort((a, b) => a.at - b.at);
}

/** Null where the definition cannot be read. */
export function definedZone(definition: Component, budget: Budget): Zone | null {
  let observances: Observance[];
  try {
    observances = definition.children.map((block) => readObservance(block, budget));
  } catch (failure) {
    reasonOf(failure);
    return null;
  }
  const [earliest] = observances.toSorted((a, b) => UTC(a.start) - UTC(b.start));
  if (!earliest) return null;
  const decades = new Map<number, Change[]>();
  return (wall) => {
    const firstYear = Math.floor(Number(wall.slice(0, 4)) / YEARS_AT_ONCE) * YEARS_AT_ONCE;
    const changes = decades.get(firstYear) ?? changesFrom(firstYear, observances, budget);
    decades.set(firstYear, changes);
    budget.spend(changes.length / 1000);
    const shown = UTC(wall);
    return shown - (changes.findLast(({ at }) => at <= shown)?.offset ?? earliest.from) * MINUTE_MS;
  };
}
