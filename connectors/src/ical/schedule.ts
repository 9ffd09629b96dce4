// When one VEVENT takes place, as it is written.
import type { WallTime } from '@hftl/shared/time/campus-time';
import { addDays, type Day, daysBetween } from '@hftl/shared/time/days';
import { all, type Component, type Property, textOf } from './components.ts';
import { CAMPUS } from './iana-time.ts';
import { BadEvent, type Budget } from './limits.ts';
import { type Rule, readRule } from './rules.ts';
import {
  dayOf,
  isMidnight,
  type Length,
  MINUTE_MS,
  readDuration,
  readStamp,
  type Stamp,
  UTC,
  type Zone,
} from './stamps.ts';
import type { Zones } from './zones.ts';

export interface Schedule {
  /** In `zone`. An all-day event starts at midnight on campus, wherever its author lives. */
  start: WallTime;
  zone: Zone;
  /** A TZID that nobody knows. The times are then taken as they are written. */
  unknownZone: string | null;
  allDay: boolean;
  length: Length;
  /** The standard makes DTSTART the first date even where the rule does not give it. */
  startCounts: boolean;
  rules: Rule[];
  exclusionRules: Rule[];
  added: { start: Stamp; length: Length | null }[];
  excluded: Stamp[];
}

export interface ReadingContext {
  zones: Zones;
  budget: Budget;
  /** EXDATE names a day, whatever its time. */
  excludesDays: boolean;
}

const STEPS_PER_RULE = 3;
const MAX_LENGTH_DAYS = 36_600;
/** Apple dates a birthday without a year in 1604. */
const FIRST_TIME: WallTime = '1601-01-01T00:00';
export const LAST_TIME: WallTime = '2199-12-31T23:59';

export function stampOf({ parameters, value }: Property, zones: Zones): Stamp {
  const stamp = readStamp(value, zones.named(parameters.tzid ?? ''));
  return parameters.value === 'date' && isMidnight(stamp.wall) ? { ...stamp, isDate: true, zone: null } : stamp;
}

/** Outlook names a day of an all-day series by its midnight, converted to UTC. */
export function asDate({ wall, zone }: Stamp, zones: Zones): Stamp {
  const midnightOf = (day: Day): WallTime => `${day}T00:00`;
  const next = zone === UTC && wall < LAST_TIME && midnightOf(addDays(dayOf(wall), 1));
  const isNext = next && zones.likely().some((likely) => likely(next) === UTC(wall));
  return { wall: isNext ? next : midnightOf(dayOf(wall)), isDate: true, zone: null };
}

function lengthBetween(start: Stamp, end: Stamp, zone: Zone): Length {
  const minutes = ((end.zone ?? zone)(end.wall) - (start.zone ?? zone)(start.wall)) / MINUTE_MS;
  return { days: 0, minutes: Math.max(0, minutes) };
}

/** DTEND is the day after the last. Some programs write the first day again, or the last day at 23:59. */
function lengthInDays(start: Stamp, end: Stamp, zones: Zones): Length {
  const day = dayOf(asDate(end, zones).wall);
  const endsLate = day === dayOf(end.wall) && end.wall.endsWith('T23:59');
  return { days: Math.max(1, daysBetween(dayOf(start.wall), day) + Number(endsLate)), minutes: 0 };
}

function inRange(start: Stamp): Stamp {
  if (start.wall < FIRST_TIME || start.wall > LAST_TIME) throw new BadEvent('unreadable-date');
  return start;
}

function plausible(length: Length): Length {
  if (length.days + length.minutes / 1440 > MAX_LENGTH_DAYS) throw new BadEvent('unreadable-date');
  return length;
}

function readLength(event: Component, start: Stamp, zone: Zone, zones: Zones): Length {
  const [end] = all(event, 'DTEND').map((property) => stampOf(property, zones));
  if (end) return start.isDate ? lengthInDays(start, end, zones) : lengthBetween(start, end, zone);
  const { days, minutes } = readDuration(textOf(event, 'DURATION') || 'P0D');
  return start.isDate ? { days: Math.max(1, days + Math.ceil(minutes / 1440)), minutes: 0 } : { days, minutes };
}

/** One property for each item of each list. */
function itemsOf(event: Component, name: string, budget: Budget): Property[] {
  return all(event, name).flatMap((property) => {
    const values = property.value.split(/\\?,/);
    budget.spend(values.length * 2);
    return values.filter((value) => value.trim()).map((value) => ({ ...property, value }));
  });
}

function readStart(event: Component, property: Property, zones: Zones): Stamp {
  const written = inRange(stampOf(property, zones));
  const isMarked = ['CDO', 'MSNCALENDAR'].some((by) => /^true$/i.test(textOf(event, `X-MICROSOFT-${by}-ALLDAYEVENT`)));
  return isMarked ? asDate(written, zones) : written;
}

export function readSchedule(event: Component, { zones, budget, excludesDays }: ReadingContext): Schedule {
  const starts = all(event, 'DTSTART');
  // A date that is only called off needs no start of its own.
  const property = starts[0] ?? all(event, 'RECURRENCE-ID')[0];
  if (!property || starts.some(({ value }) => value !== property.value)) throw new BadEvent('unreadable-date');
  const start = readStart(event, property, zones);
  const allDay = start.isDate;
  const zone = allDay ? CAMPUS : (start.zone ?? zones.home);
  const fitted = (stamp: Stamp): Stamp => (allDay ? asDate(stamp, zones) : stamp);
  const rulesOf = (name: string): Rule[] =>
    all(event, name).map(({ value }) => {
      budget.spend(STEPS_PER_RULE);
      const rule = readRule(value);
      return { ...rule, until: rule.until && fitted(rule.until) };
    });
  const readAdded = (item: Property): Schedule['added'][number] => {
    const [from = '', to] = item.value.split('/');
    const added = fitted(inRange(stampOf({ ...item, value: from }, zones)));
    if (!to || allDay) return { start: added, length: null };
    const length = /P/i.test(to)
      ? readDuration(to)
      : lengthBetween(added, stampOf({ ...item, value: to }, zones), zone);
    return { start: added, length: plausible(length) };
  };
  return {
    ...{ start: start.wall, zone, allDay, startCounts: true },
    unknownZone: (!allDay && !start.zone && property.parameters.tzid?.slice(0, 100)) || null,
    length: plausible(readLength(event, start, zone, zones)),
    rules: rulesOf('RRULE'),
    exclusionRules: rulesOf('EXRULE'),
    added: itemsOf(event, 'RDATE', budget).map(readAdded),
    excluded: itemsOf(event, 'EXDATE', budget)
      .map((item) => stampOf(item, zones))
      .map((stamp) => (excludesDays ? asDate(stamp, zones) : fitted(stamp))),
  };
}
