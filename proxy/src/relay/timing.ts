// When to wake a device: its interval, its quiet hours, and some randomness that spreads the load on the campus.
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

const MAX_JITTER_MS = 30 * MINUTE_MS;

/** Whether a device is at least a day old. Anyone can register hundreds, so a new one is trusted less. */
export const isEstablished = ({ createdAt }: { createdAt: number }, now: number): boolean => now - createdAt >= DAY_MS;

/** The device's own interval in milliseconds. It has none if it takes turns, since the rota then chooses its times. */
export function wakeInterval(schedule: Schedule, reason: WakeReason): number | null {
  const hours = reason === 'grades' || reason === 'timetable' ? schedule[reason] : null;
  return schedule.turns ? null : hours && hours * HOUR_MS;
}

/**
 * A time soon after the quiet hours, or null outside them. It is random, or all devices would sign in at seven sharp.
 */
export function afterQuietHours(instant: number, { quiet }: Schedule, clock: Clock): number | null {
  const end = quietUntil(instant, quiet);
  return end && end + Math.round(clock.random() * MAX_JITTER_MS);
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
  const interval = wakeInterval(schedule, reason);
  if (!interval) return null;
  const due = clock.now() + interval + Math.round((clock.random() * 2 - 1) * Math.min(interval / 10, MAX_JITTER_MS));
  return afterQuietHours(due, schedule, clock) ?? due;
}
