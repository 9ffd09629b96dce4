// What becomes of a stored login when its portal moves or closes.
import { expect, test, vi } from 'vitest';
import { switchWay } from '../src/data/sealing.ts';
import { signIn } from '../src/data/sign-in.ts';
import { changeAccount } from '../src/sync/account/account.ts';
import { fetchDistribution, fetchExams } from '../src/sync/grades/exams.ts';
import { checkGrades } from '../src/sync/grades/grades.ts';
import { ACCOUNT, failure, saveAnswer, startDevice } from './device.ts';
import { openView } from './page.ts';

const accepted = () => Response.json({ degrees: [], results: [], hint: [], topics: [], version: '1' });
const MOVED = { signInHosts: ['new.example'], formerHosts: ['qis.example'] };
const MOVED_UNMARKED = { signInHosts: ['new.example'], formerHosts: ['new.example'] };
const CLOSED = { signIn: [], closed: { grades: { isWholeCampus: false } } };

async function start(account = {}) {
  const device = await startDevice({ account: { ...ACCOUNT, ...account } });
  device.proxy.answer = accepted;
  // The phone still holds the list from before the change.
  await saveAnswer('/api/campuses', { campuses: [{ id: 'c', signIn: ['proxy'] }] });
  return device;
}

/** Makes this a page whose server offers sealing at `host`. Returns the operations that ran sealed. */
function offerSealing(proxy, host) {
  const operations = [];
  const run = async (_setup, _address, operation) => {
    operations.push(operation);
    return { answer: { degrees: [], results: [], hint: [] } };
  };
  vi.stubGlobal('document', {});
  vi.stubGlobal('sealedWalks', { qis: { start: async () => {}, run } });
  proxy.ways = ['sealed', 'proxy'];
  const { fetch } = globalThis;
  const setup = { certificates: [], site: { system: 'qis', url: `https://${host}/rds`, origins: [] } };
  vi.stubGlobal('fetch', async (url, request) =>
    url.endsWith('/sealed') ? Response.json(setup) : fetch(url, request),
  );
  return operations;
}

test.each([
  ['that names its hosts', { hosts: ['qis.example'] }, MOVED_UNMARKED],
  ['of a release', {}, MOVED],
])('a login %s goes to a new host only with consent, and the student is told once', async (_, account, campus) => {
  const { proxy, check, notices, vault, stored } = await start(account);
  proxy.campus = campus;
  expect([await check(), await check(), notices.length]).toEqual(['consent-needed', 'consent-needed', 1]);
  const input = { tapped: true };
  for (const call of [checkGrades, fetchExams, (...args) => fetchDistribution(...args, 'x')])
    await expect(call(vault, input)).rejects.toMatchObject({ code: 'trust-changed' });
  expect(proxy.logins).toEqual([]);
  await changeAccount(vault, { hosts: (await stored()).account.proposedTrust.hosts });
  expect(await check()).toBe('nothing');
  expect(proxy.logins).toMatchObject([{ password: 'p', hosts: ['new.example'] }]);
});

test('a login of a release goes on where nothing has moved, and notices a later move by itself', async () => {
  const { proxy, check } = await start();
  expect(await check()).toBe('nothing');
  proxy.campus = MOVED_UNMARKED;
  expect([await check(), proxy.logins.length]).toEqual(['consent-needed', 1]);
});

test('the question goes when the move is taken back', async () => {
  const { proxy, check, stored } = await start();
  const before = proxy.campus;
  proxy.campus = MOVED;
  await check();
  proxy.campus = before;
  expect([await check(), (await stored()).account.proposedTrust]).toEqual(['nothing', undefined]);
});

test('a new login agrees to the hosts of today', async () => {
  const { proxy, check } = await start();
  proxy.campus = MOVED;
  const choices = { protection: { mode: 'device' }, way: 'proxy', knowsWays: true };
  await signIn(await openView(), { username: 'u', password: 'p' }, choices);
  expect(await check()).toBe('nothing');
});

test.each([
  ['new.example', MOVED, 'consent-needed', ['probe']],
  ['qis.example', { signInHosts: ['qis.example'], formerHosts: ['qis.example'] }, 'nothing', ['probe', 'grades']],
])('sealing a login by itself is no consent (%s)', async (host, campus, outcome, expected) => {
  const { proxy, check } = await start();
  proxy.campus = campus;
  const operations = offerSealing(proxy, host);
  expect([await check(), operations, proxy.logins]).toEqual([outcome, expected, []]);
});

test('leaving the sealed way is no consent', async () => {
  const { proxy, check, stored } = await start({ sealed: { hosts: ['qis.example'], certificates: [] } });
  proxy.campus = MOVED_UNMARKED;
  await switchWay(await openView(), (await stored()).account, 'proxy');
  expect([await check(), (await stored()).account.sealed, proxy.logins]).toEqual(['consent-needed', undefined, []]);
});

test.each([
  ['a stored password', {}],
  ['a refused password', { password: null, refusal: 'login-rejected' }],
  ['paused checks', { unconfirmed: 2 }],
])('with %s, a closed portal gets nothing and the student is asked for nothing', async (_, account) => {
  const { proxy, check, notices, stored } = await start(account);
  proxy.campus = CLOSED;
  expect([await check(), proxy.logins, notices]).toEqual(['portal-closed', [], []]);
  expect((await stored()).account).toMatchObject({ ...ACCOUNT, ...account });
});

test('a sealed login stops at the closed portal too', async () => {
  const { proxy, check } = await start({ sealed: { hosts: ['qis.example'], certificates: [] } });
  const operations = offerSealing(proxy, 'qis.example');
  vi.stubGlobal('fetch', async () => failure('campus-closed'));
  expect([await check(), operations]).toEqual(['portal-closed', []]);
});
