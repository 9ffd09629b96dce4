// Every request of this server to a campus passes here, so that the campus is never overloaded.

import { type HttpRequest, NotSent, serverFailure } from '@hftl/connectors/http/send';
import type { Page } from '@hftl/connectors/http/transport';
import { Visit } from '@hftl/connectors/http/visit';
import type { ErrorCode } from '@hftl/shared/protocol/error-codes';
import { AppError } from '@hftl/shared/protocol/errors';
import pLimit, { type LimitFunction } from 'p-limit';
import { type Breaker, createBreaker } from './breaker.ts';
import { type CampusAnswer, CampusClient } from './client.ts';

export interface UpstreamLimits {
  timeoutMs: number;
  maxBytes: number;
  parallelRequests: number;
  retrySeconds: number;
}

export interface Watchers {
  onExchange?: (outcome: 'answered' | ErrorCode) => void;
}

/** Failures count by purpose: a server's room pages can be broken while its sign-in works. */
export type Purpose = 'sign-in' | 'public' | 'rooms';

const MAX_WAITING = 2000;
const FAILURES_IN_A_ROW = 5;

/** Limits how many requests run at once, and pauses those to a server that keeps failing. */
export class Upstream {
  private readonly watchers: Watchers;
  private readonly client: CampusClient;
  private readonly limit: LimitFunction;
  private readonly limits: UpstreamLimits;
  private readonly breakers = new Map<string, Breaker>();

  constructor(limits: UpstreamLimits, watchers: Watchers = {}, certificates: string[] = []) {
    this.client = new CampusClient(limits, certificates);
    this.limits = limits;
    this.watchers = watchers;
    this.limit = pLimit(limits.parallelRequests);
  }

  visit(origins: readonly string[], purpose: Purpose = 'sign-in', onPage?: (page: Page) => void): Visit {
    return new Visit((request) => this.send(request, purpose), origins, onPage);
  }

  /** Status 429 means that we send too much, so a single one pauses the whole origin. Other failures count by purpose. */
  private breaker({ origin }: URL, scope: Purpose | 'origin'): Breaker {
    const key = `${origin} ${scope}`;
    const pauseMs = this.limits.retrySeconds * 1000;
    const breaker =
      this.breakers.get(key) ??
      (scope === 'origin'
        ? createBreaker(1, pauseMs, ({ code }) => code === 'rate-limited')
        : createBreaker(FAILURES_IN_A_ROW, pauseMs, ({ code }) => code !== 'rate-limited'));
    this.breakers.set(key, breaker);
    return breaker;
  }

  async send(request: HttpRequest, purpose: Purpose): Promise<CampusAnswer> {
    if (this.limit.pendingCount >= MAX_WAITING)
      throw new NotSent('rate-limited', 'Too many requests are waiting for this campus.');
    const exchange = (): Promise<CampusAnswer> => this.exchange(request);
    const [byOrigin, byPurpose] = [this.breaker(request.url, 'origin'), this.breaker(request.url, purpose)];
    return this.limit(request.isSignOut ? exchange : () => byOrigin(() => byPurpose(exchange)));
  }

  private async exchange(request: HttpRequest): Promise<CampusAnswer> {
    try {
      const answer = await this.client.send(request);
      const failure = serverFailure(answer, request.url);
      if (failure) throw failure;
      this.watchers.onExchange?.('answered');
      return answer;
    } catch (failure) {
      if (failure instanceof AppError) this.watchers.onExchange?.(failure.code);
      throw failure;
    }
  }

  close(): Promise<void> {
    return this.client.close();
  }
}
