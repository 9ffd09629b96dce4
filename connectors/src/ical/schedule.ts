// Reads when one event takes place: its start, its length, its rules and its extra and excluded dates.
import type { WallTime } from '@hftl/shared/time/campus-time';
import { addDays, type Day, daysBetween } from '@hftl/shared/time/days';
import { BadEvent } from './limits.ts';
import { type Component, findProperties, type Property, readText } from './parse.ts';
import { type Rule, readRule } from './rules.ts';
import {
  type DateValue,
  dayPart,
  type Length,
  MINUTE_MS,
  readDateValue,
  readDuration,
  UTC,
  type Zone,
} from './values.ts';
import { CAMPUS, type Zones } from './zones.ts';

export interface Schedule {
  /** In `zone`. An all-day event starts at midnight on campus, wherever its author lives. */
  start: WallTime;
  zone: Zone;
  /** A TZID that could not be resolved. The times are then taken as they are written. */
  unknownZone: string | null;
  allDay: boolean;
  length: Length;
  /** The standard makes DTSTART the first date even where the rule does not give it. */
  startCounts: boolean;
  rules: Rule[];
  exclusionRules: Rule[];
  added: { start: DateValue; length: Length | null }[];
  excluded: DateValue[];
}

const MAX_LENGTH_DAYS = 36_600;
/** Apple dates a birthday without a year in 1604. */
const FIRST_TIME: WallTime = '1601-01-01T00:00';
export const LAST_TIME: WallTime = '2199-12-31T23:59';

export function readDateProperty({ parameters, value }: Property, zones: Zones): DateValue {
  return readDateValue(value, zones.named(parameters.tzid ?? ''));
}

/** Drops the time. Outlook writes a day as its local midnight in UTC, so `20261102T230000Z` can mean 3 November. */
export function toDay({ wall, zone }: DateValue, zones: Zones): DateValue {
  const midnight = (day: Day): WallTime => `${day}T00:00`;
  const next = zone === UTC && wall < LAST_TIME && midnight(addDays(dayPart(wall), 1));
  const isNext = next && zones.likely().some((likely) => likely(next) === UTC(wall));
  return { wall: isNext ? next : midnight(dayPart(wall)), isDate: true, zone: null };
}

function lengthBetween(start: DateValue, end: DateValue, zone: Zone): Length {
  const minutes = ((end.zone ?? zone)(end.wall) - (start.zone ?? zone)(start.wall)) / MINUTE_MS;
  return { days: 0, minutes: Math.max(0, minutes) };
}

/** DTEND is the day after the last. Some programs write the first day again, or the last day at 23:59. */
function lengthInDays(start: DateValue, end: DateValue, zones: Zones): Length {
  const day = dayPart(toDay(end, zones).wall);
  const endsLate = day === dayPart(end.wall) && end.wall.endsWith('T23:59');
  return { days: Math.max(1, daysBetween(dayPart(start.wall), day) + Number(endsLate)), minutes: 0 };
}

function requireInRange(start: DateValue): DateValue {
  if (start.wall < FIRST_TIME || start.wall > LAST_TIME) throw new BadEvent('unreadable-date');
  return start;
}

function requirePlausible(length: Length): Length {
  if (length.days + length.minutes / 1440 > MAX_LENGTH_DAYS) throw new BadEvent('unreadable-date');
  return length;
}

function readLength(event: Component, start: DateValue, zone: Zone, zones: Zones): Length {
  const [end] = findProperties(event, 'DTEND').map((property) => readDateProperty(property, zones));
  if (end) return start.isDate ? lengthInDays(start, end, zones) : lengthBetween(start, end, zone);
  const { days, minutes } = readDuration(readText(event, 'DURATION') || 'P0D');
  return start.isDate ? { days: Math.max(1, days + Math.ceil(minutes / 1440)), minutes: 0 } : { days, minutes };
}

/** Splits `EXDATE:a,b` into one property for each date. */
function splitLists(event: Component, name: string): Property[] {
  return findProperties(event, name).flatMap((property) =>
    property.value.split(',').flatMap((value) => (value.trim() ? { ...property, value } : [])),
  );
}

/** Outlook marks an all-day event with a property of its own, and still gives it times. */
function readStart(event: Component, property: Property, zones: Zones): DateValue {
  const written = requireInRange(readDateProperty(property, zones));
  const isMarked = ['CDO', 'MSNCALENDAR'].some((by) =>
    /^true$/i.test(readText(event, `X-MICROSOFT-${by}-ALLDAYEVENT`)),
  );
  return isMarked ? toDay(written, zones) : written;
}

export function readSchedule(event: Component, zones: Zones): Schedule {
  const starts = findProperties(event, 'DTSTART');
  // An event that only cancels one date of a series may have no DTSTART.
  const property = starts[0] ?? findProperties(event, 'RECURRENCE-ID')[0];
  if (!property || starts.some(({ value }) => value !== property.value)) throw new BadEvent('unreadable-date');
  const start = readStart(event, property, zones);
  const allDay = start.isDate;
  const zone = allDay ? CAMPUS : (start.zone ?? zones.home);
  const asDayIfAllDay = (value: DateValue): DateValue => (allDay ? toDay(value, zones) : value);
  const readRules = (name: string): Rule[] =>
    findProperties(event, name).map(({ value }) => {
      const rule = readRule(value);
      return { ...rule, until: rule.until && asDayIfAllDay(rule.until) };
    });
  const readAdded = (item: Property): Schedule['added'][number] => {
    const [from = '', to] = item.value.split('/');
    const added = asDayIfAllDay(requireInRange(readDateProperty({ ...item, value: from }, zones)));
    if (!to || allDay) return { start: added, length: null };
    const length = /P/i.test(to)
      ? readDuration(to)
      : lengthBetween(added, readDateProperty({ ...item, value: to }, zones), zone);
    return { start: added, length: requirePlausible(length) };
  };
  return {
    start: start.wall,
    zone,
    allDay,
    startCounts: true,
    unknownZone: (!allDay && !start.zone && property.parameters.tzid?.slice(0, 100)) || null,
    length: requirePlausible(readLength(event, start, zone, zones)),
    rules: readRules('RRULE'),
    exclusionRules: readRules('EXRULE'),
    added: splitLists(event, 'RDATE').map(readAdded),
    excluded: splitLists(event, 'EXDATE').map((item) => asDayIfAllDay(readDateProperty(item, zones))),
  };
}
