import { expect, test } from 'vitest';
import { HEADINGS, qisPage } from '../../../connectors/test/transcripts.ts';
import { phone, startPhone } from './phone.ts';
import {
  alert,
  button,
  css,
  fill,
  label,
  link,
  role,
  see,
  seeAll,
  seeAttribute,
  seeCount,
  seeNone,
  sheet,
  tap,
  text,
} from './screen.ts';
import { refresh, signIn } from './steps.ts';

const overview = role('region', 'Überblick');
const question = role('region', /zu deinem Notenspiegel/);
const COMPULSORY = ['#5|Pflichtmodule|||15', '1|Optik|2,0|BE|10|1||SoSe 25', '2|Statik|1,0|BE|5|1||SoSe 25'];
const WITH_AREA = [...COMPULSORY, '#6|Sprachen|||5', '7|Spanisch|3,7|BE|5|1||SoSe 26'];

async function startWith(lines) {
  const campus = await startPhone();
  const serve = (rows, student = '1111111') =>
    campus.replacements.set('grades', qisPage(rows, HEADINGS, `<p>Matrikelnummer: ${student}</p>`));
  serve(lines);
  await signIn();
  return serve;
}

test('a doubt shows both figures until it is answered, and the answer can be taken back', async () => {
  const serve = await startWith(WITH_AREA);
  await see(overview, /1,6 oder 2,1.*15–20/);
  await see(question, 'Zählt der Bereich „Sprachen“ zu deinem Abschluss?');
  await see(button('Problem melden', question));
  await tap(button('Nein Ø 1,6 · 15 CP'));
  await see(overview, /Dein Schnitt 1,6 auf zwei Stellen 1,66/);
  serve([...WITH_AREA, '8|Finnisch||AN||1||WiSe 26/27']);
  await refresh();
  await see(link(/^Finnisch/));
  await seeNone(question);

  await tap(link('Was zählt und warum'));
  await tap(button(/Sprachen.*So hast du geantwortet/));
  await tap(button('Antwort zurücknehmen'));
  await see(button(/Sprachen.*Noch offen/));
  await see(text('Antwort gelöscht'));
  await tap(button('Rückgängig'));
  await see(button(/Sprachen.*Nein.*So hast du geantwortet/));
});

test('a doubt that the total settles asks nothing, and says why', async () => {
  await startWith(['#9|Gesamtkonto|1,6||15', ...WITH_AREA]);
  await tap(link('Was zählt und warum'));
  await see(button(/Sprachen.*Nein: Nur so ergeben sich die Summen/));
  await see(button(/^Spanisch.*zählt nicht zum Abschluss/));
});

test('a covered result raises its question only once it is uncovered', async () => {
  const serve = await startWith(COMPULSORY);
  serve(WITH_AREA);
  await refresh();
  await see(overview, /Dein Schnitt 1,6 auf.*Ohne verdeckte/);
  await seeNone(question);
  await tap(button('Als gesehen markieren'));
  await see(question, 'Sprachen');
});

test('a correction is marked, leaves the official figure in view, outlives a check and can be undone', async () => {
  const serve = await startWith(['#9|Gesamtkonto|1,6||15', ...COMPULSORY]);
  await tap(link(/^Statik/));
  await tap(button('Wie es zählt'));
  await fill(label('Credits', sheet), '10');
  await fill(label('Gewicht im Schnitt'), '3');
  await tap(button('Speichern'));
  await see(button('Korrigiert: 10 CP, 3-fach gewichtet'));
  serve(['#9|Gesamtkonto|1,6||15', ...COMPULSORY.map((line) => line.replace('2|Statik', '22|Statik'))]);
  await phone.open('/noten');
  await refresh();
  await see(overview, /Offizieller Schnitt 1,6.*Mit deinen Korrekturen: Ø 1,2 · 20 CP/);
  await tap(link(/^Statik Korrigiert/));
  await see(text('Nr. 22'));
  await tap(button('Wie es zählt'));
  await tap(button('Korrektur zurücknehmen'));
  await seeNone(text('Korrigiert'));
  await tap(button('Rückgängig'));
  await see(button('Korrigiert: 10 CP, 3-fach gewichtet'));
});

test("another student's page and collapsed credits are taken only on the student's word", async () => {
  const serve = await startWith(COMPULSORY);
  serve([...COMPULSORY, '3|Logik|3,0|BE|5|1'], '2222222');
  await refresh();
  await see(text('Ist 2222222 deine Matrikelnummer?'));
  await seeNone(text('Logik'));
  await tap(button('Ja, das ist meine'));
  await see(text('1 neues Ergebnis'));

  serve([COMPULSORY[2]], '2222222');
  await refresh();
  await see(text('nur noch 5 statt 20 Credits'));
  await see(link(/^Optik/));
  await tap(button('Ja, neue Liste übernehmen'));
  await seeNone(link(/^Optik/));
});

test('the calculator names its degree and what is open, and calls no hoped-for grade certain', async () => {
  await startPhone();
  await signIn();
  await tap(link(/^Rechner$/));
  await see(css('.degree-name'), /^Bachelor/);
  // 120 graded credits at 1.865: (2.1 × 174 − 223.8) / 54 = 2.622, and (2.0 × 174 − 223.8) / 54 = 2.3.
  await see(text(/restlichen 54 CP einen Schnitt von 2,62 .*Ohne Abschneiden wären 2,30 nötig/));
  await see(text(/30 CP im Semester.*etwa 2 Semester/));
  await tap(button('Erwartete Note hinzufügen'));
  await fill(label(/^Erwartete Note$/, sheet), '7');
  await see(alert, '0,7 bis 5');
  await fill(label(/^Erwartete Note$/, sheet), '1,0');
  await fill(label('Credits', sheet), '50');
  await fill(label('Bezeichnung'), 'Rest');
  await tap(button('Speichern'));
  await see(text('Nur wenn deine erwarteten Noten eintreffen'));
  await see(text('1,61 · 176 CP'));
  await fill(label('Zielschnitt'), '2,6');
  await see(text('2,6 ist dir sicher'));
  await phone.open('/noten');
  await see(overview, 'Mit deinen Annahmen: 1,6');
  await tap(button('Export'));
  await seeAttribute(link('Amtlichen Nachweis'), 'href', expect.stringMatching(/rds\?state=user&type=0$/));
});

test('points of law show as points', async () => {
  await startWith(['1|Strafrecht|12|BE|10|1||SoSe 25', '2|Zivilrecht|5|BE|10|1||SoSe 25']);
  await see(overview, 'Dein Schnitt in Punkten 8,5');
  await see(link(/^Zivilrecht/), /bestanden.*5 Punkte/);
});

test('a written exam no longer awaits a result that has come', async () => {
  const campus = await startPhone();
  const exams = ['1|Optik||SoSe 25', '3|Logik||SoSe 25'].map((line) => line.replace('||', '|01.07.2025|'));
  campus.replacements.set('exams', qisPage(exams, 'Nr.|Prüfungstext|Prüfungsdatum|Semester'));
  campus.replacements.set('grades', qisPage([...COMPULSORY, '3|Logik|5,0|NB|0|1||WiSe 24/25']));
  await signIn();
  await tap(link('Prüfungen'));
  await seeAll(css('.exam .row-title'), ['Logik']);
});

test('the list finds a semester, counts a failed course as open, and tells good grades from fair ones', async () => {
  await startWith([
    '1|Optik|1,0|BE|5|1||WiSe 24/25',
    '25|Statik|3,3|BE|5|1||SoSe 25',
    '3|Logik|5,0|NB|0|1||WiSe 25/26',
  ]);
  const rows = css('li .row-title');
  await seeAttribute(css('.grade', link(/^Optik/)), 'data-band', 'very-good');
  await seeAttribute(css('.grade', link(/^Statik/)), 'data-band', 'satisfactory');
  const found = { 'WS 25': 'Logik', 'wise 2024/25': 'Optik', 'WS 25-26': 'Logik', 'statik SS25': 'Statik' };
  for (const [query, title] of Object.entries(found)) {
    await fill(role('searchbox'), query);
    await seeAll(rows, [title]);
  }
  await fill(role('searchbox'), '');
  await tap(button('Offen'));
  await seeAll(rows, ['Logik']);
});

test('a search in a long list shows its first rows, and the rest on request', async () => {
  await startWith(Array.from({ length: 45 }, (_, index) => `${100 + index}|Fach ${index}|2,0|BE|5|1||SoSe 25`));
  await seeCount(css('li .result'), 45);
  await fill(css('[type=search]'), 'fach');
  await seeCount(css('li .result'), 40);
  await tap(text('Alle 45 zeigen'));
  await seeCount(css('li .result'), 45);
});

test('no line of the list breaks between a number and its word', async () => {
  await startPhone();
  await signIn();
  expect((await see(link(/^Mathematik 2/))).textContent).toContain('6\u00a0CP · 2.\u00a0Versuch');
});
