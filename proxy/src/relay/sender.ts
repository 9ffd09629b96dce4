import type { WakeReason } from '@hftl/shared/push';
import { LRUCache } from 'lru-cache';
import { Agent, request } from 'undici';
import { generateRequestDetails, getVapidHeaders } from 'web-push';
import type { Device } from './store.ts';

export interface Vapid {
  subject: string;
  publicKey: string;
  privateKey: string;
}

export type Delivery = { outcome: 'sent' | 'gone' | 'refused' | 'failed' } | { outcome: 'throttled'; waitMs: number };

export interface Sender {
  send(device: Device, reason: WakeReason): Promise<Delivery>;
  close(): Promise<void>;
}

const TIMEOUT_MS = 10_000;
const HOUR_MS = 3_600_000;

function retryAfterMs(header: unknown): number {
  const wait = /^\d+$/.test(String(header)) ? Number(header) * 1000 : Date.parse(String(header)) - Date.now();
  return Math.min(Math.max(Number.isNaN(wait) ? 60_000 : wait, 1000), 24 * HOUR_MS);
}

export function webPushSender({ subject, publicKey, privateKey }: Vapid): Sender {
  const dispatcher = new Agent();
  // Signing costs as much as encrypting, and a token is good for twelve hours.
  const tokens = new LRUCache<string, string>({
    max: 500,
    ttl: HOUR_MS,
    memoMethod: (origin) => getVapidHeaders(origin, subject, publicKey, privateKey, 'aes128gcm').Authorization,
  });
  return {
    async send({ endpoint, keys }, reason) {
      // A newer message with the same topic replaces one that still waits. Apple refuses some lengths, but not 12.
      const options = {
        TTL: 24 * 3600,
        topic: reason.padEnd(12, '0'),
        urgency: reason === 'timetable' || reason === 'grades' ? 'normal' : 'high',
      } as const;
      try {
        const { headers, body } = generateRequestDetails({ endpoint, keys }, JSON.stringify({ reason }), options);
        const answer = await request(endpoint, {
          method: 'POST',
          headers: { ...headers, authorization: tokens.memo(new URL(endpoint).origin) },
          body,
          dispatcher,
          signal: AbortSignal.timeout(TIMEOUT_MS),
        });
        await answer.body.dump();
        const status = answer.statusCode;
        if (status === 429) return { outcome: 'throttled', waitMs: retryAfterMs(answer.headers['retry-after']) };
        if (status === 404 || status === 410) return { outcome: 'gone' };
        return { outcome: status < 300 ? 'sent' : status < 500 ? 'refused' : 'failed' };
      } catch {
        // The error would quote the endpoint, which is a secret.
        return { outcome: 'failed' };
      }
    },
    close: () => dispatcher.destroy(),
  };
}
