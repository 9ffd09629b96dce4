// Ends a provider's session. No standard says where, so the known places are tried until the login form shows again.
import { AppError } from '@hftl/shared/protocol/errors';
import { type HtmlPage, linksIn, textOf } from '../pages/html.ts';
import { LOGOUT } from './field-words.ts';
import { hasField, submissionOf } from './forms.ts';
import { ASSERTION_FIELDS, LOGOUT_PATHS } from './provider-markup.ts';
import { stepOn } from './provider-page.ts';
import { mainButton } from './question.ts';
import type { SignOnPages, SignOnSite } from './sign-on-pages.ts';

const MAX_FORWARDS = 4;

/** Submits what only forwards or asks for confirmation, and never signs in at the portal. */
async function follow(pages: SignOnPages, url: string, confirms: boolean): Promise<HtmlPage | null> {
  const guard = (target: URL): void => {
    if ([...target.searchParams.keys()].some((name) => ASSERTION_FIELDS.test(name) || name === 'code'))
      throw new AppError('session-expired', 'The provider still has a session.');
  };
  try {
    let page = await pages.get(url, guard);
    for (let count = 0; count < MAX_FORWARDS; count += 1) {
      const step = stepOn(page);
      const isConfirmation = confirms && step?.step === 'consent' && LOGOUT.matches(textOf(page.$('body')[0]));
      const to =
        step?.step === 'forward' && !step.startsSecondFactor ? step.to : isConfirmation ? step.form : undefined;
      if (!to || to instanceof URL || hasField(to, ASSERTION_FIELDS)) break;
      page = await pages.open(submissionOf(to, new Map(), mainButton(to)), { guard });
    }
    return page;
  } catch (failure) {
    if (failure instanceof AppError) return null;
    throw failure;
  }
}

/** Returns whether it worked, that is, whether the provider asks for the password again. */
export async function signOff(pages: SignOnPages, { signOn }: SignOnSite, providerPage: string): Promise<boolean> {
  const { origin, pathname } = new URL(providerPage);
  const known = LOGOUT_PATHS.flatMap(([page, logout]) =>
    page.test(pathname) ? origin + pathname.replace(page, logout) : [],
  );
  const linked = async (): Promise<string | undefined> => {
    const home = await follow(pages, `${origin}/`, false);
    const links = home ? linksIn(home).filter(({ url }) => pages.isProvider(url)) : [];
    return links.find(({ url, element }) => LOGOUT.matches(`${url.pathname}${url.search} ${textOf(element)}`))?.url
      .href;
  };
  for (const place of [signOn.logout, known[0], linked, `${origin}/?logout=1`, `${origin}/logout`]) {
    const url = typeof place === 'function' ? await place() : place;
    if (!url) continue;
    await follow(pages, url, true);
    const next = await follow(pages, signOn.url, false);
    if (next && stepOn(next)?.step === 'password') return true;
  }
  return false;
}
