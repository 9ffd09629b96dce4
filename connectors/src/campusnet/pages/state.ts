// Recognises CampusNet's pages, and what it shows in place of the wanted one. Its failures all come with status 200.
import { AppError } from '@hftl/shared/protocol/errors';
import type { Element } from 'domhandler';
import { aboutPage } from '../../http/failed-page.ts';
import { type HtmlPage, textOf } from '../../pages/html.ts';
import { accountBlocked, findPageState, type PageState, underMaintenance } from '../../pages/page-state.ts';
import { LOGIN_FAILURE } from '../../words/notices.ts';
import { findLink, isPageAddress } from './links.ts';
import { FAILURE_HEADING } from './words.ts';

/** A link to CampusNet is no sign, since any page of a campus may have one. */
const MARKUP = `#cn_loginForm, #pageContentPopUp, input[name=APPNAME], a#logoutButton[href*=LOGOUT],
  .students_results, .tbdata, .tbsubhead, .tbMonthDayCell, td.appointment[abbr]`;

export function isCampusNet({ $, url }: HtmlPage): boolean {
  const address = URL.parse(url);
  return Boolean(address && isPageAddress(address)) || $(MARKUP).length > 0;
}

/** The page's own heading. The frame around it can have another. */
export function headingOn({ $ }: HtmlPage): Element | undefined {
  return $('#pageContent h1, #pageContentPopUp h1')[0] ?? $('h1').last()[0];
}

export const headingOf = (page: HtmlPage): string => textOf(headingOn(page));

/** Null where the page does not show its state. A pop-up never does, because it has no link to sign out. */
export function findCampusNetState(page: HtmlPage): PageState | null {
  const heading = headingOf(page);
  const stated = FAILURE_HEADING.meaningOf(heading);
  if (stated) return stated;
  const body = page.$('body');
  if (body.is('.timeout, .access_denied')) return 'session-expired';
  if (findLink(page, 'LOGOUT')) return 'signed-in';
  if (body.is('.accessdenied') || LOGIN_FAILURE.matches(heading)) {
    // A refusal in unknown words still counts as one, or the password would be sent again.
    const said = findPageState(page);
    return said === 'blocked' || said === 'maintenance' ? said : 'login-rejected';
  }
  // The welcome page carries the campus's news, which may speak of locked accounts or of maintenance.
  return page.$('#cn_loginForm, input[name=usrname]').length > 0 ? 'login' : findPageState(page);
}

/** `fault` goes on from "The page …". It must quote nothing of the page, which holds the session number and grades. */
export function notUnderstood(page: HtmlPage, fault: string): AppError {
  return aboutPage(new AppError('page-not-understood', `The page ${fault}.`), page.source);
}

/** The error for a page that lacks what was asked for, with the most exact cause that the page gives. */
export function lacks(page: HtmlPage, wanted: string): AppError {
  const state = findCampusNetState(page);
  if (!state || state === 'signed-in') return notUnderstood(page, `does not hold ${wanted}`);
  if (state === 'maintenance') return aboutPage(underMaintenance(), page.source);
  if (state === 'blocked') return aboutPage(accountBlocked(), page.source);
  return aboutPage(new AppError('session-expired', `The campus asked for a login in place of ${wanted}.`), page.source);
}

/** The average and other figures stand after the table, so the whole page must have come. */
export function requireWholePage(page: HtmlPage, wanted: string): void {
  if (page.isCutOff || page.breaksOff) throw notUnderstood(page, `is cut off in the middle of ${wanted}`);
}
