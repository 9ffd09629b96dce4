// A calendar app ignores a change whose SEQUENCE is lower than the one it has. The server stores nothing, so a date's
// revision is the second in which it was first seen as it is now. That number also grows across a restart.
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { TimetableEvent } from '@hftl/shared/protocol/event';

export interface Revisions {
  /** Each date's revision, by its id. A date that has left the plan stays here, since an added plan may still have it. */
  byEvent: Map<string, number>;
  /** The highest revision that the plan has had. */
  latest: number;
}

/** SEQUENCE has 31 bits, which last for 68 years from here. */
const EPOCH_MS = Date.UTC(2020, 0);

export const timeOfRevision = (revision: number): number => EPOCH_MS + revision * 1000;

/** Some portals make new UIDs for each export, which changes no date. */
const isSame = (a: TimetableEvent, b: TimetableEvent | undefined): boolean =>
  isDeepStrictEqual({ ...a, seriesKey: '' }, { ...b, seriesKey: '' });

/** Dates that are new, changed or gone get a new revision, and the others keep theirs. */
export async function revise(
  events: TimetableEvent[],
  earlierEvents: TimetableEvent[] = [],
  { byEvent: earlier, latest }: Revisions = { byEvent: new Map(), latest: 0 },
): Promise<Revisions> {
  const before = new Map(earlierEvents.map((event) => [event.id, event]));
  const unchanged = events.map((event) => isSame(event, before.get(event.id)) && earlier.get(event.id));
  const ids = new Set(events.map(({ id }) => id));
  const gone = earlierEvents.filter(({ id }) => !ids.has(id));
  const hasChanges = unchanged.includes(false) || gone.length > 0;
  const next = Math.max(latest + 1, Math.floor((Date.now() - EPOCH_MS) / 1000));
  // A revision must not be ahead of the clock, or a restart could lower it. So a second change within one second waits.
  const early = timeOfRevision(next) - Date.now();
  if (early > 0 && hasChanges) await setTimeout(Math.min(early, 1000));
  const byEvent = new Map(earlier);
  for (const { id } of gone) byEvent.set(id, next);
  for (const [index, { id }] of events.entries()) byEvent.set(id, unchanged[index] || next);
  return { byEvent, latest: hasChanges ? next : latest };
}
