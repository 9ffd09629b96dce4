// Finds a portal's single sign-on. It only sees where the portal leads, and opens nothing at the provider.
import { looksLikeSingleSignOn, unsupportedAt } from '@hftl/connectors/http/single-sign-on';
import type { Transport } from '@hftl/connectors/http/transport';
import { type HtmlPage, linksIn, readHtml } from '@hftl/connectors/pages/html';
import { formsOn } from '@hftl/connectors/sign-in/forms';
import { AppError } from '@hftl/shared/protocol/errors';
import type { GradeSite } from '@hftl/shared/protocol/sealed';

export type SignOn = NonNullable<GradeSite['signOn']>;

/** The sign-on that starts at `url`, if that leads to another site. Null also for one that cannot be supported. */
export async function signOnFrom(visit: Transport, url: string): Promise<SignOn | null> {
  const passed = [new URL(url)];
  const shortcut = (target: URL): undefined => void passed.push(target);
  if (visit.reaches(url)) {
    try {
      passed.push(...formsOn(readHtml(await visit.open(url, { shortcut }))).map(({ action }) => action));
    } catch (failure) {
      if (!(failure instanceof AppError)) throw failure;
    }
  }
  const provider = passed.find(({ href }) => !visit.reaches(href));
  const isSignOn = provider && passed.some(looksLikeSingleSignOn) && !unsupportedAt(provider);
  return isSignOn ? { url, providers: [provider.origin] } : null;
}

export async function signOnLinkedFrom(visit: Transport, page: HtmlPage): Promise<SignOn | null> {
  const isStart = ({ pathname, search }: URL): boolean =>
    /identityprovider|shibboleth\.sso\/login|saml.*(login|sso)|\/(cas|sso)\/login/i.test(pathname) ||
    /[?&]service=http/.test(search);
  const link = linksIn(page).find(({ url }) => isStart(url));
  return link ? signOnFrom(visit, link.url.href) : null;
}
