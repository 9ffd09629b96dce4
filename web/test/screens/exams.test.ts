import { test } from 'vitest';
import { qisPage } from '../../../connectors/test/transcripts.ts';
import { phone, startPhone } from './phone.ts';
import {
  button,
  css,
  fill,
  having,
  label,
  link,
  see,
  seeAll,
  seeAttribute,
  seeNone,
  sheet,
  tap,
  text,
} from './screen.ts';
import { chooseProgramme, expectHalfTypedRefused, refresh, showWeek, signIn, week } from './steps.ts';

const exam = css('.exam');
const main = css('main');

async function save(fields) {
  for (const [name, value] of Object.entries(fields)) await fill(label(name, css('.field')), value);
  await tap(button('Speichern'));
  await seeNone(sheet);
}

test('an added time shows in the plan, and a later one from the campus is pointed out', async () => {
  const campus = await startPhone();
  const serve = (time) =>
    campus.replacements.set('exams', qisPage([`1|Optik|11.11.2026|${time}`], 'Nr.|Prüfungstext|Prüfungsdatum|Beginn'));
  serve('');
  await signIn();
  await tap(link(/^Prüfungen/));
  await seeAttribute(link('Zum Prüfungsportal'), 'href', /rds\?state=user/);
  await tap(button('Ergänzen'));
  await save({ Uhrzeit: '14:00', Raum: 'Aula' });
  await see(exam, /14:00 Uhr · Aula.*Von dir ergänzt: Uhrzeit, Raum/);
  await phone.open('/');
  await see(main, /14:00.*Aula/);

  serve('15:00');
  await phone.open('/noten/pruefungen');
  await refresh();
  await see(exam, /15:00 Uhr · Aula.*Du hattest eingetragen: 14:00 Uhr/);
  await phone.open('/');
  await tap(link('Prüfung anders als von dir eingetragen'));
  await tap(button('Meine Angabe verwerfen'));
  await seeNone(text('Du hattest'));
  await see(exam, '15:00 Uhr · Aula');
  await tap(button('Rückgängig'));
  await see(text('Du hattest'));
});

test('an own exam needs no list from the campus, and its deletion can be undone', async () => {
  const campus = await startPhone();
  campus.replacements.set('exams', '<a href="?category=auth.logout">Abmelden</a>');
  await signIn();
  await tap(link(/^Prüfungen/));
  await tap(button('Eigene Prüfung eintragen'));
  await tap(button('Speichern'));
  await see(css('[role=alert]', sheet), 'Gib das Fach an');
  await save({ Fach: '<b>Latein</b>', Datum: '2026-11-12' });
  await tap(button('Ändern'));
  await tap(button('Meinen Eintrag löschen'));
  await seeNone(exam);
  await tap(button('Rückgängig'));
  await see(exam, /<b>Latein<\/b>.*Von dir eingetragen/);
  await phone.open('/');
  await see(link(/Prüfung morgen.*Latein/));
});

test('an own exam shows in the week, and only once after the campus has registered it', async () => {
  const campus = await startPhone();
  const serve = (row) => campus.replacements.set('exams', qisPage([row], 'Nr.|Prüfungstext|Prüfungsdatum|Beginn'));
  serve('1|Optik|01.02.2027|');
  await signIn();
  await tap(link(/^Prüfungen/));
  await tap(button('Eigene Prüfung eintragen'));
  await save({ Fach: 'Latein', Datum: '2026-11-12', Uhrzeit: '14:00' });
  await chooseProgramme();
  await showWeek();
  await see(button(/Latein/, week));

  serve('2|Latein|12.11.2026|');
  await phone.open('/noten/pruefungen');
  await refresh();
  await seeAll(exam, [/Latein.*14:00 Uhr.*Von dir ergänzt: Uhrzeit/]);
  await tap(button('Ändern'));
  await save({ Raum: 'Aula' });
  await seeAll(exam, [/14:00 Uhr · Aula/]);
});

test('an exam is not stored without a time that is half typed', async () => {
  await startPhone();
  await signIn();
  await tap(link(/^Prüfungen/));
  await tap(button('Eigene Prüfung eintragen'));
  await fill(label('Fach', sheet), 'Latein');
  await fill(label('Datum', sheet), '2026-11-12');
  await expectHalfTypedRefused(label('Uhrzeit', sheet));
  await save({ Uhrzeit: '09:00' });
  await see(having('Latein', exam), '09:00 Uhr');
});
