// One visit to CampusNet. It watches every address for the session number, so that it can sign out after any failure.
import type { Transport } from '../http/transport.ts';
import { type HtmlPage, linksIn, readHtml } from '../pages/html.ts';
import { findPageState } from '../pages/page-state.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import { refreshesSoon, refreshTarget } from '../sign-in/forms.ts';
import type { Portal } from '../sign-in/portal-session.ts';
import { addressOf, isCampusNetAddress, isReadOnly, type PageLink, sessionNumberIn } from './addresses.ts';
import { findLink, programOf } from './pages/links.ts';
import { findCampusNetState } from './pages/state.ts';

export interface CampusNetPortal extends Portal {
  /** Every request so far, redirects included. */
  countRequests(): number;
  /** The address of a page in this session. Undefined until the campus has begun one. */
  addressOf(link: PageLink): string | undefined;
  withoutSessionNumber(text: string): string;
}

const SIGN_OUT: PageLink = { program: 'LOGOUT', args: ['-N001'] };

export const isIdentityServer = ({ pathname }: URL): boolean => /\/IdentityServer\//i.test(pathname);

/** Where a page that only forwards leads: by the `Refresh` header, a meta refresh, or its link "Startseite". */
export function findForward(page: HtmlPage): URL | null {
  if (refreshesSoon(page)) return refreshTarget(page);
  return page.$('body').is('.redirect') ? (findLink(page, 'MLSSTART') ?? findLink(page, 'EXTERNALPAGES')) : null;
}

/** Where the campus has an identity server, the welcome page has this link in place of a form. */
export function findIdentityLink(page: HtmlPage): URL | null {
  const link = linksIn(page).find(
    ({ url, element }) =>
      element.attribs.id === 'logIn_btn' || (isIdentityServer(url) && url.pathname.endsWith('/authorize')),
  );
  return link?.url ?? null;
}

/** The identity server's own form can be for applicants only. Students then take its link to the campus's Shibboleth. */
function findSignOnLink(page: HtmlPage): URL | null {
  if (!isIdentityServer(new URL(page.url))) return findForward(page) ?? findIdentityLink(page);
  const providers = linksIn(page).filter(({ url }) => url.searchParams.has('provider'));
  return (
    (providers.find(({ url }) => /shib/i.test(url.searchParams.get('provider') ?? '')) ?? providers[0])?.url ?? null
  );
}

export function campusNetPortal(transport: Transport, words: CampusWords): CampusNetPortal {
  let session: { number: string; like: URL } | undefined;
  let requests = 0;
  const note = (url: URL | null): void => {
    const number = url && transport.reaches(url.href) && sessionNumberIn(url);
    if (number) session ??= { number, like: url };
  };
  const addressInSession = (link: PageLink): string | undefined =>
    session && addressOf(link, session.number, session.like);
  return {
    words,
    transport: {
      reaches: (url) => transport.reaches(url),
      async open(address, request) {
        const guard = (url: URL, carriesForm: boolean): void => {
          note(url);
          request?.guard?.(url, carriesForm);
          requests += 1;
        };
        const page = await transport.open(address, { ...request, guard });
        if (session) return page;
        const html = readHtml(page);
        note(findForward(html) ?? findLink(html, 'LOGOUT'));
        return page;
      },
    },
    // The identity server is needed only to sign in.
    isReadOnly: (url) => isReadOnly(url) || (!session && isIdentityServer(url) && !programOf(url)),
    isCallback: (url) => !isCampusNetAddress(url),
    // The identity server's pages are not CampusNet's, and a link on them is no sign of a session.
    stateOf: (page, before) =>
      isIdentityServer(new URL(page.url)) ? findPageState(page, before) : findCampusNetState(page),
    findSignOnLink,
    // Built, and never taken from a page: the link "Abmelden" among the exams withdraws from one.
    logoutUrl: () => addressInSession(SIGN_OUT),
    countRequests: () => requests,
    addressOf: addressInSession,
    withoutSessionNumber: (text) => (session ? text.replaceAll(session.number, '1'.repeat(15)) : text),
  };
}
