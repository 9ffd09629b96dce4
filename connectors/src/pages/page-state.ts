// Recognises what a portal shows in place of the wanted page: a login form, a rejection, maintenance and so on.

import { AppError } from '@hftl/shared/protocol/errors';
import { aboutPage } from '../http/failed-page.ts';
import * as words from '../words/notices.ts';
import { type HtmlPage, pageText } from './html.ts';
import { newNoticesOn, noticesOn } from './notices.ts';

export type PageState = 'login' | 'login-rejected' | 'signed-in' | 'session-expired' | 'maintenance' | 'blocked';

const isAboutPortal = (notice: string): boolean => words.PORTAL_TROUBLE.matches(notice);
const saysMaintenance = (text: string): boolean => words.PORTAL_TROUBLE.meaningOf(text) === 'maintenance';

/** A signed-in page may hide a login form for when the session runs out. That one does not count. */
export const hasPasswordField = ({ $ }: HtmlPage): boolean =>
  $('input[type=password i]').not('form[id*=sessionTimeout] *').length > 0;

function saysLoginIsDown(notice: string): boolean {
  // A single word may stand in a notice about next Friday too, but an operator who quotes the whole sentence is sure.
  if (words.PORTAL_TROUBLE.isQuotedByProfile(notice)) return isAboutPortal(notice);
  return saysMaintenance(notice) && words.ABOUT_LOGIN.matches(notice) && words.NOTICE_TIME.meaningOf(notice) === 'now';
}

/**
 * Null for a page that shows none of the known signs. Sentences that the login page `before` had too are ignored.
 * It never says "signed-in", since each system has its own marks for that.
 */
export function findPageState(page: HtmlPage, before?: HtmlPage): PageState | null {
  const notices = newNoticesOn(page, before);
  // "Der Zugang ist wegen Wartungsarbeiten gesperrt" is about the portal, not about this account.
  const aboutUser = notices.filter((notice) => !isAboutPortal(notice));
  const trusted = aboutUser.filter((notice) => !words.REQUEST_TROUBLE.matches(notice));
  if (trusted.some((notice) => words.BLOCKED.meaningOf(notice) === 'account')) return 'blocked';
  if (notices.some(saysLoginIsDown)) return 'maintenance';
  if (trusted.some((notice) => words.LOGIN_FAILURE.matches(notice))) return 'login-rejected';
  // A wrong password counts even beside a word on cookies or a captcha, or it would be sent again.
  if (aboutUser.some((notice) => words.LOGIN_FAILURE.meaningOf(notice) === 'wrong-login')) return 'login-rejected';
  if (trusted.some((notice) => words.SESSION_END.meaningOf(notice) === 'expired')) return 'session-expired';
  // A campus with single sign-on has only the hidden form, and a link.
  if (hasPasswordField(page) || page.$('form[id*=sessionTimeout]').length > 0) return 'login';
  return saysMaintenance(`${page.$('title').text()} ${pageText(page)}`) ? 'maintenance' : null;
}

/** Whether the page speaks of maintenance or an outage, even a future one. A link to the maintenance times does not count. */
export function mentionsMaintenance(page: HtmlPage): boolean {
  return noticesOn(page, ({ name }) => name === 'a').some(isAboutPortal);
}

/**
 * Whether the page speaks of an ended session, also in hidden text that a script may be about to show.
 * HISinOne hides such a dialog on every page, so there it means nothing.
 */
export function mentionsExpiry({ $ }: HtmlPage): boolean {
  if ($('form[id*=sessionTimeout]').length > 0) return false;
  // `remove` would search all neighbours for each script.
  const text = $('body').clone().find('script, style').empty().end().text();
  return words.SESSION_END.matches(text);
}

/** The error for a public page that lacks what was asked for. */
export function unexpectedPage(page: HtmlPage, wanted: string): AppError {
  return unexpectedInSession(page, wanted, findPageState(page) === 'maintenance' ? 'maintenance' : null);
}

/** The same for a page in a session, with the most exact cause that its `state` gives. */
export function unexpectedInSession(page: HtmlPage, wanted: string, state: PageState | null): AppError {
  return aboutPage(findCause(page, wanted, state), page.source);
}

function findCause(page: HtmlPage, wanted: string, state: PageState | null): AppError {
  if (state === 'maintenance') return underMaintenance();
  if (state === 'blocked') return accountBlocked();
  if (state && state !== 'signed-in') {
    return new AppError('session-expired', `The campus asked for a login in place of ${wanted}.`);
  }
  return new AppError(
    'page-not-understood',
    `The page does not hold ${wanted}${pageText(page) ? '' : ': it is empty'}.`,
  );
}

export function underMaintenance(): AppError {
  return new AppError('campus-maintenance', 'The campus shows a maintenance notice.');
}

export function accountBlocked(): AppError {
  return new AppError('account-blocked', 'The campus says that this account is blocked.');
}

export function requireWhole(page: HtmlPage, wanted: string): void {
  if (page.isCutOff)
    throw aboutPage(
      new AppError('page-not-understood', `The page is cut off in the middle of ${wanted}.`),
      page.source,
    );
}
