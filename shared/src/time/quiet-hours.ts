// Quiet hours are the part of the day in which a student wants no notifications.
import type { Schedule } from '../protocol/push.ts';
import { instantOf, wallTimeAt } from './campus-time.ts';
import { addDays } from './days.ts';

/** The instant at which the quiet hours end, or null if `instant` is outside them. */
export function quietUntil(instant: number, quiet: Schedule['quiet']): number | null {
  if (!quiet) return null;
  const { from, to, zone } = quiet;
  const wall = wallTimeAt(instant, zone);
  const hour = Number(wall.slice(11, 13));
  // Both sides count hours since `from`, so this also works across midnight.
  if ((hour - from + 24) % 24 >= (to - from + 24) % 24) return null;
  return instantOf(`${addDays(wall.slice(0, 10), hour < to ? 0 : 1)}T${String(to).padStart(2, '0')}:00`, zone);
}
