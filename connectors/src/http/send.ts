// What the connectors need of an HTTP client. The server provides it with undici, and the phone with epoxy.
import { AppError } from '@hftl/shared/protocol/errors';
import { withCookies } from './failed-cookies.ts';

export interface HttpRequest {
  url: URL;
  headers: Record<string, string>;
  /** Makes the request a POST. It may hold a password, so it must never be sent twice. */
  form: URLSearchParams | undefined;
  /** A sign-out is tried even after failures that stop other requests, so that no session stays open. */
  isSignOut: boolean;
}

export interface HttpAnswer {
  status: number;
  /** Every value of a header, with one character for each byte. `name` is in lower case. */
  header(name: string): string[];
  /** Decompressed. Empty for a redirect. */
  bytes: Uint8Array;
}

/** Sends one request and returns its whole answer. It follows no redirect. */
export type Send = (request: HttpRequest) => Promise<HttpAnswer>;

export interface ClientLimits {
  /** For one whole answer, including the time to connect. */
  timeoutMs: number;
  /** For one body, after decompression. */
  maxBytes: number;
}

/** A `Send` throws this when it is certain that no byte of the request reached the server. */
export class NotSent extends AppError {}

/** The server answered, but broke the rules of HTTP. */
export class MalformedAnswer extends AppError {
  constructor(host: string, fault: string) {
    super('page-not-understood', `${host} sent a malformed answer: ${fault}.`);
  }
}

export const isRedirect = ({ status, header }: Omit<HttpAnswer, 'bytes'>): boolean =>
  status >= 300 && status < 400 && Boolean(header('location')[0]);

/** The error for a status that says the server itself is in trouble. Null for any other status. */
export function serverFailure({ status, header }: HttpAnswer, { host }: URL): AppError | null {
  if (status < 500 && status !== 429) return null;
  const code = status === 503 ? 'campus-maintenance' : status === 429 ? 'rate-limited' : 'campus-unreachable';
  return withCookies(new AppError(code, `${host} answered with status ${status}.`), header('set-cookie'));
}

/** Settles like `work`, or rejects after `ms` with the error that `onTimeout` returns. */
export function withTimeout<Value>(ms: number, work: Promise<Value>, onTimeout: () => Error): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(onTimeout()), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** The content type of a request's `form`. */
export const FORM_TYPE = 'application/x-www-form-urlencoded; charset=UTF-8';
