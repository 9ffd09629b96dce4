// HTTP/1.1 over any wire, so that the proxy and a sealed phone read a campus alike.
import { AppError } from '@hftl/shared/protocol/errors';
import { readAnswer } from './answer.ts';
import { Connection, type Wire } from './connection.ts';
import { type HttpAnswer, type HttpRequest, NotSent } from './send.ts';

/** Connects to an address's origin. It throws `NotSent` where that fails, and as soon as the signal comes. */
export type Dial = (url: URL, signal: AbortSignal) => Promise<Wire>;

export interface ClientLimits {
  /** For one whole answer, with the connecting. */
  timeoutMs: number;
  maxBytes: number;
}

interface Idle {
  origin: string;
  timer: ReturnType<typeof setTimeout>;
}

/** Apache closes after five seconds. */
const KEPT_MS = 4000;
const REQUEST_TIMEOUT = 408;
const FORM_TYPE = 'application/x-www-form-urlencoded; charset=UTF-8';

const capitalised = (name: string): string => name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

function requestText({ url, headers, form }: HttpRequest): string {
  const body = form?.toString() ?? '';
  const fields = Object.entries({
    host: url.host,
    connection: 'keep-alive',
    accept: '*/*',
    'accept-encoding': 'gzip',
    ...headers,
    ...(form && { 'content-type': FORM_TYPE, 'content-length': body.length }),
  }).map(([name, value]) => `${capitalised(name)}: ${value}`);
  if (fields.some((field) => /[^\t\x20-\xff]/.test(field)))
    throw new NotSent('page-not-understood', `A header for ${url.host} holds a character that HTTP does not allow.`);
  return [`${form ? 'POST' : 'GET'} ${url.pathname}${url.search} HTTP/1.1`, ...fields, '', body].join('\r\n');
}

/** `work`, unless the signal comes first. */
function until<Value>(signal: AbortSignal, work: Promise<Value>, late: () => AppError): Promise<Value> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(late());
    signal.addEventListener('abort', () => reject(late()));
    work.then(resolve, reject);
  });
}

export class HttpClient {
  private readonly dial: Dial;
  private readonly limits: ClientLimits;
  private readonly idle = new Map<Connection, Idle>();
  private readonly running = new Set<AbortController>();
  private isClosed = false;

  constructor(dial: Dial, limits: ClientLimits) {
    this.dial = dial;
    this.limits = limits;
  }

  async send(request: HttpRequest): Promise<HttpAnswer> {
    const { url, form } = request;
    if (this.isClosed) throw new NotSent('campus-unreachable', `The connections to ${url.host} have been closed.`);
    const text = requestText(request);
    // A timer that is cleared lets go of the request at once; AbortSignal.timeout would hold it to the end.
    const deadline = new AbortController();
    const { signal } = deadline;
    const timer = setTimeout(() => deadline.abort(), this.limits.timeoutMs);
    this.running.add(deadline);
    try {
      const kept = this.takeIdle(url.origin);
      // The server may be closing a kept connection just now. A form gets no second try, so it takes a new one.
      if (form) kept?.close();
      else if (kept) {
        const answer = await this.exchange(kept, url, text, signal).catch((failure: unknown) => {
          if (kept.hasAnswered || signal.aborted) throw failure;
        });
        if (answer && answer.status !== REQUEST_TIMEOUT) return answer;
      }
      return await this.exchange(new Connection(await this.dial(url, signal), url.host), url, text, signal);
    } finally {
      clearTimeout(timer);
      this.running.delete(deadline);
    }
  }

  /** Also ends the requests under way. */
  close(): void {
    this.isClosed = true;
    for (const deadline of this.running) deadline.abort();
    for (const connection of this.idle.keys()) this.drop(connection);
  }

  private async exchange(connection: Connection, url: URL, text: string, signal: AbortSignal): Promise<HttpAnswer> {
    const { timeoutMs, maxBytes } = this.limits;
    const late = (): AppError =>
      new AppError('campus-unreachable', `${url.host} did not answer within ${timeoutMs} ms.`, 504);
    try {
      connection.send(text);
      const { answer, isReusable } = await until(signal, readAnswer(connection, maxBytes), late);
      if (isReusable && answer.status !== REQUEST_TIMEOUT) this.keep(connection, url.origin);
      else connection.close();
      return answer;
    } catch (failure) {
      connection.close();
      throw failure;
    }
  }

  /** Whatever comes unasked, a close or stray bytes, ends a kept connection. */
  private keep(connection: Connection, origin: string): void {
    const drop = (): void => {
      if (this.idle.has(connection)) this.drop(connection);
    };
    this.idle.set(connection, { origin, timer: setTimeout(drop, KEPT_MS) });
    connection.hasMore().then(drop, drop);
  }

  /** The latest, which is the least likely to have been closed. */
  private takeIdle(origin: string): Connection | undefined {
    const [connection] = [...this.idle].findLast(([, idle]) => idle.origin === origin) ?? [];
    if (connection) this.release(connection);
    return connection;
  }

  private release(connection: Connection): void {
    clearTimeout(this.idle.get(connection)?.timer);
    this.idle.delete(connection);
  }

  private drop(connection: Connection): void {
    this.release(connection);
    connection.close();
  }
}
