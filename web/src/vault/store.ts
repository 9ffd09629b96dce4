// Reads and writes a vault's encrypted records in IndexedDB. A transaction closes while crypto is awaited. So a change
// reads, encrypts, and commits only if nothing moved meanwhile.
import { announce } from '../storage/changes.ts';
import { database } from '../storage/database.ts';
import type { EncryptedRecord, VaultHeader } from '../storage/vault-format.ts';
import type { RecordName } from './records.ts';

export type Stored = Map<RecordName, EncryptedRecord>;

/** The vault was removed or got a new key after it was opened. */
export class VaultReplaced extends Error {}

interface CommitOptions {
  /** Replaces the header and drops every earlier record; null removes the vault. */
  header?: VaultHeader | null;
  drop?: RecordName[];
  expected?: { id: string; seen: Stored };
}

interface SecretStore {
  getAllKeys(range: IDBKeyRange): Promise<[string, string][]>;
  getAll(range: IDBKeyRange): Promise<EncryptedRecord[]>;
}

const scopeKeyRange = (scope: string): IDBKeyRange => IDBKeyRange.bound([scope], [scope, []]);

export const revisionOf = (record: EncryptedRecord | undefined): number => Number(record?.revision) || 0;

async function recordsIn(secrets: SecretStore, scope: string): Promise<Stored> {
  const [keys, records] = await Promise.all([
    secrets.getAllKeys(scopeKeyRange(scope)),
    secrets.getAll(scopeKeyRange(scope)),
  ]);
  return new Map(records.map((record, index) => [keys[index]?.[1] as RecordName, record]));
}

export async function readHeader(scope: string): Promise<VaultHeader | undefined> {
  return (await database()).get('vaults', scope);
}

export async function readStored(scope: string, id: string): Promise<Stored> {
  const transaction = (await database()).transaction(['vaults', 'secrets']);
  const [header, stored] = await Promise.all([
    transaction.objectStore('vaults').get(scope),
    recordsIn(transaction.objectStore('secrets'), scope),
  ]);
  if (header?.id !== id) throw new VaultReplaced();
  return stored;
}

/** Writes in one transaction. Returns false, and writes nothing, if the vault is no longer as `expected`. */
export async function commit(
  scope: string,
  records: Stored,
  { header, drop = [], expected }: CommitOptions,
): Promise<boolean> {
  const transaction = (await database()).transaction(['vaults', 'secrets'], 'readwrite', { durability: 'strict' });
  const vaults = transaction.objectStore('vaults');
  const secrets = transaction.objectStore('secrets');
  const write = async (): Promise<boolean> => {
    if (expected) {
      const current = await recordsIn(secrets, scope);
      const moved = [...current].some(([name, record]) => revisionOf(record) !== revisionOf(expected.seen.get(name)));
      if (moved || current.size !== expected.seen.size || (await vaults.get(scope))?.id !== expected.id) return false;
    }
    if (header !== undefined) {
      await secrets.delete(scopeKeyRange(scope));
      await (header ? vaults.put(header, scope) : vaults.delete(scope));
    }
    for (const name of drop) await secrets.delete([scope, name]);
    for (const [name, record] of records) await secrets.put(record, [scope, name]);
    return true;
  };
  const abort = (failure: unknown): never => {
    // A write that throws by itself would let the transaction commit what came before it.
    if (!transaction.error) transaction.abort();
    throw failure;
  };
  const [written] = await Promise.all([write().catch(abort), transaction.done]);
  if (written) announce('vault');
  return written;
}
