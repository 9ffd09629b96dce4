// Logins with the same user name and password that are under way together. A campus counts each wrong password and
// soon locks the account, so only one of them goes out until the campus has answered it.
import { isRefusal } from '@hftl/shared/protocol/error-codes';
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';

/** True if the campus has counted, or may have counted, a wrong password. */
export const isFailedLogin = (failure: unknown): boolean =>
  failure instanceof UnconfirmedSignIn || (failure instanceof AppError && isRefusal(failure.code));

const isOutage = (failure: unknown): boolean => failure instanceof AppError && failure.code === 'campus-unreachable';

export class SameLogins {
  /** How many are under way, those in the queue included. */
  count = 0;
  private isAccepted = false;
  private refusal: unknown;
  /** The login that is at the campus. It settles with its failure, if it has one. */
  private first: Promise<unknown> | undefined;

  async send<Value>(login: () => Promise<Value>): Promise<Value> {
    while (this.first) {
      const failure = await this.first;
      // Otherwise each copy would wait for a time-out of its own, one after the other.
      if (!this.refusal && isOutage(failure)) throw failure;
    }
    if (this.refusal) throw this.refusal;
    const sending = login();
    const verdict = this.noteVerdict(sending);
    if (!this.isAccepted) this.first = verdict;
    await verdict;
    return sending;
  }

  private async noteVerdict(sending: Promise<unknown>): Promise<unknown> {
    try {
      await sending;
      this.isAccepted = true;
      return undefined;
    } catch (failure) {
      // A copy's password was never sent, so its phone must not count it as unconfirmed. And once the campus has
      // accepted the password, one lost answer is no reason to stop the others.
      if (failure instanceof UnconfirmedSignIn) this.refusal ??= this.isAccepted ? undefined : failure.cause;
      else if (isFailedLogin(failure)) this.refusal = failure;
      return failure;
    } finally {
      this.first = undefined;
    }
  }
}
