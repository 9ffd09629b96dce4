// A small browser without a screen: it follows redirects, keeps cookies, and stays within one campus's origins.
import { AppError } from '@hftl/shared/protocol/errors';
import { Cookie, CookieJar, domainMatch } from 'tough-cookie';
import { decodeText } from './decode.ts';
import { cookiesBehind } from './failed-cookies.ts';
import { type HttpAnswer, isRedirect, NotSent, type Send, serverFailure } from './send.ts';
import { looksLikeSingleSignOn, singleSignOn } from './single-sign-on.ts';
import type { CookieKeeper, Page, PageRequest, SavedCookies, Transport } from './transport.ts';

export interface Download {
  contentType: string;
  bytes: Uint8Array;
}

const MAX_REDIRECTS = 8;
const USER_AGENT = 'Mozilla/5.0 (compatible; HfTL-App; read-only student client)';

function outsideProfile(address: string): AppError {
  const url = URL.parse(address);
  if (url && looksLikeSingleSignOn(url)) return singleSignOn(url);
  return new AppError(
    'page-not-understood',
    `The campus led to ${url?.origin ?? 'an invalid address'}, which is not among the profile's origins.`,
  );
}

/** Percent-encodes a redirect's non-ASCII bytes, so that the server gets them back whatever their encoding. */
function escapeBytes(location: string): string {
  return location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** One session with a campus, with its own cookies. It reaches only `origins`, even through redirects. */
export class Visit implements Transport, CookieKeeper {
  private readonly send: Send;
  private readonly origins: readonly string[];
  private readonly onPage: ((page: Page) => void) | undefined;
  // A visit reaches only one campus's hosts, so it needs no check for public suffixes, which refuses IP addresses.
  private readonly jar = new CookieJar(undefined, { looseMode: true, rejectPublicSuffixes: false });
  private referer: URL | undefined;

  constructor(send: Send, origins: readonly string[], onPage?: (page: Page) => void) {
    this.send = send;
    this.onPage = onPage;
    this.origins = origins;
  }

  reaches(address: string): boolean {
    return this.permitted(address) !== undefined;
  }

  async open(address: string, request?: PageRequest): Promise<Page> {
    return (await this.openWithBytes(address, request)).page;
  }

  async openWithBytes(address: string, request: PageRequest = {}): Promise<Download & { page: Page }> {
    const { url, bytes, contentType, refresh } = await this.download(address, request);
    const page = { url, text: decodeText(bytes, contentType), refresh };
    if (!request.isSignOut) this.onPage?.(page);
    return { page, bytes, contentType };
  }

  async download(
    start: string,
    { form, onFormSent, guard, headers, acceptStatus = [], explainFailure, shortcut, isSignOut }: PageRequest = {},
  ): Promise<Download & { url: string; status: number; refresh?: string }> {
    let address = start;
    let body = form;
    for (let hop = 0; hop <= MAX_REDIRECTS; hop += 1) {
      const url = this.permitted(address);
      if (!url) throw outsideProfile(address);
      url.hash = '';
      guard?.(url, Boolean(body));
      const { status, header, bytes } = await this.exchange(url, {
        form: body,
        headers: hop === 0 ? headers : {},
        explainFailure,
        isSignOut,
      }).catch((failure: unknown) => {
        if (body && !(failure instanceof NotSent)) onFormSent?.();
        throw failure;
      });
      if (body) onFormSent?.();
      const location = isRedirect({ status, header }) && header('location')[0];
      if (!location || isSignOut) {
        if (status >= 300 && !isSignOut && !acceptStatus.includes(status))
          throw new AppError('page-not-understood', `${url.host} answered with status ${status}.`);
        this.referer = url;
        return {
          url: url.href,
          status,
          contentType: header('content-type')[0] ?? '',
          bytes,
          refresh: header('refresh')[0],
        };
      }
      const target = URL.parse(escapeBytes(location), url.href);
      address = (target && shortcut?.(target)) ?? target?.href ?? '';
      if (status < 307) body = undefined;
      // A form is repeated at most once, or a redirect loop would send a password again and again.
      if (body && hop > 0) throw new AppError('campus-unreachable', 'The campus redirected a form more than once.');
    }
    throw new AppError('campus-unreachable', `The campus redirected more than ${MAX_REDIRECTS} times.`);
  }

  async cookiesOf(origins: string[]): Promise<SavedCookies> {
    const hosts = origins.map((origin) => new URL(origin).hostname);
    const cookies = (await this.jar.store.getAllCookies()).filter(
      (cookie) => cookie.TTL() > 0 && hosts.some((host) => domainMatch(host, String(cookie.domain))),
    );
    // The jar counts `Max-Age` from a cookie's last use, so without a fixed date a kept cookie would never expire.
    const lasting = cookies
      .filter((cookie) => cookie.isPersistent())
      .map((cookie) => ({ ...cookie.toJSON(), maxAge: undefined, expires: cookie.expiryDate() }));
    return {
      temporary: JSON.stringify(cookies.filter((cookie) => !cookie.isPersistent())),
      lasting: lasting.length > 0 ? JSON.stringify(lasting) : undefined,
    };
  }

  async restoreCookies(kept: string): Promise<void> {
    for (const cookie of (JSON.parse(kept) as unknown[]).flatMap((one) => Cookie.fromJSON(one) ?? []))
      await this.jar.store.putCookie(cookie);
  }

  /** The address if it is within `origins`. Servers behind a reverse proxy often link to themselves with http. */
  private permitted(address: string): URL | undefined {
    return [address, address.replace(/^http:/, 'https:')]
      .flatMap((spelling) => URL.parse(spelling) ?? [])
      .find((url) => this.origins.includes(url.origin) && !url.username && !url.password);
  }

  private async exchange(url: URL, request: PageRequest): Promise<HttpAnswer> {
    const { form, headers: own, explainFailure, isSignOut = false } = request;
    const { jar, referer } = this;
    const cookie = await jar.getCookieString(url.href);
    const headers = {
      'user-agent': USER_AGENT,
      'accept-language': 'de',
      ...own,
      ...(cookie && { cookie }),
      ...(referer && { referer: referer.origin === url.origin ? referer.href : `${referer.origin}/` }),
    };
    const keepCookies = async (lines: string[]): Promise<void> => {
      for (const line of lines) await jar.setCookie(line, url.href, { ignoreError: true });
    };
    const answer = await this.send({ url, headers, form, isSignOut }).catch(async (failure: unknown) => {
      await keepCookies(cookiesBehind(failure));
      throw failure;
    });
    await keepCookies(answer.header('set-cookie'));
    const failure = serverFailure(answer, url);
    if (failure && answer.status === 500 && explainFailure) {
      const text = decodeText(answer.bytes, answer.header('content-type')[0] ?? '');
      throw explainFailure({ url: url.href, text }) ?? failure;
    }
    if (failure) throw failure;
    return answer;
  }
}
