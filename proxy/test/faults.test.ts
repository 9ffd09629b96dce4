import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { calendar } from '../../connectors/test/pages.ts';
import { run } from './command.ts';
import { fileWith } from './files.ts';
import { DEMO_LOGIN, failureOf, startDemo, startProxy, startServer } from './harness.ts';

test('a client that disconnects leaves no campus session, and one that waits is never signed in', async () => {
  const { app, campus } = await startDemo({ limits: { parallelRequests: 1 } });
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  const leaving = new AbortController();
  campus.conditions.delayMs = 100;
  const init = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(DEMO_LOGIN),
    signal: leaving.signal,
  };
  const calls = Promise.allSettled([1, 2].map(() => fetch(`${url}/api/demo/grades`, init)));
  await vi.waitUntil(() => campus.qis.openSessions === 1, { timeout: 10_000, interval: 5 });
  leaving.abort();
  await calls;
  await app.close();
  expect([campus.qis.loginAttempts, campus.qis.openSessions]).toEqual([1, 0]);
});

test('a hanging campus keeps no socket open', async () => {
  const closed = [];
  const origin = await startServer(({ socket }) => closed.push(once(socket, 'close')));
  const { get } = await startProxy({ id: 'x', name: 'X', news: { url: origin }, limits: { timeoutMs: 1000 } });
  expect(failureOf(await get('/news'))).toBe('504 campus-unreachable');
  expect(await Promise.all(closed)).toHaveLength(1);
});

test('a campus that is down is left alone for a while, and then tried again', async () => {
  const { campus, post, requests } = await startDemo({ limits: { retrySeconds: 60 } });
  campus.conditions.outage = 'down';
  for (let count = 0; count < 20; count += 1) expect(failureOf(await post('/grades'))).toBe('502 campus-unreachable');
  expect(requests).toHaveLength(5);
  campus.conditions.outage = null;
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
  expect((await post('/grades')).statusCode).toBe(200);
  clock.mockRestore();
});

test('a repeated check takes five campus requests and a few bytes, and a wrong hint only costs the full walk', async () => {
  const { campus, post, requests } = await startDemo();
  const { version, hint, results } = (await post('/grades')).json();
  requests.length = 0;
  expect((await post('/grades', { ...DEMO_LOGIN, have: version, hint })).body).toBe('{"unchanged":true}');
  expect(requests).toHaveLength(5);
  for (const node of ['auswahlBaum|abschluss:abschl=99', 'x&state=prfAnmStudent']) {
    expect((await post('/grades', { ...DEMO_LOGIN, hint: [{ node, name: 'x' }] })).json().results).toEqual(results);
  }
  expect(requests.join()).not.toContain('prfAnm');
  campus.qis.publishGrade();
  expect((await post('/grades', { ...DEMO_LOGIN, have: version, hint })).json().results).not.toEqual(results);
  campus.qis.refusal = 'blocked';
  expect(failureOf(await post('/grades', { ...DEMO_LOGIN, hint }))).toBe('403 account-blocked');
});

describe('the login route', () => {
  async function setUp(options) {
    const demo = await startDemo(options);
    const login = (username, password, remoteAddress = '127.0.0.1', headers = {}) =>
      demo.app.inject({
        method: 'POST',
        url: '/api/demo/grades',
        payload: { username, password },
        remoteAddress,
        headers,
      });
    return { ...demo, login };
  }

  test('passes on only a few guesses at one account, also in a burst from many addresses', async () => {
    const { campus, login } = await setUp();
    const answers = await Promise.all(
      Array.from({ length: 40 }, (_, index) =>
        login(index % 2 ? 'Demo ' : 'demo', `guess ${index}`, `127.0.1.${index}`),
      ),
    );
    expect([campus.qis.loginAttempts, failureOf(answers.at(-1))]).toEqual([8, '429 rate-limited']);
    expect((await login('master', 'demo')).statusCode).toBe(200);
  });

  test('stops a guesser at one address, but not the students who share it', async () => {
    const { campus, login } = await setUp();
    await login('demo', 'demo');
    for (let count = 0; count < 60; count += 1) await login(`student ${count}`, 'guess');
    expect(campus.qis.loginAttempts).toBe(52);
    expect([(await login('demo', 'demo')).statusCode, (await login('master', 'demo', '127.0.0.2')).statusCode]).toEqual(
      [200, 200],
    );
  });

  test('refuses a password over plain HTTP from another machine', async () => {
    const { campus, login } = await setUp();
    const forwarded = (protocol) => ({ 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': protocol });
    expect((await login('demo', 'demo', '203.0.113.7', forwarded('https'))).json().error.message).toContain(
      'plain HTTP',
    );
    expect(failureOf(await login('demo', 'demo', '127.0.0.1', forwarded('http')))).toBe('400 bad-request');
    expect(campus.qis.loginAttempts).toBe(0);
    expect((await login('demo', 'demo', '127.0.0.1', forwarded('https'))).statusCode).toBe(200);
  });

  test.each([
    [{ 'x-forwarded-for': '203.0.113.7' }],
    [{ 'x-forwarded-for': '127.0.0.1, 203.0.113.7', 'x-forwarded-proto': 'http' }],
    [{ 'x-forwarded-proto': 'http' }],
    [{ forwarded: 'for=203.0.113.7;proto=http' }],
    [{ forwarded: 'for=203.0.113.7' }],
    [{ 'x-real-ip': '203.0.113.7' }],
    [{ host: 'app.campus.example' }],
    [{ host: '127.0.0.1.campus.example' }],
    [{ origin: 'http://app.campus.example' }],
    [{ origin: 'https://app.campus.example', 'x-forwarded-proto': 'http' }],
    [{ host: 'app.campus.example', 'x-forwarded-for': '127.0.0.1' }],
    [{ 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'http' }, { trustProxy: '10.0.0.1' }],
  ])('refuses a password that is forwarded with %j', async (headers, options) => {
    const { campus, login } = await setUp(options);
    const answer = await login('demo', 'demo', '127.0.0.1', headers);
    expect([failureOf(answer), campus.qis.loginAttempts]).toEqual(['400 bad-request', 0]);
  });

  test.each([
    [{ 'x-forwarded-for': '127.0.0.1', 'x-forwarded-proto': 'http' }],
    [{ 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'HTTPS' }],
    [{ host: 'localhost:8080', origin: 'http://localhost:5173' }],
    [{ host: '127.0.0.1:8080', origin: 'null' }],
    [{ host: '[::1]:8080', origin: 'http://[::1]:8080' }],
    [{ host: 'localhost:8080', origin: 'https://app.campus.example' }],
  ])('takes a password from this machine or from HTTPS, with %j', async (headers) => {
    const { login } = await setUp();
    expect((await login('demo', 'demo', '127.0.0.1', headers)).statusCode).toBe(200);
  });

  test.each([
    ['127.0.0.1', { 'x-forwarded-proto': 'https' }],
    ['127.0.0.1', { origin: 'https://app.campus.example' }],
    ['10.0.0.1', { 'x-forwarded-proto': 'https' }],
  ])('clients that a reverse proxy at %s does not name share no lock-out (%j)', async (proxy, headers) => {
    const { login } = await setUp({ trustProxy: 'loopback,10.0.0.1' });
    for (let count = 0; count < 50; count += 1) await login(`student ${count}`, 'typo', proxy, headers);
    expect((await login('demo', 'demo', proxy, headers)).statusCode).toBe(200);
    for (let count = 0; count < 8; count += 1) await login('master', `guess ${count}`, proxy, headers);
    expect(failureOf(await login('master', 'demo', proxy, headers))).toBe('429 rate-limited');
  });

  test.each(['203.0.113.7', '[2001:db8::7]'])('%s is one address, whichever port is forwarded', async (address) => {
    const { login } = await setUp();
    const from = (port) => ({ 'x-forwarded-for': `${address}:${port}`, 'x-forwarded-proto': 'https' });
    for (let count = 0; count < 50; count += 1) await login(`student ${count}`, 'typo', '::1', from(1000 + count));
    expect(failureOf(await login('demo', 'demo', '::1', from(2000)))).toBe('429 rate-limited');
  });

  test.each(['127.0.0.1', '::1', '::ffff:127.0.0.1'])(
    "behind a reverse proxy at %s, others' typos lock no new student out",
    async (proxy) => {
      const { login } = await setUp();
      const from = (last) => ({ 'x-forwarded-for': `203.0.113.${last}`, 'x-forwarded-proto': 'https' });
      for (let count = 0; count < 50; count += 1) await login(`student ${count}`, 'typo', proxy, from(1));
      const answers = [await login('demo', 'demo', proxy, from(1)), await login('demo', 'demo', proxy, from(2))];
      expect(answers.map(({ statusCode }) => statusCode)).toEqual([429, 200]);
    },
  );
});

const daily = (index) => [`UID:${index}`, 'DTSTART:20260101T080000', 'RRULE:FREQ=DAILY'];

test.each([
  ['grades', 'deep nesting', () => '<div>'.repeat(100_000), 'levels deep'],
  ['news', 'a million tags', () => '<br>'.repeat(1_000_000), 'tags'],
  ['calendar', 'endless series', () => calendar(...Array.from({ length: 500 }, (_, index) => daily(index))), 'dates'],
  [
    'calendar',
    'too many series',
    () => calendar(...Array.from({ length: 10_001 }, (_, index) => daily(index))),
    '10000 events',
  ],
  ['plan', 'a huge file', () => 'x'.repeat(21_000_000), 'bytes'],
])('parse %s refuses %s within 200 MB of heap', async (kind, _, content, limit) => {
  const { stdout } = await run(['parse', kind, fileWith(content())], {
    env: { NODE_OPTIONS: '--max-old-space-size=200' },
  });
  expect(JSON.parse(stdout).error).toEqual({ code: 'too-large', message: expect.stringContaining(limit) });
});
