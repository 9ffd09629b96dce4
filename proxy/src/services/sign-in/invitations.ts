// Checks the code of `serve --invite`, limits guesses, and hands out passes. It stores nothing about a phone.
// A "pass" lets a phone use the server for a short time. A "proof" shows that it has been admitted before.
import { randomBytes } from 'node:crypto';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Admission, InvitationRequest } from '@hftl/shared/protocol/invitation';
import { LRUCache } from 'lru-cache';
import { KEY_LIMIT, LIMIT_WINDOW_MS, Limiter } from '../../limiter.ts';
import { networkOf } from '../network.ts';
import { isUnguessable, normaliseCode, withoutTrailingMarks } from './invitation-code.ts';
import { endsWithSecret, hashWith } from './keyed-hash.ts';

const GUESSES_PER_ADDRESS = 10;
/** For a guesser with many addresses, and for a reverse proxy that names none. */
const GUESSES_IN_ALL = 200;
/** A sign-in may wait in the queue and then for a second factor, and opens its next tunnel with the same pass. */
const PASS_LIFETIME_MS = 30 * 60_000;

const notInvited = (): AppError =>
  new AppError('invitation-needed', 'This server is for invited students. Open the current invitation link.');

export class Invitations {
  private readonly code: string;
  private readonly isUnguessable: boolean;
  private readonly lastingKey: () => string | undefined;
  private readonly secret = randomBytes(32);
  private readonly perAddress = new Limiter({ guesses: GUESSES_PER_ADDRESS });
  private readonly inAll = new Limiter({ guesses: GUESSES_IN_ALL });
  /** After a change of the code, many phones still send the old one. Together that is one guess. */
  private readonly wrongCodes = new LRUCache<string, true>(KEY_LIMIT);

  /** Without a `lastingKey`, the proofs and passes for a guessable code hold only until this process ends. */
  constructor(code: string, lastingKey: () => string | undefined) {
    this.code = normaliseCode(code);
    this.isUnguessable = isUnguessable(code);
    this.lastingKey = lastingKey;
  }

  admit({ code, proof = '' }: InvitationRequest, address: string): Admission {
    const given = normaliseCode(code);
    const guess = hashWith(this.secret, [given]);
    if (this.wrongCodes.has(guess)) throw notInvited();
    const network = hashWith(this.secret, [networkOf(address)]);
    const mayGuess = this.perAddress.left(network, 'guesses') > 0 && this.inAll.left('', 'guesses') > 0;
    // Past the limit a right guess must fail too, or the limit would stop nobody. But a whole campus can share the
    // guesser's address, so the right code still gets in wherever it cannot have been a guess.
    const isNoGuess = this.isUnguessable || endsWithSecret(proof, this.sign('proof'));
    if (this.isRight(given) && (mayGuess || isNoGuess))
      return { pass: this.passUntil(Date.now() + PASS_LIFETIME_MS), proof: this.sign('proof') };
    if (!mayGuess)
      throw new AppError('rate-limited', `Too many wrong codes. Try again in ${LIMIT_WINDOW_MS / 60_000} minutes.`);
    this.wrongCodes.set(guess, true);
    this.perAddress.allowance(network).take('guesses');
    this.inAll.allowance('').take('guesses');
    throw notInvited();
  }

  requirePass(pass = ''): void {
    const end = Number.parseInt(pass, 10);
    if (!(end > Date.now() && endsWithSecret(pass, this.passUntil(end)))) throw notInvited();
  }

  private isRight(given: string): boolean {
    const hash = (text: string): string => hashWith(this.secret, [text]);
    return endsWithSecret(hash(withoutTrailingMarks(given, this.code)), hash(this.code));
  }

  private passUntil(end: number): string {
    return `${end}.${this.sign(`pass ${end}`)}`;
  }

  /** A guessable code is not enough of a key: with it, anybody could test guesses by making passes. */
  private sign(purpose: string): string {
    const key = this.isUnguessable ? this.code : (this.lastingKey() ?? this.secret);
    return hashWith(key, ['invitation', purpose, this.code]);
  }
}
