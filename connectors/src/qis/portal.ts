// The only pages of QIS that a signed-in visit may request. The same session could register for exams.

import { findHisState, namesSignedInUser } from '../his/page-state.ts';
import { findLogoutLink, isCallback, isReadOnlyInServlet, type ServletPage, servletOf } from '../his/servlet.ts';
import type { Transport } from '../http/transport.ts';
import { withQuery } from '../pages/html.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import type { Portal, PortalSession } from '../sign-in/portal-session.ts';

const LOGOUT_QUERY = 'state=user&type=4&re=last&category=auth.logout';

/** Results and registered exams. `prfAnm` (Prüfungsanmeldung) is where a student registers or withdraws. */
const LIST_PAGES: ServletPage[] = [
  { state: /^(notenspiegelStudent|examsinfosStudent)$/, next: /^(tree\.vm|list\.vm)?$/, nextdir: /^(?!.*prfAnm)/i },
  { state: /^htmlbesch$/, moduleParameter: /^Student$/ },
];

export const isReadOnlyInQis = (url: URL): boolean => isReadOnlyInServlet(url, LIST_PAGES);

/** The portal's address on the host that holds the session, with this query. */
export const addressIn = ({ entryUrl, start }: PortalSession, query: string): string =>
  withQuery(servletOf(entryUrl, start), query);

export function qisPortal(transport: Transport, words: CampusWords): Portal {
  return {
    transport,
    words,
    isReadOnly: isReadOnlyInQis,
    isCallback,
    stateOf: findHisState,
    namesUser: namesSignedInUser,
    logoutUrl: (entryUrl, start) =>
      findLogoutLink(transport, start) ?? withQuery(servletOf(entryUrl, start), LOGOUT_QUERY),
  };
}
