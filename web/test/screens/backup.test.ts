import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HEADINGS, qisPage } from '../../../connectors/test/transcripts.ts';
import { personalCalendar } from '../../../demo/src/portal/calendar.ts';
import { ICAL_CALENDAR_PATH } from '../../../demo/src/portal/site.ts';
import { phone, startPhone } from './phone.ts';
import {
  alert,
  button,
  eventually,
  fill,
  label,
  link,
  pickFile,
  role,
  see,
  seeNone,
  sheet,
  tap,
  text,
} from './screen.ts';
import {
  addAppointment,
  chooseProgramme,
  goTo,
  lockWithPassphrase,
  refresh,
  showWeek,
  signIn,
  submitLogin,
  week,
  writeNote,
} from './steps.ts';

const PASSPHRASE = 'sieben grüne Funkmasten';
const OTHER_PASSPHRASE = 'acht blaue Antennen';
const ROWS = ['1|Optik|2,0|BE|10|1||SoSe 25', '2|Statik|1,0|BE|5|1||SoSe 25'];
const RENUMBERED = [ROWS[0], ROWS[1].replace('2|', '22|'), '3|Logik|3,0|BE|5|1||SoSe 26'];
const overview = role('region', 'Überblick');
const corrected = link(/^Statik Korrigiert/);

/**
 * Version 1 of the format, as the app wrote it. It holds a login, a correction of Statik, a plan, a calendar file, the
 * appointment "Chor" and the dark theme. Never write it anew: students have such files.
 */
const VERSION_1 = new URL('../backup-version-1.json', import.meta.url);

async function start(rows = ROWS, options = {}) {
  const campus = await startPhone(options);
  const serve = (lines, student = '1111111') =>
    campus.replacements.set('grades', qisPage(lines, HEADINGS, `<p>Matrikelnummer: ${student}</p>`));
  serve(rows);
  return { campus, serve };
}

async function correctStatik() {
  await tap(link(/^Statik/));
  await tap(button('Wie es zählt'));
  await fill(label('Credits', sheet), '10');
  await tap(button('Speichern'));
  await see(button('Korrigiert: 10 CP'));
}

async function openBackupScreen() {
  await goTo('Einstellungen');
  await tap(link(/^Sicherung/));
}

async function save({ withLogin } = {}) {
  await openBackupScreen();
  const download = vi.spyOn(phone.window.URL, 'createObjectURL').mockReturnValue('javascript:');
  if (withLogin) await tap(role('switch', 'Zugangsdaten mitsichern'));
  await fill(label(/^Passphrase$/), PASSPHRASE);
  await tap(button('Sicherung speichern'));
  await see(text('Du findest hftl-app-sicherung-2026-11-11.json'));
  return download.mock.lastCall[0].text();
}

async function submitFile(file, passphrase = PASSPHRASE) {
  await pickFile(label('Sicherungsdatei'), 'sicherung.json', file);
  await fill(label('Passphrase der Sicherung'), passphrase);
  await tap(button(/^Wiederherstellen$/));
}

async function restoreOnNewPhone(file) {
  await phone.replace();
  await phone.open('/einstellungen/sicherung');
  await submitFile(file);
  await see(text('Wiederhergestellt'));
}

async function unlock(passphrase) {
  await fill(label(/^Passphrase$/), passphrase);
  await tap(button('Entsperren'));
}

async function seeEverything() {
  await phone.open('/noten');
  await see(corrected);
  await seeNone(text(/neues Ergebnis|Beschädigt/));
  expect(phone.window.document.documentElement.dataset.theme).toBe('dark');
  await phone.open('/stundenplan/auswahl');
  await see(button(/^Chor/));
  await see(role('heading', 'plan.ics'));
  await see(button(/Medieninformatik/));
}

test('plan, calendars, appointments, corrections, settings and the login reach a new phone', async () => {
  const { serve } = await start();
  await signIn();
  await correctStatik();
  await chooseProgramme();
  await addAppointment({ Titel: 'Chor' });
  await phone.open('/stundenplan/quellen');
  await pickFile(label(/^Kalenderdatei$/), 'plan.ics', personalCalendar('2026-11-11'));
  await see(role('heading', 'plan.ics'));
  await goTo('Einstellungen');
  await tap(role('radio', 'Dunkel'));
  const file = await save({ withLogin: true });
  // The data is searched as bytes, since a short word turns up by chance in so much base64.
  const { data, ...header } = JSON.parse(file);
  expect(JSON.stringify(header) + Buffer.from(data, 'base64url')).not.toMatch(/Chor|Statik|plan\.ics/);
  serve(RENUMBERED);
  await restoreOnNewPhone(file);
  await seeEverything();
});

test("a course's note and link reach a new phone", async () => {
  await start();
  await chooseProgramme();
  await tap(button(/08:00.*Netzmanagement/));
  await writeNote('Laptop mitbringen', 'https://moodle.example/7');
  await tap(button('Schließen', sheet));
  await restoreOnNewPhone(await save());
  await goTo('Stundenplan');
  await tap(button(/08:00.*Netzmanagement/));
  await see(sheet, /Laptop mitbringen.*moodle\.example/);
});

test('the plan shows offline after a restore, and what changed since the backup is no news', async () => {
  const { campus } = await start();
  await chooseProgramme();
  await restoreOnNewPhone(await save());
  phone.isOffline = true;
  await goTo('Stundenplan');
  await showWeek();
  await see(week, 'Projektmanagement');
  phone.isOffline = false;
  const moveTo = (room) => campus.lsf.changeRoom(124, campus.lsf.seriesOn(124, '2026-11-13')[0], '2026-11-13', room);
  moveTo('G7 - G7-101 (30 Pl.)');
  await refresh();
  await see(week, 'G7-101');
  await seeNone(text('Änderung'));
  moveTo('G7 - G7-102 (30 Pl.)');
  await refresh();
  await see(text('Änderung'));
});

test('a restored address goes to the server only after the student has agreed on this phone too', async () => {
  const campus = await startPhone({ proxyOptions: ({ icalProfile }) => ({ profiles: [icalProfile] }) });
  await phone.open('/stundenplan/quellen');
  await fill(label('Kalenderadresse'), campus.origin + ICAL_CALENDAR_PATH);
  await tap(button('Plan laden'));
  await tap(button('Über den Server abrufen'));
  await see(button(/entfernen/));
  await restoreOnNewPhone(await save());
  phone.requests.length = 0;
  await goTo('Stundenplan');
  await see(button('Über den Server abrufen'));
  await see(button(/Projekttage/));
  expect(JSON.stringify(phone.requests)).not.toContain('demo-token');
});

test('a file of version 1 opens whole', async () => {
  await start(RENUMBERED);
  await restoreOnNewPhone(readFileSync(VERSION_1));
  await seeEverything();
});

test('without the login, corrections wait for the same student, who may also sign in first', async () => {
  const { serve } = await start();
  await signIn();
  await correctStatik();
  const file = await save();
  serve(RENUMBERED);

  await restoreOnNewPhone(file);
  await see(text('Melde dich unter „Noten“ an'));
  await signIn();
  await see(corrected);
  await seeNone(text('neues Ergebnis'));

  await phone.replace();
  await signIn();
  await openBackupScreen();
  await submitFile(file);
  await see(text('Wiederhergestellt'));
  await goTo('Noten');
  await see(corrected);

  serve(ROWS, '2222222');
  await restoreOnNewPhone(file);
  await signIn('master');
  await see(link(/^Statik/));
  await seeNone(corrected);
  await openBackupScreen();
  await submitFile(file);
  await see(text('Hier ist jemand anderes angemeldet'));
  await goTo('Noten');
  await see(link(/^Statik/));
  await seeNone(corrected);
});

test('a wrong passphrase, a bad file, a no and a full disk change nothing; a yes replaces', async () => {
  await start();
  await phone.open('/stundenplan');
  await addAppointment({ Titel: 'Judo' });
  await phone.open('/einstellungen/sicherung');
  const file = readFileSync(VERSION_1, 'utf8');
  await see(label('Sicherungsdatei'));
  // The check at the start writes too.
  await eventually(async () => expect(await phone.storedText()).toContain('lastCheck'));
  const before = await phone.storedText();

  await fill(label(/^Passphrase$/), 'zu kurz');
  await tap(button('Sicherung speichern'));
  await see(alert, '10 Zeichen');
  await fill(label(/^Passphrase$/), PASSPHRASE);
  await submitFile(file, OTHER_PASSPHRASE);
  await see(alert, 'Die Passphrase stimmt nicht');
  await submitFile(file.slice(0, 500));
  await see(alert, 'Die Datei ist beschädigt');
  await submitFile(file);
  await see(sheet, 'Die Sicherung vom 11. November 2026 ersetzt hier: eigene Termine.');
  await tap(button('Abbrechen'));

  // The settings are written last, after both vaults.
  const { put } = IDBObjectStore.prototype;
  const failing = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (key === 'theme') throw new DOMException('full', 'QuotaExceededError');
    return put.call(this, value, key);
  });
  onTestFinished(() => failing.mockRestore());
  await submitFile(file);
  await tap(button('Ersetzen'));
  await see(role('alert', undefined, sheet));
  expect([await phone.storedText(), phone.caches.files.size]).toEqual([before, 1]);

  failing.mockRestore();
  await tap(button('Ersetzen'));
  await see(text('Wiederhergestellt'));
  await phone.open('/stundenplan/auswahl');
  await see(button(/^Chor/));
  await seeNone(button(/^Judo/));
});

test('what was locked on the old phone is locked on the new one, also after signing in', async () => {
  await start();
  await signIn();
  await correctStatik();
  await goTo('Stundenplan');
  await addAppointment({ Titel: 'Chor' });
  await lockWithPassphrase(OTHER_PASSPHRASE);
  await phone.open('/einstellungen/sicherung');
  await see(text('Erst entsperren'));
  await seeNone(button(/Sicherung speichern|Wiederherstellen/));
  await unlock(OTHER_PASSPHRASE);
  await see(button('Sicherung speichern'));

  await restoreOnNewPhone(await save());
  await see(text('Deine Daten bleiben gesperrt'));
  await goTo('Noten');
  await submitLogin();
  await see(overview);
  await phone.open('/noten');
  await unlock(PASSPHRASE);
  await see(corrected);
  await goTo('Stundenplan');
  await showWeek();
  await see(week, 'Chor');
  expect(await phone.onDatabase((db) => db.getAll('vaults'))).toMatchObject([{ mode: 'locked' }, { mode: 'locked' }]);
});

test("the new phone's lock stays, and covers what is restored", async () => {
  await start();
  await signIn();
  await lockWithPassphrase(OTHER_PASSPHRASE);
  await openBackupScreen();
  await submitFile(readFileSync(VERSION_1));
  await see(text('Wiederhergestellt'));
  expect(await phone.onDatabase((db) => db.getAll('vaults'))).toMatchObject([{ mode: 'locked' }, { mode: 'locked' }]);
  await phone.open('/noten');
  await unlock(OTHER_PASSPHRASE);
  await see(corrected);
});

test('the browser is asked to keep the data once there is any', async () => {
  const persist = vi.fn();
  await start(ROWS, { navigator: { storage: { persist } } });
  await phone.open('/stundenplan');
  await see(role('searchbox'));
  expect(persist).not.toHaveBeenCalled();
  await addAppointment({ Titel: 'Chor' });
  await vi.waitFor(() => expect(persist).toHaveBeenCalledOnce());
});
