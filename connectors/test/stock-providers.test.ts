// Providers as they ship. The pages are written here, with the field names of the providers' templates.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ASSERTION, CODE, error, form, hidden, LOGIN, PASSWORD, TERMS, typing, walk } from './scripted-provider.ts';

const DAY_MS = 86_400_000;
const field = (name, value = '') => `<input type="hidden" name="${name}" value="${value}">`;
const setting = (setCookie, body = ASSERTION) => ({ body, setCookie });
const pressing = (button) => ({ reply: ({ inputs }) => ({ values: ['42'], button: inputs.length > 0 ? 0 : button }) });
const valuesIn = (cookies = '[]') => JSON.parse(cookies).map(({ value }) => value);

describe('lasting cookies', () => {
  const CONSENTED = setting('shib_idp_persistent_ss=yes; Max-Age=172800');
  const consented = async () => (await walk([PASSWORD, TERMS, CONSENTED], typing())).session;

  test('after a consent, only they are kept, and a background check finishes with them', async () => {
    const session = await consented();
    expect(session).toEqual({ lastingCookies: expect.any(String), passwordSuffices: true });
    expect(valuesIn(session.lastingCookies)).toEqual(['yes']);
    const check = await walk([PASSWORD, ASSERTION], { session });
    expect(check).toMatchObject({ outcome: 'Optik', session: { passwordSuffices: true } });
    expect(check.cookies[0]).toBe('shib_idp_persistent_ss=yes');
  });

  test('none is kept from a provider that asked nothing', async () => {
    expect((await walk([PASSWORD, CONSENTED])).session).toBeUndefined();
  });

  test('they expire on their date, however often they are used', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const session = await consented();
    vi.advanceTimersByTime(1.5 * DAY_MS);
    const used = await walk([PASSWORD, ASSERTION], { session });
    vi.advanceTimersByTime(DAY_MS);
    const late = await walk([PASSWORD, ASSERTION], { session: used.session });
    expect([used.cookies[0], late.cookies[0], late.session]).toEqual([expect.any(String), undefined, undefined]);
  });

  test('a new value is kept even if the sign-on then fails, and a deleted cookie is dropped', async () => {
    const session = await consented();
    const failed = await walk([setting('shib_idp_persistent_ss=new; Max-Age=60', PASSWORD), [503]], { session });
    expect([valuesIn(failed.session.lastingCookies), failed.session.passwordSuffices]).toEqual([['new'], true]);
    const deleted = await walk([PASSWORD, setting('shib_idp_persistent_ss=; Max-Age=0')], { session });
    expect(deleted.session).toBeUndefined();
  });

  test('a new question stops the background checks until the student has answered it', async () => {
    const { outcome, session } = await walk([PASSWORD, TERMS], { session: await consented() });
    expect([outcome, valuesIn(session.lastingCookies)]).toEqual(['input-needed', ['yes']]);
    expect(await walk([PASSWORD], { session })).toMatchObject({ outcome: 'input-needed', cookies: [] });
    const answered = await walk([PASSWORD, TERMS, ASSERTION], { ...typing(), session });
    expect((await walk([PASSWORD, ASSERTION], { session: answered.session })).outcome).toBe('Optik');
  });

  test('a consent outlasts the session that a code opened', async () => {
    const first = await walk([PASSWORD, CODE, TERMS, CONSENTED], typing('42'));
    const { posted, session } = await walk([PASSWORD], { session: first.session });
    expect(posted).toEqual([]);
    const next = await walk([PASSWORD, CODE, ASSERTION], { ...typing('42'), session });
    expect(next.cookies[0]).toBe('shib_idp_persistent_ss=yes');
  });

  test('they are taken over from a session that holds all cookies in one list', async () => {
    const { session } = await walk([ASSERTION], { session: { cookies: (await consented()).lastingCookies } });
    expect(valuesIn(session.lastingCookies)).toEqual(['yes']);
  });
});

describe('"remember this device"', () => {
  const tick = (label) => `<label><input type="checkbox" name="keep" value="1" checked> ${label}</label>`;
  const TRUSTED = setting('device=known; Max-Age=2592000');
  const CODE_WITH_OFFER = form(`${tick('Diesem Gerät vertrauen')}<input name="otp">`);

  test.each([
    [true, 'keep=1&otp=42', 'Optik'],
    [false, 'otp=42', 'input-needed'],
  ])('is offered unticked; with the answer %s, it sends %s and a later check is %s', async (answer, body, later) => {
    const { questions, posted, session } = await walk([PASSWORD, CODE_WITH_OFFER, TRUSTED], typing('42', answer));
    expect(questions[0].inputs).toMatchObject([{ type: 'code' }, { isTicked: false, remembersDevice: true }]);
    expect(posted[1]).toBe(`idp.example ${body}`);
    expect((await walk([PASSWORD, ASSERTION], { session })).outcome).toBe(later);
  });

  test('once the provider asks for a code again, no further check sends the password', async () => {
    const trusted = await walk([PASSWORD, CODE_WITH_OFFER, TRUSTED], typing('42', true));
    const { session } = await walk([PASSWORD, CODE_WITH_OFFER], { session: trusted.session });
    expect(await walk([PASSWORD], { session })).toMatchObject({ outcome: 'input-needed', posted: [] });
  });

  test('a tick for which the provider sets no cookie frees no password', async () => {
    const { session } = await walk([PASSWORD, CODE_WITH_OFFER, ASSERTION], typing('42', true));
    expect((await walk([PASSWORD], { session })).posted).toEqual([]);
  });

  test.each([
    ['Remember this browser', ''],
    ['Angemeldet bleiben', ''],
    ['Se souvenir de moi', ''],
    ['Anmeldung nicht speichern', '&keep=1'],
    ['Dies ist ein öffentlicher Computer', '&keep=1'],
    ['Nutzungsbedingungen gelesen', '&keep=1'],
  ])('on the password form, a tick at "%s" gives "%s"', async (label, sent) => {
    const { posted } = await walk([form(LOGIN + tick(label)), ASSERTION]);
    expect(posted[0]).toBe(`idp.example a=erika&b=geheim${sent}`);
  });

  test.each([
    tick('Auf diesem Gerät nicht mehr fragen'),
    tick("Don't ask again on this computer"),
    tick('Das ist mein eigenes Handy'),
    tick('Dies ist kein öffentlicher Computer'),
    tick('This is not a public computer'),
    tick('Das ist mein eigenes Handy').replace('<input', '<input class="sr-only"'),
    tick('Das ist mein eigenes Handy').replace('keep', 'longToken'),
    tick('Diesem Gerät vertrauen').replace('<input', '<input class="sr-only"'),
    '<button name="keep">Anmelden und Gerät merken</button><button>Anmelden</button>',
    '<select name="keep"><option selected>Gerät 30 Tage merken</option><option>Nein</option></select>',
    '<label><input type="radio" name="trust_device" checked>Ja</label><input type="radio" name="trust_device">',
  ])('a student who only types the code does not choose %s', async (offer) => {
    const untouched = (input) => (input.type === 'code' ? '42' : (input.isTicked ?? input.chosen));
    const reply = ({ inputs }) => ({ values: inputs.map(untouched), button: 0 });
    const { posted, session } = await walk([PASSWORD, form(`<input name="otp">${offer}`), TRUSTED], { reply });
    expect([posted[1], session.passwordSuffices]).toEqual(['idp.example otp=42', false]);
  });

  test.each([
    ['<input type="checkbox" name="a" checked>Das ist mein eigenes Handy', ''],
    ['<input type="checkbox" name="a" checked required>Gelesen', 'a=on'],
    ['<input type="checkbox" name="a" checked>Ich akzeptiere die Regeln', 'a=on'],
    ['<input type="checkbox" name="_shib_idp_consentIds" value="mail" checked>E-Mail', '_shib_idp_consentIds=mail'],
    ['<input type="checkbox" name="scope" value="mail" checked>E-Mail', 'scope=mail'],
    ['<input type="checkbox" name="a" value="1" checked>Name<input type="checkbox" name="a" checked>Mail', 'a=1&a=on'],
    ['<input type="checkbox" name="token_ids" value="1" checked>App', 'token_ids=1'],
    ['<input type="checkbox" name="a" checked hidden> ', 'a=on'],
  ])('a student who only goes on from %s sends "%s"', async (boxes, sent) => {
    const reply = ({ inputs }) => ({ values: inputs.map(({ isTicked }) => isTicked), button: 0 });
    const { outcome, posted } = await walk([PASSWORD, form(`${boxes}<button>Weiter</button>`), ASSERTION], { reply });
    expect([outcome, posted[1]]).toEqual(['Optik', `idp.example ${sent}`]);
  });

  test('the choice "Nein" frees no password', async () => {
    const radios = ['Ja', 'Nein'].map((label) => `<label><input type="radio" name="trust_device">${label}</label>`);
    const { session } = await walk([PASSWORD, form(`${radios.join('')}<input name="otp">`), TRUSTED], typing(1, '42'));
    expect(session.passwordSuffices).toBe(false);
  });

  test.each([
    ['Diesem Gerät vertrauen?', 'input-needed'],
    ['Vertrauenswürdiges Gerät erkannt', 'Optik'],
  ])('with nobody there, "%s" above a single button is %s', async (heading, expected) => {
    const offer = `<h1>${heading}</h1>${form(`${hidden('csrf')}<button>OK</button>`)}`;
    expect((await walk([PASSWORD, offer, ASSERTION])).outcome).toBe(expected);
  });

  test('a button that would remember the device is never pressed unasked', async () => {
    const offer = form(`${hidden('csrf')}<button>Gerät merken</button><button name="cancel">Abbrechen</button>`);
    const { outcome, posted } = await walk([PASSWORD, CODE, offer, ASSERTION], pressing(1));
    expect([outcome, posted[2]]).toEqual(['Optik', 'idp.example csrf=x&cancel=']);
  });

  test.each([
    [0, 'yes', true],
    [1, 'no', false],
  ])('on a page of its own, button %s goes on with "%s"', async (button, value, passwordSuffices) => {
    const buttons = '<button name="t" value="yes">Ja</button><button name="t" value="no">Nein</button>';
    const offer = `<h1>Diesem Gerät vertrauen?</h1>${form(buttons)}`;
    const { outcome, posted, session } = await walk([PASSWORD, CODE, offer, TRUSTED], pressing(button));
    expect([outcome, posted[2], session.passwordSuffices]).toEqual([
      'Optik',
      `idp.example t=${value}`,
      passwordSuffices,
    ]);
  });
});

test.each([
  ['<h1>Web Anmeldedienst - Veraltete Anfrage</h1>', 'session-expired'],
  ['<h1>Web Login Service - Stale Request</h1>', 'session-expired'],
  ['<h1>Internal Server Error</h1>', 'campus-unreachable'],
  [error('Das Passwort ist nicht korrekt.') + PASSWORD, 'campus-unreachable'],
])("Shibboleth's status 500 with %s is %s", async (body, expected) => {
  expect((await walk([PASSWORD, { status: 500, body }])).outcome).toBe(`${expected}, sent`);
  expect((await walk([PASSWORD, CODE, { status: 500, body }], typing('42'))).outcome).toBe(expected);
});

describe('CAS', () => {
  test('gets the id that its script would fill in, digit for digit', async () => {
    const script = '<script>let accountId = 9007199254740993123; fill(accountId);</script>';
    const capsLock = '<div class="caps-warn">Die Feststelltaste ist an.</div>';
    const code = form(
      `${field('accountId')}<label>Token <input type="password" name="token"></label>${script}${capsLock}`,
    );
    const register = form(`<p>Weiteres Gerät</p>${hidden('_eventId_register')}<button>Registrieren</button>`);
    const { posted, questions } = await walk(
      [PASSWORD, `<p>Gerät: Handy</p>${code}${register}`, ASSERTION],
      typing('42'),
    );
    expect(posted[1]).toBe('idp.example accountId=9007199254740993123&token=42');
    expect(questions[0].lines).toEqual(['Gerät: Handy', 'Token']);
  });

  test('does not register the device, although "Skip" works only by script', async () => {
    const buttons = `<button>Register</button><button onclick="$('#eventId').val('skip');">Skip</button>`;
    const offer = form(`<input name="deviceName">${buttons}${field('_eventId', 'submit')}`);
    const { posted } = await walk([PASSWORD, CODE, offer, ASSERTION], typing('42'));
    expect(posted[2]).toBe('idp.example deviceName=&_eventId=skip');
  });

  test.each([
    ['Der Zugriff wurde aufgrund einer nicht erfüllten Richtlinie verweigert.', 'page-not-understood, sent'],
    ['Der Zugriff wurde aufgrund fehlender Berechtigungen verweigert.', 'page-not-understood, sent'],
    ['Ihrem Konto ist es nicht gestattet, sich jetzt anzumelden.', 'page-not-understood, sent'],
    ['Von dieser Workstation können Sie sich nicht anmelden.', 'page-not-understood, sent'],
    ['Sie haben noch eine andere aktive Session.', 'page-not-understood, sent'],
    [
      'Verweigert, da Ihr Konto noch nicht für die mehrstufige Authentifizierung konfiguriert ist.',
      'browser-only, sent',
    ],
    ['Die Anforderungen für die mehrstufige Authentifizierung sind unerfüllbar.', 'browser-only, sent'],
    ['Your account is not yet configured to go through multifactor authentication.', 'browser-only, sent'],
    ['Der Versuch ist fehlgeschlagen, wohl aufgrund ungültiger Anmeldeinformationen.', 'login-rejected'],
  ])('"%s" beside the form is %s', async (text, expected) => {
    const body = `<div id="loginErrorsPanel"><p>${text}</p></div>${PASSWORD}`;
    expect((await walk([PASSWORD, { status: 401, body }])).outcome).toBe(expected);
  });
});

describe('privacyIDEA', () => {
  const OTP = '<label>One-Time-Password <input type="password" name="otp" autocomplete="new-password"></label>';
  const STANDALONE = '<input name="username"><label>Passwort: <input type="password" name="otp"></label>';
  const plugin = (message, { fields = OTP, mode = 'otp', challenge = '' } = {}) =>
    form(`<p class="pi-message">${message}</p>${fields}${field('mode', mode)}${field('silentModeChange', '0')}
      ${field('webauthnSignRequest', challenge)}${field('webauthnSignResponse')}
      <button name="_eventId_proceed">Sign in with Passkey</button><button name="_eventId_reset">Reset Login</button>`);
  const LOGIN_PAGE = plugin('', { fields: STANDALONE });

  test.each(['', '{}'])('a push waits for the student, with the passkey challenge "%s" too', async (challenge) => {
    const push = plugin('Schau aufs Display!', { fields: '', mode: 'push', challenge });
    const { outcome, questions, posted } = await walk([PASSWORD, push, push, ASSERTION], typing());
    expect([outcome, questions.length]).toEqual(['Optik', 2]);
    expect(questions[0]).toMatchObject({ lines: ['Schau aufs Display!'], buttons: [{ label: '' }] });
    expect(posted[1]).toMatch(/mode=push.*&_eventId_proceed=$/);
  });

  test('a push asks for no code, although older versions hide that field only by script', async () => {
    const options = '<div id="alternateToken"><h3>Alternate Login Options</h3></div>';
    const push = plugin('Schau aufs Display!', { fields: `<input name="otp">${options}`, mode: 'push' });
    const { questions, posted } = await walk([PASSWORD, push, ASSERTION], typing());
    expect(questions).toMatchObject([{ lines: ['Schau aufs Display!'], inputs: [] }]);
    expect(posted[1]).toContain('otp=&mode=push');
  });

  test.each([
    ['Authentication failed.', 'login-rejected'],
    ['wrong otp value', 'input-needed'],
  ])('after its own login form, "%s" beside the field for a code is %s', async (message, expected) => {
    expect((await walk([LOGIN_PAGE, plugin(message)])).outcome).toBe(expected);
  });

  test('a challenge is a passkey prompt, unless a code will do', async () => {
    const webauthn = { mode: 'webauthn', challenge: '{}' };
    expect((await walk([PASSWORD, plugin('', { ...webauthn, fields: '' })])).outcome).toBe('passkey, sent');
    expect((await walk([PASSWORD, plugin('', webauthn), ASSERTION], typing('42'))).posted[1]).toMatch(
      /otp=42&mode=otp/,
    );
  });

  test('its own login form takes the password in the field "otp"', async () => {
    const { outcome, posted } = await walk([LOGIN_PAGE, ASSERTION]);
    expect([outcome, posted[0]]).toEqual(['Optik', expect.stringContaining('username=erika&otp=geheim&')]);
  });

  test('after a password elsewhere, that form takes a code', async () => {
    const { posted } = await walk([PASSWORD, LOGIN_PAGE, ASSERTION], typing('42'));
    expect(posted[1]).toContain('username=erika&otp=42&');
  });

  test.each([[OTP], [STANDALONE]])('after the password, %s may ask for a code or refuse', async (fields) => {
    const after = async (message) =>
      (await walk([LOGIN_PAGE, plugin(message, { fields }), ASSERTION], typing('42'))).outcome;
    expect([await after('Enter the OTP from the Email'), await after('wrong otp pin')]).toEqual([
      'Optik',
      'login-rejected',
    ]);
  });

  test.each([
    ['Enter the OTP from the Email', 'Optik'],
    ['Wir haben Ihnen einen Code geschickt.', 'Optik'],
    ['Bitte PIN eingeben', 'code-rejected'],
    ['wrong otp pin', 'code-rejected'],
    ['Response did not match the challenge. Enter the OTP.', 'code-rejected'],
    ['Bitte geben Sie den Code erneut ein.', 'code-rejected'],
  ])('after a PIN, the same form with "%s" is %s', async (message, expected) => {
    const answers = ['1234', '42'];
    const reply = () => ({ values: [answers.shift()], button: 0 });
    const pages = [PASSWORD, plugin('Bitte PIN eingeben'), plugin(message), ASSERTION];
    const { outcome, posted, questions } = await walk(pages, { reply });
    expect([outcome, posted.filter((body) => body.includes('otp=1234')).length]).toEqual([expected, 1]);
    expect(questions[1]?.lines[0]).toBe(expected === 'Optik' ? message : undefined);
  });
});

describe('Keycloak', () => {
  const PASSKEY = form(field('clientDataJSON')) + form(`${field('tryAnotherWay', 'on')}<a href="#">Anderer Weg</a>`);
  const methods = (...names) =>
    `<h1>Methode wählen</h1>${names.map((name) => `<li>${form(field('authenticationExecution', name))}<h2>${name}</h2><div>So geht es.</div></li>`).join('')}`;

  test('leaves a passkey prompt for the only other method', async () => {
    const pages = () => [PASSWORD, PASSKEY, methods('Passkey', 'App'), CODE, ASSERTION];
    const { outcome, posted, questions } = await walk(pages(), typing('42'));
    expect([outcome, questions.length]).toEqual(['Optik', 1]);
    expect(posted.slice(1, 3)).toEqual(['idp.example tryAnotherWay=on', 'idp.example authenticationExecution=App']);
    expect(await walk(pages())).toMatchObject({ outcome: 'input-needed', posted: { length: 2 } });
  });

  test('offers the methods that the app can use, and names the passkey if there is none', async () => {
    const { questions } = await walk([PASSWORD, PASSKEY, methods('App', 'Passkey', 'SMS'), ASSERTION], typing());
    expect(questions[0]).toMatchObject({ lines: ['Methode wählen'], buttons: [{ label: 'App' }, { label: 'SMS' }] });
    expect((await walk([PASSWORD, PASSKEY, methods('Passkey', 'Security Key')])).outcome).toBe('passkey, sent');
  });

  test('finds the password behind a passkey prompt, with nobody there', async () => {
    const script = '<script>navigator.credentials.get(options)</script>';
    expect((await walk([PASSKEY + script, methods('Passkey', 'Passwort'), PASSWORD, ASSERTION])).outcome).toBe('Optik');
  });

  const BUTTON = '<input type="submit" name="continue" value="Weiter">';

  test.each([[form(`<NOSCRIPT>${BUTTON}</NOSCRIPT>`)], [`<noscript>${form(BUTTON)}</noscript>`]])(
    'follows %s',
    async (body) => {
      const { outcome, posted } = await walk([{ status: 401, body }, PASSWORD, ASSERTION]);
      expect([outcome, posted[0]]).toEqual(['Optik', 'idp.example continue=Weiter']);
    },
  );

  test.each([PASSWORD, TERMS, '<meta http-equiv="refresh" content="0;url=/no-script">'])(
    'takes nothing else from noscript: %s',
    async (content) => {
      const { outcome, cookies } = await walk([`<noscript>${content}</noscript>`, PASSWORD], typing());
      expect([outcome, cookies.length]).toEqual(['page-not-understood', 1]);
    },
  );
});

describe('a code in six fields', () => {
  const boxes = (attributes) => [1, 2, 3, 4, 5, 6].map((at) => `<input ${attributes(at)}>`).join('');
  const NUMBERED = boxes((at) => `name="d${at}" maxlength="${at === 1 ? 6 : 1}"`);

  test.each([
    ['numbered names', NUMBERED, 'd1=9&d2=8&d3=7&d4=6&d5=5&d6=4'],
    ['one name', boxes(() => 'name="d" maxlength="1" type="tel"'), 'd=9&d=8&d=7&d=6&d=5&d=4'],
    ['a hidden field', hidden('csrf_token') + field('otp') + boxes(() => 'maxlength="1"'), 'csrf_token=x&otp=987654'],
  ])('is asked for once, and goes into %s', async (_, fields, body) => {
    const { outcome, posted, questions } = await walk([PASSWORD, form(fields), ASSERTION], typing('987 654'));
    expect(outcome).toBe('Optik');
    expect([questions[0].inputs, posted[1]]).toEqual([[{ type: 'code', length: 6 }], `idp.example ${body}`]);
  });

  test('leaves numbered fields for name and password alone', async () => {
    const login = form(`<input name="user1"><input type="password" name="password1">${NUMBERED}`);
    const { posted } = await walk([login, ASSERTION], typing('987654'));
    expect(posted[0]).toBe('idp.example user1=erika&password1=geheim&d1=9&d2=8&d3=7&d4=6&d5=5&d6=4');
  });

  test('is not sent with the wrong length, and not again after a rejection', async () => {
    const pages = () => [PASSWORD, form(NUMBERED), form(NUMBERED)];
    expect(await walk(pages(), typing('9876543'))).toMatchObject({ outcome: 'code-rejected', posted: { length: 1 } });
    expect(await walk(pages(), typing('987654'))).toMatchObject({ outcome: 'code-rejected', posted: { length: 2 } });
  });

  test('needs a browser if no field has a name', async () => {
    const nameless = form(`${hidden('csrf')}${boxes(() => 'maxlength="1"')}<button>Weiter</button>`);
    expect(await walk([PASSWORD, nameless])).toMatchObject({ outcome: 'browser-only, sent', posted: { length: 1 } });
  });
});

describe('ADFS', () => {
  const options = (...links) =>
    form(
      hidden('Context') +
        field('AuthMethod') +
        links.map(([id, label]) => `<a href="#" onclick="return SelectOption('${id}')">${label}</a>`).join(''),
    );
  const CERTIFICATE = ['CertificateAuthentication', 'Mit einem Zertifikat anmelden'];

  test('lets the student choose the method', async () => {
    const choice = options(CERTIFICATE, ['AzureMfaAuthentication', 'App'], ['Mail', 'Code per Mail']);
    const { outcome, posted, questions } = await walk([PASSWORD, choice, CODE, ASSERTION], pressing(1));
    expect(questions[0]).toMatchObject({ lines: [], buttons: [{ label: 'App' }, { label: 'Code per Mail' }] });
    expect([outcome, posted[1]]).toEqual(['Optik', 'idp.example Context=x&AuthMethod=Mail']);
    expect((await walk([PASSWORD, choice])).outcome).toBe('input-needed');
  });

  test('takes the password form beside other methods', async () => {
    expect((await walk([PASSWORD + options(CERTIFICATE), ASSERTION])).outcome).toBe('Optik');
  });
});

test.each([
  [
    '<p>Zeichen 3 und 7, <a href="/h">bitte</a></p><input name="otp"><p><a href="/h">Hilfe</a></p>',
    'Zeichen 3 und 7, bitte',
  ],
  [
    '<input name="otp" placeholder="Code aus der Mail an e***@campus.example">',
    'Code aus der Mail an e***@campus.example',
  ],
])('the prompt of %s is shown', async (fields, prompt) => {
  expect((await walk([PASSWORD, form(fields), ASSERTION], typing('42'))).questions[0].lines).toEqual([prompt]);
});
