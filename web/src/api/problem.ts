import type { Obstacle } from '@hftl/connectors/http/single-sign-on';
import type { ErrorCode } from '@hftl/shared/protocol/errors';

/** The proxy's error codes, and what can go wrong on the device. Each has its own words in the catalogue. */
export type ProblemCode =
  | ErrorCode
  | 'offline'
  | 'proxy-unreachable'
  | 'storage-failed'
  | 'insecure-context'
  | 'password-needed'
  | 'checks-paused'
  | 'no-turn'
  | 'sealing-unavailable'
  | `sign-on-${Exclude<Obstacle, 'sso-required'>}`
  | 'tunnel-cut'
  | 'trust-changed'
  | 'certificate-unknown'
  | 'certificate-expired'
  | 'certificate-foreign'
  | 'cipher-unsupported'
  | 'answer-malformed'
  | 'wrong-passphrase'
  | 'passkey-refused'
  | 'passkey-unsupported'
  | 'passkey-needs-name'
  | 'push-unreachable'
  | 'unexpected';

export class Problem extends Error {
  readonly code: ProblemCode;
  /** The campus may have got the password, and has neither taken nor refused it. */
  readonly passwordSent: boolean;

  constructor(code: ProblemCode, passwordSent = false) {
    super(code);
    this.passwordSent = passwordSent;
    this.code = code;
  }
}

export function problemCodeOf(failure: unknown): ProblemCode {
  if (failure instanceof Problem) return failure.code;
  // IndexedDB reports a full or blocked store this way.
  return failure instanceof DOMException ? 'storage-failed' : 'unexpected';
}
