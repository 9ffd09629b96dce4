// A cache for what was read from public pages. Callers of one key share one fetch, and get the last good copy if it fails.
import { setTimeout } from 'node:timers/promises';
import { serialize } from 'node:v8';
import type { Freshness } from '@hftl/shared/protocol/basics';
import { AppError } from '@hftl/shared/protocol/errors';
import { LRUCache } from 'lru-cache';

export interface CacheOptions {
  maxEntries: number;
  maxBytes: number;
  freshMs: number;
  /** How long to wait after a failure before the campus is asked again. */
  retryMs: number;
}

/** A failure is cached too, so that a campus in trouble is not asked again by every student. */
type Outcome<Value> = (Value & Freshness) | AppError;

/** Reads the value from the campus. */
type Load<Value> = (lastGood: Value | undefined) => Promise<Value>;

interface GetOptions<Value> {
  /** A value for which this is true is served, but expires after `retryMs` already. */
  isPartial?: (value: Value) => boolean;
  /** A time by `performance.now()`. After it, the caller gets the last good copy while the fetch goes on. */
  deadline?: number;
}

export class PublicCache<Value extends object> {
  private readonly outcomes: LRUCache<string, Outcome<Value>, GetOptions<Value> & { load: Load<Value> }>;

  constructor({ maxEntries, maxBytes, freshMs, retryMs }: CacheOptions) {
    this.outcomes = new LRUCache({
      max: maxEntries,
      maxSize: maxBytes,
      sizeCalculation: (outcome) => serialize(outcome).length,
      ttl: freshMs,
      // An expired value stays in the cache, because it is the last good copy.
      noDeleteOnStaleGet: true,
      noDeleteOnFetchRejection: true,
      // Callers still get their value if its key is evicted during the fetch.
      ignoreFetchAbort: true,
      fetchMethod: async (_, previous, { options, context: { load, isPartial } }) => {
        const lastGood = previous instanceof AppError ? undefined : previous;
        try {
          const value = await load(lastGood);
          if (isPartial?.(value)) options.ttl = retryMs;
          return { ...value, fetchedAt: new Date().toISOString(), stale: false };
        } catch (failure) {
          if (!(failure instanceof AppError)) throw failure;
          options.ttl = retryMs;
          return lastGood ? { ...lastGood, stale: true } : failure;
        }
      },
    });
  }

  async get(key: string, load: Load<Value>, options: GetOptions<Value> = {}): Promise<Value & Freshness> {
    const outcome = this.outcomes.get(key) ?? (await this.refresh(key, load, options));
    if (outcome instanceof AppError) throw outcome;
    return outcome;
  }

  private refresh(key: string, load: Load<Value>, { isPartial, deadline }: GetOptions<Value>): Promise<Outcome<Value>> {
    const copy = this.outcomes.peek(key, { allowStale: true });
    const fetching = this.outcomes.forceFetch(key, { context: { load, isPartial } });
    if (deadline === undefined || !copy || copy instanceof AppError) return fetching;
    return Promise.race([fetching, setTimeout(Math.max(0, deadline - performance.now()), copy, { ref: false })]);
  }
}
