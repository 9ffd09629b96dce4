// Signs in to CampusNet with a password: in its own form, or in that of its identity server.
// The identity server is experimental: this rests on other clients' descriptions of it, not on real pages.
import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import { SignOnStop, singleSignOn, unsupportedAt } from '../http/single-sign-on.ts';
import type { PageRequest } from '../http/transport.ts';
import { type HtmlPage, readHtml } from '../pages/html.ts';
import { accountBlocked, underMaintenance } from '../pages/page-state.ts';
import { DirectAnswerCheck } from '../sign-in/direct-answer.ts';
import { type FilledForm, fillLoginForm } from '../sign-in/login-form.ts';
import { ledBackToForm, passwordRejected, readLoginOutcome, requireAccepted } from '../sign-in/outcome.ts';
import { readOnlyGuard } from '../sign-in/portal-session.ts';
import { addressOf, isWelcomePage, VISITOR } from './addresses.ts';
import { findCampusNetState, notUnderstood } from './pages/state.ts';
import { type CampusNetPortal, findForward, findIdentityLink, isIdentityServer } from './portal.ts';

export interface LoginForm extends FilledForm {
  page: HtmlPage;
  /** The portal's page that had the form, or the link to it. */
  welcomeUrl: string;
}

const MAX_FORWARDS = 4;
const NOBODY: Credentials = { username: '', password: '' };

/** Opens one page of the read-only list, and follows no refresh. */
export async function openPage(portal: CampusNetPortal, url: string, request: PageRequest = {}): Promise<HtmlPage> {
  const guard: PageRequest['guard'] = (target, carriesForm) => {
    readOnlyGuard(portal)(target);
    request.guard?.(target, carriesForm);
  };
  return readHtml(await portal.transport.open(url, { ...request, guard }));
}

/** Follows pages that only forward, until one does not or `isEnough`. */
export async function followForwards(
  portal: CampusNetPortal,
  first: HtmlPage,
  isEnough: (page: HtmlPage) => boolean,
): Promise<HtmlPage> {
  let page = first;
  for (let count = 0; count < MAX_FORWARDS && !isEnough(page); count += 1) {
    const target = findForward(page);
    if (!target) break;
    page = await openPage(portal, target.href);
  }
  return page;
}

const offersLogin = (page: HtmlPage): boolean => Boolean(fillLoginForm(page, NOBODY) ?? findIdentityLink(page));

/** Tries the page at which the last login began, then the profile's address, then the script's own start page. */
export async function openWelcome(portal: CampusNetPortal, siteUrl: string, lastWelcome?: string): Promise<HtmlPage> {
  const last = URL.parse(lastWelcome ?? '');
  const dispatch = addressOf({ program: 'STARTPAGE_DISPATCH', args: [] }, VISITOR, new URL(siteUrl));
  const isUsable = last && isWelcomePage(last) && last.origin === new URL(siteUrl).origin;
  let firstFailure: unknown;
  for (const url of [...(isUsable ? [last.href] : []), siteUrl, dispatch]) {
    try {
      const page = await followForwards(portal, await openPage(portal, url), offersLogin);
      if (offersLogin(page)) return page;
      throw findCampusNetState(page) === 'maintenance'
        ? underMaintenance()
        : notUnderstood(page, 'does not hold a login form');
    } catch (failure) {
      if (!(failure instanceof AppError) || failure.code !== 'page-not-understood') throw failure;
      firstFailure ??= failure;
    }
  }
  throw firstFailure;
}

export async function openLoginForm(
  portal: CampusNetPortal,
  siteUrl: string,
  credentials = NOBODY,
  lastWelcome?: string,
): Promise<LoginForm> {
  const welcome = await openWelcome(portal, siteUrl, lastWelcome);
  const link = !fillLoginForm(welcome, NOBODY) && findIdentityLink(welcome);
  const page = link ? await openPage(portal, link.href) : welcome;
  const form = fillLoginForm(page, credentials);
  if (!form) throw findCampusNetState(page) === 'maintenance' ? underMaintenance() : singleSignOn();
  const unsupported = unsupportedAt(new URL(form.action));
  if (unsupported) throw new SignOnStop(unsupported);
  // A form names its program in a field, where the read-only list does not see it.
  if (form.fields.getAll('PRGNAME').some((program) => program !== 'LOGINCHECK'))
    throw notUnderstood(page, 'has a form with a password that is no login');
  // The identity server has two buttons named `button`, and the other one cancels the login.
  if (link && form.fields.has('button')) form.fields.set('button', 'login');
  return { ...form, page, welcomeUrl: welcome.url };
}

/** Gives the campus's answer, which mostly only forwards. A session number in it shows that the password was right. */
export async function sendPassword(portal: CampusNetPortal, { action, fields, page }: LoginForm): Promise<HtmlPage> {
  let wasSent = false;
  const watch = new DirectAnswerCheck();
  const hasSession = (): boolean => Boolean(portal.logoutUrl(action));
  const isRefused = (answer: HtmlPage): boolean =>
    ['login-rejected', 'blocked'].includes(findCampusNetState(answer) ?? '');
  let answer: HtmlPage;
  let isDirect: boolean;
  try {
    const onFormSent = (): void => {
      wasSent = true;
    };
    const first = await openPage(portal, action, {
      form: fields,
      acceptStatus: [401, 403],
      guard: watch.note,
      onFormSent,
    });
    answer = await followForwards(portal, first, (one) => hasSession() || isRefused(one));
    isDirect = answer === first && watch.isDirect(answer);
  } catch (failure) {
    throw wasSent && failure instanceof AppError ? new UnconfirmedSignIn(failure) : failure;
  }
  if (isIdentityServer(new URL(answer.url))) return requireAccepted(readLoginOutcome(portal, answer, page, true));
  const state = findCampusNetState(answer);
  if (state === 'blocked') throw accountBlocked();
  if (state === 'login-rejected') throw passwordRejected();
  if (hasSession()) return answer;
  // After the identity server has let a student through, nothing that the portal shows is about the password.
  if (isIdentityServer(new URL(page.url)) || state === 'session-expired') throw new UnconfirmedSignIn(ledBackToForm());
  if (state === 'signed-in') throw new UnconfirmedSignIn(notUnderstood(answer, 'gives no session number'));
  return requireAccepted(readLoginOutcome(portal, answer, page, isDirect));
}
