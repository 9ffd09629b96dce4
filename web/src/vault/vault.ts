// A vault is a set of records that are encrypted with one key. A campus login has one, and the student's own calendars
// and appointments have another.

import { Problem } from '../api/problem.ts';
import type { Lock, VaultHeader, VaultMode } from '../storage/vault-format.ts';
import { decrypt, encrypt, importKey, randomBytes, utf8 } from './cipher.ts';
import { deleteUnusedKeyFiles, type KeyFile, readKeyFile, withKeyFiles } from './key-files.ts';
import type { RecordName, Records } from './records.ts';
import { type CommitOptions, commit, readHeader, readStored, revisionOf, type Stored } from './store.ts';
import { upgradeRecords } from './upgrade-records.ts';

export type Protection = { mode: 'device' | 'no-password' } | { mode: 'locked'; lock: Lock; wrappingKey: CryptoKey };

export interface Contents {
  records: Partial<Records>;
  /** Records that are there but do not decrypt. */
  damaged: RecordName[];
}

/** The campus can send these again, so a new copy may take the place of a damaged one. */
const CAMPUS_COPIES: RecordName[] = ['grades', 'exams', 'distributions'];

/**
 * What the student made stays until they discard it, even if it cannot be read. If no record can be read, the key is
 * lost, and a new record would not open again either.
 */
function refuseToOverwrite({ records, damaged }: Contents, changed: Partial<Records>): void {
  const isKeyLost = damaged.length > 0 && Object.keys(records).length === 0;
  const isBlocked = (name: RecordName): boolean =>
    isKeyLost || (damaged.includes(name) && !CAMPUS_COPIES.includes(name));
  if ((Object.keys(changed) as RecordName[]).some(isBlocked)) throw new Problem('damaged-record');
}

/** The arguments for `writeVault`, and the key file that must be written before it. */
export interface PreparedWrite {
  scope: string;
  records: Stored;
  options: CommitOptions;
  keyFile?: KeyFile;
}

const randomKey = (): Promise<CryptoKey> => importKey(randomBytes(32));

async function newKey(protection: Protection): Promise<{ header: VaultHeader; key: CryptoKey; keyFile: KeyFile }> {
  const common = { id: crypto.randomUUID(), hasKeyFile: true } as const;
  const wrappingKey = protection.mode === 'locked' ? protection.wrappingKey : await randomKey();
  const header: VaultHeader =
    protection.mode === 'locked'
      ? { ...common, mode: 'locked', lock: protection.lock }
      : { ...common, mode: protection.mode, key: wrappingKey };
  const bytes = randomBytes(32);
  const keyFile = { vaultId: header.id, ...(await encrypt(wrappingKey, header.id, bytes)) };
  return { header, key: await importKey(bytes), keyFile };
}

/** Returns the vault's key and its protection, or null if none of `lockKeys` opens the lock. */
async function unwrapKey(header: VaultHeader, lockKeys: CryptoKey[]): Promise<[CryptoKey, Protection] | null> {
  if (header.mode !== 'locked' && !header.hasKeyFile) return [header.key, { mode: header.mode }];
  const wrapped = (header.mode === 'locked' && header.wrappedKey) || (await readKeyFile(header.id));
  for (const wrappingKey of header.mode === 'locked' ? lockKeys : [header.key]) {
    const bytes = wrapped && (await decrypt(wrappingKey, header.id, wrapped).catch(() => null));
    if (!bytes) continue;
    const protection: Protection =
      header.mode === 'locked' ? { mode: 'locked', lock: header.lock, wrappingKey } : { mode: header.mode };
    return [await importKey(bytes), protection];
  }
  // The browser has lost the key file. Open the vault with a random key, so that all its records are reported as
  // damaged.
  return header.mode === 'locked' && wrapped ? null : [await randomKey(), { mode: 'device' }];
}

export class Vault {
  /** Its key in the database: the id of a campus for a login, with a suffix for other secrets. */
  readonly scope: string;
  readonly id: string;
  readonly protection: Protection;
  private readonly key: CryptoKey;

  private constructor(scope: string, id: string, key: CryptoKey, protection: Protection) {
    this.scope = scope;
    this.id = id;
    this.key = key;
    this.protection = protection;
  }

  get mode(): VaultMode {
    return this.protection.mode;
  }

  /** The key of its lock, if it has one. */
  get lockKey(): CryptoKey | undefined {
    return this.protection.mode === 'locked' ? this.protection.wrappingKey : undefined;
  }

  /** `lockKeys` are the keys of the locks that the student has opened. Null where the scope has no vault. */
  static async open(scope: string, lockKeys: CryptoKey[] = []): Promise<Vault | 'locked' | null> {
    return Vault.openWithHeader(scope, await readHeader(scope), lockKeys);
  }

  /** Saves a read where the caller has just read the header. */
  static async openWithHeader(
    scope: string,
    header: VaultHeader | undefined,
    lockKeys: CryptoKey[],
  ): Promise<Vault | 'locked' | null> {
    if (!header) return null;
    const opened = await unwrapKey(header, lockKeys);
    if (!opened) return 'locked';
    let vault = new Vault(scope, header.id, ...opened);
    // A key of version 1 cannot be erased, so it is replaced. Where that fails, the next opening tries again.
    if (!header.hasKeyFile) vault = await vault.protect(vault.protection, upgradeRecords).catch(() => vault);
    // Another tab may have changed the key meanwhile, and deleted the file that was to be read.
    return (await readHeader(scope))?.id === vault.id ? vault : Vault.open(scope, lockKeys);
  }

  /** Takes the place of any earlier vault of the scope, in one transaction. */
  static async create(scope: string, protection: Protection, records: Partial<Records>): Promise<Vault> {
    const { header, key, keyFile } = await newKey(protection);
    const vault = new Vault(scope, header.id, key, protection);
    await withKeyFiles([keyFile], async () => {
      await commit(scope, await vault.encryptAll(records), { header });
    });
    return vault;
  }

  /**
   * Encrypts a change without storing it, so that several vaults can change in one transaction. With `protection`, or
   * where there is no `vault` yet, everything gets a new key.
   */
  static async prepare(
    scope: string,
    vault: Vault | null,
    protection: Protection | undefined,
    change: (records: Partial<Records>) => Partial<Records>,
  ): Promise<PreparedWrite> {
    const seen: Stored = vault ? await readStored(scope, vault.id) : new Map();
    const { records: before = {}, damaged = [] } = (await vault?.decryptAll(seen)) ?? {};
    const expected = { id: vault?.id, seen };
    // Damage can mean that the key is lost, and what is written under a lost key would not open again.
    if (vault && !protection && damaged.length === 0)
      return { scope, records: await vault.encryptAll(change(before), seen), options: { expected } };
    protection ??= vault?.protection ?? { mode: 'device' };
    const { header, key, keyFile } = await newKey(protection);
    const encrypted = await new Vault(scope, header.id, key, protection).encryptAll({ ...before, ...change(before) });
    return { scope, records: new Map([...seen, ...encrypted]), options: { header, expected }, keyFile };
  }

  static async remove(scope: string): Promise<void> {
    await commit(scope, new Map(), { header: null });
    await deleteUnusedKeyFiles();
  }

  async read(): Promise<Contents> {
    return this.decryptAll(await readStored(this.scope, this.id));
  }

  /** Writes the records that `change` returns. It runs again if another tab or the worker wrote meanwhile. */
  async update(change: (records: Partial<Records>) => Partial<Records>): Promise<void> {
    for (;;) {
      const seen = await readStored(this.scope, this.id);
      const contents = await this.decryptAll(seen);
      const changed = change(contents.records);
      refuseToOverwrite(contents, changed);
      const encrypted = await this.encryptAll(changed, seen);
      if (await commit(this.scope, encrypted, { expected: { id: this.id, seen } })) return;
    }
  }

  drop(...names: RecordName[]): Promise<void> {
    return this.dropChosen(async () => names);
  }

  dropDamaged(): Promise<void> {
    return this.dropChosen(async (seen) => (await this.decryptAll(seen)).damaged);
  }

  /** Chooses again if another tab or the worker wrote meanwhile. */
  private async dropChosen(choose: (seen: Stored) => Promise<RecordName[]>): Promise<void> {
    for (;;) {
      const seen = await readStored(this.scope, this.id);
      if (await commit(this.scope, new Map(), { expected: { id: this.id, seen }, drop: await choose(seen) })) return;
    }
  }

  /** Encrypts everything under a new key. An interruption leaves the old vault or the new one. */
  async protect(protection: Protection, change?: (records: Partial<Records>) => Partial<Records>): Promise<Vault> {
    const { header, key, keyFile } = await newKey(protection);
    const next = new Vault(this.scope, header.id, key, protection);
    await withKeyFiles([keyFile], async () => {
      for (;;) {
        const seen = await readStored(this.scope, this.id);
        const { records } = await this.decryptAll(seen);
        // Damaged records come along as they are, so that the student is still told of them.
        const encrypted = new Map([...seen, ...(await next.encryptAll({ ...records, ...change?.(records) }))]);
        if (await commit(this.scope, encrypted, { header, expected: { id: this.id, seen } })) return;
      }
    });
    return next;
  }

  private async decryptAll(stored: Stored): Promise<Contents> {
    const contents: Contents = { records: {}, damaged: [] };
    const decrypting = [...stored].map(([name, record]) => ({
      name,
      bytes: decrypt(this.key, `${this.id}/${name}`, record).catch(() => undefined),
    }));
    for (const { name, bytes } of decrypting) {
      try {
        contents.records[name] = JSON.parse(new TextDecoder().decode(await bytes));
      } catch {
        contents.damaged.push(name);
      }
    }
    return contents;
  }

  private async encryptAll(records: Partial<Records>, before?: Stored): Promise<Stored> {
    const encrypted: Stored = new Map();
    for (const name of Object.keys(records) as RecordName[]) {
      const revision = revisionOf(before?.get(name)) + 1;
      encrypted.set(name, {
        ...(await encrypt(this.key, `${this.id}/${name}`, utf8(JSON.stringify(records[name])))),
        revision,
      });
    }
    return encrypted;
  }
}
