import type { Freshness } from '@hftl/shared/api';
import { AppError } from '@hftl/shared/errors';
import { LRUCache } from 'lru-cache';

export interface Cached<Value> extends Freshness {
  value: Value;
}

export interface CacheOptions {
  freshMs: number;
  maxEntries: number;
  /** How long a campus is left alone after it failed. */
  retryMs: number;
}

type Outcome<Value> = Cached<Value> | { failure: AppError };

/** For public pages only. Callers of one key share one fetch, and get the last good copy when it fails. */
export class PublicCache<Value> {
  private readonly entries: LRUCache<string, Outcome<Value>, () => Promise<Value>>;

  constructor({ freshMs, maxEntries, retryMs }: CacheOptions) {
    this.entries = new LRUCache({
      max: maxEntries,
      ttl: freshMs,
      ttlResolution: 0,
      noDeleteOnFetchRejection: true,
      ignoreFetchAbort: true,
      fetchMethod: async (_key, previous, { context: load, options }) => {
        try {
          return { value: await load(), fetchedAt: new Date().toISOString(), stale: false };
        } catch (failure) {
          if (!(failure instanceof AppError)) throw failure;
          options.ttl = retryMs;
          return previous && 'value' in previous ? { ...previous, stale: true } : { failure };
        }
      },
    });
  }

  async get(key: string, load: () => Promise<Value>): Promise<Cached<Value>> {
    const outcome = await this.entries.forceFetch(key, { context: load });
    if ('failure' in outcome) throw outcome.failure;
    return outcome;
  }
}
