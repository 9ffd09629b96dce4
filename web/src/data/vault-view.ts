// Holds a campus's vault (the encrypted store for login and grades) open for the screens of this page. Keys and
// passwords that must not be stored are kept only here, in memory.

import { type Signal, signal } from '@preact/signals';
import { Problem } from '../api/problem.ts';
import { laterProblems } from '../i18n/de/later-problems.ts';
import { addProblemMessages } from '../i18n/problem-messages.ts';
import { onChange } from '../storage/changes.ts';
import { type LockedHeader, leftoverScope, ownScope, type VaultHeader } from '../storage/vault-format.ts';
import { type StudentInput, storableAccount } from '../sync/account/account.ts';
import { awaitsSignIn } from '../sync/grades/restored-corrections.ts';
import {
  type CalendarAccess,
  mergeLeftoverVault,
  NO_ENTRIES,
  type OwnEntries,
  protectOwn,
  readOwn,
} from '../sync/timetable/calendar-store.ts';
import type { Records } from '../vault/records.ts';
import { readHeader, VaultReplaced } from '../vault/store.ts';
import { type Contents, type Protection, Vault } from '../vault/vault.ts';
import { undoable } from './undo.ts';

// Every sign-in and every unlocking starts from a view.
addProblemMessages(laterProblems);

export type VaultState =
  | { phase: 'opening' | 'unavailable' }
  /** `restored` are a backup's corrections, which wait for the sign-in. */
  | { phase: 'signed-out'; restored?: Records['restored'] }
  | { phase: 'locked'; header: LockedHeader }
  | ({ phase: 'open'; hasPassword: boolean; mode: Vault['mode'] } & Contents);

/** The student's own calendars and appointments. `header` is set only while they are locked. */
export type OwnState = OwnEntries & { header?: LockedHeader };

export class VaultView {
  readonly campusId: string;
  readonly state: Signal<VaultState> = signal({ phase: 'opening' });
  /** Changes together with `state`. */
  own: OwnState = NO_ENTRIES;
  readonly opened: Promise<void>;
  /** When the grades that were stored before the app started had been fetched. */
  fetchedBeforeStart: string | undefined;
  private vault: Vault | null = null;
  private remembered: string | undefined;
  private lockKeys: CryptoKey[] = [];
  private loads = 0;
  private latestLoad: Promise<void> | undefined;
  private replacing: Promise<unknown> | undefined;

  constructor(campusId: string) {
    this.campusId = campusId;
    this.opened = this.load();
    onChange('vault', () => void this.load());
  }

  /** Undefined unless the vault is open. */
  get protection(): Protection | undefined {
    return this.vault?.protection;
  }

  get access(): CalendarAccess {
    return { campus: this.campusId, lockKeys: this.lockKeys };
  }

  /**
   * Runs `work` on the open vault, then reloads `state`. A password in `input.typed` is kept in memory if `work`
   * succeeds.
   */
  async use<Value>(
    work: (vault: Vault, input: StudentInput) => Promise<Value>,
    input: Omit<StudentInput, 'remembered'> = {},
  ): Promise<Value> {
    const { vault, remembered } = this;
    if (!vault) throw new Problem('password-needed');
    try {
      const value = await work(vault, { ...input, remembered });
      if (input.typed && this.vault === vault) this.remembered = input.typed;
      return value;
    } catch (failure) {
      throw failure instanceof VaultReplaced ? new Problem('password-needed') : failure;
    } finally {
      await this.load();
    }
  }

  update(change: (records: Partial<Records>) => Partial<Records>): Promise<void> {
    return this.use((vault) => vault.update(change));
  }

  /** Stores a new login, and remembers its password. */
  async create(protection: Protection, records: Partial<Records>, password: string): Promise<void> {
    await this.replaceVault(Vault.create(this.campusId, protection, records));
    this.remembered = password;
    this.fetchedBeforeStart = '';
    await this.load();
  }

  /** Stores a new login of the same student. All that `change` does not return stays, readable or not. */
  renew(
    protection: Protection,
    change: (records: Partial<Records>) => Partial<Records>,
    password: string,
  ): Promise<void> {
    return this.use(async (vault) => {
      await this.replaceVault(vault.protect(protection, change));
      this.remembered = password;
      this.fetchedBeforeStart = '';
    });
  }

  protect(protection: Protection): Promise<void> {
    return this.use(async (vault, { remembered }) => {
      const protecting = vault.protect(protection, ({ account }) => {
        const password = protection.mode === 'no-password' ? null : (account?.password ?? remembered ?? null);
        return account ? { account: storableAccount({ ...account, password }) } : {};
      });
      const next = await this.replaceVault(protecting);
      if (vault.mode === 'locked' || next.mode === 'locked') await protectOwn(this.access, next);
    });
  }

  /** Unlocks every vault that has the same lock as `header`. */
  async unlock(header: LockedHeader, wrappingKey: CryptoKey): Promise<void> {
    const scope = header.id === this.own.header?.id ? ownScope(this.campusId) : this.campusId;
    if ((await Vault.open(scope, [wrappingKey])) === 'locked')
      throw new Problem(header.lock.method === 'passphrase' ? 'wrong-passphrase' : 'passkey-refused');
    await this.openWith(wrappingKey);
  }

  openWith(lockKey: CryptoKey): Promise<void> {
    this.lockKeys = [lockKey, ...this.lockKeys];
    return this.load();
  }

  /** Forgets all that is only in memory: the keys of locks, and a password that is not stored. */
  lock(): Promise<void> {
    undoable.value = undefined;
    this.lockKeys = [];
    this.remembered = undefined;
    if (this.own.lock === 'open') this.own = NO_ENTRIES;
    if (this.vault?.mode === 'locked') {
      this.vault = null;
      this.state.value = { phase: 'opening' };
    }
    return this.load();
  }

  /** Reloads `state` from storage. If a later load starts meanwhile, this one resolves together with it. */
  load(): Promise<void> {
    this.loads += 1;
    this.latestLoad = this.loadUnlessOvertaken(this.loads);
    return this.latestLoad;
  }

  private async loadUnlessOvertaken(turn: number): Promise<void> {
    const isLatest = (): boolean => turn === this.loads;
    await this.replacing;
    try {
      const scopes = [this.campusId, ownScope(this.campusId), leftoverScope(this.campusId)];
      const [header, ...ownHeaders] = await Promise.all(scopes.map(readHeader));
      const isSame = this.vault?.id === header?.id;
      const vault = isSame ? this.vault : await Vault.openWithHeader(this.campusId, header, this.lockKeys);
      if (!isLatest()) return this.latestLoad;
      // After a sign-out, here or in another tab, forget the keys, so that the own calendars are locked again.
      if (this.vault && !vault) {
        this.lockKeys = [];
        undoable.value = undefined;
      }
      this.vault = vault instanceof Vault ? vault : null;
      if (!isSame) this.remembered = undefined;
      // A lock on the login also covers the own entries, and may have to create their vault.
      const mayHaveOwn = ownHeaders.some(Boolean) || header?.mode === 'locked';
      const [own, state] = await Promise.all([mayHaveOwn ? this.describeOwn() : NO_ENTRIES, this.describe(header)]);
      if (!isLatest()) return this.latestLoad;
      this.own = own;
      this.state.value = state;
    } catch (failure) {
      if (failure instanceof VaultReplaced) return this.load();
      if (isLatest()) this.state.value = { phase: 'unavailable' };
    }
  }

  /**
   * Switches to a newly written vault. `load` waits for this, or it would find a vault whose key the page does not hold
   * yet.
   */
  private async replaceVault(storing: Promise<Vault>): Promise<Vault> {
    this.replacing = storing.catch(() => undefined);
    const vault = await storing;
    this.vault = vault;
    if (vault.lockKey) this.lockKeys = [vault.lockKey, ...this.lockKeys];
    return vault;
  }

  private async describeOwn(): Promise<OwnState> {
    // Where one of these fails, the entries stay as they are, and the next load tries again.
    await mergeLeftoverVault(this.access).catch(() => undefined);
    if (this.vault?.mode === 'locked') await protectOwn(this.access, this.vault).catch(() => undefined);
    const own = await readOwn(this.access);
    const header = own.lock === 'closed' ? await readHeader(ownScope(this.campusId)) : undefined;
    return header?.mode === 'locked' ? { ...own, header } : own;
  }

  private async describe(header: VaultHeader | undefined): Promise<VaultState> {
    const { vault } = this;
    if (!vault) return header?.mode === 'locked' ? { phase: 'locked', header } : { phase: 'signed-out' };
    const { records, damaged } = await vault.read();
    if (awaitsSignIn({ records, damaged })) return { phase: 'signed-out', restored: records.restored };
    this.fetchedBeforeStart ??= records.grades?.fetchedAt ?? '';
    if (records.account?.refusal) this.remembered = undefined;
    // Every vault is created with these two records, so a missing one counts as damaged. Only a restore brings no grades.
    const lost = (records.restored ? (['account'] as const) : (['account', 'grades'] as const)).filter(
      (name) => !records[name] && !damaged.includes(name),
    );
    const hasPassword = Boolean(records.account?.password ?? this.remembered);
    return { phase: 'open', mode: vault.mode, records, damaged: [...damaged, ...lost], hasPassword };
  }
}
