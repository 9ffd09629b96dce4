// Conversions for many dates at once. Asking Intl is slow, and on most days one offset answers every question.
import { CAMPUS_ZONE, instantOf, type WallTime, wallTimeAt } from '@hftl/shared/time/campus-time';
import { addDays, type Day } from '@hftl/shared/time/days';
import { LRUCache } from 'lru-cache';
import { dayOf, UTC, wallInUtc, type Zone } from './stamps.ts';

const offsets = new LRUCache<string, { steady: number | null }>({ max: 10_000 });

/** Null near a clock change. */
function steadyOffset(timeZone: string, day: Day): number | null {
  const key = `${timeZone} ${day}`;
  const known = offsets.get(key);
  if (known) return known.steady;
  const [before = 0, after] = [-1, 2]
    .map((days) => UTC(`${addDays(day, days)}T00:00`))
    .map((instant) => UTC(wallTimeAt(instant, timeZone)) - instant);
  const steady = before === after ? before : null;
  offsets.set(key, { steady });
  return steady;
}

export function zoneIn(timeZone: string): Zone {
  return (wall) => {
    const offset = steadyOffset(timeZone, dayOf(wall));
    return offset === null ? instantOf(wall, timeZone) : UTC(wall) - offset;
  };
}

export const CAMPUS = zoneIn(CAMPUS_ZONE);

export function campusTimeAt(instant: number): WallTime {
  const offset = steadyOffset(CAMPUS_ZONE, dayOf(wallInUtc(instant)));
  return offset === null ? wallTimeAt(instant) : wallInUtc(instant + offset);
}
