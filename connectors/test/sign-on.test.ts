import { describe, expect, test } from 'vitest';
import { Visit } from '../src/http/visit.ts';
import { stepOn } from '../src/sign-in/provider-page.ts';
import { showsRejection } from '../src/sign-in/provider-verdict.ts';
import { page } from './pages.ts';
import {
  ASSERTION,
  CODE,
  chooseGradeSystem,
  error,
  form,
  hidden,
  IDP,
  LOGIN,
  ONE_TOKEN,
  PASSWORD,
  PORTAL,
  SITE,
  TERMS,
  typing,
  walk,
} from './scripted-provider.ts';

describe('the walk', () => {
  test('sends hidden fields, the login and one button, and ticks nothing', async () => {
    expect(await walk([form(hidden('storage')), PASSWORD, ASSERTION])).toMatchObject({
      outcome: 'Optik',
      posted: ['idp.example storage=x', 'idp.example csrf=x&a=erika&b=geheim&go=', 'portal.example SAMLResponse=x'],
      session: undefined,
    });
  });

  test('gives name and password on two pages, or asks for a code beside them first', async () => {
    const two = await walk([
      form('<input name="n" autocomplete="username">'),
      form('<input type="password" name="passwd">'),
      ASSERTION,
    ]);
    expect(two.posted.slice(0, 2)).toEqual(['idp.example n=erika', 'idp.example passwd=geheim']);
    const both = () => [form(`${LOGIN}<input name="tokencode">`), ASSERTION];
    expect((await walk(both(), typing(' 4 2 '))).posted[0]).toBe('idp.example a=erika&b=geheim&tokencode=42');
    expect(await walk(both())).toMatchObject({ outcome: 'input-needed', posted: [] });
  });

  test('lets the student choose among tokens, and keeps only the cookies of the provider', async () => {
    const tokens = form(
      '<select name="token_id"><option value="1">App</option><option value="2">SMS</option></select><button>Weiter</button>',
    );
    const reply = ({ inputs: [{ type }] }) => ({ values: [type === 'code' ? '42' : 1], button: 0 });
    const { posted, questions, session } = await walk([PASSWORD, tokens, CODE, ASSERTION], { reply });
    expect(posted.slice(1, 3)).toEqual(['idp.example token_id=2', 'idp.example c=42']);
    expect(questions).toMatchObject([
      { host: 'idp.example', inputs: [{ options: ['App', 'SMS'], chosen: -1 }] },
      { lines: ['Einmalpasswort'] },
    ]);
    expect(JSON.parse(session.cookies).map(({ value }) => value)).toEqual(['idp.example']);
    expect(await walk([ASSERTION], { session })).toMatchObject({ outcome: 'Optik', cookies: ['at=idp.example'] });
  });

  test.each([
    ['the password form', PASSWORD],
    ['a token that would be sent a message', ONE_TOKEN],
  ])('with a second factor and nobody there, it stops before %s', async (_, first) => {
    expect(await walk([first], { session: { cookies: '[]' } })).toEqual(
      expect.objectContaining({ outcome: 'input-needed', posted: [], session: {} }),
    );
  });

  test('a login that cookies spared the code still keeps the password from background checks', async () => {
    const { session } = await walk([PASSWORD, ASSERTION], { ...typing(), session: { cookies: '[]' } });
    expect(await walk([PASSWORD], { session })).toMatchObject({ outcome: 'input-needed', posted: [] });
    expect((await walk([PASSWORD, ASSERTION], { ...typing(), session: {} })).session).toBeUndefined();
  });

  test.each(['text', 'checkbox', 'submit'])('a %s field named forgotPassword asks for no code', async (type) => {
    const login = form(`${LOGIN}<input type="${type}" name="forgotPassword"><button name="go">Los</button>`);
    expect((await walk([login, ASSERTION])).outcome).toBe('Optik');
  });

  test('fills in the name beside a code', async () => {
    const { posted } = await walk([PASSWORD, form('<input name="user"><input name="otp">'), ASSERTION], typing('42'));
    expect(posted[1]).toBe('idp.example user=erika&otp=42');
  });

  test('offers tokens that are tiles', async () => {
    const tiles = `<div onclick="pick(0, 'x')">Handy</div><div onclick="pick(1, 'y')">Tablet</div>`;
    const code = form(`${hidden('selectedCredentialId')}${tiles}<input name="otp">`);
    const { posted, questions } = await walk([PASSWORD, code, ASSERTION], typing(1, '42'));
    expect(questions[0]).toMatchObject({ lines: [], inputs: [{ options: ['Handy', 'Tablet'], chosen: 0 }, {}] });
    expect(posted[1]).toBe('idp.example selectedCredentialId=y&otp=42');
  });

  test.each([
    ['Anmeldung fehlgeschlagen.', 'code-rejected, sent'],
    ['Passwort oder Code falsch.', 'code-rejected, sent'],
    ['Das Passwort ist nicht korrekt.', 'login-rejected'],
  ])('password and code on one form, then "%s", is %s', async (text, expected) => {
    const both = form(`${LOGIN}<input name="tokencode">`);
    expect((await walk([both, error(text) + both], typing('42'))).outcome).toBe(expected);
  });

  test.each([
    ['a code in a field named password', [form('<p>Ihr Einmalpasswort:</p><input type="password" name="password">')]],
    ['terms that speak of a wrong password', [CODE, `<p>Ist das Passwort ungültig, gilt § 3.</p>${TERMS}`]],
  ])('goes on through %s', async (_, answers) => {
    const { outcome, posted } = await walk([PASSWORD, ...answers, ASSERTION], typing('42'));
    expect([outcome, posted.filter((body) => body.includes('geheim')).length]).toEqual(['Optik', 1]);
  });

  test.each([
    ['the same fields', `<p>Geben Sie Ihr Einmalpasswort ein.</p>${PASSWORD}`, 'csrf=x&a=erika&b=42&go='],
    [
      'a lone password field',
      `<h1>Zwei-Faktor-Anmeldung</h1>${form('<label>Passwort <input type="password" name="password"></label>')}`,
      'password=42',
    ],
    [
      'a field beside the password',
      form('<input type="password" name="password"><input name="otp">'),
      'password=&otp=42',
    ],
  ])('after the password, asks for a code that goes into %s', async (_, code, body) => {
    const reply = ({ inputs }) => ({ values: inputs.map(({ type }) => type === 'code' && '42'), button: 0 });
    const { outcome, posted } = await walk([PASSWORD, code, ASSERTION], { reply });
    expect([outcome, posted[1]]).toEqual(['Optik', `idp.example ${body}`]);
    expect((await walk([PASSWORD, code, code], { reply })).outcome).toBe('code-rejected');
    expect((await walk([PASSWORD, code])).outcome).toBe('input-needed');
  });

  test.each([
    '<p>Danach fragen wir nach Ihrem Einmalpasswort.</p>',
    '<p>Ihr Konto ist gesperrt, solange Sie beurlaubt sind.</p>',
    '<p class="alert-danger">Neues Design!</p>',
  ])('what stood on the login page before is no answer: %s', async (standing) => {
    const login = standing + PASSWORD;
    expect((await walk([login, login], typing('42'))).outcome).toBe('login-rejected');
  });

  test.each([
    ['Benutzername und Kennwort stimmen nicht überein.', 'login-rejected'],
    ['Anmeldung fehlgeschlagen.', 'login-rejected'],
    ['LDAP-Anmeldung fehlgeschlagen.', 'login-rejected'],
    ['Login Failure: INVALID_CREDENTIAL', 'login-rejected'],
    ['Ein Fehler ist aufgetreten. Bitte prüfen Sie Benutzername und Passwort.', 'login-rejected'],
    ['Falsches Passwort, zu viele Fehlversuche führen zur Sperrung.', 'login-rejected'],
    ['Anmeldung nicht möglich (Code 49).', 'login-rejected'],
    ['Ihr Account wurde gesperrt (Fehlercode 775).', 'account-blocked'],
    ['Bitte prüfen Sie Ihre Eingaben.', 'login-rejected'],
    ['Passwort falsch. Nach zu vielen Versuchen ist Ihr Konto gesperrt.', 'login-rejected'],
    ['<span trmsg="5"></span>', 'login-rejected'],
    ['Ihr Konto wurde nach zu vielen Versuchen gesperrt.', 'account-blocked'],
    ['<span trmsg="6"></span>', 'campus-unreachable, sent'],
    ['Anmeldung fehlgeschlagen: Das Benutzerverzeichnis antwortet nicht.', 'campus-unreachable, sent'],
    ['Login Failure: Pool is empty', 'campus-unreachable, sent'],
    ['Es ist ein Fehler aufgetreten.', 'campus-unreachable, sent'],
    ['Invalid CSRF token', 'campus-unreachable, sent'],
    ['Die Aktion ist nicht mehr gültig.', 'session-expired, sent'],
    ['You entered the wrong password too many times.', 'rate-limited, sent'],
    ['Die Anmeldung ist fehlgeschlagen, da kein Token registriert ist.', 'browser-only, sent'],
    ['Anmeldung fehlgeschlagen. Sie sind nicht berechtigt.', 'page-not-understood, sent'],
    ['Das ging schief.', 'login-rejected'],
  ])('the password form with the error "%s" is %s', async (text, expected) => {
    expect((await walk([PASSWORD, error(text) + PASSWORD])).outcome).toBe(expected);
  });

  test.each([
    [error('Ihr Token wurde gesperrt.') + CODE],
    [error('Ihr Konto ist gesperrt.')],
    [`${error('Der Code ist falsch.')}${CODE}<a href="/hilfe">Mein Konto ist gesperrt</a>`],
    [`<p>Beachten Sie: Nach zehn Fehleingaben ist Ihr Konto gesperrt.</p>${CODE}`],
  ])('after a code, the password is not to blame: %s', async (answer) => {
    expect((await walk([PASSWORD, CODE, answer], typing('42'))).outcome).toBe('code-rejected');
  });

  test('a token that is blocked leaves the password alone', async () => {
    const { outcome } = await walk([PASSWORD, ONE_TOKEN, '<p>Sie sind für SMS gesperrt.</p>'], typing());
    expect(outcome).toBe('page-not-understood');
  });

  test('passes over an offer to name the device', async () => {
    const offer = form('<input name="deviceName"><button name="save">Merken</button><button name="skip">Skip</button>');
    const { posted, questions } = await walk([PASSWORD, CODE, offer, ASSERTION], typing('42'));
    expect([posted[2], questions.length]).toEqual(['idp.example deviceName=&skip=', 1]);
  });

  test('a page that refreshes until a push is approved waits for the student', async () => {
    const push = '<meta http-equiv="refresh" content="3;url=/poll?id=1"><p>Bestätigen Sie auf Ihrem Handy.</p>';
    const { outcome, questions } = await walk([PASSWORD, push, push, ASSERTION], typing());
    expect([outcome, questions.length]).toEqual(['Optik', 2]);
    expect(await walk([PASSWORD, push])).toMatchObject({ outcome: 'input-needed', session: {} });
  });

  test('terms on the password form are asked for, even where the provider has ticked them', async () => {
    const login = form(`${LOGIN}<label><input type="checkbox" name="t" checked> Ich akzeptiere die Regeln</label>`);
    expect(await walk([login])).toMatchObject({ outcome: 'input-needed', posted: [] });
  });

  test('lets the student choose where each method has a form of its own', async () => {
    const methods = ['App', 'SMS'].map(
      (name) => `<li>${form(`<input type="hidden" name="execution" value="${name}">`)}${name}</li>`,
    );
    const { posted, questions } = await walk([PASSWORD, methods.join(''), ASSERTION], {
      reply: () => ({ values: [], button: 1 }),
    });
    expect([questions[0].buttons.map(({ label }) => label), posted[1]]).toEqual([
      ['App', 'SMS'],
      'idp.example execution=SMS',
    ]);
  });

  test('a refused consent is not sent on', async () => {
    const consent = form('<button name="no">Ablehnen</button><button name="ok">Akzeptieren</button>');
    const { outcome, posted } = await walk([PASSWORD, consent], typing());
    expect([outcome, posted.length]).toEqual(['declined', 1]);
  });

  test.each([
    ['the same form again', [PASSWORD], 'login-rejected'],
    ['the same form after a detour', [form(hidden('storage')), PASSWORD], 'page-not-understood, sent'],
    ['a redirect back to the form', [[302, `${IDP}/start`], PASSWORD], 'page-not-understood, sent'],
    ['a redirect to an error', [[302, `${IDP}/e1s2`], error('Passwort falsch') + PASSWORD], 'login-rejected'],
    ['endless redirects', Array(20).fill([302, `${IDP}/start`]), 'campus-unreachable, sent'],
    ['a wish for cookies', [error('Bitte erlauben Sie Cookies.') + PASSWORD], 'session-expired, sent'],
    ['an error without a form', ['<p class="error">Das Passwort ist nicht korrekt.</p>'], 'login-rejected'],
    ['a blocked account', [`<p class="error">Ihr Benutzerkonto ist gesperrt.</p>${PASSWORD}`], 'account-blocked'],
    ['a stale request', [`<h1>Veraltete Anfrage</h1>${PASSWORD}`], 'session-expired, sent'],
    [
      'maintenance',
      [`<p>Wegen Wartung ist die Anmeldung derzeit nicht möglich.</p>${PASSWORD}`],
      'campus-maintenance, sent',
    ],
    ['a directory that is down', [error('Login Failure: no connection') + PASSWORD], 'campus-unreachable, sent'],
    ['a login that took too long', [error('Sie haben zu lange gebraucht.') + PASSWORD], 'session-expired, sent'],
    ['an error about the request', [error('Die Anfrage ist ungültig.')], 'page-not-understood, sent'],
    [
      'an error report',
      [form('<input type="email" name="email"><textarea name="t"></textarea>')],
      'page-not-understood, sent',
    ],
    ['a question for the address', [form('<input type="email" name="email">')], 'page-not-understood, sent'],
    ['the name again, with an error', [error('Passwort falsch') + form('<input name="user">')], 'login-rejected'],
    ['another form for a password', [form('<input type="password" name="password">')], 'page-not-understood, sent'],
    ['a failure without a form', ['<h1>Anmeldung fehlgeschlagen</h1>'], 'page-not-understood, sent'],
    ['unknown words', ['<p>Hallo</p>'], 'page-not-understood, sent'],
    ['a passkey', [form(hidden('clientDataJSON'))], 'passkey, sent'],
    ['the code form again', [CODE, CODE], 'code-rejected'],
    ['the password form after the code', [CODE, PASSWORD], 'code-rejected'],
    ['endless forwarding', Array(20).fill(form(hidden('again'))), 'page-not-understood, sent'],
    ['a 307 to the portal', [[307, `${PORTAL}/acs`]], 'page-not-understood, sent'],
  ])('after %s, no secret goes out again', async (_, answers, expected) => {
    const { outcome, posted } = await walk([PASSWORD, ...answers], typing('42'));
    expect(outcome).toBe(expected);
    expect(posted.filter((body) => body.includes('geheim'))).toEqual([expect.stringMatching(/^idp/)]);
    expect(posted.filter((body) => body.includes('c=42')).length).toBeLessThan(2);
  });

  test.each([
    ['the password to the portal', form(LOGIN, `${PORTAL}/login`)],
    ['the password to a further origin', form(LOGIN, 'https://other.example/')],
    ['the password in an address', `<form>${LOGIN}</form>`],
    ['an assertion to another site', form(hidden('SAMLResponse'), `${IDP}/elsewhere`)],
    ['a form to a page that acts', form(hidden('x'), `${PORTAL}/qisserver/rds?state=prfAnmStudent`)],
  ])('never sends %s', async (_, first) => {
    expect(await walk([first])).toMatchObject({ outcome: 'page-not-understood', posted: [] });
  });

  test.each([
    ['e1s2', 'login-rejected'],
    ['e1s1', 'page-not-understood, sent'],
    ['e2s1', 'page-not-understood, sent'],
  ])("Shibboleth's form at e1s1, and silently again at %s, is %s", async (execution, expected) => {
    const at = (step) => [302, `${IDP}/SSO?execution=${step}`];
    expect((await walk([at('e1s1'), PASSWORD, at(execution), PASSWORD])).outcome).toBe(expected);
  });

  const BACK = [302, `${IDP}/start`];
  const clock = (time) => error(`Stand ${time} Uhr: Oft ist das Passwort falsch.`) + PASSWORD;

  test.each([
    ['a 307 to the form', [PASSWORD, [307, `${IDP}/form`], PASSWORD]],
    ['the form with a refresh', [PASSWORD, `<meta http-equiv="refresh" content="0;url=/start">${PASSWORD}`]],
    ['a standing link', [PASSWORD, BACK, `<a href="/h">Anmeldung fehlgeschlagen</a>${PASSWORD}`]],
    ['a standing error with a clock', [clock('9:59'), BACK, clock('10:00')]],
    ['a request to sign in', [PASSWORD, BACK, error('Login notwendig') + PASSWORD]],
  ])('a circle with %s keeps the password', async (_, answers) => {
    expect((await walk(answers)).outcome).toMatch(/, sent$/);
  });

  test.each([
    ['', '<p>Das Passwort ist falsch, bitte lösen Sie nun das Captcha.</p>'],
    ['', '<p>Anmeldung fehlgeschlagen: Passwort falsch oder Cookies deaktiviert.</p>'],
    ['<p class="error errorHidden">Das ging schief.</p>', error('Das ging schief.')],
  ])('after "%s" and a redirect, %s is a rejection', async (before, after) => {
    expect((await walk([before + PASSWORD, BACK, after + PASSWORD])).outcome).toBe('login-rejected');
  });

  test('a circle of 307 leaves the password unconfirmed', async () => {
    const again = [307, `${IDP}/start`];
    expect((await walk([PASSWORD, again, again, PASSWORD])).outcome).toBe('campus-unreachable, sent');
  });

  test('does not run off the device', async () => {
    const system = chooseGradeSystem(new Visit(() => expect.unreachable(), [IDP]), SITE);
    await expect(system.transcript({ username: 'a', password: 'b' })).rejects.toMatchObject({ code: 'sso-required' });
  });

  test("a portal's form that posts to NetIQ is named, and gets nothing", async () => {
    const send = async () => ({
      status: 200,
      header: () => [],
      bytes: new TextEncoder().encode(form(LOGIN, 'https://x.example/nidp/idff/sso')),
    });
    const system = chooseGradeSystem(new Visit(send, [PORTAL]), { ...SITE, signOn: undefined });
    await expect(system.transcript({ username: 'a', password: 'b' })).rejects.toMatchObject({
      code: 'sso-required',
      obstacle: 'netiq',
    });
  });
});

test.each([
  ['password', `<form role="search"><input name="q"></form>${PASSWORD}`],
  ['password', `<p class="error" style="display:none">Falsch</p><p class="error"></p>${PASSWORD}`],
  [
    'password',
    form(
      '<input name="UserName" type="email"><input name="Password" type="password"><input type="hidden" name="AuthMethod">',
    ),
  ],
  ['password', form(`${LOGIN}<div class="invalid-feedback">Username is a required field.</div>`)],
  ['password', `<div class="alert-danger">Achtung, Phishing!</div>${PASSWORD}`],
  ['password', form('<label>Matrikelnummer <input name="id"></label>')],
  ['code', form('<input type="password" name="loginForm:otp">')],
  ['password', form('<input type="password" name="rootPassword">')],
  ['code', form('<label>Code (2. Versuch, 6 Zeichen lang) <input name="x"></label>')],
  ['code', form('<input name="otp"><input name="device" placeholder="Name (optional)">')],
  [
    'code',
    form('<input type="checkbox" name="token_ids" value="1"><input type="checkbox" name="token_ids" value="2">'),
  ],
  ['code', `<p>Bitte bestätigen Sie die Anmeldung auf Ihrem Smartphone.</p>${form(hidden('poll'))}`],
  ['consent', form(`${hidden('t')}<button type="button">Zustimmen</button>`)],
  ['consent', `<h1>Datenschutzhinweis</h1>${form(`${hidden('t')}<a href="#">Weiter</a>`)}`],
  ['consent', form('<input type="checkbox" name="trust_device" checked><button>Weiter</button>')],
  ['password', form('<p>Bitte noch einmal:</p><input type="password" name="password">')],
  ['forward', `<body onload="document.forms[0].submit()">${form('<input type="hidden" name="js">')}`],
  ['forward', TERMS + ASSERTION],
  ['unsupported', form(`${hidden('fudis_web_authn_assertion_input')}<button>Starte Tokenverfahren neu</button>`)],
  ['unsupported', form(`${LOGIN}<div class="g-recaptcha"></div>`)],
  ['unsupported', form(`${hidden('totpSecret')}<input name="totp">`)],
  ['unsupported', form('', '/nidp/saml2/sso')],
  [undefined, form('<input type="hidden" name="AuthMethod">')],
  ['rejected', `<div class="alert-danger">Das ging schief.</div>${PASSWORD}`],
  ['rejected', `<div class="alert-danger">Das ging schief.</div>${CODE}`],
  ['forward', `${form(`${hidden('t')}<button>Weiter</button>`)}<footer><a href="/mfa">Hilfe zur MFA</a></footer>`],
  ['unsupported', form('<input name="deviceName"><button>Merken</button>')],
  ['code', form('<input name="x" autocomplete="one-time-code">')],
  ['code', form('<p>Zeichen 3 und 7 Ihres Geheimnisses</p><input name="chars" type="password">')],
  ['code', form('<button name="sf" value="totp">App</button><button name="sf" value="mail">Mail</button>')],
  ['code', `<p>Bestätigen Sie die Push-Nachricht.</p>${form('<button>Weiter</button>')}`],
  [
    'consent',
    form(
      `${hidden('code')}<input type="submit" name="accept" value="Yes"><input type="submit" name="cancel" value="No">`,
    ),
  ],
  ['consent', `<h1>Nutzungsbedingungen</h1>${form('<button>Weiter</button>')}${form('<button>Ablehnen</button>')}`],
  ['forward', ONE_TOKEN],
  ['forward', '<meta http-equiv="refresh" content="20;url=/next"><p>Ihr Passwort läuft bald ab.</p>'],
  ['unsupported', '<script>$Config={"urlPost":"/common/login"}</script>'],
  ['unsupported', "<script>window.location.href='/nidp/app/login'</script>"],
  ['unsupported', form(`${LOGIN}<input name="captcha">`)],
  ['unsupported', form('<input type="password" name="password-new"><input type="password" name="password-confirm">')],
])('a page is "%s": %s', (expected, text) => {
  expect(showsRejection(page(text)) ? 'rejected' : stepOn(page(text))?.step).toBe(expected);
});
