// Signing in with the portal's own form.

import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import { looksLikeSingleSignOn, SignOnStop, singleSignOn, unsupportedAt } from '../http/single-sign-on.ts';
import type { PageRequest } from '../http/transport.ts';
import { type HtmlPage, linksIn } from '../pages/html.ts';
import { unexpectedPage } from '../pages/page-state.ts';
import { DirectAnswerCheck } from './direct-answer.ts';
import { type FilledForm, fillLoginForm } from './login-form.ts';
import { readLoginOutcome, requireAccepted, type SignInOutcome } from './outcome.ts';
import { inSession, openReadOnly, type Portal, type PortalSession, type Read } from './portal-session.ts';

export interface PasswordLogin {
  pageUrl: string;
  credentials: Credentials;
  /** Names a more useful page to open in place of the one that the login redirects to. */
  shortcut?: PageRequest['shortcut'];
}

type LoginForm = FilledForm & { page: HtmlPage };

export async function openLoginForm(
  portal: Portal,
  pageUrl: string,
  credentials: Credentials = { username: '', password: '' },
): Promise<LoginForm> {
  const page = await openReadOnly(portal, pageUrl);
  const form = fillLoginForm(page, credentials);
  const unsupported = form && unsupportedAt(new URL(form.action));
  if (unsupported) throw new SignOnStop(unsupported);
  if (form) return { ...form, page };
  throw linksIn(page).some(({ url }) => looksLikeSingleSignOn(url))
    ? singleSignOn()
    : unexpectedPage(page, 'a login form');
}

/** Throws only if the password was not sent. Any later failure gives the outcome "unconfirmed". */
async function submit(
  portal: Portal,
  { action, fields, page }: LoginForm,
  shortcut: PasswordLogin['shortcut'],
): Promise<SignInOutcome> {
  let wasSent = false;
  let skipped: string | undefined;
  const watch = new DirectAnswerCheck();
  const open = (url: string, request?: PageRequest): Promise<HtmlPage> =>
    openReadOnly(portal, url, {
      acceptStatus: [401, 403],
      guard: watch.note,
      ...request,
    });
  try {
    const answer = await open(action, {
      form: fields,
      onFormSent: () => {
        wasSent = true;
      },
      shortcut: (target) => {
        const other = shortcut?.(target);
        if (other) skipped = target.href;
        return other;
      },
    });
    // If the login failed, the reason stands on the page that the shortcut skipped.
    const shown = skipped && portal.stateOf(answer) !== 'signed-in' ? await open(skipped) : answer;
    return readLoginOutcome(portal, shown, page, watch.isDirect(shown));
  } catch (failure) {
    if (wasSent && failure instanceof AppError) return { kind: 'unconfirmed', cause: failure };
    throw failure;
  }
}

/** A page that refuses a password can have a link to sign out too. Then only the next page shows that there is a session. */
function confirmingSession<Value>(portal: Portal, read: Read<Value>): Read<Value> {
  return async (session) => {
    let isConfirmed = portal.namesUser?.(session.start);
    const open: PortalSession['open'] = async (url, request) => {
      const page = await session.open(url, request);
      isConfirmed ||= portal.stateOf(page) === 'signed-in';
      return page;
    };
    return read({ ...session, open }).catch((failure: unknown) => {
      const hadNoSession = !isConfirmed && failure instanceof AppError && failure.code === 'session-expired';
      throw hadNoSession ? new UnconfirmedSignIn(failure) : failure;
    });
  };
}

/** The password is submitted once. Only a 307 or 308 in answer sends it on, as in a browser. */
export async function signedIn<Value>(
  portal: Portal,
  { pageUrl, credentials, shortcut }: PasswordLogin,
  read: Read<Value>,
): Promise<Value> {
  const form = await openLoginForm(portal, pageUrl, credentials);
  return inSession(
    portal,
    form.action,
    async () => requireAccepted(await submit(portal, form, shortcut)),
    confirmingSession(portal, read),
  );
}
