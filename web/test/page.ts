// One page's view of the vaults, and what is left for somebody who has the device but not the passphrase.
import { vi } from 'vitest';
import { VaultView } from '../src/data/vault-view.ts';
import { database } from '../src/storage/database.ts';
import { importKey, randomBytes } from '../src/vault/cipher.ts';
import { Vault } from '../src/vault/vault.ts';

export async function newLock() {
  const lock = { method: 'passphrase', salt: randomBytes(16), rounds: 1 };
  return { mode: 'locked', lock, wrappingKey: await importKey(randomBytes(32)) };
}

export async function openView(campus = 'c') {
  vi.stubGlobal('isSecureContext', true);
  // No earlier test's page listens to this one.
  vi.stubGlobal('BroadcastChannel', EventTarget);
  const view = new VaultView(campus);
  await view.opened;
  return view;
}

export async function readableWithoutLock() {
  const db = await database();
  const vaults = await Promise.all((await db.getAllKeys('vaults')).map((scope) => Vault.open(scope)));
  const contents = await Promise.all(vaults.map((vault) => vault.read?.()));
  return JSON.stringify([contents, await db.getAll('settings'), await db.getAll('answers')]);
}
