// Keeps the login routes from serving to guess passwords. It holds only keyed hashes, only in memory.

import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { AppError, isRefusal, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import { LRUCache } from 'lru-cache';
import { networkOf } from './network.ts';

const WINDOW_MS = 15 * 60_000;
const FAILURES_PER_ACCOUNT = 8;
/** An address may fail this often, and once more for each account that signed in from it: a lecture hall is many. */
const FAILURES_PER_ADDRESS = 50;
const REMEMBERED_MS = 7 * 24 * 3_600_000;
const MAX_ENTRIES = 50_000;

interface Tally {
  failures: number;
  accounts: number;
}

export interface Caller {
  address: string;
  /** Ends with what `proofFor` gave, if this phone has signed in to the account before. */
  proof?: string;
}

const accountOf = (campus: string, { username }: Credentials): string[] => [campus, username.trim().toLowerCase()];

export class LoginGuard {
  private readonly proofKey: () => string | undefined;
  private readonly secret = randomBytes(32);
  /** Only a login that reached the campus makes one, so that a client cannot flood the others' counts away. */
  private readonly tallies = new LRUCache<string, Tally>({
    max: MAX_ENTRIES,
    ttl: WINDOW_MS,
    memoMethod: () => ({ failures: 0, accounts: 0 }),
  });
  /** Logins under way by account and credentials, so that a burst of guesses counts before its answers are in. */
  private readonly pending = new Map<string, Map<string, number>>();
  /** Accounts that signed in lately. A guesser at their address does not lock them out. */
  private readonly regulars = new LRUCache<string, true>({ max: MAX_ENTRIES, ttl: REMEMBERED_MS });
  /** Pairs of an account and an address from which it signed in lately. */
  private readonly homes = new LRUCache<string, true>({ max: MAX_ENTRIES, ttl: REMEMBERED_MS });

  /** Without a `proofKey`, proofs hold only until this process ends. */
  constructor(proofKey: () => string | undefined = () => undefined) {
    this.proofKey = proofKey;
  }

  /** To be handed out only after a login that worked. It says nothing about the password. */
  proofFor(campus: string, credentials: Credentials): string {
    return hashWith(this.proofKey() ?? this.secret, ['proof', ...accountOf(campus, credentials)]);
  }

  /** A login may wait in a queue; it calls `recheck` when its turn comes. */
  async attempt<Value>(
    campus: string,
    credentials: Credentials,
    { address, proof }: Caller,
    login: (recheck: () => void) => Promise<Value>,
  ): Promise<Value> {
    const accountKey = this.hash(...accountOf(campus, credentials));
    const guess = this.hash(accountKey, credentials.password);
    const home = this.hash(accountKey, 'at', networkOf(address));
    const isProven = endsWithSecret(proof ?? '', this.proofFor(campus, credentials));
    // Each circle has its own count, so that strangers use up only theirs.
    const circle = isProven ? 'known phones' : this.homes.has(home) ? 'known addresses' : 'strangers';
    const [account, network] = [`${accountKey} ${circle}`, this.hash(networkOf(address))];
    const isRegular = isProven || this.regulars.has(accountKey);
    const pending = this.pending.get(account) ?? new Map<string, number>();
    const running = pending.size - Number(pending.has(guess));
    if ((this.tallies.get(account)?.failures ?? 0) + running >= FAILURES_PER_ACCOUNT) throw refusal('for this account');

    const checkAddress = (): void => {
      const { failures = 0, accounts = 0 } = this.tallies.get(network) ?? {};
      if (!isRegular && failures >= FAILURES_PER_ADDRESS + accounts) throw refusal('from this address');
    };
    checkAddress();
    this.pending.set(account, pending.set(guess, (pending.get(guess) ?? 0) + 1));
    try {
      const value = await login(checkAddress);
      const overall = this.tallies.memo(accountKey);
      if (overall.accounts === 0) this.tallies.memo(network).accounts += 1;
      overall.accounts = 1;
      this.homes.set(home, true);
      this.regulars.set(accountKey, true);
      return value;
    } catch (failure) {
      if (failure instanceof UnconfirmedSignIn || (failure instanceof AppError && isRefusal(failure.code))) {
        this.tallies.memo(account).failures += 1;
        this.tallies.memo(network).failures += 1;
      }
      throw failure;
    } finally {
      const left = (pending.get(guess) ?? 1) - 1;
      if (left > 0) pending.set(guess, left);
      else pending.delete(guess);
      if (pending.size === 0) this.pending.delete(account);
    }
  }

  private hash(...parts: string[]): string {
    return hashWith(this.secret, parts);
  }
}

function hashWith(key: Buffer | string, parts: string[]): string {
  return createHmac('sha256', key).update(JSON.stringify(parts)).digest('base64url').slice(0, 22);
}

function endsWithSecret(text: string, secret: string): boolean {
  const end = Buffer.from(text).subarray(-secret.length);
  return end.length === secret.length && timingSafeEqual(end, Buffer.from(secret));
}

function refusal(whose: string): AppError {
  return new AppError('rate-limited', `Too many failed logins ${whose}. Try again in ${WINDOW_MS / 60_000} minutes.`);
}
