import type { Schedule, WakeReason } from '@hftl/shared/protocol/push';
import { DAY_MS } from '@hftl/shared/time/days';
import { quietUntil } from '@hftl/shared/time/quiet-hours';

export interface Clock {
  now(): number;
  /** From 0 to 1. */
  random(): number;
}

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;

const MOST_JITTER_MS = 30 * MINUTE_MS;

/** Anyone can register devices by the hundred, so the word of one counts for less on its first day. */
export const isEstablished = ({ createdAt }: { createdAt: number }, now: number): boolean => now - createdAt >= DAY_MS;

/** Turns take the place of a device's own intervals. */
export function intervalOf(schedule: Schedule, reason: WakeReason): number | null {
  const hours = reason === 'grades' || reason === 'timetable' ? schedule[reason] : null;
  return schedule.turns ? null : hours && hours * HOUR_MS;
}

/** Null outside quiet hours. Their end is spread, or every device would sign in at seven sharp. */
export function afterQuietHours(instant: number, { quiet }: Schedule, clock: Clock): number | null {
  const end = quietUntil(instant, quiet);
  return end && end + Math.round(clock.random() * MOST_JITTER_MS);
}

export function wakingDayMs(quiet: Schedule['quiet']): number {
  return DAY_MS - (quiet ? ((quiet.to - quiet.from + 24) % 24) * HOUR_MS : 0);
}

/** The instant at which `ms` have passed outside quiet hours. */
export function afterWakingTime(start: number, ms: number, quiet: Schedule['quiet']): number {
  let instant = quietUntil(start, quiet) ?? start;
  // Quiet hours last at least an hour, so no step jumps over them.
  for (let left = ms; left > 0; left -= HOUR_MS) {
    instant += Math.min(left, HOUR_MS);
    if (quietUntil(instant, quiet)) instant += DAY_MS - wakingDayMs(quiet);
  }
  return instant;
}

/** One interval from now, give or take a tenth. */
export function nextWake(schedule: Schedule, reason: WakeReason, clock: Clock): number | null {
  const interval = intervalOf(schedule, reason);
  if (!interval) return null;
  const due = clock.now() + interval + Math.round((clock.random() * 2 - 1) * Math.min(interval / 10, MOST_JITTER_MS));
  return afterQuietHours(due, schedule, clock) ?? due;
}
