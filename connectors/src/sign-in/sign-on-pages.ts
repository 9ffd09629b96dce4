// Opens the pages of a single sign-on. A password may go only to the provider, and its proof of login only to the portal.

import { AppError } from '@hftl/shared/protocol/errors';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { portalOrigins, providerOrigins } from '@hftl/shared/protocol/sign-in-origins';
import type { Page, PageRequest } from '../http/transport.ts';
import { type HtmlPage, readHtml } from '../pages/html.ts';
import type { Submission } from './forms.ts';
import { findLoginError } from './login-error.ts';
import type { Portal } from './portal-session.ts';
import { ASSERTION_FIELDS } from './provider-markup.ts';
import { deadEnd } from './provider-verdict.ts';

export type SignOnSite = GradeSite & { signOn: NonNullable<GradeSite['signOn']> };

const refusal = (message: string): AppError => new AppError('page-not-understood', message);

/** Shibboleth sends its page for a stale request with status 500, although nothing is wrong with the server. */
function explainFailure(failed: Page): AppError | undefined {
  const page = readHtml(failed);
  return findLoginError(page) === 'stale' ? deadEnd(page) : undefined;
}

export class SignOnPages {
  readonly portal: Portal;
  private readonly site: SignOnSite;

  constructor(portal: Portal, site: SignOnSite) {
    this.portal = portal;
    this.site = site;
  }

  isProvider(url: URL | string): boolean {
    return providerOrigins(this.site).includes(new URL(url).origin);
  }

  isPortal(url: URL | string): boolean {
    return portalOrigins(this.site).includes(new URL(url).origin);
  }

  /** `isSecret` is for what the student entered. The rules hold for every redirect too. */
  async open(
    { url: address, form }: Submission,
    {
      isSecret = false,
      guard: ownGuard,
      onFormSent,
    }: Pick<PageRequest, 'guard' | 'onFormSent'> & { isSecret?: boolean } = {},
  ): Promise<HtmlPage> {
    if (isSecret && !(form && this.isProvider(address)))
      throw refusal("The sign-on's form does not post to one of the profile's providers.");
    const hasAssertion = (fields: URLSearchParams | undefined): boolean =>
      [...(fields?.keys() ?? [])].some((name) => ASSERTION_FIELDS.test(name));
    const guard = (url: URL, carriesForm: boolean): void => {
      if (carriesForm && isSecret && !this.isProvider(url))
        throw refusal("The sign-on would pass the password on to a host that is none of the profile's providers.");
      if ((hasAssertion(url.searchParams) || (carriesForm && hasAssertion(form))) && !this.isPortal(url))
        throw refusal('The sign-on would hand the login to another site than the portal.');
      const isAllowed =
        url.href === new URL(this.site.signOn.url).href || this.portal.isCallback(url) || this.portal.isReadOnly(url);
      if (this.isPortal(url) && !isAllowed)
        throw refusal('The sign-on led to a page that is not on the list of read-only pages.');
      ownGuard?.(url, carriesForm);
    };
    const acceptStatus = [400, 401, 403, 423];
    return readHtml(
      await this.portal.transport.open(address, { form, guard, onFormSent, acceptStatus, explainFailure }),
    );
  }

  get(url: string, guard?: PageRequest['guard']): Promise<HtmlPage> {
    return this.open({ url, form: undefined }, { guard });
  }
}
