// AES-GCM encryption with the browser's Web Crypto.
import type { Bytes, Encrypted } from '../storage/vault-format.ts';

export const AES_GCM = { name: 'AES-GCM', length: 256 };
export const IV_BYTES = 12;
export const KEY_USAGES: KeyUsage[] = ['encrypt', 'decrypt'];

export const utf8 = (text: string): Bytes => new TextEncoder().encode(text);
export const randomBytes = (length: number): Bytes => crypto.getRandomValues(new Uint8Array(length));

/** Makes a key that scripts can use but never export. */
export function importKey(bytes: BufferSource): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', bytes, AES_GCM, false, KEY_USAGES);
}

/** `label` is authenticated with the data, so a record cannot pass for another one. */
export async function encrypt(key: CryptoKey, label: string, plain: BufferSource): Promise<Encrypted> {
  const iv = randomBytes(IV_BYTES);
  return { iv, data: await crypto.subtle.encrypt({ name: 'AES-GCM', iv, additionalData: utf8(label) }, key, plain) };
}

/** Throws where key, label or data is wrong. */
export async function decrypt(key: CryptoKey, label: string, { iv, data }: Encrypted): Promise<ArrayBuffer> {
  return crypto.subtle.decrypt({ name: 'AES-GCM', iv, additionalData: utf8(label) }, key, data);
}
