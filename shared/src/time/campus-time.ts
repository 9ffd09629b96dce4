// Converts between instants (milliseconds since 1970) and the time that clocks show, on campus or in another zone.
import { DAY_MS, type Day } from './days.ts';

export const CAMPUS_ZONE = 'Europe/Berlin';

/** What a clock on the wall shows, `2015-04-13T08:15`. */
export type WallTime = string;

const clocks = new Map<string, Intl.DateTimeFormat>();

function clockIn(timeZone: string): Intl.DateTimeFormat {
  // Swedish is the locale that writes dates in ISO order.
  const clock =
    clocks.get(timeZone) ?? new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  clocks.set(timeZone, clock);
  return clock;
}

export function wallTimeAt(instant: number, zone: string = CAMPUS_ZONE): WallTime {
  return clockIn(zone).format(instant).replace(' ', 'T');
}

export function campusDayAt(instant: number): Day {
  return wallTimeAt(instant).slice(0, 10);
}

/** The instant at which clocks show `wall`. A time that a clock change repeats or skips takes the old offset. */
export function instantOf(wall: WallTime, zone: string = CAMPUS_ZONE): number {
  const asUtc = Date.parse(`${wall}:00Z`);
  const offsetAt = (instant: number): number => Date.parse(`${wallTimeAt(instant, zone)}:00Z`) - instant;
  const before = offsetAt(asUtc - DAY_MS);
  if (offsetAt(asUtc - before) === before) return asUtc - before;
  const after = offsetAt(asUtc + DAY_MS);
  return asUtc - (offsetAt(asUtc - after) === after ? after : before);
}

/** `2015-04-13T08:15` becomes `2015-04-13T08:15:00+02:00`. */
export function withCampusOffset(wall: WallTime): string {
  const hours = Math.round((Date.parse(`${wall}:00Z`) - instantOf(wall)) / 3_600_000);
  return `${wall}:00+0${hours}:00`;
}
