import { setTimeout } from 'node:timers/promises';
import { serialize } from 'node:v8';
import type { Freshness } from '@hftl/shared/protocol/basics';
import { AppError } from '@hftl/shared/protocol/errors';
import { type CacheRoom, FairCache } from './fair-cache.ts';

export interface CacheOptions extends CacheRoom {
  freshMs: number;
  /** How long a campus is left alone after it failed. */
  retryMs: number;
}

interface Entry<Value> {
  outcome: (Value & Freshness) | AppError;
  expiresAt: number;
}

/** Gets the last good copy. */
type Load<Value> = (previous: Value | undefined) => Promise<Value>;

interface Asking<Value> {
  /** Who chose the key, where a client can. */
  client?: string;
  /** Such a value is served, but fetched again as soon as a failure would be. */
  isPartial?: (value: Value) => boolean;
  /** By `performance.now()`. From then on the caller takes the last good copy, and the fetch goes on without it. */
  deadline?: number;
}

/** For public pages only. Callers of one key share one fetch, and get the last good copy when it fails. */
export class PublicCache<Value extends object> {
  private readonly options: CacheOptions;
  private readonly entries: FairCache<Entry<Value>>;
  private readonly underWay = new Map<string, Promise<Entry<Value>>>();

  constructor(options: CacheOptions) {
    this.options = options;
    this.entries = new FairCache(options);
  }

  async get(
    key: string,
    load: Load<Value>,
    { client, isPartial, deadline }: Asking<Value> = {},
  ): Promise<Value & Freshness> {
    let entry = this.entries.get(key, client);
    if (!entry || entry.expiresAt <= performance.now()) {
      const fetching =
        this.underWay.get(key) ??
        this.fetch(entry, load, isPartial)
          .then((fresh) => {
            this.entries.set(key, fresh, serialize(fresh).length, client ?? 'the proxy');
            return fresh;
          })
          .finally(() => this.underWay.delete(key));
      this.underWay.set(key, fetching);
      const copy = entry?.outcome instanceof AppError ? undefined : entry;
      entry = await (copy && deadline !== undefined
        ? Promise.race([fetching, setTimeout(Math.max(0, deadline - performance.now()), copy, { ref: false })])
        : fetching);
      // One who has only joined the fetch holds the entry too.
      this.entries.get(key, client);
    }
    if (entry.outcome instanceof AppError) throw entry.outcome;
    return entry.outcome;
  }

  private async fetch(
    previous: Entry<Value> | undefined,
    load: Load<Value>,
    isPartial: Asking<Value>['isPartial'],
  ): Promise<Entry<Value>> {
    const { freshMs, retryMs } = this.options;
    const good = previous?.outcome instanceof AppError ? undefined : previous?.outcome;
    try {
      const value = await load(good);
      return {
        outcome: { ...value, fetchedAt: new Date().toISOString(), stale: false },
        expiresAt: performance.now() + (isPartial?.(value) ? retryMs : freshMs),
      };
    } catch (failure) {
      if (!(failure instanceof AppError)) throw failure;
      return { outcome: good ? { ...good, stale: true } : failure, expiresAt: performance.now() + retryMs };
    }
  }
}
