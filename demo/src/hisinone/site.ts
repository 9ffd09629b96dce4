// The demo's HISinOne, a portal for grades and timetables: its sessions, and which page answers which address.
import { randomBytes } from 'node:crypto';
import { semesterOf } from '@hftl/shared/time/semesters';
import { LRUCache } from 'lru-cache';
import { calendarExport } from '../lsf/export.ts';
import type { DemoLsf } from '../lsf/site.ts';
import { html } from '../markup.ts';
import { awaitsResult, type DemoAccount, type DemoQis } from '../qis/site.ts';
import type { DemoSite, SiteAnswer, SiteRequest } from '../site.ts';
import { chartAnswer, enrolmentsPage } from './exam-pages.ts';
import {
  BASE_PATH,
  CALLBACK_PATH,
  EXAMS_PATH,
  PROVIDER_PATH,
  portalPage,
  RESULTS_PATH,
  resultsPage,
  SIGN_ON_PATH,
  START_PATH,
  startPage,
  TREE_ID,
} from './pages.ts';

export const PERSONAL_CALENDAR_PATH = `${BASE_PATH}/pages/cm/exa/timetable/individualTimetableCalendarExport.faces?user=demo&hash=demo-hash&termgroup=`;

interface HisInOneSession {
  /** The token that each form must send back. Like a real one, it holds "+", "/" and "=". */
  token: string;
  account?: DemoAccount;
  openNodes: Set<number>;
  wasRejected?: boolean;
}

const redirect = (location: string): SiteAnswer => ({ status: 302, headers: { location }, body: '' });

/** It shares the accounts of the demo's QIS. Like some real ones, it can also pass a signed-in student on to QIS. */
export class DemoHisInOne implements DemoSite {
  hasExpandAll = true;
  /** The origin of the QIS to which students are passed on. Empty means this host. */
  qisOrigin = '';
  private readonly sessions = new LRUCache<string, HisInOneSession>({ max: 10_000, ttl: 30 * 60_000 });
  private readonly qis: DemoQis;
  private readonly lsf: DemoLsf;

  constructor(qis: DemoQis, lsf: DemoLsf) {
    this.qis = qis;
    this.lsf = lsf;
  }

  get openSessions(): number {
    return [...this.sessions.values()].filter(({ account }) => account).length;
  }

  answer(request: SiteRequest): SiteAnswer | undefined {
    const { url, cookie, today } = request;
    if (!url.pathname.startsWith(`${BASE_PATH}/`)) return undefined;
    if (url.pathname + url.search === PERSONAL_CALENDAR_PATH) {
      const series =
        this.lsf.programmes(semesterOf(today))[0]?.series.filter(({ group }) => group !== 'Gruppe B') ?? [];
      return {
        page: 'calendar',
        headers: { 'content-type': 'text/calendar' },
        body: calendarExport(series.map((one) => ({ ...one, lecturer: '' }))),
      };
    }
    if (url.pathname.endsWith('Export.faces')) return redirect(START_PATH);
    const id = /HISSESSION=(\w+)/.exec(cookie)?.[1] ?? randomBytes(16).toString('hex');
    const session = this.sessions.get(id) ?? {
      token: `+/${randomBytes(8).toString('base64')}`,
      openNodes: new Set<number>(),
    };
    this.sessions.set(id, session);
    const answer = this.answerInSession(session, request);
    return { ...answer, headers: { ...answer.headers, 'set-cookie': `HISSESSION=${id}; Path=${BASE_PATH}; HttpOnly` } };
  }

  private answerInSession(session: HisInOneSession, { url, form }: SiteRequest): SiteAnswer {
    const query = url.searchParams;
    if (query.get('category') === 'auth.logout') session.account = undefined;
    if (query.get('category') === 'auth.login' && form?.get('ajax-token') === session.token) {
      session.account = this.qis.authenticate(form);
      session.wasRejected = !session.account;
      return redirect(session.account ? `${BASE_PATH}/rds?state=user&type=0&category=menu.browse` : START_PATH);
    }
    if (url.pathname === SIGN_ON_PATH) return redirect(PROVIDER_PATH);
    if (url.pathname === CALLBACK_PATH) session.account = this.qis.redeemToken(form?.get('SAMLResponse'));
    const { account, token, openNodes } = session;
    if (!account) return { page: 'login', body: startPage(token, session.wasRejected) };
    if (query.get('state') === 'redirect') return redirect(this.qisOrigin + this.qis.oneTimeEntry(account));
    const exams = account.degrees.flatMap(({ modules }) => modules.flatMap((module) => module.exams));
    if (url.pathname === EXAMS_PATH) return { page: 'exams', body: enrolmentsPage(token, exams.filter(awaitsResult)) };
    const compared = exams.find(({ record }) => form?.get('javax.faces.source') === `${TREE_ID}:${record}:openGraph`);
    if (compared) return { page: 'distribution', body: chartAnswer(compared) };
    if (url.pathname !== RESULTS_PATH) return { body: portalPage(token, html`<h1>Startseite</h1>`) };
    if (!query.has('_flowExecutionKey')) return redirect(`${url.pathname}${url.search}&_flowExecutionKey=e1s1`);
    for (const { code } of form?.get('authenticity_token') === token ? account.degrees : []) {
      if (form?.has(`${TREE_ID}:expandAll2`) || (form?.has(`${TREE_ID}:t2g_${code}`) && !openNodes.delete(code)))
        openNodes.add(code);
    }
    return { page: 'grades', body: resultsPage(token, account.degrees, openNodes, this.hasExpandAll) };
  }
}
