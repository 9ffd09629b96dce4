import type { ErrorCode } from '@hftl/shared/errors';

/** The proxy's error codes, and what can go wrong on the device. Each has its own words in the catalogue. */
export type ProblemCode =
  | ErrorCode
  | 'offline'
  | 'proxy-unreachable'
  | 'storage-failed'
  | 'insecure-context'
  | 'password-needed'
  | 'wrong-passphrase'
  | 'passkey-refused'
  | 'passkey-unsupported'
  | 'push-unreachable'
  | 'unexpected';

export class Problem extends Error {
  readonly code: ProblemCode;

  constructor(code: ProblemCode) {
    super(code);
    this.code = code;
  }
}

export function problemCodeOf(failure: unknown): ProblemCode {
  if (failure instanceof Problem) return failure.code;
  // IndexedDB reports a full or blocked store this way.
  return failure instanceof DOMException ? 'storage-failed' : 'unexpected';
}
