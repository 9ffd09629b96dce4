// Calendars are read one at a time. Clients take turns, and each has an allowance.
import { AppError } from '@hftl/shared/protocol/errors';
import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';
import type { CalendarJob, ReadCalendar } from './read.ts';

/** One address may be a whole campus's network. */
const CALENDAR_LIMITS = {
  requestsPerClient: 3000,
  readingMsPerClient: 120_000,
  waitingBytesPerClient: 25_000_000,
  waitingBytes: 100_000_000,
};
const WINDOW_MS = 15 * 60_000;
const MAX_CLIENTS = 50_000;

interface Tally {
  requests: number;
  readingMs: number;
  waitingBytes: number;
  /** Lets one of the client's calendars into the common queue, so that another client waits for one at most. */
  ownTurn: LimitFunction;
}

const usedUp = (): AppError =>
  new AppError('rate-limited', `Too many calendars from this address. Try again in ${WINDOW_MS / 60_000} minutes.`);

export class CalendarQueue {
  private readonly readCalendar: ReadCalendar;
  private readonly limits: typeof CALENDAR_LIMITS;
  private readonly commonTurn = pLimit(1);
  private readonly tallies = new LRUCache<string, Tally>({
    maxSize: MAX_CLIENTS,
    sizeCalculation: () => 1,
    ttl: WINDOW_MS,
    memoMethod: () => ({ requests: 0, readingMs: 0, waitingBytes: 0, ownTurn: pLimit(1) }),
  });
  private waitingBytes = 0;

  constructor(readCalendar: ReadCalendar, limits: Partial<typeof CALENDAR_LIMITS> = {}) {
    this.readCalendar = readCalendar;
    this.limits = { ...CALENDAR_LIMITS, ...limits };
  }

  /** Counts a request, before its file is received or its address fetched. */
  admit(client: string): void {
    const tally = this.tallies.memo(client);
    tally.requests += 1;
    if (tally.requests > this.limits.requestsPerClient) throw usedUp();
    this.requireTime(tally);
  }

  async read(client: string, job: CalendarJob): Promise<string> {
    const tally = this.tallies.memo(client);
    if (tally.waitingBytes >= this.limits.waitingBytesPerClient || this.waitingBytes >= this.limits.waitingBytes)
      throw new AppError('rate-limited', 'Too many calendars are waiting to be read. Try again in a minute.');
    const hold = (bytes: number): void => {
      tally.waitingBytes += bytes;
      this.waitingBytes += bytes;
    };
    hold(job.bytes.length);
    return tally
      .ownTurn(() => this.commonTurn(() => this.readTimed(tally, job)))
      .finally(() => hold(-job.bytes.length));
  }

  private async readTimed(tally: Tally, job: CalendarJob): Promise<string> {
    this.requireTime(tally);
    const start = performance.now();
    try {
      return await this.readCalendar(job);
    } finally {
      tally.readingMs += performance.now() - start;
    }
  }

  private requireTime({ readingMs }: Tally): void {
    if (readingMs > this.limits.readingMsPerClient) throw usedUp();
  }
}
