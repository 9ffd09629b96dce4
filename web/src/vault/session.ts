// The vault as one page sees it. Keys and unstored passwords live here and nowhere else.

import type { Credentials } from '@hftl/shared/api';
import { type Signal, signal } from '@preact/signals';
import { Problem } from '../api/problem.ts';
import { workerRegistration } from '../app/service-worker.ts';
import { onChange } from '../storage/changes.ts';
import { fetchGrades, mergeGrades, type OwnPassword } from '../sync/grades.ts';
import { removePersonalPlan } from '../sync/personal-plan.ts';
import { stopPush } from '../sync/push.ts';
import type { VaultHeader } from './format.ts';
import type { Records } from './records.ts';
import { readHeader, VaultReplaced } from './store.ts';
import { type Contents, type Protection, Vault } from './vault.ts';

/** A check is a login at the campus, so moving between screens or apps does not repeat it sooner. */
export const CHECK_GAP_MS = 60_000;

export type LockedHeader = VaultHeader & { mode: 'locked' };

export type SessionState =
  | { phase: 'opening' | 'signed-out' | 'unavailable' }
  | { phase: 'locked'; header: LockedHeader }
  | ({ phase: 'open'; hasPassword: boolean; mode: Vault['mode'] } & Contents);

export class Session {
  readonly campus: string;
  readonly state: Signal<SessionState> = signal({ phase: 'opening' });
  readonly opened: Promise<void>;
  private vault: Vault | null = null;
  private remembered: string | undefined;
  private loads = 0;
  private fetchedBeforeStart: string | undefined;

  constructor(campus: string) {
    this.campus = campus;
    this.opened = this.load();
    onChange('vault', () => void this.load());
  }

  /** Runs `work` on the open vault, then shows what it left there. `typed` is kept in memory once it has worked. */
  async use<Value>(work: (vault: Vault, own: OwnPassword) => Promise<Value>, typed?: string): Promise<Value> {
    const { vault, remembered } = this;
    if (!vault) throw new Problem('password-needed');
    try {
      const value = await work(vault, { typed, remembered });
      if (typed && this.vault === vault) this.remembered = typed;
      return value;
    } catch (failure) {
      throw failure instanceof VaultReplaced ? new Problem('password-needed') : failure;
    } finally {
      await this.load();
    }
  }

  /** Whether grades were fetched a moment ago, and since the app was started. */
  hasFreshGrades(): boolean {
    const state = this.state.peek();
    const fetchedAt = (state.phase === 'open' && state.records.grades?.fetchedAt) || '';
    return fetchedAt !== this.fetchedBeforeStart && Date.now() - Date.parse(fetchedAt) < CHECK_GAP_MS;
  }

  update(change: (records: Partial<Records>) => Partial<Records>): Promise<void> {
    return this.use((vault) => vault.update(change));
  }

  /** Nothing is stored until the campus has accepted the login. Another user gets a new, empty vault. */
  async signIn(credentials: Credentials, protection: Protection): Promise<void> {
    if (!isSecureContext) throw new Problem('insecure-context');
    const { username, password } = credentials;
    const fetched = await fetchGrades(this.campus, credentials);
    const state = this.state.peek();
    const own = state.phase === 'open' && state.records.grades?.username === username ? state.records : {};
    const account = { username, password: protection.mode === 'no-password' ? null : password, refusal: null };
    this.vault = await Vault.create(this.campus, protection, {
      ...own,
      account,
      grades: mergeGrades(own.grades, fetched).grades,
    });
    this.remembered = password;
    this.fetchedBeforeStart = '';
    // Without this, the browser may evict the vault when space runs short.
    void navigator.storage?.persist?.();
    await this.load();
  }

  async signOut(): Promise<void> {
    await Promise.all([Vault.remove(this.campus), removePersonalPlan(this.campus)]);
    await Promise.all([this.load(), stopPush(await workerRegistration())]);
  }

  protect(protection: Protection): Promise<void> {
    return this.use(async (vault, { remembered }) => {
      this.vault = await vault.protect(protection, ({ account }) => {
        const password = protection.mode === 'no-password' ? null : (account?.password ?? remembered ?? null);
        return account ? { account: { ...account, password } } : {};
      });
    });
  }

  async unlock(header: LockedHeader, wrappingKey: CryptoKey): Promise<void> {
    this.vault = await Vault.unlock(this.campus, header, wrappingKey);
    if (!this.vault) throw new Problem(header.lock.method === 'passphrase' ? 'wrong-passphrase' : 'passkey-refused');
    await this.load();
  }

  /** Forgets all that is only in memory: the key of a locked vault, and a password that is not stored. */
  lock(): Promise<void> {
    if (this.vault?.mode === 'locked') {
      this.vault = null;
      this.state.value = { phase: 'opening' };
    }
    this.remembered = undefined;
    return this.load();
  }

  private async load(): Promise<void> {
    this.loads += 1;
    const turn = this.loads;
    const isLatest = (): boolean => turn === this.loads;
    try {
      const header = await readHeader(this.campus);
      if (!isLatest()) return;
      if (this.vault?.id !== header?.id) {
        this.vault = header ? Vault.open(this.campus, header) : null;
        this.remembered = undefined;
      }
      const state = await this.describe(header);
      if (isLatest()) this.state.value = state;
    } catch (failure) {
      if (failure instanceof VaultReplaced) return this.load();
      if (isLatest()) this.state.value = { phase: 'unavailable' };
    }
  }

  private async describe(header: VaultHeader | undefined): Promise<SessionState> {
    const { vault } = this;
    if (!vault) return header?.mode === 'locked' ? { phase: 'locked', header } : { phase: 'signed-out' };
    const { records, damaged } = await vault.read();
    this.fetchedBeforeStart ??= records.grades?.fetchedAt ?? '';
    if (records.account?.refusal) this.remembered = undefined;
    // A vault is created with these two, so their absence is a loss as well.
    const lost = (['account', 'grades'] as const).filter((name) => !records[name] && !damaged.includes(name));
    const hasPassword = Boolean(records.account?.password ?? this.remembered);
    return { phase: 'open', mode: vault.mode, records, damaged: [...damaged, ...lost], hasPassword };
  }
}
