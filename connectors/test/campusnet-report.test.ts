import { studiesOf } from '@hftl/shared/grades/study';
import { NO_WHAT_IF } from '@hftl/shared/grades/what-if';
import { expect, test } from 'vitest';
import { readSchedule } from '../src/campusnet/pages/schedule.ts';
import { systemOfPage } from '../src/grade-portal/systems.ts';
import { CHOICES } from '../src/report/cells.ts';
import { writeReport } from '../src/report/file.ts';
import { transcriptOf } from '../src/results/transcript.ts';
import {
  address,
  detailsPage,
  distributionPage,
  framed,
  link,
  listPage,
  monthPage,
  open,
  overviewPage,
  SESSION,
  semesterPage,
  singleExamsPage,
  weekPage,
} from './campusnet-markup.ts';

const reportOn = (text, choices = []) =>
  writeReport(
    { kind: 'grades', page: { url: `https://campus.example${address('STUDENT_RESULT')}`, text } },
    { from: 'app', campus: 'c', secrets: ['s123'], choices },
  );

function outcomeOf(kind, text, words = {}) {
  const page = open(text);
  try {
    const read = kind === 'schedule' ? readSchedule(page).dates : systemOfPage(page).read[kind](page, words);
    return typeof read === 'string' ? read : 'read';
  } catch (failure) {
    return failure.message;
  }
}

const overview = (module = 'Optik||7,5|2,7|pass') =>
  overviewPage(
    [
      '0 Informatik',
      '1 Pflichtmodule',
      `M4711|${module}`,
      `M4712|${link('RESULTDETAILS', '-N42', 'Akustik')}||7,5|2,7|pass`,
      '=1 Pflichtmodule|15,0',
      '1 Zusatzleistungen',
      'M4713|Chor||3,0|1,0|pass',
      '=0 Informatik|15,0',
    ],
    { average: '2,7' },
  );
const semester = (module = 'Optik|2,7|7,5|bestanden') => semesterPage('SoSe 2026', [`M4711|${module}|`], '2,7|7,5');
const singleExams = (result = '2,7|befriedigend') =>
  singleExamsPage([`M4711 Optik<br>Klausur<br><b>Thema:</b> Geheimes|24.03.2026|${result}|`]);
const details = (...earlier) =>
  detailsPage('M4711 Laser (SoSe 2026)', [
    ...earlier,
    '#1',
    '-M4711.1 Optik (KURS4711)',
    'SoSe 2026|Klausur|2,7',
    '=2,7 bestanden',
  ]);
const registrations = (date = 'Di, 24. März 2026 09:00') =>
  listPage('MYEXAMS', 'SoSe 2026', 'Nr.|Veranstaltung/Modul|Name|Datum|', [
    `M4711|Optik|Klausur|${date}|${link('EXAMUNREG', '-N42', 'Abmelden')}`,
  ]);
const distribution = (counts = '27|---') =>
  distributionPage('Noten|1,0|5,0', `Anzahl|${counts}`, ['Durchschnitt: 2,7']);
const month = (title = '08:15 - 09:45 / R4711 / Optik') => monthPage({ '24.03.2026': [title] });

const PAGES = [
  ['results', overview()],
  ['results', overview().replace('>Note<', '>Zensur<')],
  ['results', overview().split('</table>')[0]],
  ['results', `${overview().split('</table>')[0]}</table>`],
  ['results', semester()],
  ['results', semester().replace('Endnote', 'Zensur')],
  ['results', semester('Optik|7,5')],
  ['results', singleExams()],
  ['results', details()],
  ['results', details().replace('Bewertung', 'Zensur')],
  ['results', framed('Timeout!')],
  ['state', framed('Anmeldung zur Zeit nicht möglich')],
  ['state', framed('Willkommen, Erika Mustermann')],
  ['exams', registrations()],
  ['exams', registrations('24/03/2026')],
  ['distribution', distribution()],
  ['distribution', distribution('27,5 %|72,5 %')],
  ['schedule', month()],
  ['schedule', month('08:15 / R4711 / Optik')],
  ['schedule', weekPage(['Montag Spalte 1|08:15 - 09:45 R4711|Optik'])],
];

test.each(PAGES)('a report repeats how its page was read as %s, and holds nothing of the student: %#', (kind, text) => {
  const withNumber = text.replace('<h1>', '<p>Matrikelnummer: 3456789</p><h1>');
  const [masked, whole] = [[], CHOICES].map((choices) => reportOn(withNumber, choices).text);
  expect([outcomeOf(kind, masked), outcomeOf(kind, whole)]).toEqual([outcomeOf(kind, text), outcomeOf(kind, text)]);
  expect(masked + whole).not.toMatch(new RegExp(`${SESSION}|erika|mustermann|3456789|4711|2026|geheim|08:15`, 'i'));
  expect(masked).not.toMatch(/Optik|Informatik|2,7|7,5|27|bestanden|pass\b|befriedigend/i);
});

const SHOWN = { title: /Optik/, grade: /2,7/, credits: /7,5/, status: /bestanden/i };

test.each(Object.keys(SHOWN))('a report with the choice "%s" shows that and nothing else', (choice) => {
  const report = [overview(), semester(), details(), singleExams()].map((text) => reportOn(text, [choice]).text).join();
  expect(Object.keys(SHOWN).filter((one) => SHOWN[one].test(report))).toEqual([choice]);
  expect(report).not.toContain('befriedigend');
});

test.each([
  [overview(), overview('Optik|||5,0|fail')],
  [semester(), semester('Optik|noch nicht gesetzt|7,5|')],
  [singleExams(), singleExams('5,0|nicht ausreichend')],
  [details(), details('#1', 'WiSe 2025/26|Klausur|5,0', '=5,0 nicht bestanden')],
])('with titles alone, a report does not tell a pass from a failure: %#', (passed, other) => {
  const withoutStandIns = (text) => reportOn(text, ['title']).text.replace(/xxx \d+/g, 'xxx');
  expect(withoutStandIns(other)).toBe(withoutStandIns(passed));
});

test('a sick note is a remark, although it stands in the place of the grade', () => {
  const sick = singleExams('Krankschreibung|');
  expect(reportOn(sick, ['grade', 'status']).text).not.toMatch(/krank/i);
  expect(reportOn(sick, ['remark']).readable).toContain('1,1 Krankschreibung');
});

test('with all choices, a report gives the same figures, and an unknown heading can be mended from it', () => {
  const { text, offered } = reportOn(overview().replace('>Note<', '>Zensur<'), CHOICES);
  const rows = systemOfPage(open(text)).read.results(open(text), { columns: { grade: ['Zensur'] } });
  const [{ standing, check }] = studiesOf(transcriptOf([{ node: '', name: null, rows }]), NO_WHAT_IF);
  expect([standing.credits, standing.average.cut, check]).toEqual([15, 2.7, 'confirmed']);
  expect(offered).toEqual(['title', 'grade', 'credits', 'status']);
});
