// The demo's single sign-on, modelled on Shibboleth. It asks for a password and a one-time code, and then gives a form
// that posts the login to HISinOne.
import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { CALLBACK_PATH, PROVIDER_PATH } from '../hisinone/pages.ts';
import { html, htmlDocument, type Markup } from '../markup.ts';
import type { DemoAccount, DemoQis } from '../qis/site.ts';
import type { DemoSite, SiteAnswer, SiteRequest } from '../site.ts';

export const DEMO_CODE = '123456';

const LOGOUT_PATH = '/idp/profile/Logout';

interface ProviderSession {
  account?: DemoAccount;
  isVerified?: boolean;
}

function formPage(title: string, fields: Markup, error?: string): string {
  const notice = error && html`<p class="output--error">${error}</p>`;
  return htmlDocument(
    title,
    html`<h1>${title}</h1><form method="post" action="${PROVIDER_PATH}">${notice}${fields}<button name="_eventId_proceed">Weiter</button></form>`,
  );
}

const passwordPage = (error?: string): string =>
  formPage('Anmelden', html`<input name="j_username"><input type="password" name="j_password">`, error);

const codePage = (error?: string): string =>
  formPage(
    'Zweiter Faktor',
    html`<p>Gib den Code deiner App ein. In dieser Demo ist er ${DEMO_CODE}.</p><input name="otp">`,
    error,
  );

export class DemoProvider implements DemoSite {
  private readonly sessions = new LRUCache<string, ProviderSession>({ max: 10_000, ttl: 3_600_000 });
  private readonly qis: DemoQis;

  constructor(qis: DemoQis) {
    this.qis = qis;
  }

  get openSessions(): number {
    return [...this.sessions.values()].filter(({ isVerified }) => isVerified).length;
  }

  expireSessions(): void {
    this.sessions.clear();
  }

  answer({ url, form, cookie }: SiteRequest): SiteAnswer | undefined {
    if (url.pathname !== PROVIDER_PATH && url.pathname !== LOGOUT_PATH) return undefined;
    const id = /IDPSESSION=(\w+)/.exec(cookie)?.[1] ?? randomBytes(16).toString('hex');
    const session = (url.pathname === PROVIDER_PATH && this.sessions.get(id)) || {};
    if (!this.sessions.has(id) || url.pathname === LOGOUT_PATH) this.sessions.set(id, session);
    const body =
      url.pathname === LOGOUT_PATH ? htmlDocument('Abgemeldet', 'Abgemeldet.') : this.nextPage(session, form);
    return { headers: { 'set-cookie': `IDPSESSION=${id}; Path=/idp; HttpOnly` }, body };
  }

  private nextPage(session: ProviderSession, form: URLSearchParams | undefined): string {
    if (form?.has('j_password')) {
      // QIS really calls its two login fields "asdf" and "fdsa".
      const login = { asdf: form.get('j_username') ?? '', fdsa: form.get('j_password') ?? '' };
      session.account = this.qis.authenticate(new URLSearchParams(login));
      return session.account ? codePage() : passwordPage('Das eingegebene Passwort ist nicht korrekt.');
    }
    if (session.account && form?.has('otp')) {
      session.isVerified = form.get('otp') === DEMO_CODE;
      if (!session.isVerified) return codePage('Der Code ist ungültig.');
    }
    if (!session.account || !session.isVerified) return passwordPage();
    const assertion = html`<input type="hidden" name="SAMLResponse" value="${this.qis.oneTimeToken(session.account)}">`;
    return htmlDocument('Weiter', html`<form method="post" action="${CALLBACK_PATH}">${assertion}</form>`);
  }
}
