// Logins that the demo's CampusNet does not play: other addresses, other forwards, and three hosts.
import { signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import { expect, test } from 'vitest';
import { connect } from '../src/campusnet/system.ts';
import { openGradeSystem } from '../src/grade-portal/open-system.ts';
import { Visit } from '../src/http/visit.ts';

const [PORTAL, IDENTITY, IDP] = ['portal', 'dsf', 'login'].map((host) => `https://${host}.example`);
const NUMBER = '-N012345678901234';
const long = (program, args = `${NUMBER},-N000019,`) =>
  `/scripts/mgrqispi.dll?APPNAME=CampusNet&PRGNAME=${program}&ARGUMENTS=${args}`;
const short = (program) => `/APP/${program}/${NUMBER},-N000019,`;
const form = (action, fields) => `<form id="cn_loginForm" method="post" action="${action}">${fields}</form>`;
const ownForm = (action, program = 'LOGINCHECK') =>
  form(
    action,
    `<input name="usrname"><input type="password" name="pass"><input type="hidden" name="PRGNAME" value="${program}">`,
  );
const LIST = '<table><tr><th>Nr.<th>Name<th>Endnote<th>Status<tr><td>A1<td>Optik<td>1,3<td>bestanden</table>';
const signedIn = (link) =>
  `<a href="${link('COURSERESULTS')}">Noten</a><a href="${link('LOGOUT')}">Abmelden</a>${LIST}`;
const refresh = (address) => ({ refresh: `0; URL=${address}` });

/** The campus gives `answers` in turn: a page, or headers. Returns the outcome, and each request. */
async function signIn(answers, more = {}) {
  const site = { system: 'campusnet', url: `${PORTAL}/`, origins: [IDENTITY], creditTargets: {}, ...more };
  const requests = [];
  const send = async ({ url, form: fields }) => {
    requests.push(`${url.href.replace(PORTAL, '')}${fields ? ` ${fields}` : ''}`);
    const answer = answers.shift() ?? '';
    const [headers, text] = typeof answer === 'string' ? [{}, answer] : [answer, ''];
    const header = (name) => [headers[name] ?? []].flat();
    return { status: headers.status ?? (headers.location ? 302 : 200), header, bytes: new TextEncoder().encode(text) };
  };
  const visit = new Visit(send, signInOrigins(site));
  const outcome = await openGradeSystem(connect, visit, site, { cookies: visit })
    .transcript({ username: 'erika', password: 'geheim' })
    .then(
      ({ results }) => results[0].title,
      (failure) => `${failure.code}${failure.toBody().error.passwordSent ? ', sent' : ''}`,
    );
  return { outcome, requests, sent: requests.filter((request) => request.includes('geheim')) };
}

const LOGOUT = long('LOGOUT', `${NUMBER},-N001`);

test.each([
  ['a redirect', [{ location: long('MLSSTART') }]],
  ['a refresh in the body', [`<meta http-equiv="refresh" content="0;URL=${long('MLSSTART')}">`]],
  [
    'a link alone',
    [refresh(long('STARTPAGE_DISPATCH')), `<body class="redirect"><a href="${long('MLSSTART')}">Startseite</a>`],
  ],
  ['nothing: it is the start page', []],
])('the login may lead on by %s', async (_, forwards) => {
  const { outcome, requests } = await signIn([
    ownForm('/scripts/mgrqispi.dll'),
    ...forwards,
    signedIn(long),
    signedIn(long),
  ]);
  expect([outcome, requests.at(-1)]).toEqual(['Optik', LOGOUT]);
});

test("selma's addresses keep their form", async () => {
  const { outcome, requests } = await signIn([
    ownForm('/APP'),
    refresh(short('MLSSTART')),
    signedIn(short),
    signedIn(short),
  ]);
  expect([outcome, ...requests.slice(-2)]).toEqual(['Optik', short('COURSERESULTS'), `/APP/LOGOUT/${NUMBER},-N001`]);
});

test("without a page at the profile's address, the script's own start page is tried", async () => {
  const { outcome, requests } = await signIn([
    { status: 404 },
    ownForm('/scripts/mgrqispi.dll'),
    signedIn(long),
    signedIn(long),
  ]);
  expect([outcome, requests[1]]).toEqual(['Optik', long('STARTPAGE_DISPATCH', '-N000000000000001')]);
});

test.each([
  ['an empty page', '', 'page-not-understood, sent'],
  ['an overloaded server', { status: 504 }, 'campus-unreachable, sent'],
  ['a time-out', `<body class="timeout">${ownForm('/')}<h1>Timeout!</h1>`, 'page-not-understood, sent'],
  ['a refusal without a form', '<h1>Kennung oder Kennwort falsch</h1>', 'login-rejected'],
])('%s in answer gets the password once', async (_, answer, expected) => {
  const { outcome, sent } = await signIn([ownForm('/scripts/mgrqispi.dll'), answer]);
  expect([outcome, sent.length]).toEqual([expected, 1]);
});

test('a form that would do anything but sign in is not sent', async () => {
  const { outcome, sent } = await signIn([ownForm('/scripts/mgrqispi.dll', 'CHANGEPWD')]);
  expect([outcome, sent]).toEqual(['page-not-understood', []]);
});

const WELCOME = `<div id="cn_loginForm"><a id="logIn_btn" href="${IDENTITY}/IdentityServer/connect/authorize?scope=openid">Anmelden</a></div>`;

test('an identity server that the profile does not list gets nothing', async () => {
  expect(await signIn([WELCOME], { origins: [] })).toMatchObject({ outcome: 'sso-required', requests: ['/'] });
});

test("with a single sign-on, the password passes the identity server's own form by", async () => {
  const login = '<input name="j_username"><input type="password" name="j_password"><button>Los</button>';
  const { outcome, sent, requests } = await signIn(
    [
      WELCOME,
      `${form('', login)}<a href="/IdentityServer/External/Challenge?provider=dfnshib">TU-ID</a>`,
      { location: `${IDP}/idp/profile/SAML2/Redirect/SSO` },
      form('', login),
      form(`${IDENTITY}/IdentityServer/Saml2/Acs`, '<input type="hidden" name="SAMLResponse" value="x">'),
      { location: `${PORTAL}${long('LOGINCHECK', '-N000000000000001,ids_mode')}&ids_mode=Y&code=x` },
      refresh(long('STARTPAGE_DISPATCH')),
      `<body class="redirect"><a href="${long('MLSSTART')}">Startseite</a>`,
      signedIn(long),
      signedIn(long),
    ],
    { signOn: { url: `${PORTAL}/`, providers: [IDP] } },
  );
  expect([outcome, ...sent]).toEqual(['Optik', expect.stringContaining(IDP)]);
  expect(requests.filter((request) => request.includes('LOGOUT'))).toEqual([LOGOUT]);
});
