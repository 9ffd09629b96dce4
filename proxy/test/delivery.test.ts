// What becomes of a push that its service does not take.
import { expect, onTestFinished, test, vi } from 'vitest';
import { Relay } from '../src/relay/relay.ts';
import { openSqlite } from '../src/relay/sql.ts';
import { HOUR, MINUTE, tokenOf } from './cohort-relay.ts';
import { serve } from './command.ts';
import { temporaryFolder } from './files.ts';
import { NOW, startDemo } from './harness.ts';
import { startPushService } from './push-service.ts';

const MANUAL = { grades: null, timetable: null, quiet: null };
const owner = (name) => ({ authorization: `Bearer ${tokenOf(name)}` });

async function setUp(options = {}) {
  const service = await startPushService();
  let time = NOW;
  const relay = new Relay({
    sql: await openSqlite(temporaryFolder()),
    contact: 'mailto:a@campus.example',
    extraOrigins: [service.origin],
    clock: { now: () => time, random: () => 0.5 },
    ...options,
  });
  onTestFinished(() => relay.close().finally(service.close));
  return {
    service,
    relay,
    subscribe: (name, schedule, more) =>
      relay.subscribe(tokenOf(name), { ...service.subscribe(name), schedule: { ...MANUAL, ...schedule }, ...more }),
    async after(ms) {
      time += ms;
      await relay.tick();
      return service.received.splice(0);
    },
  };
}

test.each([
  [201, {}, '', { outcome: 'sent' }],
  [403, {}, '{"reason":"BadJwtToken"}', { outcome: 'refused', reason: 'BadJwtToken' }],
  [401, {}, '{"errno":109,"message":"No key"}', { outcome: 'refused', reason: 'No key' }],
  [406, { 'x-wns-status': 'dropped' }, '', { outcome: 'throttled', reason: 'dropped' }],
  [500, {}, 'try\nlater', { outcome: 'failed', reason: 'try later' }],
  [410, {}, '', { outcome: 'gone' }],
])('the test push reports a %i', async (status, headers, body, report) => {
  const { relay, service, subscribe } = await setUp();
  const { app } = await startDemo({ relay });
  service.answer = (response) => response.writeHead(status, headers).end(body);
  await subscribe('a');
  const answer = await app.inject({ method: 'POST', url: '/api/push/test', headers: owner('a') });
  expect(answer.json()).toEqual({ status, ...report });
  const record = await app.inject({ url: '/api/push/subscription', headers: owner('a') });
  expect(record.json()).toEqual({ known: status !== 410 });
});

test('a refusal is logged once with service, status and reason, and never with the endpoint', async () => {
  const { service } = await setUp();
  const flags = ['--log-level', 'info', '--push-origin', service.origin, '--push-contact', 'mailto:a@campus.invalid'];
  const server = await serve(['--data', temporaryFolder(), ...flags]);
  const subscription = { ...service.subscribe('secret-path'), schedule: MANUAL };
  service.answer = (response, name) => response.writeHead(403).end(`Bad token for ${name} at ${subscription.endpoint}`);
  await server.call('/api/push/subscription', subscription, { method: 'PUT', headers: owner('a') });
  for (const _ of [1, 2]) await server.call('/api/push/test', undefined, { method: 'POST', headers: owner('a') });
  // The log keeps its order, so once this later line is in, so is any second line about the refusal.
  await server.call('/api/health');
  await vi.waitUntil(() => server.log.includes('/api/health'), 10_000);
  const lines = server.log.trim().split('\n').map(JSON.parse);
  expect(lines.filter((line) => line.service)).toMatchObject([
    { service: service.origin, status: 403, reason: 'Bad token for … at …' },
  ]);
  expect(server.log).not.toContain('secret-path');
  expect(lines[0].msg).toMatch(/\.invalid.*Apple/);
});

test('an endpoint that a service quotes escaped is taken out whole', async () => {
  const { relay, service, subscribe } = await setUp();
  const name = 'abc:def.secret~tail';
  await subscribe('a', {}, service.subscribe(name));
  service.answer = (response) => response.writeHead(403).end(`Not ${encodeURIComponent(`${service.origin}/${name}`)}`);
  expect((await relay.sendTest(tokenOf('a'))).reason).toBe('Not …');
});

test('a 406 pauses the service, and the wake-up is sent after the pause', async () => {
  const { service, subscribe, after } = await setUp();
  await subscribe('a', { grades: 4 });
  await after(MINUTE);
  await subscribe('b', { grades: 4 });
  service.answer = (response) => response.writeHead(406, { 'retry-after': '600' }).end();
  expect(await after(4 * HOUR - MINUTE)).toMatchObject([{ name: 'a' }]);
  service.answer = (response) => response.writeHead(201).end();
  expect(await after(9 * MINUTE)).toEqual([]);
  expect(await after(MINUTE)).toHaveLength(2);
});

test("Apple's 429 holds up no other device, and is given up after six tries", async () => {
  const sent = [];
  const send = async ({ endpoint }) => {
    sent.push(endpoint.split('/').at(-1));
    return sent.at(-1) === 'busy' ? { outcome: 'throttled', waitMs: 10 * MINUTE } : { outcome: 'sent' };
  };
  const { subscribe, after } = await setUp({ makeSender: () => ({ send, close: async () => {} }) });
  for (const name of ['busy', 'other']) {
    await subscribe(name, { grades: 24 }, { endpoint: `https://web.push.apple.com/${name}` });
    await after(MINUTE);
  }
  await after(24 * HOUR - 2 * MINUTE);
  await after(MINUTE);
  expect(sent).toEqual(['busy', 'other']);
  for (let hour = 0; hour < 12; hour += 1) await after(HOUR);
  expect(sent.filter((name) => name === 'busy')).toHaveLength(6);
});

test('a wake-up for grades is urgent, one for the timetable is not', async () => {
  const { subscribe, after } = await setUp();
  await subscribe('a', { grades: 1, timetable: 1 });
  const urgencies = (await after(HOUR)).map(({ payload, headers }) => [JSON.parse(payload).reason, headers.urgency]);
  expect(Object.fromEntries(urgencies)).toEqual({ grades: 'high', timetable: 'normal' });
});

test('after the machine has slept, the VAPID token is a new one', async () => {
  const { relay, service, subscribe } = await setUp();
  await subscribe('a');
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const hoursLeft = [];
  for (const slept of [0, HOUR / 2, 13 * HOUR]) {
    vi.setSystemTime(Date.now() + slept);
    await relay.sendTest(tokenOf('a'));
    const { exp } = JSON.parse(Buffer.from(service.received.at(-1).headers.authorization.split('.')[1], 'base64url'));
    hoursLeft.push(Math.round((exp * 1000 - Date.now()) / MINUTE) / 60);
  }
  expect(hoursLeft).toEqual([12, 11.5, 12]);
});
