// What is deleted from IndexedDB stays in the browser's files for a long time. An entry of a cache is a file of its own,
// which goes when it is deleted. So a vault's key lies there, wrapped, and without it no leftover record can be read.
import { database, KEY_CACHE } from '../storage/database.ts';
import type { Encrypted } from '../storage/vault-format.ts';
import { IV_BYTES } from './cipher.ts';

const pathOf = (vaultId: string): string => `/vault-keys/${vaultId}`;

/** A file is written before its vault, so nobody may clear up in between. */
const inTurn = async <Value>(work: () => Promise<Value>): Promise<Value> => navigator.locks.request(KEY_CACHE, work);

export async function readKeyFile(vaultId: string): Promise<Encrypted | undefined> {
  const bytes = await (await caches.match(pathOf(vaultId), { cacheName: KEY_CACHE }))?.arrayBuffer();
  return bytes && { iv: new Uint8Array(bytes.slice(0, IV_BYTES)), data: bytes.slice(IV_BYTES) };
}

/** Deletes the keys of all vaults that were removed or got a new key. */
export function deleteUnusedKeyFiles(): Promise<void> {
  return inTurn(async () => {
    const used = (await (await database()).getAll('vaults')).map(({ id }) => pathOf(id));
    const cache = await caches.open(KEY_CACHE);
    for (const file of await cache.keys()) if (!used.includes(new URL(file.url).pathname)) await cache.delete(file);
  });
}

/** Writes the file, lets `storeVault` put its vault in place, and deletes the file of the vault that this replaced. */
export function withKeyFile(vaultId: string, { iv, data }: Encrypted, storeVault: () => Promise<void>): Promise<void> {
  return inTurn(async () => {
    await (await caches.open(KEY_CACHE)).put(pathOf(vaultId), new Response(new Blob([iv, data])));
    await storeVault();
  }).finally(deleteUnusedKeyFiles);
}
