// Calendars are read one at a time. Client addresses take turns and have limits, so that none can hold up the others.
import { AppError } from '@hftl/shared/protocol/errors';
import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';
import type { CalendarJob, ReadCalendar } from './read.ts';

/** These are generous, because a whole campus may share one address. */
const CALENDAR_LIMITS = {
  requestsPerClient: 3000,
  readingMsPerClient: 120_000,
  waitingBytesPerClient: 25_000_000,
  waitingBytes: 100_000_000,
};
const WINDOW_MS = 15 * 60_000;
const MAX_CLIENTS = 50_000;

interface Usage {
  requests: number;
  readingMs: number;
  waitingBytes: number;
  /** Lets only one of this client's calendars at a time into the common queue. */
  ownQueue: LimitFunction;
}

const tooManyCalendars = (): AppError =>
  new AppError('rate-limited', `Too many calendars from this address. Try again in ${WINDOW_MS / 60_000} minutes.`);

export class CalendarQueue {
  private readonly readCalendar: ReadCalendar;
  private readonly limits: typeof CALENDAR_LIMITS;
  private readonly commonQueue = pLimit(1);
  private readonly usageByClient = new LRUCache<string, Usage>({
    maxSize: MAX_CLIENTS,
    sizeCalculation: () => 1,
    ttl: WINDOW_MS,
    memoMethod: () => ({ requests: 0, readingMs: 0, waitingBytes: 0, ownQueue: pLimit(1) }),
  });
  private waitingBytes = 0;

  constructor(readCalendar: ReadCalendar, limits: Partial<typeof CALENDAR_LIMITS> = {}) {
    this.readCalendar = readCalendar;
    this.limits = { ...CALENDAR_LIMITS, ...limits };
  }

  /** Counts a request, before its file is received or its address fetched. */
  admit(client: string): void {
    const usage = this.usageByClient.memo(client);
    usage.requests += 1;
    if (usage.requests > this.limits.requestsPerClient) throw tooManyCalendars();
    this.requireTimeLeft(usage);
  }

  async read(client: string, job: CalendarJob): Promise<string> {
    const usage = this.usageByClient.memo(client);
    if (usage.waitingBytes >= this.limits.waitingBytesPerClient || this.waitingBytes >= this.limits.waitingBytes)
      throw new AppError('rate-limited', 'Too many calendars are waiting to be read. Try again in a minute.');
    const hold = (bytes: number): void => {
      usage.waitingBytes += bytes;
      this.waitingBytes += bytes;
    };
    hold(job.bytes.length);
    return usage
      .ownQueue(() => this.commonQueue(() => this.readTimed(usage, job)))
      .finally(() => hold(-job.bytes.length));
  }

  private async readTimed(usage: Usage, job: CalendarJob): Promise<string> {
    this.requireTimeLeft(usage);
    const start = performance.now();
    try {
      return await this.readCalendar(job);
    } finally {
      usage.readingMs += performance.now() - start;
    }
  }

  private requireTimeLeft({ readingMs }: Usage): void {
    if (readingMs > this.limits.readingMsPerClient) throw tooManyCalendars();
  }
}
