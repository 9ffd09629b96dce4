import type { Credentials } from '@hftl/shared/api';
import type { GradeSystem } from '../grade-system.ts';
import { hisInOnePortal, startPageOf } from '../hisinone/portal.ts';
import { type HtmlPage, withQuery } from '../html.ts';
import { findPageState, unexpectedPage } from '../page-state.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import { inSession, openLoginForm, openReadOnly, type Portal, type Read, signedIn } from '../session.ts';
import type { Transport } from '../transport.ts';
import { readExams } from './exams.ts';
import { isReadOnly } from './links.ts';
import { EXAM_MENU } from './lists.ts';
import { readDistribution, readTranscript } from './transcript.ts';

export interface QisSite extends CampusWords {
  url: string;
  /** A HISinOne that signs in for this QIS. `sso` is its name for it. */
  login?: { url: string; sso: string };
}

export const LOGIN_QUERY = 'state=user&type=0';

/** The start page holds no session token; the exam menu does. A redirect that carries a session must be followed. */
function menuInsteadOfStart(target: URL): string | undefined {
  const isStartPage = target.searchParams.get('category') === 'menu.browse' && !target.searchParams.has('token');
  return isStartPage ? withQuery(target.href, EXAM_MENU) : undefined;
}

export function qisSystem(transport: Transport, site: QisSite): GradeSystem {
  const portal: Portal = {
    transport,
    words: site,
    isReadOnly,
    logoutQuery: 'state=user&type=4&re=last&category=auth.logout',
  };

  const throughHisInOne = <Value>(
    { url, sso }: NonNullable<QisSite['login']>,
    credentials: Credentials,
    read: Read<Value>,
  ): Promise<Value> => {
    const front = hisInOnePortal(transport, site);
    const handOver = withQuery(
      `${url}/rds`,
      String(new URLSearchParams({ state: 'redirect', sso, myre: LOGIN_QUERY })),
    );
    const enter = async (): Promise<HtmlPage> => {
      const start = await openReadOnly(front, handOver);
      if (findPageState(start) !== 'signed-in') throw unexpectedPage(start, 'the QIS behind HISinOne', 'signed-in');
      return start;
    };
    return signedIn(front, { pageUrl: startPageOf(url), credentials }, () => inSession(portal, site.url, enter, read));
  };

  const visit = <Value>(credentials: Credentials, read: Read<Value>, hurry = false): Promise<Value> =>
    site.login
      ? throughHisInOne(site.login, credentials, read)
      : signedIn(
          portal,
          { pageUrl: withQuery(site.url, LOGIN_QUERY), credentials, shortcut: hurry ? menuInsteadOfStart : undefined },
          read,
        );

  return {
    probe: () =>
      site.login
        ? openLoginForm(hisInOnePortal(transport, site), startPageOf(site.login.url))
        : openLoginForm(portal, withQuery(site.url, LOGIN_QUERY)),
    transcript: (credentials, hint) =>
      visit(credentials, (session) => readTranscript(session, hint), Boolean(hint?.length)),
    distribution: (credentials, id) => visit(credentials, (session) => readDistribution(session, id)),
    exams: (credentials) => visit(credentials, readExams),
  };
}
