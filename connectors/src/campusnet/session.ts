// A signed-in visit to CampusNet. Pages are asked for by `PageLink`, so that no caller handles the session number.
import { AppError } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { type HtmlPage, linksIn } from '../pages/html.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import type { LoginMethod } from '../sign-in/login-method.ts';
import { inSession } from '../sign-in/portal-session.ts';
import { isWelcomePage, type PageLink, toPageLink } from './addresses.ts';
import { followForwards, openLoginForm, openPage, sendPassword } from './login.ts';
import { programOf } from './pages/links.ts';
import { findCampusNetState, lacks } from './pages/state.ts';
import { type CampusNetPortal, isIdentityServer } from './portal.ts';

/** The first link to each program. Menu ids differ by campus and language, so they are never guessed. */
export type Menu = Partial<Record<string, PageLink>>;

export interface CampusNetSession {
  words: CampusWords;
  /** Reads the menu on the start page, which is opened at most once. */
  openMenu(): Promise<Menu>;
  /** Only a page of the read-only list. It may be one that says that the session has ended: the readers see that. */
  open(link: PageLink): Promise<HtmlPage>;
  /** The page at which the login began, if the next one can go straight there. */
  welcomeUrl?: string;
  /** The requests so far. The identity server's own, and a single sign-on's, are not counted. */
  countRequests(): number;
}

export interface Login {
  portal: CampusNetPortal;
  site: GradeSite;
  loginMethod: LoginMethod;
  credentials: Credentials;
  /** An earlier session's `welcomeUrl`. It saves the forwards that lead there. */
  lastWelcome?: string;
}

/** The welcome page and the password. */
const LOGIN_REQUESTS = 2;

/** Without `scope`, links in the page's content count too. They come after the menu's. */
export function readMenu(page: HtmlPage, scope?: Parameters<typeof linksIn>[1]): Menu {
  const links = linksIn(page, scope).filter(({ url }) => programOf(url));
  return Object.fromEntries(links.reverse().map(({ url }) => [programOf(url), toPageLink(url)]));
}

/** Signs in, runs `read`, and signs out whatever happens. */
export function signedIn<Value>(
  { portal, site, loginMethod, credentials, lastWelcome }: Login,
  read: (session: CampusNetSession) => Promise<Value>,
): Promise<Value> {
  let welcomeUrl: string | undefined;
  let isOwnForm = false;
  const enter = async (): Promise<HtmlPage> => {
    // Without a `logoutUrl`, the single sign-on leaves the session open. `inSession` below signs out, also after a failure.
    const withoutSignOut = { ...portal, logoutUrl: () => undefined };
    if (site.signOn)
      return loginMethod.signedIn(withoutSignOut, { pageUrl: site.url, credentials }, async ({ start }) => start);
    const form = await openLoginForm(portal, site.url, credentials, lastWelcome);
    welcomeUrl = isWelcomePage(new URL(form.welcomeUrl)) ? form.welcomeUrl : undefined;
    isOwnForm = !isIdentityServer(new URL(form.page.url));
    return sendPassword(portal, form);
  };
  return inSession(portal, site.url, enter, ({ start, words }) => {
    const uncounted = isOwnForm ? 0 : portal.countRequests() - LOGIN_REQUESTS;
    const isSignedIn = (page: HtmlPage): boolean => findCampusNetState(page) === 'signed-in';
    let menu: Promise<Menu> | undefined;
    const openMenu = async (): Promise<Menu> => {
      const page = await followForwards(portal, start, isSignedIn);
      if (!isSignedIn(page)) throw lacks(page, 'the menu');
      return readMenu(page);
    };
    return read({
      words,
      welcomeUrl,
      countRequests: () => portal.countRequests() - uncounted,
      openMenu: () => (menu ??= openMenu()),
      open: async (link) => {
        const address = portal.addressOf(link);
        if (!address) throw new AppError('page-not-understood', 'The campus gave no session number.');
        return openPage(portal, address);
      },
    });
  });
}
