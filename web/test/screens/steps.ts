// What students do in many tests.
import { expect, vi } from 'vitest';
import { phone } from './phone.ts';
import { button, css, fill, label, link, nth, role, see, seeNone, sheet, tap } from './screen.ts';

export const goTo = (tab) => tap(link(tab, role('navigation')));

export async function refresh() {
  await seeNone(role('progressbar'));
  await tap(button('Aktualisieren', css('header')));
}

export async function submitLogin(username = 'demo', password = 'demo') {
  await fill(label('Benutzername'), username);
  await fill(label('Passwort'), password);
  await tap(button('Anmelden'));
}

export async function signIn(username, password) {
  await phone.open('/noten');
  await submitLogin(username, password);
  await see(role('region', 'Überblick'));
}

/** Works in the settings and on the login form. */
export async function chooseProtection(mode, passphrase) {
  await tap(button('Schutz auf diesem Gerät'));
  await tap(role('radio', mode));
  if (passphrase) {
    await tap(role('radio', /^Passphrase$/));
    for (const field of ['Passphrase', 'Noch einmal']) await fill(label(field, css('.field')), passphrase);
  }
  await tap(button('Übernehmen'));
  await seeNone(sheet);
}

export async function lockWithPassphrase(passphrase) {
  await goTo('Einstellungen');
  await chooseProtection(/^Mit Sperre/, passphrase);
}

export async function chooseProgramme() {
  await phone.open('/stundenplan');
  await fill(role('searchbox'), 'medieninformatik');
  await tap(nth(-1, button(/^Matrikel/)));
  await see(button(/^Heute/));
}

export async function signOut() {
  await tap(button('Abmelden'));
  await tap(button('Abmelden', sheet));
  await seeNone(sheet);
}

export const week = role('region', 'Wochenplan');
export const showWeek = () => tap(role('radio', 'Woche'));
export const jumpTo = (day) => fill(label('Zu einem Datum springen'), day);

export async function addAppointment(fields, { weekly } = {}) {
  await tap(button('Termin eintragen'));
  for (const [name, value] of Object.entries(fields)) await fill(label(name, sheet), value);
  if (weekly) await tap(role('switch', 'Jede Woche'));
  await tap(button('Speichern'));
  await seeNone(sheet);
}

/** For the course whose sheet is open. */
export async function writeNote(note, address) {
  await tap(button(/^Notiz (oder|und) Link/, sheet));
  await fill(label(/^Notiz$/, sheet), note);
  await fill(label(/^Link$/, sheet), address);
  await tap(button('Speichern'));
}

/** A browser holds "09:--" for an empty value that is invalid. No keys can be typed here, so the field is marked so. */
export async function expectHalfTypedRefused(find) {
  const field = await see(find);
  const pointOut = vi.fn();
  field.addEventListener('invalid', pointOut);
  field.setCustomValidity('half typed');
  await tap(button('Speichern'));
  expect(pointOut).toHaveBeenCalled();
  field.setCustomValidity('');
}
