// Chrome takes the permission from a site that is not installed and shows 28 notifications in a week.
import { expect, test, vi } from 'vitest';
import { startNotifying } from './notifying.ts';
import { phone } from './phone.ts';
import { alert, button, eventually, role, see, seeNone, tap, text } from './screen.ts';

const HOUR_MS = 3_600_000;
const GRADES = '{"reason":"grades"}';
const navigator = { userAgent: 'Mozilla/5.0 (Linux; Android 15) Chrome/156.0.0.0 Mobile Safari/537.36' };

const scheduleAtRelay = () => JSON.parse(phone.requests.findLast(({ method }) => method === 'PUT').body).schedule;

function passHours(hours) {
  phone.time += hours * HOUR_MS;
  phone.serverTime = phone.time;
}

async function startChrome() {
  const permissions = { state: 'denied', query: async () => permissions };
  const chrome = await startNotifying({ navigator: { ...navigator, permissions } });
  const showing = vi.spyOn(chrome.registration, 'showNotification');
  return {
    ...chrome,
    permissions,
    titles: () => showing.mock.calls.map(([title]) => title),
    swipeAway: async () => {
      for (const notification of await chrome.registration.getNotifications()) notification.close();
    },
  };
}

test('in a tab, a status that still shows is not shown again, and a result is told at once', async () => {
  const { campus, deliver, titles } = await startChrome();
  await see(text('Lass die Statusmeldung stehen'));
  await phone.close();
  await deliver(GRADES);
  for (const _ of [1, 2, 3]) await deliver(GRADES);
  expect([titles(), scheduleAtRelay().grades]).toEqual([['Nichts Neues'], 4]);
  campus.qis.publishGrade();
  await deliver(GRADES);
  expect(titles()).toEqual(['Nichts Neues', 'Neues Ergebnis']);
});

test('a student who swipes every status away gets no more than three a day, and misses no result', async () => {
  const { campus, deliver, shown, swipeAway, titles } = await startChrome();
  await phone.close();
  passHours(24);
  const intervals = new Set();
  for (const end = phone.time + 2 * 24 * HOUR_MS; phone.time < end; ) {
    await deliver(GRADES);
    // A push that leaves nothing on the screen would get Chrome's own notification.
    expect(await shown()).toHaveLength(1);
    await swipeAway();
    intervals.add(scheduleAtRelay().grades);
    passHours(scheduleAtRelay().grades);
  }
  expect([...intervals]).toEqual([4, 12]);
  expect(titles().length).toBeLessThanOrEqual(6);
  campus.qis.publishGrade();
  await deliver(GRADES);
  expect(await shown()).toEqual(['Neues Ergebnis: Mobilkommunikation']);
});

test('a visit gives the chosen schedule back for a day', async () => {
  const { deliver, swipeAway } = await startChrome();
  await phone.close();
  passHours(24);
  for (const _ of [1, 2, 3]) await deliver(GRADES).then(swipeAway);
  expect(scheduleAtRelay().grades).toBe(12);
  await phone.open('/einstellungen');
  await eventually(() => expect(scheduleAtRelay()).toMatchObject({ grades: 4, timetable: 12 }));
  await phone.close();
  passHours(23);
  for (const _ of [1, 2, 3]) await deliver(GRADES).then(swipeAway);
  expect(scheduleAtRelay().grades).toBe(4);
});

test.each(['from the home screen', 'in a tab'])('the installed app keeps its schedule, opened %s', async (way) => {
  const { deliver, permissions, swipeAway } = await startChrome();
  if (way === 'in a tab') permissions.state = 'granted';
  else
    phone.globals.matchMedia = (query) => Object.assign(new EventTarget(), { matches: query.includes('standalone') });
  await phone.reload();
  await eventually(async () => expect(await phone.onDatabase((db) => db.get('settings', 'isInstalled'))).toBe(true));
  await see(text('Auch bei geschlossener App'));
  await seeNone(text('Lass die Statusmeldung stehen'));
  await phone.close();
  passHours(24);
  for (const _ of [1, 2, 3]) await deliver(GRADES).then(swipeAway);
  expect(scheduleAtRelay()).toMatchObject({ grades: 4, timetable: 12 });
});

async function reopenWithoutPermission() {
  const Notification = {
    permission: 'default',
    requestPermission: async () => Object.assign(Notification, { permission: 'granted' }).permission,
  };
  phone.globals = { Notification };
  await phone.open('/');
  await see(alert, 'Dein Browser erlaubt dieser App keine Benachrichtigungen mehr');
}

test('a lost permission is told at the next start, and one tap brings the notifications back', async () => {
  const { registration } = await startChrome();
  registration.pushManager.held = null;
  await reopenWithoutPermission();
  await tap(button('Wieder einschalten'));
  await see(text('Auch bei geschlossener App'));
  await eventually(() => expect(registration.pushManager.held).not.toBeNull());
  await seeNone(alert);
});

test('a student who leaves them off is not asked again, and the relay forgets the device', async () => {
  const { push } = await startChrome();
  await reopenWithoutPermission();
  await tap(button('Aus lassen'));
  await eventually(async () => expect(await push.count('devices')).toBe(0));
  await phone.open('/einstellungen/benachrichtigungen');
  expect((await see(role('switch', /^Benachrichtigen/))).checked).toBe(false);
  await seeNone(text('Die Erlaubnis des Browsers ist erloschen'));
  await seeNone(alert);
});
