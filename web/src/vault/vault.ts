// The encrypted records of one campus account.
import { importKey, randomBytes, seal, unseal, utf8 } from './cipher.ts';
import type { Lock, VaultHeader, VaultMode } from './format.ts';
import type { RecordName, Records } from './records.ts';
import { commit, readStored, revisionOf, type Stored } from './store.ts';

export type Protection = { mode: 'device' | 'no-password' } | { mode: 'locked'; lock: Lock; wrappingKey: CryptoKey };

export interface Contents {
  records: Partial<Records>;
  /** Records that are there but do not decrypt. */
  damaged: RecordName[];
}

async function newKey(protection: Protection): Promise<{ header: VaultHeader; key: CryptoKey }> {
  const id = crypto.randomUUID();
  const bytes = randomBytes(32);
  const key = await importKey(bytes);
  if (protection.mode !== 'locked') return { key, header: { id, mode: protection.mode, key } };
  return {
    key,
    header: { id, mode: 'locked', lock: protection.lock, wrappedKey: await seal(protection.wrappingKey, id, bytes) },
  };
}

export class Vault {
  readonly campus: string;
  readonly id: string;
  readonly mode: VaultMode;
  private readonly key: CryptoKey;

  private constructor(campus: string, { id, mode }: VaultHeader, key: CryptoKey) {
    this.campus = campus;
    this.id = id;
    this.mode = mode;
    this.key = key;
  }

  /** Null for a locked vault. */
  static open(campus: string, header: VaultHeader): Vault | null {
    return header.mode === 'locked' ? null : new Vault(campus, header, header.key);
  }

  /** Null where the wrapping key is the wrong one. */
  static async unlock(
    campus: string,
    header: VaultHeader & { mode: 'locked' },
    wrappingKey: CryptoKey,
  ): Promise<Vault | null> {
    const bytes = await unseal(wrappingKey, header.id, header.wrappedKey).catch(() => null);
    return bytes && new Vault(campus, header, await importKey(bytes));
  }

  /** Takes the place of any earlier vault of the campus, in one transaction. */
  static async create(campus: string, protection: Protection, records: Partial<Records>): Promise<Vault> {
    const { header, key } = await newKey(protection);
    const vault = new Vault(campus, header, key);
    await commit(campus, await vault.sealAll(records), { header });
    return vault;
  }

  static remove(campus: string): Promise<unknown> {
    return commit(campus, new Map(), { header: null });
  }

  async read(): Promise<Contents> {
    return this.unsealAll(await readStored(this.campus, this.id));
  }

  /** Writes the records that `change` returns. It runs again if another tab or the worker wrote meanwhile. */
  async update(change: (records: Partial<Records>) => Partial<Records>): Promise<void> {
    for (;;) {
      const seen = await readStored(this.campus, this.id);
      const sealed = await this.sealAll(change((await this.unsealAll(seen)).records), seen);
      if (await commit(this.campus, sealed, { expected: { id: this.id, seen } })) return;
    }
  }

  async dropDamaged(): Promise<void> {
    const seen = await readStored(this.campus, this.id);
    await commit(this.campus, new Map(), {
      expected: { id: this.id, seen },
      drop: (await this.unsealAll(seen)).damaged,
    });
  }

  /** Encrypts everything under a new key. An interruption leaves the old vault or the new one. */
  async protect(protection: Protection, change: (records: Partial<Records>) => Partial<Records>): Promise<Vault> {
    const { header, key } = await newKey(protection);
    const next = new Vault(this.campus, header, key);
    for (;;) {
      const seen = await readStored(this.campus, this.id);
      const { records } = await this.unsealAll(seen);
      const sealed = await next.sealAll({ ...records, ...change(records) });
      if (await commit(this.campus, sealed, { header, expected: { id: this.id, seen } })) return next;
    }
  }

  private async unsealAll(stored: Stored): Promise<Contents> {
    const contents: Contents = { records: {}, damaged: [] };
    for (const [name, record] of stored) {
      try {
        contents.records[name] = JSON.parse(
          new TextDecoder().decode(await unseal(this.key, `${this.id}/${name}`, record)),
        );
      } catch {
        contents.damaged.push(name);
      }
    }
    return contents;
  }

  private async sealAll(records: Partial<Records>, before?: Stored): Promise<Stored> {
    const sealed: Stored = new Map();
    for (const name of Object.keys(records) as RecordName[]) {
      const revision = revisionOf(before?.get(name)) + 1;
      sealed.set(name, {
        ...(await seal(this.key, `${this.id}/${name}`, utf8(JSON.stringify(records[name])))),
        revision,
      });
    }
    return sealed;
  }
}
