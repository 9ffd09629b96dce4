// HISinOne's addresses, and the only pages that a signed-in visit may request. The same session could register for exams.

import { findHisState, namesSignedInUser } from '../his/page-state.ts';
import { findLogoutLink, isCallback, isReadOnlyInServlet, servletOf } from '../his/servlet.ts';
import type { Transport } from '../http/transport.ts';
import { withQuery } from '../pages/html.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import type { Portal } from '../sign-in/portal-session.ts';

const RESULTS_FLOW = 'examsOverviewForPerson-flow';
const EXAMS_FLOW = 'searchOwnEnrollmentInfo-flow';
const LOGOUT_QUERY = 'state=user&type=3&category=auth.logout';

/** `base` is the address before `/pages`, mostly ending in `/qisserver`. */
export const startPageOf = (base: string): string => `${base}/pages/cs/sys/portal/hisinoneStartPage.faces`;
export const resultsPageOf = (base: string): string =>
  `${base}/pages/sul/examAssessment/personExamsReadonly.xhtml?_flowId=${RESULTS_FLOW}`;
export const examsPageOf = (base: string): string =>
  `${base}/pages/cm/exa/enrollment/info/start.xhtml?_flowId=${EXAMS_FLOW}`;

/** `isReadOnlyServlet` is for a HISinOne that leads on to a QIS. */
export function isReadOnlyInHisInOne(
  url: URL,
  isReadOnlyServlet: (url: URL) => boolean = isReadOnlyInServlet,
): boolean {
  const path = url.pathname.replace(/;.*/, '');
  const all = (name: string): string => url.searchParams.getAll(name).join();
  if (path.endsWith('/hisinoneStartPage.faces')) return true;
  if (/\/(personExamsReadonly|startFlow)\.xhtml$/.test(path))
    return all('_flowId') === RESULTS_FLOW || (path.includes('Readonly') && !all('_flowId'));
  // The same page can withdraw a student, so no event is ever sent there.
  if (path.endsWith('/enrollment/info/start.xhtml'))
    return [EXAMS_FLOW, ''].includes(all('_flowId')) && !url.searchParams.has('_eventId');
  if (/\.(xhtml|faces)$/.test(path)) return false;
  return (all('state') === 'redirect' && all('sso').startsWith('qis')) || isReadOnlyServlet(url);
}

export function hisInOnePortal(transport: Transport, words: CampusWords): Portal {
  return {
    transport,
    words,
    isReadOnly: (url) => isReadOnlyInHisInOne(url),
    isCallback,
    stateOf: findHisState,
    namesUser: namesSignedInUser,
    logoutUrl: (entryUrl, start) =>
      findLogoutLink(transport, start) ?? withQuery(servletOf(entryUrl, start), LOGOUT_QUERY),
  };
}
