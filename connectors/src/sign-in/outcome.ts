import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import { type HtmlPage, pageText } from '../pages/html.ts';
import { newNoticesOn } from '../pages/notices.ts';
import {
  accountBlocked,
  findPageState,
  mentionsExpiry,
  mentionsMaintenance,
  REQUEST_TROUBLE,
  underMaintenance,
  unexpectedPage,
} from '../pages/page-state.ts';
import { fillLoginForm } from './login-form.ts';
import { blamesEntry, complaintOn } from './provider-complaint.ts';

/** What became of a password that went out. Only an accepted one may be used again and again. */
export type SignInOutcome =
  { kind: 'accepted'; start: HtmlPage } | { kind: 'rejected' | 'needs-input' | 'unconfirmed'; cause: AppError };

const SECOND_FACTOR_FIELD = 'input[autocomplete=one-time-code], input[name*=otp i], input[name=tan i]';
/** These names mean a second factor only on a page that speaks of one. */
const CODE_FIELD = 'input[name*=token i], input[name*=code i], input[name=pin i], input[type=password i]';
const SECOND_FACTOR_WORDS =
  /zweite[nr]? Faktor|Zwei-Faktor|Einmal(passwort|code)|(Bestätigungs|Sicherheits)code|two-factor|one-time (code|password)/i;
const HELP_TITLE = /\b(hilfe|help|faq|häufige fragen|anleitung)\b/i;

const countOf = ({ $ }: HtmlPage, selector: string): number =>
  $(selector).not('[type=hidden], form[id*=sessionTimeout] *').length;

/** A form for a new password has two such fields or more. */
function hasLoginForm(page: HtmlPage): boolean {
  const forms = page.$('input[type=password i]').closest('form').toArray();
  const isChange = forms.some((form) => page.$(form).find('input[type=password i]').length > 1);
  return !isChange && fillLoginForm(page, { username: '', password: '' }) !== null;
}

function asksForCode(page: HtmlPage): boolean {
  if (countOf(page, SECOND_FACTOR_FIELD) > 0) return true;
  return countOf(page, CODE_FIELD) > 0 && !hasLoginForm(page) && SECOND_FACTOR_WORDS.test(pageText(page));
}

export function passwordRejected(): AppError {
  return new AppError('login-rejected', 'The campus rejected the user name or password.');
}

export function ledBackToForm(): AppError {
  return new AppError('page-not-understood', 'The login led back to its form, and the campus gave no reason.');
}

/** Reads the campus's answer to the form on `loginPage`. It `isDirect` unless a detour led there. */
export function outcomeOf(answer: HtmlPage, loginPage: HtmlPage, isDirect: boolean): SignInOutcome {
  const state = findPageState(answer, loginPage);
  const rejected = (cause = passwordRejected()): SignInOutcome => ({ kind: 'rejected', cause });
  const unconfirmed = (cause: AppError): SignInOutcome => ({ kind: 'unconfirmed', cause });
  // The page that asks for a code can offer a way to sign out.
  const hasCodeField = asksForCode(answer);
  if (state === 'signed-in' && !hasCodeField) return { kind: 'accepted', start: answer };
  // A help page lists every reason for a failure, and gives none.
  if (!hasLoginForm(answer) && HELP_TITLE.test(answer.$('title, h1').text()))
    return unconfirmed(new AppError('page-not-understood', 'The campus answered the login with a help page.'));
  if (state === 'blocked') return rejected(accountBlocked());
  if (state === 'login-rejected') return rejected();
  if (hasCodeField || (!state && SECOND_FACTOR_WORDS.test(pageText(answer)))) {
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
    if (blamesEntry(complaintOn(answer, loginPage), true)) return rejected();
    // The form again, straight away and for no other reason, is how some campuses say no.
    const hasOtherReason = newNoticesOn(answer, loginPage).some((notice) => REQUEST_TROUBLE.test(notice));
    return isDirect && !hasOtherReason ? rejected() : unconfirmed(ledBackToForm());
  }
  return unconfirmed(unexpectedPage(answer, 'a sign that the login worked', 'signed-in'));
}

/** Nobody can give the input here, so a sign-in that needs some stays unconfirmed. */
export function requireAccepted(outcome: SignInOutcome): HtmlPage {
  if (outcome.kind === 'accepted') return outcome.start;
  throw outcome.kind === 'rejected' ? outcome.cause : new UnconfirmedSignIn(outcome.cause);
}
