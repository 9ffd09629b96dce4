import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, test } from 'vitest';
import { LOGIN_FORM } from '../../connectors/test/pages.ts';
import { DEMO_LOGIN, failureOf, startDemo, startProxy, startServer } from './harness.ts';

const says =
  (html, status = 200) =>
  (response) =>
    response.writeHead(status, { 'content-type': 'text/html' }).end(html);
const redirects =
  (location, status = 302) =>
  (response) =>
    response.writeHead(status, { location }).end();
const FAILED = `<p>Anmeldung fehlgeschlagen</p>${LOGIN_FORM}`;
const inTurn =
  (...answers) =>
  (response) =>
    answers.shift()(response);

/** A campus with a login form, which answers the password as `answer` says. */
async function campusThat(answer, { form = LOGIN_FORM, limits, system = 'qis', next = FAILED } = {}) {
  const sent = { passwords: 0 };
  const origin = await startServer(({ method, url }, response) => {
    if (method !== 'POST') return says({ '/hilfe': '<h1>Hilfe</h1>', '/next': next }[url] ?? form)(response);
    sent.passwords += 1;
    return answer(response);
  });
  const profile = {
    id: 'x',
    name: 'X',
    grades: { system, url: origin },
    limits: { retrySeconds: 0.001, ...limits },
  };
  return { sent, ...(await startProxy(profile)) };
}

test.each([
  ['a bare 401', says('', 401), 'page-not-understood'],
  ['a bare 403', says('Forbidden', 403), 'page-not-understood'],
  ['a 404', says('', 404), 'page-not-understood'],
  ['a 500', says('', 500), 'campus-unreachable'],
  ['a 503', says('', 503), 'campus-maintenance'],
  ['unknown words and no form', says('<p>Das ging leider schief.</p>'), 'page-not-understood'],
  ['a redirect to a help page', redirects('/hilfe'), 'page-not-understood'],
  ['a redirect to a page that is not read-only', redirects('?state=hilfe'), 'page-not-understood'],
  [
    'a code beside a session token',
    says('<a href="?asi=abc">Hilfe</a>Einmalpasswort <input name="token">'),
    'sso-required',
  ],
  ['a code in a password field', says('<form>Einmalpasswort <input type="password" name="x"></form>'), 'sso-required'],
  [
    'a forced change of password',
    says('<form><input name="user"><input type="password" name="a"><input type="password" name="b"></form>'),
    'page-not-understood',
  ],
  ['a help page that names failures', says('<h1>Hilfe</h1><li>Passwort falsch eingegeben</li>'), 'page-not-understood'],
  ...['Anmeldung fehlgeschlagen', 'Ihr Passwort ist abgelaufen'].flatMap((words) =>
    ['asi=abc', 'type=4&category=auth.logout'].map((query) => [
      `"${words}" beside a link with ${query}`,
      says(`<h1>${words}</h1><a href="?state=user&${query}">Zurück</a>`),
      'session-expired',
    ]),
  ),
  ['the form and an ended session', says(`<p>Ihre Sitzung wurde beendet.</p>${LOGIN_FORM}`), 'session-expired'],
  ['a second factor', says('<form><input name="otp"></form>'), 'sso-required'],
  [
    'a second factor beside a link to sign out',
    says('<a href="?state=user&type=4&category=auth.logout">Abbrechen</a><form><input name="otp"></form>'),
    'sso-required',
  ],
  ...[
    'Das System wird gerade aktualisiert.',
    'Die Anmeldung ist zurzeit deaktiviert.',
    'Der Login ist während der Notenverbuchung gesperrt.',
    'Aufgrund eines Updates ist keine Anmeldung möglich.',
    'Das System ist wegen der Datensicherung offline.',
    'Es ist ein Fehler aufgetreten. Bitte versuchen Sie es später noch einmal.',
    'Anmeldung fehlgeschlagen: Der LDAP-Server ist nicht erreichbar.',
    'Verbindung zur Datenbank fehlgeschlagen.',
    'Das Portal ist wegen einer Umstellung bis Montag geschlossen.',
  ].map((notice) => [`the form and "${notice}"`, says(`<p>${notice}</p>${LOGIN_FORM}`), 'campus-maintenance']),
  [
    'the form and an expiry hidden by a class',
    says(`${LOGIN_FORM}<div class="hide">Ihre Sitzung ist abgelaufen</div>`),
    'session-expired',
  ],
  [
    'the form and an expiry hidden by a style',
    says(`${LOGIN_FORM}<div style="display:none">Ihre Sitzung ist abgelaufen</div>`),
    'session-expired',
  ],
  ['a dropped connection', (response) => response.destroy(), 'campus-unreachable'],
  ['the form and a maintenance notice', says(`<h1>Wartungsarbeiten</h1>${LOGIN_FORM}`), 'campus-maintenance'],
  [
    'the form, closed for maintenance',
    says(`<p>Der Zugang ist wegen Wartungsarbeiten gesperrt.</p>${LOGIN_FORM}`),
    'campus-maintenance',
  ],
  [
    'a failure during maintenance',
    says(`<p>Anmeldung fehlgeschlagen</p><p>Wegen Wartungsarbeiten ist keine Anmeldung möglich.</p>${LOGIN_FORM}`),
    'campus-maintenance',
  ],
])('%s leaves the password unconfirmed', async (_, answer, code) => {
  const { post, sent } = await campusThat(answer);
  expect((await post('/grades')).json().error).toMatchObject({ code, passwordSent: true });
  expect(sent.passwords).toBe(1);
});

const refreshes = (html = '') => says(`<meta http-equiv="refresh" content="0; url=?state=user&type=0">${html}`);
const TO_LOGIN = redirects('?state=user&type=0');

describe.each(['qis', 'hisinone'])('at %s', (system) => {
  test.each([
    ['a redirect back to the form', TO_LOGIN],
    ['a redirect to the address that took the password', redirects('?state=user&type=1&category=auth.login')],
    ['a redirect to a start page that wants a login', redirects('?state=user&type=0&category=menu.browse')],
    ['a refresh back to the form', refreshes()],
    ['a circle past standing words of failure', TO_LOGIN, `<p>Hilfe bei fehlgeschlagener Anmeldung</p>${LOGIN_FORM}`],
    ['a circle past standing words of a lock', TO_LOGIN, `<p>Ihr Konto ist gesperrt bei Urlaub.</p>${LOGIN_FORM}`],
    ['a page with only the hidden form', says('<p>Neuigkeiten</p><form id="sessionTimeoutLoginForm"></form>')],
    ['a failure of something else', says('<p>Die Weiterleitung ist fehlgeschlagen.</p>')],
    ['the form and a wish for cookies', says(`<p>Bitte erlauben Sie Cookies.</p>${LOGIN_FORM}`)],
    ['the form and a stale token', says(`<p>CSRF-Prüfung fehlgeschlagen.</p>${LOGIN_FORM}`)],
  ])('%s leaves the password unconfirmed', async (_, answer, form) => {
    const { post, sent } = await campusThat(answer, { system, form });
    expect([(await post('/grades')).json().error.passwordSent, sent.passwords]).toEqual([true, 1]);
  });

  const withClock = (time) => `<p>Stand ${time} Uhr: Oft wird das Passwort falsch eingegeben</p>${LOGIN_FORM}`;
  const hiddenBy = (name) => `<style>.aus { display: none }</style><p class="${name}">Anmeldung fehlgeschlagen</p>`;

  test.each([
    ['the bare start page', () => redirects('/pages/cs/sys/portal/hisinoneStartPage.faces')],
    ['the form, by a 307', () => inTurn(redirects('?state=user&type=0', 307), says(LOGIN_FORM))],
    ...['0; url=?state=user&type=0', '1'].map((refresh) => [
      `the form, with the header Refresh: ${refresh}`,
      () => (response) => response.writeHead(200, { refresh }).end(LOGIN_FORM),
    ]),
    ...[
      '<a href="/h">Anmeldung fehlgeschlagen</a>',
      '<h3>Anmeldung fehlgeschlagen - was tun</h3>',
      '<p>Anmeldung fehlgeschlagen: zu viele Weiterleitungen.</p>',
      '<p class="error">Bitte melden Sie sich an.</p>',
      hiddenBy('hide'),
    ].map((html) => [html, () => redirects('/next'), { next: html + LOGIN_FORM }]),
    [
      'a standing sentence with a clock',
      () => redirects('/next'),
      { form: withClock('9:59'), next: withClock('10:00') },
    ],
    ['a failure that stays hidden', () => TO_LOGIN, { form: hiddenBy('aus') + LOGIN_FORM }],
  ])('a circle that ends at %s keeps the password', async (_, answer, pages) => {
    const { post } = await campusThat(answer(), { system, ...pages });
    expect((await post('/grades')).json().error.passwordSent).toBe(true);
  });

  test.each([
    ['<p>Das Passwort ist falsch, bitte lösen Sie nun das Captcha.</p>', ''],
    ['<p>Anmeldung fehlgeschlagen: Passwort falsch oder Cookies deaktiviert.</p>', ''],
    ['<p class="error" role="alert">Ihre Zugangsdaten sind nicht korrekt.</p>', ''],
    ['<p>Ihr <a href="/h">Passwort</a> ist falsch.</p>', ''],
    ...['hide', 'errorHidden', 'aus'].map((name) => ['<p>Anmeldung fehlgeschlagen</p>', hiddenBy(name)]),
  ])('%s is a rejection, at once or after a redirect (%#)', async (html, before) => {
    for (const answer of [says(html + LOGIN_FORM), redirects('/next')]) {
      const { post } = await campusThat(answer, { system, form: before + LOGIN_FORM, next: html + LOGIN_FORM });
      expect(failureOf(await post('/grades'))).toBe('401 login-rejected');
    }
  });

  test.each([307, 308])('a circle of %i gets the password twice, and leaves it unconfirmed', async (status) => {
    const { post, sent } = await campusThat(redirects('?state=user&type=1', status), { system });
    expect((await post('/grades')).json().error).toMatchObject({ code: 'campus-unreachable', passwordSent: true });
    expect(sent.passwords).toBe(2);
  });

  test.each([
    ['after a redirect', redirects('/next')],
    ['on a page that refreshes to the form', refreshes('<p>Anmeldung fehlgeschlagen</p>')],
    ['beside a word on cookies', says(`<p>Wir verwenden Cookies.</p>${FAILED}`)],
  ])('words of failure %s are a rejection', async (_, answer) => {
    const { post } = await campusThat(answer, { system });
    expect(failureOf(await post('/grades'))).toBe('401 login-rejected');
  });
});

test('no answer in time leaves it unconfirmed, on every route that signs in', async () => {
  const { post } = await campusThat(() => {}, { limits: { timeoutMs: 1000 } });
  // Each route gets its own password, because copies of one would wait for the first and never be sent.
  const answers = await Promise.all(
    ['/grades', '/exams', '/distribution'].map((path) => post(path, { ...DEMO_LOGIN, password: path, id: 'x' })),
  );
  expect(answers.map((one) => [one.statusCode, one.json().error.passwordSent])).toEqual(Array(3).fill([504, true]));
});

test.each([
  ['the form again', says(LOGIN_FORM)],
  ['the form and standing advice', says(`${LOGIN_FORM}<p>Bei technischen Störungen hilft das Rechenzentrum.</p>`)],
  ...['Wartungsfenster: donnerstags 6 bis 8 Uhr', 'Die Prüfungsanmeldung ist derzeit nicht verfügbar.'].map(
    (notice) => [`a failure beside "${notice}"`, says(`<p>Anmeldung fehlgeschlagen</p><p>${notice}</p>${LOGIN_FORM}`)],
  ),
  ...[
    'Passwort falsch, bitte versuchen Sie es später erneut.',
    'Keine Anmeldung möglich: Passwort falsch.',
    'Im März ist die Anmeldung zu Prüfungen deaktiviert.',
  ].map((notice) => [`the form and "${notice}"`, says(`<p>${notice}</p>${LOGIN_FORM}`)]),
  ['the form and a button named forgotPassword', says(`${LOGIN_FORM}<input type="submit" name="forgotPassword">`)],
  ['the form with status 401', says(LOGIN_FORM, 401)],
  ['the form and a link to the maintenance times', says(`${LOGIN_FORM}<a href="/w">Wartungsfenster</a>`)],
  [
    'a failure beside maintenance that is only announced',
    says(
      `<p>Anmeldung fehlgeschlagen</p><p>Wegen Wartungsarbeiten ist das Portal am 3. Mai nicht erreichbar.</p>${LOGIN_FORM}`,
    ),
  ],
  [
    "a failure beside another service's trouble",
    says(
      `<p>Ihre Anmeldung war leider nicht erfolgreich.</p><p>Die Raumsuche ist derzeit nicht verfügbar.</p>${LOGIN_FORM}`,
    ),
  ],
])('%s is a rejection', async (_, answer) => {
  const { post } = await campusThat(answer);
  expect((await post('/grades')).json().error).toEqual({ code: 'login-rejected', message: expect.any(String) });
});

test.each([
  'Ihr Login wurde gesperrt.',
  'Die Anmeldung ist nach drei Fehlversuchen gesperrt.',
  'Der Login ist für Sie gesperrt.',
])('"%s" is about the account', async (notice) => {
  const { post } = await campusThat(says(`<p>${notice}</p>${LOGIN_FORM}`));
  expect((await post('/grades')).json().error.code).toBe('account-blocked');
});

test('a password that never went out, or that was taken, is not called unconfirmed', async () => {
  const closed = createServer().listen(0, '127.0.0.1');
  await once(closed, 'listening');
  const deadOrigin = `http://127.0.0.1:${closed.address().port}`;
  await once(closed.close(), 'close');
  const url = await startServer((_, response) => says(LOGIN_FORM.replace('?state', `${deadOrigin}/?state`))(response));
  const refused = await startProxy({ id: 'x', name: 'X', grades: { system: 'qis', url, origins: [deadOrigin] } });
  const foreign = await startProxy({ id: 'x', name: 'X', grades: { system: 'qis', url } });
  const { campus, post } = await startDemo();
  campus.replacements.set('grades', 'Neu gestaltet');
  const errors = [await refused.post('/grades'), await foreign.post('/grades'), await post('/grades')].map(
    (one) => one.json().error,
  );
  expect(errors.map(({ code, passwordSent }) => [code, passwordSent])).toEqual([
    ['campus-unreachable', undefined],
    ['page-not-understood', undefined],
    ['page-not-understood', undefined],
  ]);
});

test('the guard counts unconfirmed passwords', async () => {
  const { post, sent } = await campusThat(says('', 403));
  for (let count = 0; count < 11; count += 1) await post('/grades');
  expect([failureOf(await post('/grades')), sent.passwords]).toEqual(['429 rate-limited', 8]);
});
