// What the server and a reader thread say to each other. Only plain data gets across, so errors are packed.
import { cookiesBehind, withCookies } from '@hftl/connectors/http/failed-cookies';
import { aboutPage, pageOf } from '@hftl/connectors/http/failed-page';
import { NotSent } from '@hftl/connectors/http/send';
import type { Page } from '@hftl/connectors/http/transport';
import type { ErrorCode } from '@hftl/shared/protocol/error-codes';
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import type { SourcePage } from '@hftl/shared/protocol/report';
import type { Purpose } from '../upstream/upstream.ts';
import type { Job, PlainAnswer } from './reader.ts';

interface PackedAppError {
  code: ErrorCode;
  message: string;
  status: number;
  /** These two say whether a password may have reached the campus. */
  isNotSent: boolean;
  isUnconfirmed: boolean;
  page: SourcePage | undefined;
  cookies: string[];
}

export type Outcome<Value> = { value: Value } | { failure: PackedAppError } | { bug: unknown };

export interface PlainRequest {
  /** Counts the requests of one run. */
  number: number;
  purpose: Purpose;
  url: string;
  headers: Record<string, string>;
  form: string | undefined;
  isSignOut: boolean;
}

/** A step starts a run of a job, or gives it one answer, or drops it. */
export type Step = { job: Job; wantsPages: boolean } | { number: number; answer: Outcome<PlainAnswer> } | 'drop';

/** What a run has done in one step. */
export interface Progress {
  requests: PlainRequest[];
  end?: { outcome: Outcome<unknown>; pages: Page[] };
}

export function packFailure(failure: unknown): Outcome<never> {
  if (!(failure instanceof AppError)) return { bug: failure };
  const { code, message, status } = failure;
  const [isNotSent, isUnconfirmed] = [failure instanceof NotSent, failure instanceof UnconfirmedSignIn];
  return {
    failure: {
      code,
      message,
      status,
      isNotSent,
      isUnconfirmed,
      page: pageOf(failure),
      cookies: cookiesBehind(failure),
    },
  };
}

export const pack = <Value>(work: Promise<Value>): Promise<Outcome<Value>> =>
  work.then((value) => ({ value }), packFailure);

/** Returns the value, or throws the error. */
export function unpack<Value>(outcome: Outcome<Value>): Value {
  if ('value' in outcome) return outcome.value;
  if ('bug' in outcome) throw outcome.bug;
  const { code, message, status, isNotSent, isUnconfirmed, page, cookies } = outcome.failure;
  const plain = new (isNotSent ? NotSent : AppError)(code, message, status);
  const failure = withCookies(isUnconfirmed ? new UnconfirmedSignIn(plain) : plain, cookies);
  throw page ? aboutPage(failure, page) : failure;
}
