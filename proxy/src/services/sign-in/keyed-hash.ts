// Hashes that only this server can make, and how a client's copy of one is compared.
import { createHmac, timingSafeEqual } from 'node:crypto';

export function hashWith(key: Buffer | string, parts: string[]): string {
  return createHmac('sha256', key).update(JSON.stringify(parts)).digest('base64url').slice(0, 22);
}

/** Takes the same time however many characters are right. */
export function endsWithSecret(text: string, secret: string): boolean {
  const end = Buffer.from(text).subarray(-secret.length);
  return end.length === secret.length && timingSafeEqual(end, Buffer.from(secret));
}
