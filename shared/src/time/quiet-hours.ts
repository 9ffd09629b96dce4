import type { Schedule } from '../protocol/push.ts';
import { instantOf, wallTimeAt } from './campus-time.ts';
import { addDays } from './days.ts';

/** When the quiet hours that `instant` falls into end. Null outside them. */
export function quietUntil(instant: number, quiet: Schedule['quiet']): number | null {
  if (!quiet) return null;
  const { from, to, zone } = quiet;
  const wall = wallTimeAt(instant, zone);
  const hour = Number(wall.slice(11, 13));
  if ((hour - from + 24) % 24 >= (to - from + 24) % 24) return null;
  return instantOf(`${addDays(wall.slice(0, 10), hour < to ? 0 : 1)}T${String(to).padStart(2, '0')}:00`, zone);
}
