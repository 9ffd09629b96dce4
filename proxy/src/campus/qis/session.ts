import type { Credentials } from '@hftl/shared/api';
import { AppError } from '@hftl/shared/errors';
import { type HtmlPage, linksIn, readHtml, webUrl, withQuery } from '../html.ts';
import { accountBlocked, findPageState, looksLikeSingleSignOn, singleSignOn, unexpectedPage } from '../page-state.ts';
import type { PageRequest, Transport } from '../transport.ts';
import { requireReadOnly } from './links.ts';
import { fillLoginForm } from './login-form.ts';

export interface QisSession {
  /** The page that the login ended on. */
  start: HtmlPage;
  /** The portal's address on the host that holds the session, with this query. */
  address(query: string): string;
  open(url: string): Promise<HtmlPage>;
}

const MAX_REFRESHES = 3;
const LOGOUT_QUERY = 'state=user&type=4&re=last&category=auth.logout';

/** Where a page forwards to at once. A long delay is a session timer, not a redirect. */
function refreshTarget({ $, base }: HtmlPage): URL | null {
  const content = $('meta[http-equiv=refresh i]').attr('content') ?? '';
  const [, seconds, target] = /^\s*(\d+)\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(content) ?? [];
  return Number(seconds) <= 10 ? webUrl(target, base) : null;
}

async function openReadOnly(transport: Transport, url: string, request: PageRequest = {}): Promise<HtmlPage> {
  let page = readHtml(await transport.open(url, { ...request, guard: requireReadOnly }));
  for (let count = 0; count < MAX_REFRESHES; count += 1) {
    const target = refreshTarget(page);
    if (!target) break;
    page = readHtml(await transport.open(target.href, { guard: requireReadOnly }));
  }
  return page;
}

function requireAccepted(answer: HtmlPage): void {
  const state = findPageState(answer);
  if (state === 'signed-in') return;
  if (state === 'blocked') throw accountBlocked();
  // The form again, whatever it says, counts as a rejection: the password must not be tried twice.
  if (state === 'login' || state === 'login-rejected') {
    throw new AppError('login-rejected', 'The campus rejected the user name or password.');
  }
  throw unexpectedPage(answer, 'a sign that the login worked', 'signed-in');
}

/** Signs in, runs `read`, and signs out whatever happens. The password is sent exactly once. */
export async function withQisSession<Value>(
  transport: Transport,
  portalUrl: string,
  credentials: Credentials,
  read: (session: QisSession) => Promise<Value>,
): Promise<Value> {
  const loginPage = await openReadOnly(transport, withQuery(portalUrl, 'state=user&type=0'));
  const form = fillLoginForm(loginPage, credentials);
  if (!form) {
    if (linksIn(loginPage).some(({ url }) => looksLikeSingleSignOn(url))) throw singleSignOn();
    throw unexpectedPage(loginPage, 'a login form');
  }

  let logoutUrl = withQuery(form.action, LOGOUT_QUERY);
  try {
    const start = await openReadOnly(transport, form.action, { form: form.fields, acceptStatus: [401, 403] });
    const portal = new URL(start.url).searchParams.has('state') ? start.url : form.action;
    const logoutLink = linksIn(start).find(({ url }) => url.searchParams.get('category') === 'auth.logout')?.url.href;
    logoutUrl = logoutLink && transport.reaches(logoutLink) ? logoutLink : withQuery(portal, LOGOUT_QUERY);
    requireAccepted(start);
    return await read({
      start,
      address: (query) => withQuery(portal, query),
      open: (url) => openReadOnly(transport, url),
    });
  } finally {
    // A failed sign-out must not cost the results; the campus ends the session by itself.
    await transport.open(logoutUrl, { guard: requireReadOnly }).catch(() => undefined);
  }
}
