// The demo's QIS, a grade portal: its accounts, its sessions, and which page answers which address.
import { randomBytes } from 'node:crypto';
import type { Day } from '@hftl/shared/time/days';
import { LRUCache } from 'lru-cache';
import { html, portalLink } from '../markup.ts';
import { PORTAL_PATH } from '../paths.ts';
import type { DemoSite, SiteAnswer, SiteRequest } from '../site.ts';
import { distributionPage, examsPage } from './exam-pages.ts';
import { bachelorHistory, type DemoDegree, type DemoExam, masterHistory } from './history.ts';
import { gradesPage, loginPage, menuPage, programmeNode, signedInPage, treePage } from './pages.ts';

export interface DemoAccount {
  password: string;
  degrees: DemoDegree[];
}

interface QisSession {
  id: string;
  /** The session token that QIS puts into its links. Like a real one, it holds "$" and ".". */
  asi: string;
  account?: DemoAccount;
}

/** A withdrawn exam stays "registered" in QIS, and has a remark. */
export const awaitsResult = ({ status, remark }: DemoExam): boolean => status === 'registered' && !remark;

const LOGIN_NOTICES = { rejected: 'Anmeldung fehlgeschlagen', blocked: 'Ihr Benutzerkonto ist gesperrt.' };

export class DemoQis implements DemoSite {
  readonly accounts: Map<string, DemoAccount>;
  /** Refuses every login, also one with the right password. */
  refusal: keyof typeof LOGIN_NOTICES | null = null;
  loginAttempts = 0;
  private readonly sessions = new LRUCache<string, QisSession>({ max: 10_000, ttl: 30 * 60_000 });
  private readonly oneTimeTokens = new LRUCache<string, DemoAccount>({ max: 1000 });

  constructor(today: Day) {
    this.accounts = new Map([
      ['demo', { password: 'demo', degrees: bachelorHistory(today) }],
      ['master', { password: 'demo', degrees: masterHistory(today) }],
    ]);
  }

  get openSessions(): number {
    return [...this.sessions.values()].filter(({ account }) => account).length;
  }

  expireSessions(): void {
    this.sessions.clear();
  }

  /** Grades the first exam of the account `demo` that has no result yet. If there is none, it changes the last grade. */
  publishGrade(grade = 1.7): DemoExam | undefined {
    const exams = this.accounts
      .get('demo')
      ?.degrees.flatMap(({ modules }) => modules.flatMap((module) => module.exams));
    const exam = exams?.find(awaitsResult) ?? exams?.findLast((one) => one.grade !== null);
    const published = exam?.grade === grade ? 1.3 : grade;
    return exam && Object.assign(exam, { grade: published, status: published <= 4 ? 'passed' : 'failed' });
  }

  /** QIS calls the user name "asdf" and the password "fdsa". */
  authenticate(form: URLSearchParams): DemoAccount | undefined {
    this.loginAttempts += 1;
    const account = this.accounts.get(form.get('asdf') ?? '');
    return !this.refusal && account?.password === form.get('fdsa') ? account : undefined;
  }

  /** A token with which a student who signed in at another site gets a session here. It works once. */
  oneTimeToken(account: DemoAccount): string {
    const token = randomBytes(16).toString('hex');
    this.oneTimeTokens.set(token, account);
    return token;
  }

  redeemToken(token: string | null | undefined): DemoAccount | undefined {
    const account = this.oneTimeTokens.get(token ?? '');
    this.oneTimeTokens.delete(token ?? '');
    return account;
  }

  oneTimeEntry(account: DemoAccount): string {
    return portalLink({ state: 'user', type: 1, token: this.oneTimeToken(account) });
  }

  answer({ url, form, cookie }: SiteRequest): SiteAnswer | undefined {
    if (!url.pathname.startsWith(PORTAL_PATH)) return undefined;
    const query = url.searchParams;
    const session = this.sessions.get(/JSESSIONID=(\w+)/.exec(cookie)?.[1] ?? '');
    if (query.get('category') === 'auth.login' && form) return this.signIn(session, form);
    const tokenAccount = this.redeemToken(query.get('token'));
    if (tokenAccount) return this.redirectSignedIn(tokenAccount);
    if (query.get('category') === 'auth.logout' && session) this.sessions.delete(session.id);
    else if (session?.account) return this.signedInAnswer(query, session.account, session.asi);
    return { page: 'login', ...this.askForLogin() };
  }

  private startSession(account?: DemoAccount): { session: QisSession; headers: Record<string, string> } {
    const session = { id: randomBytes(16).toString('hex'), asi: `${randomBytes(8).toString('hex')}$a.b`, account };
    this.sessions.set(session.id, session);
    return { session, headers: { 'set-cookie': `JSESSIONID=${session.id}; Path=/qisserver; HttpOnly` } };
  }

  private askForLogin(notice?: string): SiteAnswer {
    const { session, headers } = this.startSession();
    return { headers, body: loginPage(session.id, session.asi, notice) };
  }

  private signIn(session: QisSession | undefined, form: URLSearchParams): SiteAnswer {
    if (!session || form.get('formToken') !== session.asi) return this.askForLogin('Ihre Session-Zeit ist abgelaufen.');
    this.sessions.delete(session.id);
    const account = this.authenticate(form);
    return {
      page: 'login-answer',
      ...(account ? this.redirectSignedIn(account) : this.askForLogin(LOGIN_NOTICES[this.refusal ?? 'rejected'])),
    };
  }

  private redirectSignedIn(account: DemoAccount): SiteAnswer {
    const location = portalLink({ state: 'user', type: 0, category: 'menu.browse', startpage: 'portal.vm' });
    return { status: 302, headers: { ...this.startSession(account).headers, location }, body: '' };
  }

  private signedInAnswer(query: URLSearchParams, { degrees }: DemoAccount, asi: string): SiteAnswer | undefined {
    const state = query.get('state') ?? 'user';
    if (state === 'user') return { body: signedInPage('Meine Funktionen', html`<p>Willkommen.</p>`) };
    if (state === 'change') return { page: 'menu', body: menuPage(asi) };
    if (query.get('asi') !== asi) return this.askForLogin();
    const node = query.get('nodeID') ?? '';
    if (query.get('next') === 'tree.vm') {
      return { page: 'tree', body: treePage(state, degrees, query.get('expand') === '0' ? node : null, asi) };
    }
    const degree = degrees.find((one) => node.startsWith(programmeNode(one)));
    if (!degree) return undefined;
    const exams = degree.modules.flatMap((module) => module.exams);
    if (state === 'examsinfosStudent') return { page: 'exams', body: examsPage(exams.filter(awaitsResult)) };
    const exam = exams.find(({ record }) => node.endsWith(`labnr=${record}`));
    return exam
      ? { page: 'distribution', body: distributionPage(exam) }
      : { page: 'grades', body: gradesPage(degree, asi) };
  }
}
