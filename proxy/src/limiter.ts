// Counts what an address, an account or a campus uses within a window of time: failed logins, calendars, tunnels.
import { LRUCache } from 'lru-cache';

export const LIMIT_WINDOW_MS = 15 * 60_000;
/** How many keys a cache holds. With `max`, it would reserve the memory for all of them at once. */
export const KEY_LIMIT = { maxSize: 50_000, sizeCalculation: (): number => 1 };

/** How much is left of each kind, such as `{ connections: 150, bytes: 4_000_000 }`. */
export class Allowance<Kind extends string> {
  readonly left: Record<Kind, number>;

  constructor(amounts: Record<Kind, number>) {
    this.left = { ...amounts };
  }

  get isUsedUp(): boolean {
    return Object.values<number>(this.left).some((amount) => amount <= 0);
  }

  /** Returns false if there was not enough left. */
  take(kind: Kind, amount = 1): boolean {
    this.left[kind] -= amount;
    return this.left[kind] >= 0;
  }
}

/** Gives each key an allowance, and a fresh one when that is `windowMs` old. */
export class Limiter<Kind extends string> {
  private readonly amounts: Record<Kind, number>;
  private readonly allowances: LRUCache<string, Allowance<Kind>>;

  constructor(amounts: Record<Kind, number>, windowMs = LIMIT_WINDOW_MS) {
    this.amounts = amounts;
    this.allowances = new LRUCache({ ...KEY_LIMIT, ttl: windowMs, memoMethod: () => new Allowance(amounts) });
  }

  allowance(key: string): Allowance<Kind> {
    return this.allowances.memo(key);
  }

  /** Stores nothing for a new key, so a flood of refused requests cannot push other keys out. */
  left(key: string, kind: Kind): number {
    return (this.allowances.get(key)?.left ?? this.amounts)[kind];
  }
}
