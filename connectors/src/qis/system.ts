// QIS as a grade system: each call signs in, reads and signs out.
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { LOGIN_QUERY } from '../his/servlet.ts';
import { hisInOnePortal, startPageOf } from '../hisinone/portal.ts';
import type { Transport } from '../http/transport.ts';
import { withQuery } from '../pages/html.ts';
import type { GradeSystem } from '../results/grade-system.ts';
import type { LoginMethod } from '../sign-in/login-method.ts';
import type { Read } from '../sign-in/portal-session.ts';
import { readExams } from './exams.ts';
import { throughHisInOne } from './hand-over.ts';
import { EXAM_MENU } from './lists.ts';
import { qisPortal } from './portal.ts';
import { readDistribution, readTranscript } from './transcript.ts';

/** The start page holds no session token; the exam menu does. A redirect that carries a session must be followed. */
function menuInsteadOfStart(target: URL): string | undefined {
  const isStartPage = target.searchParams.get('category') === 'menu.browse' && !target.searchParams.has('token');
  return isStartPage ? withQuery(target.href, EXAM_MENU) : undefined;
}

export function connect(transport: Transport, site: GradeSite, loginMethod: LoginMethod): GradeSystem {
  const portal = qisPortal(transport, site);
  const visit = <Value>(credentials: Credentials, read: Read<Value>, skipsStartPage = false): Promise<Value> =>
    site.login
      ? throughHisInOne(portal, { loginMethod, front: site.login, qisUrl: site.url, credentials }, read)
      : loginMethod.signedIn(
          portal,
          {
            pageUrl: withQuery(site.url, LOGIN_QUERY),
            credentials,
            shortcut: skipsStartPage ? menuInsteadOfStart : undefined,
          },
          read,
        );

  return {
    probe: () =>
      site.login
        ? loginMethod.probe(hisInOnePortal(transport, site), startPageOf(site.login.url))
        : loginMethod.probe(portal, withQuery(site.url, LOGIN_QUERY)),
    transcript: (credentials, options) =>
      visit(credentials, (session) => readTranscript(session, options), Boolean(options?.hint?.length)),
    distribution: (credentials, id) => visit(credentials, (session) => readDistribution(session, id)),
    exams: (credentials) => visit(credentials, readExams),
    signOff: () => loginMethod.signOff(portal),
  };
}
