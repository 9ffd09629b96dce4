// Background checks of the timetable that comes with the login.
import { expect, onTestFinished, test, vi } from 'vitest';
import { noticeText } from '../src/i18n/de/notices.ts';
import { campusListSource } from '../src/sync/answer-source.ts';
import { runCheck } from '../src/sync/check.ts';
import { refresh } from '../src/sync/refresh.ts';
import { readOwn } from '../src/sync/timetable/calendar-store.ts';
import { Vault } from '../src/vault/vault.ts';
import { ACCOUNT, failure, startDevice } from './device.ts';

const MINUTE_MS = 60_000;

function timetableIn(room) {
  const event = {
    ...{ id: 'e', course: 'k', group: 'g', title: 'Optik', type: null, lecturers: [], room, cancelled: false },
    ...{ start: '2026-11-11T08:15:00+01:00', end: '2026-11-11T09:45:00+01:00' },
  };
  const covers = [{ from: '2026-11-01', to: '2027-04-30' }];
  return Response.json({ events: [event], skipped: [], covers, fetchedAt: new Date().toISOString(), stale: false });
}

async function start() {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-11-10T09:00:00Z') });
  onTestFinished(() => vi.useRealTimers());
  const { proxy, notices } = await startDevice({ account: { ...ACCOUNT, username: 'erika.muster' } });
  proxy.campus.timetableInPortal = 'CampusNet';
  await refresh(campusListSource());
  const checkAfter = (minutes, answer) => {
    vi.setSystemTime(Date.now() + minutes * MINUTE_MS);
    proxy.answer = answer;
    return runCheck({ parts: ['timetable'], text: noticeText, notify: async ({ body }) => notices.push(body) });
  };
  await checkAfter(0, () => timetableIn('A 1'));
  return { proxy, notices, checkAfter, calendars: async () => (await readOwn({ campus: 'c' })).calendars };
}

test('a check signs in at most once an hour, keeps the dates if it fails, and announces a change once', async () => {
  const { proxy, notices, checkAfter, calendars } = await start();
  expect(await checkAfter(59, () => timetableIn('B 2'))).toBe('nothing');
  expect(proxy.logins).toHaveLength(1);
  expect(await checkAfter(2, () => failure('page-not-understood'))).toBe('failed');
  expect(await calendars()).toMatchObject([{ plan: { events: [{ room: 'A 1' }] } }]);
  expect(await checkAfter(1, () => timetableIn('B 2'))).toBe('failed');
  expect(await checkAfter(61, () => timetableIn('B 2'))).toBe('found');
  expect(await checkAfter(61, () => timetableIn('B 2'))).toBe('nothing');
  expect(notices).toEqual([expect.stringMatching(/Optik.*B 2/)]);
});

test.each([
  ['a sign-out', () => Vault.remove('c')],
  [
    'a password that is not stored',
    () => Vault.create('c', { mode: 'device' }, { account: { username: 'erika.muster' } }),
  ],
])('after %s, a check does not say that nothing is new', async (_, losePassword) => {
  const { checkAfter } = await start();
  await losePassword();
  expect(await checkAfter(61, () => timetableIn('B 2'))).toBe('calendar-waits');
});

test("the timetable holds no user name, and the next student's replaces it without a notice", async () => {
  const { notices, checkAfter, calendars } = await start();
  expect(JSON.stringify(await calendars())).not.toContain('erika');
  await Vault.create('c', { mode: 'device' }, { account: ACCOUNT });
  await checkAfter(1, () => timetableIn('B 2'));
  expect(await calendars()).toMatchObject([{ name: 'CampusNet', plan: { events: [{ room: 'B 2' }] } }]);
  expect(notices).toEqual([]);
});
