// Recognises a signed-in page of QIS or HISinOne. All other states are told by their words, as at any portal.
import type { AppError } from '@hftl/shared/protocol/errors';
import { type HtmlPage, linksIn, textOf } from '../pages/html.ts';
import { findPageState, hasPasswordField, type PageState, unexpectedInSession } from '../pages/page-state.ts';
import { SIGNED_IN_AS } from '../words/notices.ts';

export function namesSignedInUser({ $ }: HtmlPage): boolean {
  return SIGNED_IN_AS.matches(textOf($('.divloginstatus')[0]));
}

function hasSignedInMark(page: HtmlPage): boolean {
  if (namesSignedInUser(page)) return true;
  if (hasPasswordField(page)) return false;
  return linksIn(page).some(
    ({ url: { searchParams } }) => searchParams.get('category') === 'auth.logout' || searchParams.get('asi'),
  );
}

/** Sentences that the login page `before` had too are ignored. */
export function findHisState(page: HtmlPage, before?: HtmlPage): PageState | null {
  return hasSignedInMark(page) ? 'signed-in' : findPageState(page, before);
}

/** The error for a page in a session that lacks what was asked for. */
export const unexpectedHisPage = (page: HtmlPage, wanted: string): AppError =>
  unexpectedInSession(page, wanted, findHisState(page));
