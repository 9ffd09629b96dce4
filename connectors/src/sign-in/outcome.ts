// Decides from a portal's answer whether it accepted the password, rejected it, or left that open.
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import { type HtmlPage, pageText } from '../pages/html.ts';
import { newNoticesOn } from '../pages/notices.ts';
import {
  accountBlocked,
  mentionsExpiry,
  mentionsMaintenance,
  underMaintenance,
  unexpectedInSession,
} from '../pages/page-state.ts';
import { REQUEST_TROUBLE } from '../words/notices.ts';
import { CODE_FIELD, HELP_TITLE, SECOND_FACTOR_DEMAND } from './field-words.ts';
import { blamesEntry, findLoginError } from './login-error.ts';
import { fillLoginForm } from './login-form.ts';
import type { Portal } from './portal-session.ts';

/** What became of a password that went out. Only an accepted one may be used again and again. */
export type SignInOutcome =
  { kind: 'accepted'; start: HtmlPage } | { kind: 'rejected' | 'needs-input' | 'unconfirmed'; cause: AppError };

/** These fields take a second factor only on a page that speaks of one. */
const POSSIBLE_CODE_FIELDS = '[name*=token i], [name*=code i], [name=pin i], [type=password i]';

/** A form with two password fields or more is for a new password, not for a login. */
function hasLoginForm(page: HtmlPage): boolean {
  const forms = page.$('input[type=password i]').closest('form').toArray();
  const isChange = forms.some((form) => page.$(form).find('input[type=password i]').length > 1);
  return !isChange && fillLoginForm(page, { username: '', password: '' }) !== null;
}

function asksForCode(page: HtmlPage): boolean {
  const inputs = page.$('input').not('[type=hidden], form[id*=sessionTimeout] *');
  const namesCode = (name = ''): boolean => CODE_FIELD.meaningOf(name) === 'one-time';
  if (inputs.is('[autocomplete=one-time-code], [name=tan i]')) return true;
  if ([...inputs].some(({ attribs }) => namesCode(attribs.name))) return true;
  return inputs.is(POSSIBLE_CODE_FIELDS) && !hasLoginForm(page) && SECOND_FACTOR_DEMAND.matches(pageText(page));
}

export function passwordRejected(): AppError {
  return new AppError('login-rejected', 'The campus rejected the user name or password.');
}

export function ledBackToForm(): AppError {
  return new AppError('page-not-understood', 'The login led back to its form, and the campus gave no reason.');
}

/** Reads the campus's answer to the form on `loginPage`. `isDirect` is false if redirects led to the answer. */
export function readLoginOutcome(
  portal: Portal,
  answer: HtmlPage,
  loginPage: HtmlPage,
  isDirect: boolean,
): SignInOutcome {
  const state = portal.stateOf(answer, loginPage);
  const rejected = (cause = passwordRejected()): SignInOutcome => ({ kind: 'rejected', cause });
  const unconfirmed = (cause: AppError): SignInOutcome => ({ kind: 'unconfirmed', cause });
  // The page that asks for a code can offer a way to sign out.
  const hasCodeField = asksForCode(answer);
  if (state === 'signed-in' && !hasCodeField) return { kind: 'accepted', start: answer };
  // A help page lists all possible reasons for a failure, and says nothing about this login.
  if (!hasLoginForm(answer) && HELP_TITLE.matches(answer.$('title, h1').text()))
    return unconfirmed(new AppError('page-not-understood', 'The campus answered the login with a help page.'));
  if (state === 'blocked') return rejected(accountBlocked());
  if (state === 'login-rejected') return rejected();
  if (hasCodeField || (!state && SECOND_FACTOR_DEMAND.matches(pageText(answer)))) {
    return {
      kind: 'needs-input',
      cause: new AppError('sso-required', 'The campus asks for a second factor after the password.'),
    };
  }
  if (mentionsMaintenance(answer)) return unconfirmed(underMaintenance());
  if (state === 'login' && !mentionsExpiry(answer)) {
    if (!hasLoginForm(answer))
      return unconfirmed(
        new AppError('page-not-understood', 'The campus asks for something else, such as a new password.'),
      );
    if (blamesEntry(findLoginError(answer, loginPage), true)) return rejected();
    // The form again, straight away and for no other reason, is how some campuses say no.
    const hasOtherReason = newNoticesOn(answer, loginPage).some((notice) => REQUEST_TROUBLE.matches(notice));
    return isDirect && !hasOtherReason ? rejected() : unconfirmed(ledBackToForm());
  }
  return unconfirmed(unexpectedInSession(answer, 'a sign that the login worked', portal.stateOf(answer)));
}

/** Only a single sign-on can ask the student for a code. Here, a login that needs one stays unconfirmed. */
export function requireAccepted(outcome: SignInOutcome): HtmlPage {
  if (outcome.kind === 'accepted') return outcome.start;
  throw outcome.kind === 'rejected' ? outcome.cause : new UnconfirmedSignIn(outcome.cause);
}
