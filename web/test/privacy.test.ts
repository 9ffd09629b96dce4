// What a check keeps to itself.
import { expect, test, vi } from 'vitest';
import { row } from '../../shared/test/rows.ts';
import { Problem } from '../src/api/problem.ts';
import { writeSetting } from '../src/storage/settings.ts';
import { changeAccount, withAccount } from '../src/sync/account/account.ts';
import { reportSealedCheck, syncPush } from '../src/sync/notifications/push.ts';
import { lockWithPassphrase } from '../src/vault/locks.ts';
import { Vault } from '../src/vault/vault.ts';
import { ACCOUNT, startDevice } from './device.ts';

const transcript = (...titles) => {
  const results = titles.map((title) => row({ title, grade: 2.3 }));
  return Response.json({ degrees: [{ id: 'b', name: 'b' }], results, version: titles.join(), hint: [], topics: [] });
};

test.each([
  [{}, /: Statik$/],
  [{ showGrade: true }, /: Statik: 2,3$/],
])('a notification names the grade only on request: %j', async (choice, notice) => {
  const { proxy, check, notices } = await startDevice();
  await writeSetting('notify', { enabled: true, ...choice });
  proxy.answer = () => transcript('Optik');
  await check();
  proxy.answer = () => transcript('Optik', 'Statik');
  await check();
  expect(notices).toEqual([expect.stringMatching(notice)]);
});

test.each([
  [{ enabled: true, signal: true }, true],
  [{ enabled: true, signal: false }, false],
  [{ enabled: true }, false],
  [{ enabled: false, signal: true }, false],
])(
  'the relay hears of exams only with the cohort signal on, in either way of signing in: %j',
  async (notify, hears) => {
    const { proxy, check } = await startDevice();
    await writeSetting('notify', notify);
    await writeSetting('push', { token: 'token' });
    proxy.answer = () => transcript('Optik');
    await check();
    expect(proxy.logins.map(({ device }) => device)).toEqual([hears ? 'token' : undefined]);

    const fetch = vi.fn(async () => Response.json({ key: 'key', topics: [] }));
    vi.stubGlobal('fetch', fetch);
    reportSealedCheck('c', [row({ title: 'Optik', status: 'registered' })]);
    await navigator.locks.request('push-subscription', () => {});
    expect(fetch.mock.calls.length > 0).toBe(hears);
  },
);

const PROVIDER = { cookies: '[]', page: 'https://idp.example', lastingCookies: '[]', passwordSuffices: true };

test.each([
  ['a stored password', 'p', PROVIDER],
  ['no stored password', null, {}],
])("a provider's cookies are stored only where the password is: %s", async (_, password, kept) => {
  const { vault, stored } = await startDevice({ account: { ...ACCOUNT, password } });
  await changeAccount(vault, { provider: PROVIDER });
  expect((await stored()).account.provider).toEqual(kept);
});

test("a provider's cookies go with a refused password, and come back only with an accepted one", async () => {
  const { vault, stored } = await startDevice({ account: { ...ACCOUNT, sealed: { hosts: [], certificates: [] } } });
  const signIn = (input, problem?) =>
    withAccount(vault, input, async ({ sealing }) => {
      await sealing.onSession(PROVIDER);
      if (problem) throw new Problem(problem);
    }).then(stored, stored);
  expect((await signIn({}, 'login-rejected')).account.provider).toEqual({});
  expect((await signIn({ typed: 'neu' }, 'campus-unreachable')).account.provider).toEqual({});
  expect((await signIn({ typed: 'neu' })).account).toMatchObject({ password: 'neu', provider: PROVIDER });
});

test('an open question keeps the password from background checks, and the lasting cookies stay', async () => {
  const account = { ...ACCOUNT, sealed: { hosts: [], certificates: [] }, provider: PROVIDER };
  const { vault, stored } = await startDevice({ account });
  const meanwhile = await withAccount(vault, { ask: stored }, ({ sealing }) => sealing.ask({}));
  expect(meanwhile.account.provider).toEqual({ lastingCookies: '[]' });
});

test.each([
  ['a stored password', { mode: 'device' }, ACCOUNT, true],
  ['no stored password', { mode: 'no-password' }, { ...ACCOUNT, password: null }, false],
  ['a lock', 'passphrase', ACCOUNT, false],
])(
  'wake-ups for grades and turns are asked for only where the worker can sign in: %s',
  async (_, mode, account, can) => {
    await startDevice();
    await Vault.create('c', mode === 'passphrase' ? await lockWithPassphrase(mode) : mode, { account });
    await writeSetting('notify', { enabled: true, signal: true, turns: true, grades: 4, timetable: 24, quiet: null });
    const fetch = vi.fn(async () => Response.json({ publicKey: 'key' }));
    vi.stubGlobal('fetch', fetch);
    vi.stubGlobal('Notification', { permission: 'granted' });
    const subscribe = async () => ({ toJSON: () => ({ endpoint: 'https://push.example' }) });
    await syncPush({ pushManager: { getSubscription: async () => null, subscribe } });
    expect(JSON.parse(fetch.mock.lastCall[1].body).schedule).toEqual({
      ...(can ? { grades: 4, turns: true } : { grades: null }),
      ...{ timetable: 24, quiet: null },
    });
  },
);
