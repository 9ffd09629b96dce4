import { expect, test, vi } from 'vitest';
import { startNotifying } from './notifying.ts';
import { phone } from './phone.ts';
import {
  alert,
  button,
  css,
  eventually,
  label,
  link,
  role,
  see,
  seeAll,
  seeNone,
  select,
  sheet,
  tap,
  text,
} from './screen.ts';
import { goTo, lockWithPassphrase, refresh, signOut } from './steps.ts';

const SCREEN = '/einstellungen/benachrichtigungen';
const NOTHING_NEW = 'Nichts Neues: Die App hat gerade nachgesehen.';

const becomes = (read, value) => eventually(async () => expect(await read()).toEqual(value));
const isOn = (name) => async () => (await see(role('switch', name))).checked;
const sendTest = () => tap(button('Testnachricht senden'));

test('the test push names a refusal, and a dead endpoint is replaced or owned up to', async () => {
  const { push, registration } = await startNotifying();
  push.service.answer = (response) => response.writeHead(403).end('{"reason":"BadJwtToken"}');
  await sendTest();
  await see(alert, /abgelehnt.*403 · BadJwtToken/);

  push.service.answer = (response, name) => response.writeHead(name === 'a' ? 410 : 201).end();
  await sendTest();
  const expired = text('Die Push-Adresse ist abgelaufen');
  await see(expired);
  await seeNone(text('Auch bei geschlossener App'));
  await tap(role('switch', /^Benachrichtigen/));
  await seeNone(expired);
  await becomes(() => registration.pushManager.held, null);
  await tap(role('switch', /^Benachrichtigen/));
  await see(expired);
  expect(await push.count('devices')).toBe(0);

  registration.pushManager.next = push.service.subscribe('fresh');
  await phone.reload();
  await see(text('Auch bei geschlossener App'));
  await sendTest();
  await see(text('Sie ist unterwegs'));
  expect(push.service.received.map(({ name }) => name)).toEqual(['a', 'a', 'fresh']);
});

test('one switch stands outside "Erweitert", and quiet hours outlast other changes', async () => {
  await startNotifying();
  await seeAll(() => css('label:has(.switch)')().filter((row) => !row.closest('details')), [/^Benachrichtigen/]);
  const quietHours = role('switch', /^Ruhezeit/);
  await see(text('auch nachts'));
  await tap(quietHours);
  await select(label('Ruhe ab'), /^7 Uhr/);
  await see(text('Von 7 bis 7 Uhr heißt: keine Ruhezeit'));

  await tap(role('switch', /^Benachrichtigen/));
  let allow = (_answer) => undefined;
  vi.spyOn(phone.globals.Notification, 'requestPermission').mockReturnValueOnce(
    new Promise((resolve) => (allow = resolve)),
  );
  await tap(role('switch', /^Benachrichtigen/));
  await select(label('Ruhe bis'), /^9 Uhr/);
  allow('granted');
  await tap(button('Ja, einschalten'));
  await tap(quietHours);
  await tap(quietHours);
  await see(text('Von 7 bis 9 Uhr wird dein Gerät nicht geweckt'));
});

test('the screen promises only what the settings and the login allow', async () => {
  await startNotifying();
  await see(text('sieht auch dein Gerät nach'), 'zwei- bis sechsmal');
  await select(label(/^Stundenplan$/), 'Manuell');
  await see(text(/^Wenn eine Note eintrifft$/));
  await lockWithPassphrase('eine lange Passphrase');
  await tap(link(/^Benachrichtigungen/));
  await see(text('Noten nur in der entsperrten App'));
  await see(text('nichts, wofür der Server dieses Gerät weckt'));
  await see(text('dass vielleicht ein Ergebnis wartet'));
  await seeNone(text(/zwei- bis sechsmal|Auch bei geschlossener App/));
});

test('a rejected login is told once and not tried again', async () => {
  const { campus, deliver, shown } = await startNotifying();
  await phone.close();
  campus.qis.refusal = 'rejected';
  await deliver('');
  const rejected = expect.stringContaining('Anmeldung abgelehnt');
  expect(await shown()).toEqual([rejected]);
  await deliver('');
  expect(await shown()).toEqual([rejected, expect.stringContaining('Noten nicht geprüft')]);
  expect(campus.qis.loginAttempts).toBe(2);
});

test('a wake-up brings a reminder that is due, once, and the server hears nothing of it', async () => {
  const { campus, deliver, shown } = await startNotifying();
  campus.replacements.set(
    'exams',
    `<html><body><a href="?category=auth.logout">Abmelden</a><table>
    <tr><th>Prüfungsnr.</th><th>Prüfungstext</th><th>Anmeldedatum</th><th>Rücktritt bis</th></tr>
    <tr><td>1</td><td>Optik</td><td>01.01.2026</td><td>13.11.2026</td></tr>
    <tr><td>2</td><td>Akustik</td><td>01.01.2026</td><td>13.11.2026</td></tr></table></body></html>`,
  );
  await goTo('Noten');
  await tap(link('Prüfungen'));
  await tap(button(/Erinnern.*Optik/));
  await see(sheet, 'Nicht zu einer festen Uhrzeit');
  phone.requests.length = 0;
  await tap(role('switch', undefined, sheet));
  await becomes(isOn(), true);
  await phone.close();
  expect(phone.requests).toEqual([]);
  await deliver('{"reason":"timetable"}');
  const reminder = expect.stringMatching(/^Rücktritt nur noch bis .*: Optik$/);
  expect(await shown()).toEqual([reminder]);
  await deliver('{"reason":"timetable"}');
  expect(await shown()).toEqual([NOTHING_NEW, reminder]);
});

test('a locked app is only told that a result may be waiting', async () => {
  const { campus, deliver, shown } = await startNotifying({ cohort: true });
  await lockWithPassphrase('eine lange Passphrase');
  await phone.close();
  await deliver('{"reason":"signal"}');
  expect(await shown()).toEqual(['Vielleicht ist ein Ergebnis da: Öffne die App, um nachzusehen.']);
  expect(campus.qis.loginAttempts).toBe(1);
});

test('the open app checks on opening and at its interval', async () => {
  const { campus, shown } = await startNotifying();
  const intervals = [];
  phone.globals.setInterval = (work) => intervals.push(work);
  campus.qis.publishGrade();
  await phone.open(SCREEN);
  await becomes(shown, ['Neues Ergebnis: Mobilkommunikation']);
  campus.qis.publishGrade();
  phone.time += 4 * 3_600_000 + 60_000;
  for (const work of intervals) work();
  await becomes(shown, expect.arrayContaining(['Neues Ergebnis: IT-Sicherheit']));
});

test('a changed key means a new subscription, the test takes the real way, and signing out unsubscribes', async () => {
  const { push, registration } = await startNotifying({ cohort: true });
  const { pushManager, periodicSync } = registration;
  const state = async () => [await push.count('devices'), await push.count('topics'), await periodicSync.getTags()];
  expect(await state()).toEqual([1, 4, ['check']]);
  await pushManager.subscribe({ applicationServerKey: 'AAAA' });
  await phone.reload();
  const heldKey = () => Buffer.from(pushManager.held.options.applicationServerKey).toString('base64url');
  await becomes(heldKey, (await push.relay.ready()).publicKey);
  await sendTest();
  await becomes(() => push.service.received.map(({ payload }) => payload), ['{"reason":"test"}']);
  await goTo('Einstellungen');
  await signOut();
  await becomes(async () => [...(await state()), pushManager.held], [0, 0, [], null]);
});

test('one yes, also on "Noten", starts signal and turns, which replace the intervals and end together', async () => {
  const { campus, push, registration, deliver, shown } = await startNotifying();
  const state = async () => [
    await push.count('turns'),
    await registration.periodicSync.getTags(),
    role('combobox')().length,
  ];
  expect(await state()).toEqual([0, ['check'], 2]);
  await goTo('Noten');
  await see(text('dass du eine Prüfung wiederholst'));
  expect(await push.count('topics')).toBe(0);
  await tap(button('Ja, einschalten'));
  await becomes(() => push.count('topics'), 4);
  await phone.close();
  // The text that ends the wait below must not come from an earlier check.
  await phone.onDatabase((db) => db.delete('settings', 'lastCheck'));
  await phone.open(SCREEN);
  await becomes(isOn('Abwechselnd nachsehen'), true);
  await becomes(state, [1, [], 0]);
  // The check on opening must not be the one that finds the next grade.
  await see(text('Zuletzt nachgesehen: gerade eben'));
  campus.qis.publishGrade();
  await becomes(() => push.relay.tick().then(() => push.service.received.length), 1);
  await tap(role('switch', /^Jahrgangssignal/));
  await becomes(state, [0, ['check'], 2]);
  await deliver(push.service.received[0].payload);
  expect(await shown()).toEqual(['Neues Ergebnis: Mobilkommunikation']);
});

test.each([
  ['Nein, danke', 0],
  ['Ja, einschalten', 4],
])('Safari shares nothing unasked, and takes no turns: "%s"', async (answer, topics) => {
  const userAgent = 'Mozilla/5.0 (Macintosh) Version/18.0 Safari/605.1.15';
  const { push } = await startNotifying({ navigator: { userAgent } });
  await tap(button('Jetzt nachsehen'));
  await see(text('Nichts Neues'));
  expect(await push.count('topics')).toBe(0);
  await tap(button(answer));
  await becomes(isOn(/^Jahrgangssignal/), topics > 0);
  await becomes(async () => [await push.count('topics'), await push.count('turns')], [topics, 0]);
  await seeNone(button(answer));
});

test('a look on "Noten" answers a signal, and notifies only once the student has left', async () => {
  const { campus, deliver, shown } = await startNotifying({ cohort: true });
  campus.conditions.outage = 'down';
  await deliver('{"reason":"signal"}');
  expect(await shown()).toEqual([expect.stringContaining('Vielleicht')]);
  await see(text('hat nicht geklappt'));
  campus.conditions.outage = null;
  campus.qis.publishGrade();
  await phone.open('/noten');
  await see(text('1 neues Ergebnis'));
  await becomes(shown, []);
  expect(await phone.onDatabase((db) => db.get('settings', 'openSignal'))).toBeFalsy();

  campus.qis.publishGrade();
  await seeNone(role('progressbar'));
  campus.onRequest = () => phone.setHidden(true);
  await refresh();
  await becomes(shown, ['Neues Ergebnis: IT-Sicherheit']);
});

test('a setting that was changed offline reaches the relay once the network is back', async () => {
  await startNotifying();
  phone.isOffline = true;
  // The network is back before the notice has been painted.
  const { body } = phone.window.document;
  const observer = new phone.window.MutationObserver(() => {
    if (!body.textContent.includes('Keine Verbindung')) return;
    observer.disconnect();
    phone.isOffline = false;
    phone.window.dispatchEvent(new phone.window.Event('online'));
  });
  observer.observe(body, { childList: true, subtree: true });
  await tap(role('switch', 'Ruhezeit'));
  await becomes(() => phone.isOffline, false);
  const lastSent = () => JSON.parse(phone.requests.findLast(({ method }) => method === 'PUT').body);
  await eventually(() => expect(lastSent().schedule.quiet).toMatchObject({ from: 22 }));
  await seeNone(text('Keine Verbindung'));
});

test('switching off and at once on again leaves notifications on', async () => {
  const { push, registration } = await startNotifying();
  // The browser is slow to give the worker, so the second tap overtakes the work of the first.
  const { serviceWorker } = phone.window.navigator;
  const { getRegistration } = serviceWorker;
  const waiting = [];
  serviceWorker.getRegistration = () => new Promise((resolve) => waiting.push(resolve));
  await tap(role('switch', /^Benachrichtigen/));
  await becomes(() => phone.onDatabase(async (db) => (await db.get('settings', 'notify')).enabled), false);
  serviceWorker.getRegistration = getRegistration;
  await becomes(isOn(/^Benachrichtigen/), false);
  await tap(role('switch', /^Benachrichtigen/));
  await see(text('Auch bei geschlossener App'));
  const closing = vi.spyOn(registration, 'getNotifications');
  for (const resolve of waiting) resolve(registration);
  await eventually(() => expect(closing).toHaveBeenCalled());
  await phone.reload();
  await becomes(() => push.count('devices'), 1);
  await becomes(isOn(/^Benachrichtigen/), true);
});
