// Counts how the phones' checks at one campus ended during the last day, in memory.
import { compareText, sumOf } from '@hftl/shared/collections';
import type { CheckCount, CheckEnding } from '@hftl/shared/protocol/status';
import { VERSION } from '@hftl/shared/version';

const SLOT_MS = 15 * 60_000;
const SLOTS_PER_HOUR = 4;
const SLOTS_PER_DAY = 96;
/** A sender can invent versions without end. The server's own is counted apart even beyond this many. */
const MAX_VERSIONS = 8;

interface Tally extends CheckEnding {
  /** The count in each quarter of an hour. */
  slots: Map<number, number>;
}

export class CheckCounts {
  private readonly now: () => number;
  private readonly tallies = new Map<string, Tally>();

  constructor(now: () => number) {
    this.now = now;
  }

  add({ code, version: named }: CheckEnding): void {
    const slot = this.dropOldSlots();
    const versions = new Set([...this.tallies.values()].map(({ version }) => version));
    const version = named === VERSION || versions.has(named) || versions.size < MAX_VERSIONS ? named : 'other';
    const key = `${code} ${version}`;
    const tally = this.tallies.get(key) ?? { code, version, slots: new Map() };
    tally.slots.set(slot, (tally.slots.get(slot) ?? 0) + 1);
    this.tallies.set(key, tally);
  }

  /** The most frequent first. The order of arrival would tell who reported last. */
  list(): CheckCount[] {
    const current = this.dropOldSlots();
    const counts = [...this.tallies.values()].map(({ code, version, slots }) => ({
      code,
      version,
      lastHour: sumOf([...slots], ([slot, count]) => (current - slot <= SLOTS_PER_HOUR ? count : 0)),
      lastDay: sumOf([...slots], ([, count]) => count),
    }));
    return counts.sort((a, b) => b.lastDay - a.lastDay || compareText(a.code + a.version, b.code + b.version));
  }

  /** Returns the current slot. */
  private dropOldSlots(): number {
    const current = Math.floor(this.now() / SLOT_MS);
    for (const [key, { slots }] of this.tallies) {
      for (const slot of slots.keys()) {
        if (current - slot <= SLOTS_PER_DAY) break;
        slots.delete(slot);
      }
      if (slots.size === 0) this.tallies.delete(key);
    }
    return current;
  }
}
