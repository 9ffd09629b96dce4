// The two ways into a portal: its own form, and a single sign-on.
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { providerOrigins } from '@hftl/shared/protocol/sign-in-origins';
import type { Ask, ProviderSession } from '@hftl/shared/protocol/sign-on';
import { SignOnStop } from '../http/single-sign-on.ts';
import type { CookieKeeper } from '../http/transport.ts';
import type { HtmlPage } from '../pages/html.ts';
import { openLoginForm, type PasswordLogin, signedIn } from './password.ts';
import { inSession, type Portal, type Read } from './portal-session.ts';
import { signOff } from './sign-off.ts';
import { SignOnWalk } from './sign-on.ts';
import { SignOnPages, type SignOnSite } from './sign-on-pages.ts';

export interface Door {
  /** Only looks for the form that takes the password, and throws where there is none. */
  probe(portal: Portal, pageUrl: string): Promise<unknown>;
  /** Signs in, runs `read`, and signs out of the portal. */
  signedIn<Value>(portal: Portal, login: PasswordLogin, read: Read<Value>): Promise<Value>;
  /** Ends a provider's session that was kept, and says whether that worked. */
  signOff(portal: Portal): Promise<boolean>;
}

/** The student's own device. Only there may a sign-on run. */
export interface Device {
  cookies: CookieKeeper;
  ask?: Ask;
  /** Read before the walk, and brought up to date by it. Present while the provider wants more than the password. */
  session?: ProviderSession;
}

async function signOn(portal: Portal, site: SignOnSite, login: PasswordLogin, device: Device): Promise<HtmlPage> {
  const { cookies, ask, session } = device;
  if (session && !session.cookies && !ask) throw new SignOnStop('input-needed');
  if (session?.cookies) await cookies.restoreCookies(session.cookies);
  const rules = { credentials: login.credentials, ask, asksStudent: Boolean(session), homeUrl: login.pageUrl };
  const walk = new SignOnWalk(new SignOnPages(portal, site), rules);
  try {
    const start = await walk.from(site.signOn.url);
    // Consent is mostly given once, so a login without a code goes back to working by the password alone.
    // Not so one with cookies: they may be all that spared the code, as on a device that the provider remembers.
    const needsSession = walk.asked.has('code') || session?.cookies || (session && !walk.hasSentPassword);
    const page = walk.providerPage ?? session?.page ?? site.signOn.providers[0];
    device.session = needsSession ? { cookies: await cookies.cookiesOf(providerOrigins(site)), page } : undefined;
    return start;
  } catch (failure) {
    if (walk.asked.size > 0 || (failure instanceof SignOnStop && failure.obstacle === 'input-needed'))
      device.session = {};
    throw failure;
  }
}

function signOnDoor(site: SignOnSite, device: Device | undefined): Door {
  return {
    probe: (portal, homeUrl) =>
      new SignOnWalk(new SignOnPages(portal, site), { asksStudent: false, homeUrl }).from(site.signOn.url),
    async signedIn(portal, login, read) {
      if (!device) throw new SignOnStop('sealed-only');
      const start = await signOn(portal, site, login, device);
      return inSession(portal, login.pageUrl.replace(/\/pages\/.*/, '/rds'), async () => start, read);
    },
    async signOff(portal) {
      const { cookies, page } = device?.session ?? {};
      if (!cookies || !page) return true;
      await device?.cookies.restoreCookies(cookies);
      return signOff(new SignOnPages(portal, site), site, page);
    },
  };
}

export function doorOf(site: GradeSite, device?: Device): Door {
  const { signOn: settings } = site;
  if (settings) return signOnDoor({ ...site, signOn: settings }, device);
  return { probe: (portal, pageUrl) => openLoginForm(portal, pageUrl), signedIn, signOff: async () => true };
}
