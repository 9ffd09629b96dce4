// A cache for what was read from public pages. Callers of one key share one fetch, and get the last good copy if it fails.
import { setTimeout } from 'node:timers/promises';
import { serialize } from 'node:v8';
import type { Freshness } from '@hftl/shared/protocol/basics';
import { AppError } from '@hftl/shared/protocol/errors';
import { LRUCache } from 'lru-cache';

export interface CacheRules {
  freshMs: number;
  /** How long to wait after a failure before the campus is asked again. */
  retryMs: number;
  /** What was read in an earlier edition counts as expired, and so is only a last good copy. */
  edition?: number;
}

/** Tells the age of cached values, in milliseconds. */
export type CacheClock = Pick<typeof performance, 'now'>;

export interface CacheOptions {
  maxEntries: number;
  maxBytes: number;
  /** A function, because a reload of the profile changes the rules. */
  rules: () => CacheRules;
  clock?: CacheClock;
}

/** Reads the value from the campus. */
type Load<Value> = (lastGood: Value | undefined) => Promise<Value>;

interface GetOptions<Value> {
  /** A value for which this is true is served, but expires after `retryMs` already. */
  isPartial?: (value: Value) => boolean;
  /** A time by `performance.now()`. After it, the caller gets the last good copy while the fetch goes on. */
  deadline?: number;
}

const failuresBehindCopies = new WeakMap<object, AppError>();

/** Students are served the last good copy while the campus fails. Given such a copy, this throws that failure. */
export function requireCurrent(value: Freshness): void {
  const failure = failuresBehindCopies.get(value);
  if (failure) throw failure;
}

export class PublicCache<Value extends object> {
  private readonly values: LRUCache<string, Value & Freshness, GetOptions<Value> & { load: Load<Value> }>;
  /** A campus in trouble is not asked again by every student. Failures lie apart, so that they push no good copy out. */
  private readonly failures: LRUCache<string, AppError>;
  private readonly rules: () => CacheRules;
  private readonly editions = new WeakMap<object, number | undefined>();

  constructor({ maxEntries, maxBytes, rules, clock = performance }: CacheOptions) {
    this.rules = rules;
    const timing = { perf: clock, ttlResolution: 0 };
    this.failures = new LRUCache({ ...timing, max: maxEntries, ttl: rules().retryMs });
    this.values = new LRUCache({
      ...timing,
      max: maxEntries,
      maxSize: maxBytes,
      sizeCalculation: (value) => serialize(value).length,
      ttl: rules().freshMs,
      // An expired value stays in the cache, because it is the last good copy.
      noDeleteOnStaleGet: true,
      noDeleteOnFetchRejection: true,
      // Callers still get their value if its key is evicted during the fetch.
      ignoreFetchAbort: true,
      fetchMethod: async (key, lastGood, { options, context: { load, isPartial } }) => {
        const { freshMs, retryMs, edition } = rules();
        try {
          const value = { ...(await load(lastGood)), fetchedAt: new Date().toISOString(), stale: false };
          options.ttl = isPartial?.(value) ? retryMs : freshMs;
          this.editions.set(value, edition);
          return value;
        } catch (failure) {
          if (!(failure instanceof AppError)) throw failure;
          options.ttl = retryMs;
          if (lastGood) {
            const copy = { ...lastGood, stale: true };
            failuresBehindCopies.set(copy, failure);
            this.editions.set(copy, edition);
            return copy;
          }
          this.failures.set(`${edition} ${key}`, failure, { ttl: retryMs });
          throw failure;
        }
      },
    });
  }

  async get(key: string, load: Load<Value>, options: GetOptions<Value> = {}): Promise<Value & Freshness> {
    const { edition } = this.rules();
    const failure = this.failures.get(`${edition} ${key}`);
    if (failure) throw failure;
    const value = this.values.get(key);
    return value && this.editions.get(value) === edition ? value : this.refresh(key, load, options);
  }

  private refresh(key: string, load: Load<Value>, options: GetOptions<Value>): Promise<Value & Freshness> {
    const { isPartial, deadline } = options;
    const copy = this.values.peek(key, { allowStale: true });
    const fetching = this.values.forceFetch(key, { forceRefresh: true, context: { load, isPartial } });
    if (deadline === undefined || !copy) return fetching;
    return Promise.race([fetching, setTimeout(Math.max(0, deadline - performance.now()), copy, { ref: false })]);
  }
}
