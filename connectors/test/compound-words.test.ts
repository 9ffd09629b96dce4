// German joins words, and the tables of words must still find the part that matters.
import { expect, test } from 'vitest';
import { sittingIn } from '../src/hisinone/sitting.ts';
import { GIVEN_UP } from '../src/hisinone/words.ts';
import { qisPortal } from '../src/qis/portal.ts';
import { readLoginOutcome } from '../src/sign-in/outcome.ts';
import { STAGE_TITLE, SUM_TITLE } from '../src/words/titles.ts';
import { WITHDRAWAL_REMARK } from '../src/words/withdrawals.ts';
import { LOGIN_FORM, page } from './pages.ts';

test.each([
  ['Anmeldung fehlgeschlagen: Systeminterner Fehler', 'unconfirmed', 'campus-maintenance'],
  ['Anmeldung fehlgeschlagen: interner Fehlercode 500', 'unconfirmed', 'campus-maintenance'],
  ['Anmeldung fehlgeschlagen: Datenbankverbindung zum LDAP fehlgeschlagen', 'unconfirmed', 'campus-maintenance'],
  ['Die Serververbindung zum LDAP ist fehlgeschlagen', 'unconfirmed', 'campus-maintenance'],
  ['Nach Falscheingabe des Passworts ist Ihr Konto gesperrt.', 'rejected', 'account-blocked'],
  ['Nach Fehlversuchen ist Ihr Konto gesperrt', 'rejected', 'account-blocked'],
  ['Ihr Konto wurde zwangsdeaktiviert', 'rejected', 'account-blocked'],
])('a login answered with "%s" is %s', (notice, kind, code) => {
  const answer = page(`<div class="error">${notice}</div>${LOGIN_FORM}`);
  expect(readLoginOutcome(qisPortal(), answer, page(LOGIN_FORM), true)).toMatchObject({ kind, cause: { code } });
});

test.each(['Ihr Passwort wird in 5 Tagen ungültig.', 'Seit dem letzten Besuch ist 1 Anmeldung fehlgeschlagen.'])(
  'a welcome page that says "%s" rejects no password',
  (notice) =>
    expect(readLoginOutcome(qisPortal(), page(`<p>${notice}</p>`), page(LOGIN_FORM), true).kind).toBe('unconfirmed'),
);

test.each([
  ['erkrankt lt. Krankenkasse', WITHDRAWAL_REMARK],
  ['krank (Krankenhaus)', WITHDRAWAL_REMARK],
  ['systemstorniert', GIVEN_UP],
  ['zwangsabgemeldet', GIVEN_UP],
  ['Zulassung z. Abschlussarbeit ab 120 CP', SUM_TITLE],
  ['Zulassung B.Sc. Arbeit 120 LP', SUM_TITLE],
  ['Zulassung mit mind. 120 LP', SUM_TITLE],
  ['Bachelor of Science in Business and Information Systems', STAGE_TITLE],
])('"%s" is in its table', (text, table) => {
  expect(table.matches(text)).toBe(true);
});

test('a "Prüfungstag" is a sitting, and a "Zeitraum" is no room', () => {
  const lines = ['Prüfungstag 12.02.2027', 'Einlass 8:30, Beginn: 9:00 in Raum', 'HS 1', 'Zeitraum: Februar'];
  expect(sittingIn(lines)).toEqual({ date: '2027-02-12', start: '09:00', room: 'HS 1' });
});
