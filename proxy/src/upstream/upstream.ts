// The one way out to a campus.
import { AppError, type ErrorCode } from '@hftl/shared/errors';
import pLimit, { type LimitFunction } from 'p-limit';
import { Agent } from 'undici';
import type { Page } from '../campus/transport.ts';
import { Breaker } from './breaker.ts';
import { type Exchange, type ExchangeOptions, exchange } from './exchange.ts';
import { Visit } from './visit.ts';

export interface UpstreamLimits {
  timeoutMs: number;
  maxBytes: number;
  parallelRequests: number;
  retrySeconds: number;
}

export interface Watchers {
  onExchange?: (outcome: 'answered' | ErrorCode) => void;
  /** Gets signed-in pages too. Only `doctor` uses it. */
  onPage?: (page: Page) => void;
}

const MAX_WAITING = 2000;

function requireWorking({ status }: Exchange, { host }: URL): void {
  if (status < 500 && status !== 429) return;
  const code = status === 503 ? 'campus-maintenance' : status === 429 ? 'rate-limited' : 'campus-unreachable';
  throw new AppError(code, `${host} answered with status ${status}.`);
}

/** The connections to one campus, and how hard it may be pressed. */
export class Upstream {
  readonly watchers: Watchers;
  private readonly dispatcher = new Agent();
  private readonly limit: LimitFunction;
  private readonly limits: UpstreamLimits;
  private readonly breakers = new Map<string, Breaker>();

  constructor(limits: UpstreamLimits, watchers: Watchers = {}) {
    this.limits = limits;
    this.watchers = watchers;
    this.limit = pLimit(limits.parallelRequests);
  }

  visit(origins: readonly string[]): Visit {
    return new Visit(this, origins);
  }

  /** An `urgent` request goes out even to a server that is being left alone. */
  async send(url: URL, request: Pick<ExchangeOptions, 'headers' | 'form'>, urgent: boolean): Promise<Exchange> {
    if (this.limit.pendingCount >= MAX_WAITING)
      throw new AppError('rate-limited', 'Too many requests are waiting for this campus.');
    const breaker = this.breakers.get(url.origin) ?? new Breaker(this.limits.retrySeconds * 1000);
    this.breakers.set(url.origin, breaker);
    return this.limit(async () => {
      if (!urgent) breaker.check();
      try {
        const answer = await exchange(url, { ...this.limits, ...request, dispatcher: this.dispatcher });
        requireWorking(answer, url);
        breaker.succeeded();
        this.watchers.onExchange?.('answered');
        return answer;
      } catch (failure) {
        if (failure instanceof AppError) {
          breaker.failed(failure);
          this.watchers.onExchange?.(failure.code);
        }
        throw failure;
      }
    });
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }
}
