import { copyFileSync, readdirSync, readFileSync, statSync } from 'node:fs';
import Database from 'libsql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Relay } from '../src/relay/relay.ts';
import { openSqlite } from '../src/relay/sql.ts';
import { tokenOf } from './cohort-relay.ts';
import { run, serve } from './command.ts';
import { fileWith, temporaryFolder } from './files.ts';
import { DEMO_LOGIN, startDemo } from './harness.ts';
import { startPushService } from './push-service.ts';

const schedule = { grades: 1, timetable: null, quiet: null };
const as = (name, method) => ({ method, headers: { authorization: `Bearer ${tokenOf(name)}` } });

async function pushService() {
  const service = await startPushService();
  onTestFinished(service.close);
  return service;
}

async function relayIn(folder, extraOrigins = []) {
  const relay = new Relay({ sql: await openSqlite(folder), contact: 'mailto:a@campus.example', extraOrigins });
  onTestFinished(() => relay.close());
  await relay.ready();
  return relay;
}

test('a backup that is taken under load restores the key and every earlier subscription', async () => {
  const [service, data, backups, restored] = [await pushService(), ...[1, 2, 3].map(() => temporaryFolder())];
  const live = await serve(['--data', data, '--push-origin', service.origin]);
  const key = await (await live.call('/api/push/key')).json();
  const statuses = [];
  let isLoaded = true;
  const load = (async () => {
    while (isLoaded) {
      const name = `d${statuses.length}`;
      const answer = await live.call(
        '/api/push/subscription',
        { ...service.subscribe(name), schedule },
        as(name, 'PUT'),
      );
      statuses.push(answer.status);
    }
  })();
  await vi.waitUntil(() => statuses.length >= 20, 15_000);
  const earlier = statuses.map((_, index) => `d${index}`);
  const { status, stdout } = await run(['backup', `${backups}/copy.db`, '--data', data]);
  isLoaded = false;
  await load;
  expect([status, stdout]).toEqual([0, expect.stringMatching(/keys and \d+ subscriptions/)]);
  expect([new Set(statuses), statuses.length > earlier.length]).toEqual([new Set([200]), true]);
  expect([readdirSync(backups), statSync(`${backups}/copy.db`).mode & 0o777]).toEqual([['copy.db'], 0o600]);

  copyFileSync(`${backups}/copy.db`, `${restored}/relay.db`);
  const next = await serve(['--data', restored, '--push-origin', service.origin]);
  expect(await (await next.call('/api/push/key')).json()).toEqual(key);
  await Promise.all(earlier.map((name) => next.call('/api/push/test', undefined, as(name, 'POST'))));
  expect(service.received.map(({ name }) => name).sort()).toEqual(earlier.sort());
});

test('a backup that cannot be made says why, and changes nothing', async () => {
  const [data, empty, taken] = [temporaryFolder(), temporaryFolder(), fileWith('mine')];
  await relayIn(data);
  const cases = [
    [[`${empty}/copy.db`, '--data', empty], {}, 'There is no'],
    [[taken, '--data', data], {}, 'exists already'],
    [[`${empty}/missing/copy.db`, '--data', data], {}, 'ENOENT'],
    [[`${empty}/copy.db`, '--data', data], { DATABASE_URL: 'postgres://127.0.0.1/relay' }, 'pg_dump'],
  ];
  for (const [args, env, cause] of cases)
    expect(await run(['backup', ...args], { env })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  expect([readdirSync(empty), readFileSync(taken, 'utf8')]).toEqual([[], 'mine']);
});

test('while another connection holds the write lock, routes answer and writes wait', async () => {
  const [service, data] = [await pushService(), temporaryFolder()];
  const relay = await relayIn(data, [service.origin]);
  const { get } = await startDemo({ relay });
  const other = new Database(`${data}/relay.db`);
  other.exec('BEGIN IMMEDIATE');
  const writes = Promise.all([
    relay.subscribe(tokenOf('a'), { ...service.subscribe('a'), schedule }),
    relay.unsubscribe(tokenOf('b')),
    relay.tick(),
  ]);
  expect([(await get('/news')).statusCode, await relay.knows(tokenOf('a'))]).toEqual([200, false]);
  other.exec('COMMIT');
  await writes;
  expect(other.prepare('SELECT id FROM devices').all()).toHaveLength(1);
  other.close();
});

test.each(['false', '0'])('HFTL_NO_PUSH=%s leaves push on, at an address that allows passkeys', async (value) => {
  const { call, url } = await serve(['--data', temporaryFolder()], { env: { HFTL_NO_PUSH: value } });
  expect([(await (await call('/api/campuses')).json()).push, new URL(url).hostname]).toEqual([true, 'localhost']);
});

/** Gives a way to sign in from an address, and one to use up the account's failures from there. */
async function startLogins(options) {
  const { app, campus } = await startDemo(options);
  const call = (remoteAddress, more, route = 'grades') =>
    app.inject({
      method: 'POST',
      url: `/api/demo/${route}`,
      remoteAddress,
      payload: { ...DEMO_LOGIN, ...more },
    });
  const status = async (...args) => (await call(...args)).statusCode;
  const mistype = async (address, more) => {
    for (let count = 0; count < 8; count += 1) await call(address, { ...more, password: `wrong ${count}` });
    expect(await status(address, more)).toBe(429);
  };
  return { campus, call, status, mistype };
}

test("others' failed logins keep out neither a phone nor an address that signed in before", async () => {
  const { call, status, mistype } = await startLogins();
  const { version } = (await call('127.0.0.1')).json();
  const foreign = (await call('127.0.0.2', { username: 'master' })).json().version;
  await mistype('127.0.0.2');
  expect([await status('127.0.0.1'), await status('127.0.0.2', { have: foreign })]).toEqual([200, 429]);

  await mistype('127.0.0.1');
  expect(await status('127.0.0.1', { have: version })).toBe(200);
  expect(await status('127.0.0.3', { proof: version }, 'exams')).toBe(200);
  await mistype('127.0.0.1', { proof: version });
});

test("a phone's proof outlasts a restart", async () => {
  const data = temporaryFolder();
  const before = await startLogins({ relay: await relayIn(data) });
  const { version } = (await before.call('127.0.0.1')).json();
  const { status, mistype } = await startLogins({ relay: await relayIn(data) });
  await mistype('127.0.0.1');
  expect(await status('127.0.0.1', { have: version })).toBe(200);
});
