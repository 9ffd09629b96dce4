// The one way out to a campus.

import { type HttpAnswer, type HttpRequest, NotSent, serverFailure } from '@hftl/connectors/http/send';
import type { Page } from '@hftl/connectors/http/transport';
import { Visit } from '@hftl/connectors/http/visit';
import { AppError, type ErrorCode } from '@hftl/shared/protocol/errors';
import pLimit, { type LimitFunction } from 'p-limit';
import { Breaker } from './breaker.ts';
import { CampusClient } from './client.ts';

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

/** One server often runs several of these, and one can be broken while the others work. */
export type Purpose = 'sign-in' | 'public' | 'rooms';

const MAX_WAITING = 2000;

/** The connections to one campus, and how hard it may be pressed. */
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

  visit(origins: readonly string[], purpose: Purpose = 'sign-in'): Visit {
    return new Visit((request) => this.send(request, purpose), origins, this.watchers.onPage);
  }

  private breaker({ origin }: URL, scope: Purpose | 'all'): Breaker {
    const key = `${origin} ${scope}`;
    const breaker = this.breakers.get(key) ?? new Breaker(this.limits.retrySeconds * 1000);
    this.breakers.set(key, breaker);
    return breaker;
  }

  private async send(request: HttpRequest, purpose: Purpose): Promise<HttpAnswer> {
    const { url, urgent } = request;
    if (this.limit.pendingCount >= MAX_WAITING)
      throw new NotSent('rate-limited', 'Too many requests are waiting for this campus.');
    const [own, all] = [this.breaker(url, purpose), this.breaker(url, 'all')];
    return this.limit(async () => {
      if (!urgent) for (const breaker of [all, own]) breaker.check();
      try {
        const answer = await this.client.send(request);
        const trouble = serverFailure(answer, url);
        if (trouble) throw trouble;
        for (const breaker of [all, own]) breaker.succeeded();
        this.watchers.onExchange?.('answered');
        return answer;
      } catch (failure) {
        if (failure instanceof AppError) {
          // A 429 is about us, not about a page.
          (failure.code === 'rate-limited' ? all : own).failed(failure);
          this.watchers.onExchange?.(failure.code);
        }
        throw failure;
      }
    });
  }

  close(): Promise<void> {
    return this.client.close();
  }
}
