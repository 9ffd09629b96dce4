import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { checkInvitationCode, invitationLines, invitationLink } from '../src/cli/invite.ts';
import { isUnguessable, makeInvitationCode } from '../src/services/sign-in/invitation-code.ts';
import { Invitations } from '../src/services/sign-in/invitations.ts';
import { run, serve } from './command.ts';
import { DEMO_LOGIN, failureOf, startDemo, startProxy, startServer } from './harness.ts';

const CODE = 'Sommerfest-27';
const CAMPUS_NAT = '203.0.113.7';
const REFUSED = '403 invitation-needed';

const admit = (app, code) => app.inject({ method: 'POST', url: '/api/invitation', payload: { code } });

function outcome(work) {
  try {
    work();
    return 'ok';
  } catch ({ code }) {
    return code;
  }
}
const guessOften = (invitations, count, address = () => CAMPUS_NAT) =>
  Array.from({ length: count }, (_, index) =>
    outcome(() => invitations.admit({ code: `no-${index}` }, address(index))),
  );

test('without a pass nobody signs in, fetches a calendar or uses the relay, and the campus hears nothing', async () => {
  const { app, get, post, requests } = await startDemo({ invite: CODE });
  for (const route of ['grades', 'exams', 'distribution', 'results-page', 'personal-timetable', 'portal-timetable'])
    expect(failureOf(await post(`/${route}`)), route).toBe(REFUSED);
  for (const route of ['/sealed', '/calendar-setup', '/tunnel', '/tunnel?to=calendars'])
    expect(failureOf(await get(route)), route).toBe(REFUSED);
  for (const route of ['GET subscription', 'PUT subscription', 'GET topics', 'PUT topics', 'POST test']) {
    const [method, name] = route.split(' ');
    expect(failureOf(await app.inject({ method, url: `/api/push/${name}` })), route).toBe(REFUSED);
  }
  expect(requests.filter((request) => request.startsWith('POST'))).toEqual([]);
  for (const route of ['/news', '/programmes']) expect((await get(route)).statusCode).toBe(200);
  expect((await app.inject({ method: 'DELETE', url: '/api/push/subscription' })).statusCode).not.toBe(403);
});

test('the code gives a pass, a refusal is no failed login, and the code shows nowhere', async () => {
  const { app, post, log } = await startDemo({ invite: CODE, logLevel: 'info' });
  for (let count = 0; count < 10; count += 1) await post('/grades');
  expect(failureOf(await admit(app, 'winterfest'))).toBe(REFUSED);
  const admission = await admit(app, ' sommerfest 27');
  const headers = { 'invitation-pass': admission.json().pass };
  const grades = await app.inject({ method: 'POST', url: '/api/demo/grades', payload: DEMO_LOGIN, headers });
  expect(grades.statusCode).toBe(200);
  const campuses = await app.inject('/api/campuses');
  expect(campuses.json().campuses[0].needsInvitation).toBe(true);
  const seen = [admission.body, campuses.body, (await app.inject('/api/openapi.json')).body, ...log];
  expect(seen.join()).not.toMatch(/sommerfest|winterfest/i);
});

test('a tunnel opens only with a pass as its subprotocol', async () => {
  const grades = { system: 'qis', url: (await startServer((_, answer) => answer.end())).replace('http', 'https') };
  const { app } = await startProxy({ id: 'demo', name: 'Demo', grades }, { invite: CODE });
  const url = `${(await app.listen({ port: 0, host: '127.0.0.1' })).replace('http', 'ws')}/api/demo/tunnel`;
  const [refusal] = await once(new WebSocket(url, 'sommerfest27'), 'error');
  expect(refusal.message).toContain('403');
  const socket = new WebSocket(url, (await admit(app, CODE)).json().pass);
  await once(socket, 'message');
  socket.close();
});

test('a server without --invite lets a phone in that still has a code', async () => {
  const { app } = await startDemo();
  expect((await admit(app, CODE)).json()).toEqual({});
});

test('a pass ends after half an hour or with the code, and cannot be prolonged', () => {
  const { pass } = new Invitations(CODE, () => 'key').admit({ code: CODE }, CAMPUS_NAT);
  const show = (shown, code = CODE, key = 'key') => outcome(() => new Invitations(code, () => key).requirePass(shown));
  expect(show(pass)).toBe('ok');
  const refusals = [show(pass, 'winterfest'), show(pass, CODE, 'other'), show(`9${pass}`), show(''), show('1e99.')];
  vi.useFakeTimers({ now: Date.now() + 31 * 60_000 });
  onTestFinished(() => vi.useRealTimers());
  expect(new Set([...refusals, show(pass)])).toEqual(new Set(['invitation-needed']));
});

test('a guesser gets ten tries, and locks out no phone that was let in before, even after a restart', () => {
  const { proof } = new Invitations(CODE, () => 'key').admit({ code: CODE }, CAMPUS_NAT);
  const invitations = new Invitations(CODE, () => 'key');
  expect(guessOften(invitations, 12).slice(9)).toEqual(['invitation-needed', 'rate-limited', 'rate-limited']);
  expect(outcome(() => invitations.admit({ code: CODE }, CAMPUS_NAT))).toBe('rate-limited');
  expect(outcome(() => invitations.admit({ code: CODE, proof }, CAMPUS_NAT))).toBe('ok');
  expect(outcome(() => invitations.admit({ code: CODE }, '198.51.100.1'))).toBe('ok');
});

test('many addresses get 200 tries together, and a made code lets new phones in all the same', () => {
  const code = makeInvitationCode();
  const invitations = new Invitations(code, () => undefined);
  const outcomes = guessOften(invitations, 250, (index) => `198.51.100.${index}`);
  expect(outcomes.filter((one) => one === 'invitation-needed')).toHaveLength(200);
  const { pass } = invitations.admit({ code }, '198.51.100.1');
  expect(outcome(() => new Invitations(code, () => undefined).requirePass(pass))).toBe('ok');
});

test('phones that still send a former code use up one try together', () => {
  const invitations = new Invitations(CODE, () => undefined);
  for (let phone = 0; phone < 300; phone += 1)
    expect(outcome(() => invitations.admit({ code: 'winterfest' }, CAMPUS_NAT))).toBe('invitation-needed');
  expect(outcome(() => invitations.admit({ code: CODE }, CAMPUS_NAT))).toBe('ok');
});

const admits = (code: string, given: string): boolean =>
  outcome(() => new Invitations(code, () => undefined).admit({ code: given }, CAMPUS_NAT)) === 'ok';

test.each([CODE, 'Grüße aus Köln', 'a+b/c=d&e', '100%41%', 'Haus (B).', "Los geht's!", '"Mensa?"'])(
  'the link for %s counts as that code, whatever marks follow it',
  (code) => {
    const link = invitationLink('https://app.example', code);
    const ends = [
      '',
      '.',
      '),',
      '!',
      '?!',
      '"',
      "'",
      '“.',
      '»',
      '>',
      ']',
      ';',
      ':',
      '…',
      '*',
      '_',
      '`',
      '🎉',
      '\u200e',
    ];
    // A browser that opens the link escapes some of the marks.
    const pasted = ends.flatMap((end) => [`Komm: „${link}${end} Bis bald`, new URL(link + end).href]);
    expect(pasted.filter((text) => !admits(code, text))).toEqual([]);
  },
);

test('marks that belong to a code are still needed, and no letter or digit may follow it', () => {
  const given = ['hallo!?', 'hallo!?"', 'hallo', 'hallo!', 'hallo?!', 'hallo!?x', 'hallo!?"7'];
  const admitted = given.filter((one) => admits('Hallo!?', `https://app.example/#invite=${one}`));
  expect(admitted).toEqual(['hallo!?', 'hallo!?"']);
});

test('a chosen code counts as guessable, and one that is too short is refused without being quoted', () => {
  expect(['test-test-test-test', 'xxxx-xxxx-xxxx-xxxx', CODE].filter(isUnguessable)).toEqual([]);
  for (const code of ['', '------', 'qqq']) expect(() => checkInvitationCode(code)).toThrow(/^--invite takes[^q]+$/);
});

test.each([
  ['typed', ['--invite', CODE], {}],
  ['from the environment', [], { HFTL_INVITE: CODE }],
])(
  'without a terminal, serve neither spells out nor draws a code %s, but names a command that does',
  async (_, flags, env) => {
    const { output } = await serve(['--no-push', ...flags], { env });
    expect(output).not.toMatch(/sommerfest|█/i);
    const [, command] = /Only invited phones.*"hftl-app (.*)"/.exec(output);
    const { stdout } = await run(command.replace('CODE', CODE).split(' '));
    expect(stdout).toContain(`/#invite=${CODE}\n`);
  },
);

test('a terminal gets the link and QR code only of a code that was typed', () => {
  const shown = (isInviteTyped: boolean): string =>
    invitationLines(CODE, 'https://app.example', { isInviteTyped }, true).join('\n');
  expect(shown(true)).toMatch(/https:\/\/app\.example\/#invite=Sommerfest-27\n.*█/);
  expect(shown(false)).not.toMatch(/sommerfest|█/i);
});
