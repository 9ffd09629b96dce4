// The two ways to sign in to a portal: with its own form, or through a single sign-on at an identity provider.
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { providerOrigins } from '@hftl/shared/protocol/sign-in-origins';
import type { Ask, ProviderSession } from '@hftl/shared/protocol/sign-on';
import { SignOnStop } from '../http/single-sign-on.ts';
import type { CookieKeeper } from '../http/transport.ts';
import type { HtmlPage } from '../pages/html.ts';
import { openLoginForm, type PasswordLogin, signedIn } from './password.ts';
import { inSession, type Portal, type Read } from './portal-session.ts';
import { sessionAfterFailure, sessionAfterSuccess } from './provider-session.ts';
import { signOff } from './sign-off.ts';
import { SignOnFlow } from './sign-on.ts';
import { SignOnPages, type SignOnSite } from './sign-on-pages.ts';

export interface LoginMethod {
  /** Only looks for the form that takes the password, and throws where there is none. */
  probe(portal: Portal, pageUrl: string): Promise<unknown>;
  /** Signs in, runs `read`, and signs out of the portal. */
  signedIn<Value>(portal: Portal, login: PasswordLogin, read: Read<Value>): Promise<Value>;
  /** Ends a provider's session that was kept, and says whether that worked. */
  signOff(portal: Portal): Promise<boolean>;
}

/** What the student's phone provides. A sign-on runs only there, so that the proxy never sees the campus-wide password. */
export interface SignOnDevice {
  cookies: CookieKeeper;
  ask?: Ask;
  /** The provider's cookies, kept while it wants more than the password. Each sign-on reads and updates them. */
  session?: ProviderSession;
}

async function restoreSession({ cookies, session }: SignOnDevice): Promise<void> {
  for (const kept of [session?.cookies, session?.lastingCookies]) if (kept) await cookies.restoreCookies(kept);
}

async function signOn(portal: Portal, site: SignOnSite, login: PasswordLogin, device: SignOnDevice): Promise<HtmlPage> {
  const { cookies, ask, session } = device;
  const asksStudent = Boolean(session && !session.passwordSuffices);
  if (asksStudent && !session?.cookies && !ask) throw new SignOnStop('input-needed');
  await restoreSession(device);
  const rules = { credentials: login.credentials, ask, asksStudent, homeUrl: login.pageUrl };
  const flow = new SignOnFlow(new SignOnPages(portal, site), rules);
  try {
    const start = await flow.from(site.signOn.url);
    device.session = sessionAfterSuccess(session, flow, await cookies.cookiesOf(providerOrigins(site)));
    return start;
  } catch (failure) {
    device.session = sessionAfterFailure(session, flow, await cookies.cookiesOf(providerOrigins(site)));
    throw failure;
  }
}

function signOnMethod(site: SignOnSite, device: SignOnDevice | undefined): LoginMethod {
  return {
    probe: (portal, homeUrl) =>
      new SignOnFlow(new SignOnPages(portal, site), { asksStudent: false, homeUrl }).from(site.signOn.url),
    async signedIn(portal, login, read) {
      if (!device) throw new SignOnStop('sealed-only');
      const start = await signOn(portal, site, login, device);
      return inSession(portal, login.pageUrl, async () => start, read);
    },
    async signOff(portal) {
      const page = device?.session?.page ?? site.signOn.providers[0];
      if (!device?.session?.cookies || !page) return true;
      await restoreSession(device);
      return signOff(new SignOnPages(portal, site), site, page);
    },
  };
}

export function chooseLoginMethod(site: GradeSite, device?: SignOnDevice): LoginMethod {
  const { signOn: settings } = site;
  if (settings) return signOnMethod({ ...site, signOn: settings }, device);
  return { probe: (portal, pageUrl) => openLoginForm(portal, pageUrl), signedIn, signOff: async () => true };
}
