// The browsers' push services, and the checks that a subscription must pass.
import { ECDH } from 'node:crypto';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Subscription } from '@hftl/shared/protocol/push';
import { wallTimeAt } from '@hftl/shared/time/campus-time';

/** A leading dot stands for any subdomain. */
export const KNOWN_SERVICES: readonly string[] = [
  'fcm.googleapis.com',
  'android.googleapis.com',
  'jmt17.google.com',
  'updates.push.services.mozilla.com',
  '.notify.windows.com',
  '.push.apple.com',
];

/** Safari can neither silence nor replace a notification, so the student sees each wake-up. */
export const showsEveryPush = (service: string): boolean => service === '.push.apple.com';

/** Apple's 429 limits one device. At any other service it limits this whole server. */
export const throttlesPerDevice = (service: string): boolean => service === '.push.apple.com';

/** The relay posts to endpoints that clients name, so it must never take one that lies anywhere else. */
export function findPushService(endpoint: string, extraOrigins: readonly string[]): string {
  const url = URL.parse(endpoint);
  if (url && !url.username && !url.password) {
    if (extraOrigins.includes(url.origin)) return url.origin;
    const known = KNOWN_SERVICES.find((host) => (host.startsWith('.') ? url.host.endsWith(host) : url.host === host));
    if (known && url.protocol === 'https:') return known;
  }
  throw new AppError('bad-request', 'endpoint: not at a known push service.');
}

function requireThat(check: () => unknown, mistake: string): void {
  try {
    if (check()) return;
  } catch {
    // The library's message would not name the field.
  }
  throw new AppError('bad-request', mistake);
}

export function requireSendable({ keys, schedule: { quiet } }: Subscription): void {
  const point = Buffer.from(keys.p256dh, 'base64url');
  requireThat(
    () => point.length === 65 && ECDH.convertKey(point, 'prime256v1'),
    'keys.p256dh: not a P-256 public key.',
  );
  requireThat(() => Buffer.from(keys.auth, 'base64url').length === 16, 'keys.auth: must be 16 bytes.');
  requireThat(() => !quiet || wallTimeAt(0, quiet.zone), 'schedule.quiet.zone: not a known time zone.');
}
