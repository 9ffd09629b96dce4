// The API's error codes, with their HTTP status.
export const ERROR_STATUS = {
  'bad-request': 400,
  'login-rejected': 401,
  'account-blocked': 403,
  'invitation-needed': 403,
  'not-found': 404,
  'not-published': 404,
  'not-offered': 404,
  'trust-changed': 409,
  'campus-closed': 410,
  'too-large': 413,
  'rate-limited': 429,
  internal: 500,
  'sso-required': 501,
  'page-not-understood': 502,
  'campus-unreachable': 502,
  'session-expired': 502,
  'campus-maintenance': 503,
  'relay-unavailable': 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export function isErrorCode(value: unknown): value is ErrorCode {
  return typeof value === 'string' && Object.hasOwn(ERROR_STATUS, value);
}

export type Refusal = Extract<ErrorCode, 'login-rejected' | 'account-blocked'>;

export function isRefusal(code: unknown): code is Refusal {
  return code === 'login-rejected' || code === 'account-blocked';
}
