// Limits failed logins, so that nobody can guess passwords through this server. It keeps only keyed hashes, in memory.

import { randomBytes } from 'node:crypto';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import { LRUCache } from 'lru-cache';
import { KEY_LIMIT, LIMIT_WINDOW_MS, Limiter } from '../../limiter.ts';
import { networkOf } from '../network.ts';
import { endsWithSecret, hashWith } from './keyed-hash.ts';
import { isFailedLogin, SameLogins } from './same-logins.ts';

const FAILURES_PER_ACCOUNT = 8;
/** A whole lecture hall can share one address, so each account that signs in from it allows one failure more. */
const FAILURES_PER_ADDRESS = 50;
const REMEMBERED_MS = 7 * 24 * 3_600_000;

export interface Caller {
  address: string;
  /** Ends with what `proofFor` gave, if this phone has signed in to the account before. */
  proof?: string;
}

const accountName = (campus: string, { username }: Credentials): string[] => [campus, username.trim().toLowerCase()];

export class LoginGuard {
  private readonly proofKey: () => string | undefined;
  private readonly secret = randomBytes(32);
  private readonly perAccount = new Limiter({ failures: FAILURES_PER_ACCOUNT });
  private readonly perAddress = new Limiter({ failures: FAILURES_PER_ADDRESS });
  /** An account adds to an address's allowance only once per window, or a guesser could refill it with their own. */
  private readonly bonuses = new Limiter({ signIns: 1 });
  /** Logins under way by account and credentials, so that a burst of guesses counts before its answers are in. */
  private readonly pending = new Map<string, Map<string, SameLogins>>();
  /** Accounts that signed in lately. A guesser at their address does not lock them out. */
  private readonly knownAccounts = new LRUCache<string, true>({ ...KEY_LIMIT, ttl: REMEMBERED_MS });
  /** Pairs of an account and an address from which it signed in lately. */
  private readonly knownAddresses = new LRUCache<string, true>({ ...KEY_LIMIT, ttl: REMEMBERED_MS });

  /** Without a `proofKey`, proofs hold only until this process ends. */
  constructor(proofKey: () => string | undefined = () => undefined) {
    this.proofKey = proofKey;
  }

  /** A token that shows an earlier sign-in to this account. Hand it out only after a login that worked. */
  proofFor(campus: string, credentials: Credentials): string {
    return hashWith(this.proofKey() ?? this.secret, ['proof', ...accountName(campus, credentials)]);
  }

  /** Runs `login` unless a limit is reached. `inTurn` may put it off, as a queue does. */
  async attempt<Value>(
    campus: string,
    credentials: Credentials,
    { address, proof }: Caller,
    login: () => Promise<Value>,
    inTurn: (work: () => Promise<Value>) => Promise<Value> = (work) => work(),
  ): Promise<Value> {
    const accountKey = this.hash(...accountName(campus, credentials));
    const guess = this.hash(credentials.username, credentials.password);
    const accountAtAddress = this.hash(accountKey, 'at', networkOf(address));
    const isProven = endsWithSecret(proof ?? '', this.proofFor(campus, credentials));
    // An account's failures are counted apart for three groups, so that a stranger cannot lock its owner out.
    const group = isProven
      ? 'known phones'
      : this.knownAddresses.has(accountAtAddress)
        ? 'known addresses'
        : 'strangers';
    const [account, network] = [`${accountKey} ${group}`, this.hash(networkOf(address))];
    const isKnownAccount = isProven || this.knownAccounts.has(accountKey);
    const pending = this.pending.get(account) ?? new Map<string, SameLogins>();
    const running = pending.size - Number(pending.has(guess));
    if (running >= this.perAccount.left(account, 'failures')) throw refusal('for this account');

    const checkAddress = (): void => {
      if (!isKnownAccount && this.perAddress.left(network, 'failures') <= 0) throw refusal('from this address');
    };
    checkAddress();
    const checkedLogin = async (): Promise<Value> => {
      checkAddress();
      return login().catch((failure: unknown) => {
        if (isFailedLogin(failure)) {
          this.perAccount.allowance(account).take('failures');
          this.perAddress.allowance(network).take('failures');
        }
        throw failure;
      });
    };
    const copies = pending.get(guess) ?? new SameLogins();
    this.pending.set(account, pending.set(guess, copies));
    copies.count += 1;
    try {
      const value = await inTurn(() => copies.send(checkedLogin));
      if (this.bonuses.allowance(accountKey).take('signIns')) this.perAddress.allowance(network).left.failures += 1;
      this.knownAddresses.set(accountAtAddress, true);
      this.knownAccounts.set(accountKey, true);
      return value;
    } finally {
      copies.count -= 1;
      if (copies.count === 0) pending.delete(guess);
      if (pending.size === 0) this.pending.delete(account);
    }
  }

  private hash(...parts: string[]): string {
    return hashWith(this.secret, parts);
  }
}

function refusal(whose: string): AppError {
  return new AppError(
    'rate-limited',
    `Too many failed logins ${whose}. Try again in ${LIMIT_WINDOW_MS / 60_000} minutes.`,
  );
}
