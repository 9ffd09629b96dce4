// A calendar app ignores a change whose SEQUENCE is lower than the one it has. The server stores nothing, so a date's
// revision is the second in which it was first seen as it is now. That number also grows across a restart.
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { TimetableEvent } from '@hftl/shared/protocol/event';

/** By the id of the date. */
export type Revisions = Map<string, number>;

/** SEQUENCE has 31 bits, which last for 68 years from here. */
const EPOCH_MS = Date.UTC(2020, 0);

export const timeOfRevision = (revision: number): number => EPOCH_MS + revision * 1000;

export async function revise(
  events: TimetableEvent[],
  earlierEvents: TimetableEvent[] = [],
  earlier: Revisions = new Map(),
): Promise<Revisions> {
  const before = new Map(earlierEvents.map((event) => [event.id, event]));
  const unchanged = events.map((event) => isDeepStrictEqual(event, before.get(event.id)) && earlier.get(event.id));
  const latest = [...earlier.values()].reduce((a, b) => Math.max(a, b), 0);
  const next = Math.max(latest + 1, Math.floor((Date.now() - EPOCH_MS) / 1000));
  // A second change within one second waits for the next, since a number from the future could fall after a restart.
  const early = timeOfRevision(next) - Date.now();
  if (early > 0 && unchanged.includes(false)) await setTimeout(Math.min(early, 1000));
  return new Map(events.map(({ id }, index) => [id, unchanged[index] || next]));
}
