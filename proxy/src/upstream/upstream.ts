// The one way out to a campus.
import { AppError } from '@hftl/shared/errors';
import pLimit, { type LimitFunction } from 'p-limit';
import { CookieJar } from 'tough-cookie';
import { Agent } from 'undici';
import { looksLikeSingleSignOn, singleSignOn } from '../campus/page-state.ts';
import type { PageRequest, Transport } from '../campus/transport.ts';
import { decodeText } from './decode.ts';
import { type Exchange, exchange } from './exchange.ts';

export interface UpstreamLimits {
  timeoutMs: number;
  maxBytes: number;
  parallelRequests: number;
}

export interface Download {
  contentType: string;
  bytes: Uint8Array;
}

export interface Visit extends Transport {
  download(url: string): Promise<Download>;
}

const MAX_REDIRECTS = 8;
const MAX_WAITING = 2000;
const USER_AGENT = 'Mozilla/5.0 (compatible; HfTL-App; read-only student client)';

function requireUsable({ status }: Exchange, { host }: URL, accepted: readonly number[] = []): void {
  if ((status >= 200 && status < 300) || accepted.includes(status)) return;
  const message = `${host} answered with status ${status}.`;
  if (status === 503) throw new AppError('campus-maintenance', message);
  if (status === 429) throw new AppError('rate-limited', message);
  throw new AppError(status >= 500 ? 'campus-unreachable' : 'page-not-understood', message);
}

/** The connections to one campus, and the cap on how many requests it gets at once. */
export class Upstream {
  private readonly dispatcher = new Agent();
  private readonly limit: LimitFunction;
  private readonly limits: UpstreamLimits;

  constructor(limits: UpstreamLimits) {
    this.limits = limits;
    this.limit = pLimit(limits.parallelRequests);
  }

  /** A visitor with an empty cookie jar, who reaches only `origins`, also through redirects. */
  visit(origins: readonly string[]): Visit {
    const jar = new CookieJar(undefined, { looseMode: true });
    let referer: URL | undefined;

    // Servers behind a TLS terminator often link to themselves with http.
    const permitted = (address: string): URL | undefined =>
      [address, address.replace(/^http:/, 'https:')]
        .flatMap((spelling) => URL.parse(spelling) ?? [])
        .find((url) => origins.includes(url.origin) && !url.username && !url.password);

    const send = async (url: URL, form: URLSearchParams | undefined): Promise<Exchange> => {
      const cookie = await jar.getCookieString(url.href);
      const headers = {
        'user-agent': USER_AGENT,
        'accept-language': 'de',
        ...(cookie && { cookie }),
        ...(referer && { referer: referer.origin === url.origin ? referer.href : `${referer.origin}/` }),
      };
      if (this.limit.pendingCount >= MAX_WAITING)
        throw new AppError('rate-limited', 'Too many requests are waiting for this campus.');
      const answer = await this.limit(() =>
        exchange(url, { ...this.limits, dispatcher: this.dispatcher, headers, form }),
      );
      for (const header of answer.headers.getSetCookie()) await jar.setCookie(header, url.href, { ignoreError: true });
      return answer;
    };

    const follow = async (
      start: string,
      { form, guard, acceptStatus }: PageRequest,
    ): Promise<Download & { url: string }> => {
      let address = start;
      let body = form;
      for (let hop = 0; hop <= MAX_REDIRECTS; hop += 1) {
        const url = permitted(address);
        if (!url) throw outsideProfile(address);
        url.hash = '';
        guard?.(url);
        const answer = await send(url, body);
        const location = answer.status >= 300 && answer.status < 400 && answer.headers.get('location');
        if (!location) {
          requireUsable(answer, url, acceptStatus);
          referer = url;
          return { url: url.href, contentType: answer.headers.get('content-type') ?? '', bytes: answer.bytes };
        }
        address = URL.parse(location, url.href)?.href ?? '';
        // A form is repeated at most once, or a redirect loop would send a password again and again.
        if (answer.status < 307 || hop > 0) body = undefined;
      }
      throw new AppError('campus-unreachable', `The campus redirected more than ${MAX_REDIRECTS} times.`);
    };

    return {
      reaches: (address) => permitted(address) !== undefined,
      download: (address) => follow(address, {}),
      open: async (address, request = {}) => {
        const { url, bytes, contentType } = await follow(address, request);
        return { url, text: decodeText(bytes, contentType) };
      },
    };
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }
}

function outsideProfile(address: string): AppError {
  const url = URL.parse(address);
  if (url && looksLikeSingleSignOn(url)) return singleSignOn();
  return new AppError(
    'page-not-understood',
    `The campus led to ${url?.origin ?? 'an invalid address'}, which is not among the profile's origins.`,
  );
}
