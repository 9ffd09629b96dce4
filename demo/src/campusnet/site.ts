// The demo's CampusNet, a portal for grades and timetables: its sessions, and which page answers which address.
import { randomBytes, randomInt } from 'node:crypto';
import type { Day } from '@hftl/shared/time/days';
import { LRUCache } from 'lru-cache';
import type { DemoAccount, DemoQis } from '../qis/site.ts';
import type { DemoSite, SiteAnswer, SiteRequest } from '../site.ts';
import {
  addressOf,
  CAMPUSNET_PATH,
  type CampusNetSetup,
  linkTo,
  menuIdOf,
  SCRIPT_PATH,
  signedInPage,
  VISITOR,
  type View,
} from './frame.ts';
import {
  AUTHORIZE_PATH,
  forwardPage,
  HIDDEN_FIELDS,
  IDENTITY_LOGIN_PATH,
  identityPage,
  visitorPage,
  WELCOME_ADDRESS,
} from './login-pages.ts';
import {
  detailsPage,
  distributionPage,
  overviewPage,
  registeredExamsPage,
  semesterPage,
  singleExamsPage,
} from './result-pages.ts';
import { type DemoDate, monthPage, usualDatesOn, weekPage } from './schedule-pages.ts';

const FORM_TOKEN = 'demo+token/==';

const redirect = (location: string): SiteAnswer => ({ status: 302, headers: { location }, body: '' });

/** It shares the accounts of the demo's QIS. A request needs both the session's cookie and its number. */
export class DemoCampusNet implements DemoSite {
  readonly setup: CampusNetSetup = {
    isEnglish: false,
    firstMenuId: 306,
    menu: ['MLSSTART', 'COURSERESULTS', 'STUDENT_RESULT', 'MYEXAMS', 'SCHEDULER', 'MONTH', 'CHANGEPWD'],
    hasTimetable: true,
    login: 'form',
  };
  /** The program of each request, in order. */
  readonly asked: string[] = [];
  /** A test can put a function here that moves or cancels dates. */
  datesOn: (day: Day) => DemoDate[] = usualDatesOn;
  /** A test that serves saved pages sets this to the number in them. */
  newSessionNumber = (): string => `${randomInt(1e7, 1e8)}${randomInt(1e6, 1e7)}`;
  private readonly sessions = new LRUCache<string, { number: string; account: DemoAccount }>({
    max: 10_000,
    ttl: 30 * 60_000,
  });
  private readonly qis: DemoQis;

  constructor(qis: DemoQis) {
    this.qis = qis;
  }

  get openSessions(): number {
    return this.sessions.size;
  }

  answer(request: SiteRequest): SiteAnswer | undefined {
    const { url, form, cookie } = request;
    if (url.pathname === CAMPUSNET_PATH) return { body: forwardPage(addressOf('STARTPAGE_DISPATCH', `-N${VISITOR}`)) };
    if (url.pathname === AUTHORIZE_PATH) return redirect(IDENTITY_LOGIN_PATH);
    if (url.pathname === IDENTITY_LOGIN_PATH) return this.atIdentityServer(form);
    if (url.pathname !== SCRIPT_PATH) return undefined;
    const program = (form ?? url.searchParams).get('PRGNAME') ?? '';
    // A demo can run for months.
    if (this.asked.push(program) > 1000) this.asked.shift();
    if (program === 'LOGINCHECK') return this.signIn(request);
    const [number, menuId, ...args] = (url.searchParams.get('ARGUMENTS') ?? '').split(',').map((one) => one.slice(2));
    if (number === VISITOR && program === 'STARTPAGE_DISPATCH') return { body: forwardPage(WELCOME_ADDRESS) };
    if (number === VISITOR) return { page: 'login', body: visitorPage(this.setup, 'welcome') };
    const id = /cnsc=(\w+)/.exec(cookie)?.[1] ?? '';
    const session = this.sessions.get(id);
    const isMisplaced =
      this.setup.menu.includes(program) && program !== 'MLSSTART' && menuId !== menuIdOf(this.setup, program);
    if (!session || session.number !== number || isMisplaced) return { body: visitorPage(this.setup, 'denied') };
    if (program !== 'LOGOUT')
      return this.signedInAnswer(
        { ...this.setup, sessionNumber: number },
        session.account,
        program,
        args,
        request.today,
      );
    this.sessions.delete(id);
    return { body: visitorPage(this.setup, 'welcome') };
  }

  /** QIS calls the user name "asdf" and the password "fdsa". */
  private authenticate(asdf: string | null, fdsa: string | null): DemoAccount | undefined {
    return this.qis.authenticate(new URLSearchParams({ asdf: asdf ?? '', fdsa: fdsa ?? '' }));
  }

  private atIdentityServer(form: URLSearchParams | undefined): SiteAnswer {
    if (form?.get('__RequestVerificationToken') !== FORM_TOKEN || form.get('button') !== 'login')
      return { body: identityPage(FORM_TOKEN) };
    const account = this.authenticate(form.get('Username'), form.get('Password'));
    if (!account) return { body: identityPage(FORM_TOKEN, true) };
    return redirect(
      `${addressOf('LOGINCHECK', `-N${VISITOR}`, 'ids_mode')}&ids_mode=Y&code=${this.qis.oneTimeToken(account)}`,
    );
  }

  /** Like a real one, it answers with an empty page, a `Refresh` header, and a cookie with a space before its "=". */
  private signIn({ url, form }: SiteRequest): SiteAnswer {
    const isOwnForm = Object.entries(HIDDEN_FIELDS).every(([name, value]) => form?.get(name) === value);
    const account =
      form && isOwnForm
        ? this.authenticate(form.get('usrname'), form.get('pass'))
        : this.qis.redeemToken(url.searchParams.get('code'));
    if (!account) return { page: 'login-answer', body: visitorPage(this.setup, this.qis.refusal ?? 'rejected') };
    const [id, number] = [randomBytes(16).toString('hex'), this.newSessionNumber()];
    this.sessions.set(id, { number, account });
    const next = addressOf('STARTPAGE_DISPATCH', `-N${number}`, '-N000019', '-N000000000000000');
    return {
      page: 'login-answer',
      headers: { refresh: `0; URL=${next}`, 'set-cookie': `cnsc =${id}; HttpOnly` },
      body: '<html><body></body></html>',
    };
  }

  private signedInAnswer(
    view: View,
    { degrees }: DemoAccount,
    program: string,
    args: string[],
    today: Day,
  ): SiteAnswer {
    const [first = '', second = '', , fourth = ''] = args;
    const modules = degrees.flatMap((degree) => degree.modules);
    const degree = degrees.find(({ code }) => code === Number(fourth)) ?? degrees.at(-1);
    const module = modules.find(({ number }) => number === Number(first));
    const exam = modules.flatMap(({ exams }) => exams).find(({ record }) => record === Number(second));
    const day = first.split('.').reverse().join('-') || today;
    const datesOn = view.hasTimetable ? this.datesOn : () => [];
    const answers: Partial<Record<string, () => SiteAnswer | undefined>> = {
      STARTPAGE_DISPATCH: () => ({ page: 'redirect', body: forwardPage(linkTo(view, 'MLSSTART', '')) }),
      MLSSTART: () => ({ page: 'menu', body: signedInPage(view, 'Demo-Hochschule') }),
      STUDENT_RESULT: () => degree && { page: 'grades', body: overviewPage(view, degrees, degree) },
      COURSERESULTS: () => ({ page: 'semester', body: semesterPage(view, modules, first) }),
      EXAMRESULTS: () => ({ page: 'single-exams', body: singleExamsPage(view, modules, first) }),
      RESULTDETAILS: () => ({
        page: 'details',
        body: module ? detailsPage(view, module) : signedInPage(view, 'Fehler'),
      }),
      GRADEOVERVIEW: () => exam && { page: 'distribution', body: distributionPage(view, exam) },
      MYEXAMS: () => ({ page: 'exams', body: registeredExamsPage(view, modules) }),
      MONTH: () => ({ page: 'month', body: monthPage(view, day, datesOn) }),
      SCHEDULER: () => ({ page: 'week', body: weekPage(view, day, datesOn) }),
    };
    return answers[program]?.() ?? { body: signedInPage(view, 'Fehler') };
  }
}
