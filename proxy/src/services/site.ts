// What the services share: a way to read one of the campus's sites, and a cache with the profile's limits.
import type { Page } from '@hftl/connectors/http/transport';
import { currentWords } from '@hftl/shared/campus-words';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { Profile } from '../profiles/schema.ts';
import type { JobArgs, JobName, JobResult } from '../reader/jobs.ts';
import type { CampusAccess, Reader } from '../reader/reader.ts';
import type { Upstream } from '../upstream/upstream.ts';
import { type CacheClock, PublicCache } from './public-cache.ts';

/** A reload of the profile changes this object in place, so a service reads its fields when it needs them. */
export interface ServiceContext {
  upstream: Upstream;
  limits: Profile['limits'];
  /** Rises with each reload after which the campus's pages must be read anew. */
  edition: number;
  now: () => number;
  cacheClock?: CacheClock;
  reader: Reader;
  /** Gets each page that is opened, signed-in ones too. It is set only for `doctor` and for one report. */
  onPage?: (page: Page) => void;
}

/** Has one of the jobs in `reader/jobs.ts` done, with the words of the campus that is being served. */
export function read<Name extends JobName>(
  { reader, upstream, onPage, now }: ServiceContext,
  name: Name,
  ...args: JobArgs<Name>
): Promise<JobResult<Name>> {
  const job = { name, args, today: campusDayAt(now()), words: currentWords() };
  const send: CampusAccess['send'] = (request, purpose) => upstream.send(request, purpose);
  return reader(job, { send, onPage }) as Promise<JobResult<Name>>;
}

export function cacheFor<Value extends object>(
  context: ServiceContext,
  lifetime: 'newsCacheSeconds' | 'timetableCacheSeconds' | 'mensaCacheSeconds',
  maxEntries: number,
  maxBytes = 32_000_000,
): PublicCache<Value> {
  return new PublicCache({
    rules: () => ({
      freshMs: Math.ceil(context.limits[lifetime] * 1000),
      retryMs: Math.ceil(context.limits.retrySeconds * 1000),
      edition: context.edition,
    }),
    maxEntries,
    maxBytes,
    clock: context.cacheClock,
  });
}
