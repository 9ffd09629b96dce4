// What a provider's page says about the name, password or code that it was given.
import { AppError } from '@hftl/shared/protocol/errors';
import { SignOnStop } from '../http/single-sign-on.ts';
import type { HtmlPage } from '../pages/html.ts';
import { accountBlocked, mentionsExpiry, mentionsMaintenance, underMaintenance } from '../pages/page-state.ts';
import * as words from './field-words.ts';
import { type Form, typedIn } from './forms.ts';
import { blamesEntry, findLoginError, type LoginError, newStatementsOn, type ServerTrouble } from './login-error.ts';
import { ledBackToForm, passwordRejected } from './outcome.ts';
import { formOf, type ProviderStep, stepOn } from './provider-page.ts';

/** What was sent, and the form that it was typed into. */
export interface Sent {
  secret: 'user' | 'password' | 'code' | 'password and code';
  page: HtmlPage;
  form: Form;
  /** The page that answered it, unless redirects led there. */
  directAnswer?: HtmlPage;
}

const TROUBLES: Record<ServerTrouble, () => AppError> & Partial<Record<LoginError, () => AppError>> = {
  maintenance: underMaintenance,
  stale: () => new AppError('session-expired', 'The sign-on says that the request has expired.'),
  throttled: () => new AppError('rate-limited', 'The sign-on takes no more attempts for now.'),
  'no-token': () => new SignOnStop('browser-only'),
  denied: () => new AppError('page-not-understood', 'The sign-on does not let this account use the portal.'),
  fault: () => new AppError('campus-unreachable', 'The sign-on reports a fault of its own.'),
};

/** The error for a page from which the sign-on cannot go on. It is never a refusal of the password. */
export function deadEnd(page: HtmlPage, error = findLoginError(page)): AppError {
  const what = error ? 'shows an error that is not about the password' : 'shows no step that leads on';
  return (error && TROUBLES[error]?.()) || new AppError('page-not-understood', `The sign-on ${what}.`);
}

const rejects = (error: LoginError | null, step: ProviderStep | null): boolean =>
  blamesEntry(error, step?.step === 'code' || step?.step === 'password');

/** Whether the page says that something entered was wrong. A stale request or an outage says nothing about it. */
export const showsRejection = (page: HtmlPage): boolean => rejects(findLoginError(page), stepOn(page));

const namesIn = (form: Form | undefined): string =>
  (form ? typedIn(form).map(({ name, boxNames }) => boxNames ?? name) : []).join();

const hasSameFields = ({ form }: Sent, step: ProviderStep | null): boolean => namesIn(formOf(step)) === namesIn(form);

/** Some providers ask for the code with their login form. Only a comparison with the page before shows that. */
export function stepAfter(sent: Sent | undefined, page: HtmlPage): ProviderStep | null {
  const step = stepOn(page);
  if (sent?.secret !== 'password' || step?.step !== 'password' || !step.password) return step;
  if (findLoginError(page, sent.page)) return step;
  // The password is given, so a new field with the name of a code takes a code, whatever its label says.
  const isNamedAsCode = !hasSameFields(sent, step) && words.CODE_FIELD.matches(step.password.name);
  const signs = hasSameFields(sent, step) ? [words.CODE_PROMPT] : [words.CODE_PROMPT, words.SECOND_FACTOR_HINT];
  const speaksOfCode = newStatementsOn(page, sent.page).some((notice) => signs.some((sign) => sign.matches(notice)));
  const code = step.code ?? (speaksOfCode || isNamedAsCode ? step.password : undefined);
  return code ? { step: 'code', form: step.form, user: step.user, code } : step;
}

function asksAgain(sent: Sent, step: ProviderStep | null): boolean {
  if (sent.secret === 'user') return step?.step === 'password' && !step.password;
  const isBackAtStart = step?.step === 'password' && (sent.secret === 'code' || Boolean(step.user && step.password));
  return isBackAtStart || hasSameFields(sent, step);
}

/** A page that asks for the next thing has taken the name or password, whatever else it says. */
function goesOn({ secret }: Sent, step: ProviderStep | null): boolean {
  if (!step || secret === 'code') return false;
  return step.step !== 'password' || (secret === 'user' && Boolean(step.password));
}

/** What the provider says where it asks for a code in the very field that has just taken a secret. */
function statementsAtSameField(sent: Sent, page: HtmlPage, step: ProviderStep | null): string[] {
  const isSameField = step?.step === 'code' && typedIn(sent.form).some(({ name }) => name === step.code?.name);
  return isSameField ? newStatementsOn(page, sent.page) : [];
}

function asksForFurtherCode(statements: string[]): boolean {
  const meanings = statements.map((one) => words.REPEATED_FORM.meaningOf(one));
  return meanings.includes('further') && !meanings.includes('complaint');
}

/** Beside a code, the password is to blame only where the page names it alone: a code is mistyped far more often. */
function rejectionError({ secret }: Sent, error: LoginError | null): AppError {
  if (secret === 'code') return new SignOnStop('code-rejected');
  if (error === 'blocked') return accountBlocked();
  const blamesCode = secret === 'password and code' && error !== 'wrong-login';
  return blamesCode ? new SignOnStop('code-rejected') : passwordRejected();
}

/** An error that blames what was sent is a rejection, and so is the same form as the direct answer. Null means: go on. */
export function failureAfter(sent: Sent, page: HtmlPage, step: ProviderStep | null): AppError | null {
  // privacyIDEA takes a PIN or password, and then a mailed code, in one field. It marks no complaint as an error.
  const said = statementsAtSameField(sent, page, step);
  const error = findLoginError(page, sent.page);
  const blamesPassword = (one: string): boolean =>
    words.WRONG_PIN.matches(one) || error === 'wrong-login' || error === 'failed';
  if (sent.secret === 'password' && !asksForFurtherCode(said) && said.some(blamesPassword)) return passwordRejected();
  if (goesOn(sent, step)) return null;
  if (!error && asksForFurtherCode(said)) return null;
  const hasCode = sent.secret.includes('code');
  if (rejects(error, step) && (hasCode || error !== 'wrong-code')) return rejectionError(sent, error);
  if (!asksAgain(sent, step)) return step && sent.secret === 'code' ? null : deadEnd(page, error);
  if (error && !(hasCode && error === 'other')) return deadEnd(page, error);
  if (mentionsMaintenance(page)) return deadEnd(page, 'maintenance');
  if (mentionsExpiry(page)) return deadEnd(page, 'stale');
  return hasCode || page === sent.directAnswer ? rejectionError(sent, error) : ledBackToForm();
}
