// The server's HTTP client for one campus: undici, with limits on time and size.
import { Readable } from 'node:stream';
import { createSecureContext } from 'node:tls';
import { promisify } from 'node:util';
import { unzip } from 'node:zlib';
import { withCookies } from '@hftl/connectors/http/failed-cookies';
import {
  type ClientLimits,
  FORM_TYPE,
  type HttpAnswer,
  type HttpRequest,
  isRedirect,
  MalformedAnswer,
  NotSent,
  withTimeout,
} from '@hftl/connectors/http/send';
import { AppError } from '@hftl/shared/protocol/errors';
import { type Dispatcher, errors, request } from 'undici';
import { createDispatcher } from '../network/connect.ts';
import { ProxyFailure } from '../network/outgoing-proxy.ts';
import { describeTlsFault, isTlsFault } from '../network/tls-fault.ts';
import { createTrustContext } from './trust.ts';

const MAX_HEADER_BYTES = 256 * 1024;
const CONNECTION_CLOSED = /^(UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|CONNECTION_RESET|ECONNRESET|EPIPE)$/;
const TIMED_OUT = /^UND_ERR_\w+_TIMEOUT$/;
const TOO_LARGE = /^(UND_ERR_RES_EXCEEDED_MAX_SIZE|ERR_BUFFER_TOO_LARGE)$/;

export type CampusAnswer = HttpAnswer & Pick<Dispatcher.ResponseData, 'headers'>;

export class CampusClient {
  private readonly limits: ClientLimits;
  private readonly keptConnections: Dispatcher;
  /** Each serves one request. A server may be closing a kept connection just now, and a form gets no second try. */
  private readonly newConnections: Dispatcher;

  constructor(limits: ClientLimits, certificates: string[]) {
    const { timeoutMs, maxBytes } = limits;
    const trust = certificates.length > 0 ? createTrustContext(certificates) : createSecureContext();
    const options = { maxResponseSize: maxBytes, maxHeaderSize: MAX_HEADER_BYTES, bodyTimeout: timeoutMs };
    this.limits = limits;
    this.keptConnections = createDispatcher(timeoutMs, trust, options);
    this.newConnections = createDispatcher(timeoutMs, trust, { ...options, pipelining: 0 });
  }

  async send({ url, headers, form }: HttpRequest): Promise<CampusAnswer> {
    const abort = new AbortController();
    const options = { headers: { accept: '*/*', 'accept-encoding': 'gzip', ...headers }, signal: abort.signal };
    const get = (dispatcher: Dispatcher) => request(url, { ...options, dispatcher });
    let body: Readable | undefined;
    let response: Promise<Dispatcher.ResponseData>;
    if (form) {
      // As a stream, the form can be read only once, and shows afterwards whether undici began to send it.
      body = Readable.from([Buffer.from(String(form))]);
      const withForm = { ...options.headers, 'content-type': FORM_TYPE, 'content-length': `${String(form).length}` };
      response = request(url, { ...options, method: 'POST', headers: withForm, body, dispatcher: this.newConnections });
    } else {
      response = get(this.keptConnections).catch((failure) => {
        // The server closed a kept connection as this GET went out. A connection that has read nothing was not kept.
        const wasKept = CONNECTION_CLOSED.test(failure.code) && failure.socket?.bytesRead !== 0;
        return wasKept ? get(this.newConnections) : Promise.reject(failure);
      });
    }
    let cookies: string | string[] | undefined;
    try {
      // The signal alone is no deadline: undici ignores it while it connects.
      const answer = response.then(
        (head) => {
          cookies = head.headers['set-cookie'];
          return this.read(head);
        },
        (failure) => {
          // undici gives this error, which else means a cut body, for any bad header after Content-Length.
          const isBadHeader = failure instanceof errors.ResponseContentLengthMismatchError;
          throw isBadHeader ? new errors.HTTPParserError('a header is invalid or repeats Content-Length') : failure;
        },
      );
      return await withTimeout(this.limits.timeoutMs, answer, () => new errors.BodyTimeoutError());
    } catch (failure) {
      abort.abort();
      const error = withCookies(this.explain(failure as Error, url.host), cookies);
      throw body && !body.readableDidRead ? new NotSent(error.code, error.message, error.status) : error;
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.keptConnections.destroy(), this.newConnections.destroy()]);
  }

  private async read({ statusCode: status, headers, body }: Dispatcher.ResponseData): Promise<CampusAnswer> {
    const header = (name: string): string[] => [headers[name] ?? []].flat();
    // Nobody reads a redirect's body, so a fault in it must not fail the request.
    if (isRedirect({ status, header })) {
      body.dump().catch(() => undefined);
      return { status, header, headers, bytes: new Uint8Array() };
    }
    const bytes = await body.bytes();
    if (bytes.length === 0 || !/gzip|deflate/i.test(header('content-encoding').join()))
      return { status, header, headers, bytes };
    return { status, header, headers, bytes: await promisify(unzip)(bytes, { maxOutputLength: this.limits.maxBytes }) };
  }

  /** Quotes only codes and the parser's fixed texts. Other messages can hold an address with a session token. */
  private explain(failure: NodeJS.ErrnoException, host: string): AppError {
    const { timeoutMs, maxBytes } = this.limits;
    const { code = failure.name, message } = failure;
    const unreachable = (why: string, status?: number): AppError => new AppError('campus-unreachable', why, status);
    if (failure instanceof ProxyFailure) return unreachable(message);
    if (TIMED_OUT.test(code)) return unreachable(`${host} did not answer within ${timeoutMs} ms.`, 504);
    if (TOO_LARGE.test(code))
      return new AppError('too-large', `${host} sent more than ${maxBytes} bytes for one page.`);
    if (isTlsFault(failure)) return unreachable(describeTlsFault(host, code));
    if (CONNECTION_CLOSED.test(code) || /Invalid EOF state/.test(message))
      return unreachable(`${host} closed the connection before its answer was complete.`);
    if (failure instanceof errors.HTTPParserError || failure instanceof errors.HeadersOverflowError)
      return new MalformedAnswer(host, message);
    if (code.startsWith('Z_')) return new MalformedAnswer(host, 'its compressed body is damaged or cut');
    return unreachable(`${host} could not be reached (${code}).`);
  }
}
