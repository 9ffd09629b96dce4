// A signed-in visit to a portal: it opens only read-only pages, and always signs out.
import { AppError } from '@hftl/shared/protocol/errors';
import { looksLikeSingleSignOn, singleSignOn } from '../http/single-sign-on.ts';
import type { PageRequest, Transport } from '../http/transport.ts';
import { type HtmlPage, readHtml } from '../pages/html.ts';
import type { PageState } from '../pages/page-state.ts';
import { unwrapPartial } from '../pages/partial.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import { refreshesSoon, refreshTarget } from './forms.ts';

export interface Portal {
  transport: Transport;
  words: CampusWords;
  isReadOnly(url: URL): boolean;
  /** Whether a single sign-on may start or end at this address of the portal, although it is not on the list. */
  isCallback(url: URL): boolean;
  /** Sentences that the login page `before` had too are ignored. */
  stateOf(page: HtmlPage, before?: HtmlPage): PageState | null;
  /** Whether the page says who is signed in. A refusal can have a link to sign out too, but never this. */
  namesUser?(page: HtmlPage): boolean;
  /** The link on a page of the portal that leads on in a single sign-on, where no redirect does. */
  findSignOnLink?(page: HtmlPage): URL | null;
  /** `start` is missing if the login failed. Undefined where no session can have begun. */
  logoutUrl(entryUrl: string, start?: HtmlPage): string | undefined;
}

export interface PortalSession {
  /** The page that the login ended on. */
  start: HtmlPage;
  words: CampusWords;
  /** The address at which the login began. */
  entryUrl: string;
  open(url: string, request?: Pick<PageRequest, 'form' | 'headers'>): Promise<HtmlPage>;
}

export type Read<Value> = (session: PortalSession) => Promise<Value>;

const MAX_REFRESHES = 3;

export function readOnlyGuard(portal: Portal): (url: URL) => void {
  return (url) => {
    if (portal.isReadOnly(url)) return;
    if (looksLikeSingleSignOn(url)) throw singleSignOn(url);
    throw new AppError('page-not-understood', 'The campus led to a page that is not on the list of read-only pages.');
  };
}

export async function openReadOnly(portal: Portal, url: string, request: PageRequest = {}): Promise<HtmlPage> {
  const guard: PageRequest['guard'] = (target, carriesForm) => {
    readOnlyGuard(portal)(target);
    request.guard?.(target, carriesForm);
  };
  let page = readHtml(unwrapPartial(await portal.transport.open(url, { ...request, guard })));
  for (let count = 0; count < MAX_REFRESHES; count += 1) {
    const target = refreshTarget(page);
    if (!target || !refreshesSoon(page)) break;
    // Stay on a page that rejects the login: the page after its refresh would not say so.
    if (request.form && ['login-rejected', 'blocked'].includes(portal.stateOf(page) ?? '')) break;
    page = readHtml(await portal.transport.open(target.href, { guard }));
  }
  return page;
}

/** Runs `enter`, then `read`, and signs out whatever happens. `entryUrl` is the portal's address until it names another. */
export async function inSession<Value>(
  portal: Portal,
  entryUrl: string,
  enter: () => Promise<HtmlPage>,
  read: Read<Value>,
): Promise<Value> {
  const { transport, words } = portal;
  let start: HtmlPage | undefined;
  try {
    start = await enter();
    return await read({ start, words, entryUrl, open: (url, request) => openReadOnly(portal, url, request) });
  } finally {
    const logoutUrl = portal.logoutUrl(entryUrl, start);
    // A failed sign-out must not cost the results; the campus ends the session by itself.
    if (logoutUrl)
      await transport.open(logoutUrl, { guard: readOnlyGuard(portal), isSignOut: true }).catch(() => undefined);
  }
}
