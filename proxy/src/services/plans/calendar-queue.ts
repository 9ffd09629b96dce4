// Own calendars are read one at a time. Client addresses take turns and have limits, so that none can hold up the others.
import { AppError } from '@hftl/shared/protocol/errors';
import pLimit, { type LimitFunction } from 'p-limit';
import { LIMIT_WINDOW_MS, Limiter } from '../../limiter.ts';

/** These are generous, because a whole campus may share one address. */
const CALENDAR_LIMITS = {
  requestsPerClient: 3000,
  readingMsPerClient: 120_000,
  waitingBytesPerClient: 25_000_000,
  waitingBytes: 100_000_000,
};

/** The calendars of one client that wait or are being read. */
interface Backlog {
  calendars: number;
  bytes: number;
  /** Lets only one of this client's calendars at a time into the common queue. */
  ownQueue: LimitFunction;
}

const tooManyCalendars = (): AppError =>
  new AppError(
    'rate-limited',
    `Too many calendars from this address. Try again in ${LIMIT_WINDOW_MS / 60_000} minutes.`,
  );

export class CalendarQueue {
  private readonly limits: typeof CALENDAR_LIMITS;
  private readonly commonQueue = pLimit(1);
  private readonly limiter: Limiter<'requests' | 'readingMs'>;
  private readonly backlogs = new Map<string, Backlog>();
  private waitingBytes = 0;

  constructor(limits: Partial<typeof CALENDAR_LIMITS> = {}) {
    this.limits = { ...CALENDAR_LIMITS, ...limits };
    this.limiter = new Limiter({ requests: this.limits.requestsPerClient, readingMs: this.limits.readingMsPerClient });
  }

  /** Counts a request, before its address is fetched. */
  admit(client: string): void {
    if (!this.limiter.allowance(client).take('requests')) throw tooManyCalendars();
    this.requireTimeLeft(client);
  }

  async read(client: string, bytes: number, readCalendar: () => Promise<string>): Promise<string> {
    const backlog = this.backlogs.get(client) ?? { calendars: 0, bytes: 0, ownQueue: pLimit(1) };
    if (backlog.bytes >= this.limits.waitingBytesPerClient || this.waitingBytes >= this.limits.waitingBytes)
      throw new AppError('rate-limited', 'Too many calendars are waiting to be read. Try again in a minute.');
    const count = (change: 1 | -1): void => {
      backlog.calendars += change;
      backlog.bytes += change * bytes;
      this.waitingBytes += change * bytes;
      if (backlog.calendars > 0) this.backlogs.set(client, backlog);
      else this.backlogs.delete(client);
    };
    count(1);
    return backlog
      .ownQueue(() => this.commonQueue(() => this.readTimed(client, readCalendar)))
      .finally(() => count(-1));
  }

  private async readTimed(client: string, readCalendar: () => Promise<string>): Promise<string> {
    this.requireTimeLeft(client);
    const start = performance.now();
    try {
      return await readCalendar();
    } finally {
      this.limiter.allowance(client).take('readingMs', performance.now() - start);
    }
  }

  private requireTimeLeft(client: string): void {
    if (this.limiter.left(client, 'readingMs') < 0) throw tooManyCalendars();
  }
}
