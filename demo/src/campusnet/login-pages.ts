// The pages of the demo's CampusNet before and around the login, and those of its identity server.
import { html } from '../markup.ts';
import { addressOf, type CampusNetSetup, documentOf, SCRIPT_PATH, say, VISITOR } from './frame.ts';

export const AUTHORIZE_PATH = '/IdentityServer/connect/authorize';
export const IDENTITY_LOGIN_PATH = '/IdentityServer/Account/Login';
export const WELCOME_ADDRESS = addressOf('EXTERNALPAGES', `-N${VISITOR}`, '-N000324', '-Awelcome');

/** The login gives no session unless these come back as they were. */
export const HIDDEN_FIELDS = {
  APPNAME: 'CampusNet',
  PRGNAME: 'LOGINCHECK',
  ARGUMENTS: 'clino,usrname,pass,menuno,menu_type,browser,platform',
  clino: VISITOR,
  menuno: '000324',
  menu_type: 'classic',
};

const NOTICES = {
  welcome: ['', 'Herzlich willkommen', 'Welcome'],
  rejected: ['accessdenied', 'Sie konnten nicht angemeldet werden', 'You could not be logged in'],
  blocked: ['accessdenied', 'Anmeldung zur Zeit nicht möglich', 'Login is currently not possible'],
  denied: ['access_denied', 'Zugang verweigert', 'Access denied'],
} as const;

/** Every failure comes with status 200, and with the login form. */
export function visitorPage(setup: CampusNetSetup, notice: keyof typeof NOTICES): string {
  const [bodyClass, german, english] = NOTICES[notice];
  const hidden = Object.entries(HIDDEN_FIELDS).map(
    ([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`,
  );
  const login =
    setup.login === 'form'
      ? html`<form id="cn_loginForm" action="${SCRIPT_PATH}" method="post"><input type="text" name="usrname"><input type="password" name="pass"><input type="submit" id="logIn_btn" value="Anmelden">${hidden}</form>`
      : html`<div id="cn_loginForm"><a id="logIn_btn" href="${AUTHORIZE_PATH}?client_id=ClassicWeb&scope=openid">Anmelden</a></div>`;
  return documentOf(html`${login}<div id="pageContent"><h1>${say(setup, german, english)}</h1></div>`, bodyClass);
}

export function forwardPage(address: string): string {
  const refresh = html`<meta http-equiv="refresh" content="0;URL=${address}">`;
  return documentOf(html`<a href="${address}">Startseite</a>`, 'redirect', refresh);
}

export function identityPage(token: string, isRejected = false): string {
  return documentOf(html`<h1>Login</h1>${isRejected && html`<div class="alert alert-danger">Invalid username or password</div>`}
<form method="post" action="${IDENTITY_LOGIN_PATH}"><input type="hidden" name="ReturnUrl" value="${AUTHORIZE_PATH}/callback">
<input name="Username"><input type="password" name="Password">
<button name="button" value="cancel">Cancel</button><button name="button" value="login">Login</button>
<input type="hidden" name="__RequestVerificationToken" value="${token}"><input type="hidden" name="RememberLogin" value="false"></form>`);
}
