// Reads the dates, times and durations of a calendar, such as `20261102T100000Z` and `PT90M`.
import type { WallTime } from '@hftl/shared/time/campus-time';
import { addDays, makeDay } from '@hftl/shared/time/days';
import { BadEvent } from './limits.ts';

/** A time zone, as a function: it gives the instant at which that zone's clocks show a time. */
export type Zone = (wall: WallTime) => number;

/** A day, or a time to the minute. */
export interface DateValue {
  wall: WallTime;
  isDate: boolean;
  /** Null for a date, and for a time that names no zone. */
  zone: Zone | null;
}

/** Across a clock change, one day later is the same time of day, but 1440 minutes later is not. */
export interface Length {
  days: number;
  minutes: number;
}

export const MINUTE_MS = 60_000;
export const UTC: Zone = (wall) => Date.parse(`${wall}:00Z`);
export const wallInUtc = (instant: number): WallTime => new Date(instant).toISOString().slice(0, 16);
export const dayPart = (wall: WallTime): string => wall.slice(0, 10);
export const isMidnight = (wall: WallTime): boolean => wall.endsWith('T00:00');

const DATE_VALUE =
  /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ]?(\d\d)(?::?([0-5]\d)(?::?[0-6]\d(?:\.\d+)?)?)?|T)?(Z|[+-]\d\d:?\d\d)?$/i;
const DURATION = /^([+-])?P(?:(\d+)W)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/i;

/** Null unless the text is an offset such as `+0100`, `-05:00` or `+2`. */
export function readOffsetMinutes(text: string): number | null {
  const [, sign, hours, minutes = '0'] = /^([+-])(\d\d?)(?::?(\d\d)(?::?\d\d)?)?$/.exec(text) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) : null;
}

export function fixedZone(minutes: number): Zone {
  return minutes === 0 ? UTC : (wall) => UTC(wall) - minutes * MINUTE_MS;
}

/** Whether it is a day or a time is seen from the text. ISO 8601's dashes and colons are accepted too. */
export function readDateValue(text: string, zone: Zone | null = null): DateValue {
  const [, year, month, dayOfMonth, hour, minute = '00', suffix] = DATE_VALUE.exec(text.trim()) ?? [];
  // Programs write the years 0001 and 9999 for "always". They are clamped, so that days can still be added to them.
  const day = year && makeDay(Math.min(Math.max(Number(year), 1600), 9000), Number(month), Number(dayOfMonth));
  if (!day || Number(hour) > 24) throw new BadEvent('unreadable-date');
  if (!hour) return { wall: `${day}T00:00`, isDate: true, zone: null };
  return {
    wall: hour === '24' ? `${addDays(day, 1)}T00:${minute}` : `${day}T${hour}:${minute}`,
    isDate: false,
    zone: suffix ? fixedZone(readOffsetMinutes(suffix) ?? 0) : zone,
  };
}

export function readDuration(text: string): Length {
  const [whole, sign, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(text.trim()) ?? [];
  if (!whole) throw new BadEvent('unreadable-date');
  if (sign === '-') return { days: 0, minutes: 0 };
  return {
    days: Number(weeks) * 7 + Number(days),
    minutes: Number(hours) * 60 + Number(minutes) + Math.floor(Number(seconds) / 60),
  };
}
