import { AppError } from '@hftl/shared/protocol/errors';

export interface HttpRequest {
  url: URL;
  headers: Record<string, string>;
  /** Makes the request a POST. */
  form: URLSearchParams | undefined;
  /** Goes out even to a server that is being left alone. */
  urgent: boolean;
}

export interface HttpAnswer {
  status: number;
  /** Every value of a header, with one character for each byte. */
  header(name: string): string[];
  bytes: Uint8Array;
}

/** What a `Send` throws where it is certain that no byte of the request reached the server. */
export class NotSent extends AppError {}

/** The server answered, but in a way that cannot be read with certainty. */
export class MalformedAnswer extends AppError {
  constructor(host: string, fault: string) {
    super('page-not-understood', `${host} sent a malformed answer: ${fault}.`);
  }
}

export function tooLarge(host: string, maxBytes: number): AppError {
  return new AppError('too-large', `${host} sent more than ${maxBytes} bytes for one page.`);
}

/** One request and its whole answer, with no redirect followed. It is all that the connectors need of a platform. */
export type Send = (request: HttpRequest) => Promise<HttpAnswer>;

/** Null unless the status says that the server itself is in trouble. */
export function serverFailure({ status }: HttpAnswer, { host }: URL): AppError | null {
  if (status < 500 && status !== 429) return null;
  const code = status === 503 ? 'campus-maintenance' : status === 429 ? 'rate-limited' : 'campus-unreachable';
  return new AppError(code, `${host} answered with status ${status}.`);
}
