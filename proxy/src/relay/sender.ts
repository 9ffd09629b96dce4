import { createSecureContext } from 'node:tls';
import type { PushReport, WakeReason } from '@hftl/shared/protocol/push';
import { LRUCache } from 'lru-cache';
import { request } from 'undici';
import { generateRequestDetails, getVapidHeaders } from 'web-push';
import { createDispatcher } from '../network/connect.ts';
import { ProxyFailure } from '../network/outgoing-proxy.ts';
import { reasonGivenIn } from './refusal-reason.ts';
import type { Subscriber } from './store.ts';
import { HOUR_MS } from './timing.ts';

export interface Vapid {
  subject: string;
  publicKey: string;
  privateKey: string;
}

export interface Delivery extends PushReport {
  /** How long a throttling service asks to be left alone. */
  waitMs?: number;
}

export interface Sender {
  send(device: Subscriber, reason: WakeReason): Promise<Delivery>;
  close(): Promise<void>;
}

const TIMEOUT_MS = 10_000;

function retryAfterMs(header: unknown): number {
  const wait = /^\d+$/.test(String(header)) ? Number(header) * 1000 : Date.parse(String(header)) - Date.now();
  return Math.min(Math.max(Number.isNaN(wait) ? 60_000 : wait, 1000), 24 * HOUR_MS);
}

function outcomeOf(status: number): Delivery['outcome'] {
  // Windows throttles with 406.
  if (status === 429 || status === 406) return 'throttled';
  if (status === 404 || status === 410) return 'gone';
  return status < 300 ? 'sent' : status < 500 ? 'refused' : 'failed';
}

/** Signing costs as much as encrypting, and a token is good for twelve hours. */
function cachedTokens({ subject, publicKey, privateKey }: Vapid): (origin: string) => string {
  const tokens = new LRUCache<string, { header: string; signedAt: number }>({ max: 500 });
  return (origin) => {
    const known = tokens.get(origin);
    // The cache's own clock stands still while the machine sleeps; the service goes by the wall clock.
    if (known && Math.abs(Date.now() - known.signedAt) < HOUR_MS) return known.header;
    const header = getVapidHeaders(origin, subject, publicKey, privateKey, 'aes128gcm').Authorization;
    tokens.set(origin, { header, signedAt: Date.now() });
    return header;
  };
}

export function webPushSender(vapid: Vapid): Sender {
  const dispatcher = createDispatcher(TIMEOUT_MS, createSecureContext());
  const tokenFor = cachedTokens(vapid);
  return {
    async send({ endpoint, keys }, reason) {
      // A newer message with the same topic replaces one that still waits. Apple refuses some lengths, but not 12.
      const options = {
        TTL: 24 * 3600,
        topic: reason.padEnd(12, '0'),
        // A dozing Android phone gets only urgent ones at once.
        urgency: reason === 'timetable' ? 'normal' : 'high',
      } as const;
      try {
        const { headers, body } = generateRequestDetails({ endpoint, keys }, JSON.stringify({ reason }), options);
        const answer = await request(endpoint, {
          method: 'POST',
          headers: { ...headers, authorization: tokenFor(new URL(endpoint).origin) },
          body,
          dispatcher,
          signal: AbortSignal.timeout(TIMEOUT_MS),
        });
        const status = answer.statusCode;
        const outcome = outcomeOf(status);
        if (outcome === 'sent') return await answer.body.dump().then(() => ({ outcome, status }));
        const waitMs = outcome === 'throttled' ? retryAfterMs(answer.headers['retry-after']) : undefined;
        return { outcome, status, reason: await reasonGivenIn(answer, endpoint), waitMs };
      } catch (failure) {
        if (failure instanceof ProxyFailure) return { outcome: 'failed', reason: failure.message };
        // The error's message would quote the endpoint, which is a secret.
        const { code, name } = failure as NodeJS.ErrnoException;
        return { outcome: 'failed', reason: typeof code === 'string' ? code : name };
      }
    },
    close: () => dispatcher.destroy(),
  };
}
