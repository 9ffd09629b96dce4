// Some campuses sign in with HISinOne and keep the grades in QIS. This passes the session from one to the other.
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import { findHisState, unexpectedHisPage } from '../his/page-state.ts';
import { LOGIN_QUERY } from '../his/servlet.ts';
import { hisInOnePortal, isReadOnlyInHisInOne, startPageOf } from '../hisinone/portal.ts';
import { type HtmlPage, withQuery } from '../pages/html.ts';
import type { LoginMethod } from '../sign-in/login-method.ts';
import { inSession, openReadOnly, type Portal, type Read } from '../sign-in/portal-session.ts';

/** A HISinOne that signs in for a QIS. `sso` is its name for that QIS. */
interface FrontPortal {
  url: string;
  sso: string;
}

interface HandOver {
  loginMethod: LoginMethod;
  front: FrontPortal;
  qisUrl: string;
  credentials: Credentials;
}

export function throughHisInOne<Value>(
  qis: Portal,
  { loginMethod, front: { url, sso }, qisUrl, credentials }: HandOver,
  read: Read<Value>,
): Promise<Value> {
  const front: Portal = {
    ...hisInOnePortal(qis.transport, qis.words),
    isReadOnly: (target) => isReadOnlyInHisInOne(target, qis.isReadOnly),
  };
  const entry = withQuery(`${url}/rds`, String(new URLSearchParams({ state: 'redirect', sso, myre: LOGIN_QUERY })));
  const enter = async (): Promise<HtmlPage> => {
    const start = await openReadOnly(front, entry);
    if (findHisState(start) !== 'signed-in') throw unexpectedHisPage(start, 'the QIS behind HISinOne');
    return start;
  };
  return loginMethod.signedIn(front, { pageUrl: startPageOf(url), credentials }, () =>
    inSession(qis, qisUrl, enter, read),
  );
}
