import { expect, test } from 'vitest';
import { phone, startPhone } from './phone.ts';
import {
  alert,
  button,
  css,
  fill,
  having,
  label,
  link,
  nth,
  pickFile,
  role,
  see,
  seeAll,
  seeCount,
  seeNone,
  select,
  sheet,
  tap,
  text,
} from './screen.ts';
import {
  addAppointment,
  chooseProgramme,
  jumpTo,
  lockWithPassphrase,
  showWeek,
  signIn,
  week,
  writeNote,
} from './steps.ts';

const question = role('region', /Welche Fächer/);
const items = role('listitem');

/** Renames the course whose sheet is open. */
async function rename(name) {
  await tap(button('Kurznamen ändern', sheet));
  await fill(role('textbox', 'Kurzname'), name);
  await tap(button('Speichern'));
  await see(button('Kurznamen ändern', sheet), name);
  await tap(button('Schließen', sheet));
}

test('right after the programme comes the question about subjects and groups', async () => {
  await startPhone();
  await chooseProgramme();
  await showWeek();
  await tap(button('Auswählen', question));
  await seeCount(role('switch', undefined, sheet), 5);
  await tap(role('switch', 'Projektmanagement'));
  await select(label('Gruppe für Labor'), 'Gruppe B');
  await tap(button('Fertig'));
  await seeNone(question);
  await see(week);
  await seeNone(button(/Projektmanagement/, week));
  await tap(role('radio', 'Tag'));
  await phone.reload();
  await tap(button(/^Di 10/));
  await seeAll(button(/Gruppe/, role('list')), [/Gruppe B/]);
  await seeNone(question);
});

test('the question can be skipped, and hiding a course can be undone at once', async () => {
  await startPhone();
  await chooseProgramme();
  await tap(button('Überspringen'));
  await seeNone(question);
  const lecture = button(/08:00.*Netzmanagement/);
  await tap(lecture);
  await tap(button('Diesen Kurs ausblenden', sheet));
  await seeNone(lecture);
  await tap(button('Rückgängig'));
  await see(lecture);
  await seeNone(button('Rückgängig'));
});

test('a weekly appointment keeps its time in summer, and loses one date or all', async () => {
  await startPhone();
  await chooseProgramme();
  await addAppointment({ Titel: 'Chor', Beginn: '19:00', Ende: '20:30' }, { weekly: true });
  const choir = having('Chor', items);
  await see(choir, 'Überschneidung');
  await jumpTo('2029-07-04');
  await see(choir, '19:00 20:30');
  await tap(button('Chor', choir));
  await tap(button('Nur diesen Termin löschen'));
  await seeNone(choir);
  await tap(button('Nächste Woche'));
  await see(choir);
  await tap(button('Mein Plan'));
  await tap(button(/Chor Jeden Mittwoch/));
  await tap(button('Ganze Serie löschen'));
  await seeNone(button(/Chor/));
});

test('a short name holds for the whole subject and its changes, and the details keep the original', async () => {
  const campus = await startPhone();
  await chooseProgramme();
  await showWeek();
  const boxes = button(/^Projektmanagement/, week);
  await tap(nth(0, boxes));
  const count = boxes().length;
  await rename('PM $&');
  campus.lsf.changeRoom(124, campus.lsf.seriesOn(124, '2026-11-13')[0], '2026-11-13', 'G7 - G7-101 (30 Pl.)');
  await phone.reload();
  await seeCount(button(/^PM \$&/, week), count);
  await see(having('Änderung', role('status')), /Raum: PM \$&.* · G7-101 · vorher/);
  await tap(button(/G7-101/, week));
  await see(sheet, 'Im Original Projektmanagement · G7 - G7-101 (30 Pl.)');
  await tap(button('Schließen', sheet));

  await tap(button('Mein Plan'));
  await tap(button('Kurzname für Projektmanagement'));
  await fill(role('textbox', 'Kurzname'), '');
  await tap(button('Speichern'));
  await tap(button('Zurück'));
  await seeCount(boxes, count);
});

test('an appointment needs no programme, names its faults, and is edited, deleted and brought back', async () => {
  await startPhone();
  await phone.open('/stundenplan');
  await tap(button('Termin eintragen'));
  await tap(button('Speichern'));
  await seeAll(alert, ['Gib dem Termin einen Titel.']);
  await fill(label('Titel'), '<b>Zahnarzt (Dr. Weiß)');
  await fill(label('Ende', sheet), '15:00');
  await seeAll(alert, ['Das Ende muss nach dem Beginn liegen.']);
  await fill(label('Ende', sheet), '16:30');
  await tap(button('Speichern'));
  await seeAll(items, [/16:00 16:30Eigener Termin.*<b>Zahnarzt \(Dr\. Weiß\)/]);
  await see(button(/Studiengang und Jahrgang/));

  await phone.reload();
  await tap(button(/Zahnarzt/, items));
  await fill(label('Ort'), 'Praxis am Markt');
  await tap(button('Speichern'));
  await seeAll(items, [/Praxis am Markt/]);
  expect(await phone.storedText()).not.toMatch(/Zahnarzt|Praxis am/);
  await tap(button(/Zahnarzt/, items));
  await tap(button('Termin löschen'));
  await see(text('Was studierst du?'));
  await tap(button('Rückgängig'));
  await seeAll(items, [/Praxis am Markt/]);
});

test('appointments and the short names of an own calendar go under the lock', async () => {
  const passphrase = 'drei ruhige Worte';
  const event = 'BEGIN:VEVENT\nSUMMARY:Selbsthilfegruppe\nDTSTART:20261111T120000\nDTEND:20261111T130000\nEND:VEVENT';
  await startPhone();
  await phone.open('/stundenplan');
  await pickFile(label(/^Kalenderdatei$/), 'plan.ics', `BEGIN:VCALENDAR\n${event}\nEND:VCALENDAR`);
  await tap(button('Selbsthilfegruppe', items));
  await writeNote('Raum erfragen', 'https://treff.example/');
  await see(link('treff.example', sheet));
  await rename('Mittwochsrunde');
  await addAppointment({ Titel: 'Vorstellungsgespräch' });
  await signIn();
  await lockWithPassphrase(passphrase);

  await phone.open('/stundenplan');
  await see(text('Deine Kalender sind gesperrt'));
  const readable = (await phone.storedText()) + phone.window.document.documentElement.outerHTML;
  expect(readable).not.toMatch(/Selbsthilfe|Mittwochsrunde|Vorstellungsgespr|erfragen|treff\.example/);
  await fill(label('Passphrase'), passphrase);
  await tap(button('Entsperren'));
  await seeAll(items, [/Mittwochsrunde/, /Vorstellungsgespräch/]);
  await tap(button('Mittwochsrunde', items));
  await see(sheet, 'Raum erfragen');
});

test('a note and a link show with every date of the subject, and the link must be https', async () => {
  await startPhone();
  await chooseProgramme();
  await tap(button(/08:00.*Netzmanagement/));
  await writeNote('<b>Laptop</b>', 'http://moodle.example/7');
  await see(alert, 'https://');
  for (const [address, fault] of [
    ['javascript:alert(1)', 'https://'],
    [`https://moodle.example/${'7'.repeat(2000)}`, 'höchstens 2000 Zeichen'],
  ]) {
    await fill(label('Link', sheet), address);
    await tap(button('Speichern'));
    await see(alert, fault);
  }
  await fill(label('Link', sheet), ' https://moodle.example/7 ');
  await tap(button('Speichern'));
  await tap(button('Schließen', sheet));
  await phone.reload();
  await tap(button(/^Fr 13/));
  await tap(button('Netzmanagement', items));
  await see(sheet, 'Deine Notiz <b>Laptop</b>');
  expect((await see(link('Dein Link moodle.example'))).href).toBe('https://moodle.example/7');
  await writeNote('', '');
  await see(button('Notiz oder Link hinzufügen'));
  expect(await phone.storedText()).not.toMatch(/Laptop|moodle\.example\/7/);
});

test("a group's chip names its time, and what it clashes with", async () => {
  await startPhone();
  await chooseProgramme();
  await tap(button('Mein Plan'));
  const chip = button('Gruppe A');
  const [time] = /\d\d:\d\d/.exec((await see(chip, /^Gruppe A Di \d\d:\d\d$/)).textContent);
  await tap(button('Zurück'));
  await addAppointment({ Titel: 'Amt', Datum: '2026-11-17', Beginn: time, Ende: '20:00' });
  await tap(button('Mein Plan'));
  await see(chip, /Überschneidung mit Amt \(1 von \d+ Terminen\)/);

  await tap(button('Zurück'));
  await tap(button('Auswählen', question));
  await select(label('Gruppe für Labor'), 'Gruppe A');
  await see(css('.chosen-clash', sheet), 'Überschneidung mit Amt');
  await select(label('Gruppe für Labor'), 'Alle');
  await seeNone(css('.chosen-clash', sheet));
});

test('the picker puts the best match first, and keeps its search while the student looks elsewhere', async () => {
  const campus = await startPhone();
  const names = ['Bioinformatik', 'Angewandte Informatik', 'Informatik und Design', 'Informatik (Master)'];
  for (const [index, name] of names.entries()) campus.lsf.programmes('2026W')[index].name = name;
  await phone.open('/stundenplan');
  await fill(role('searchbox'), 'informatik');
  const titles = css('.programme-picker .row-title');
  await see(nth(0, titles), /^Informatik$/);
  await see(nth(1, titles), 'Informatik und Design');
  await tap(link('Räume', role('main')));
  await tap(button('Zurück'));
  expect((await see(role('searchbox', 'Studiengang'))).value).toBe('informatik');
});
