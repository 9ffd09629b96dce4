import { expect, test } from 'vitest';
import { readDistribution } from '../src/campusnet/pages/distribution.ts';
import { ownArgumentsOf, programOf } from '../src/campusnet/pages/links.ts';
import { readRegisteredExams } from '../src/campusnet/pages/registered-exams.ts';
import { readSchedule } from '../src/campusnet/pages/schedule.ts';
import { findCampusNetState } from '../src/campusnet/pages/state.ts';
import {
  distributionPage,
  framed,
  link,
  listPage,
  monthPage,
  open,
  semesterPage,
  weekPage,
} from './campusnet-markup.ts';
import { codeOf } from './pages.ts';

const signedOut = (bodyClass, heading, text = '') =>
  open(`<body class="${bodyClass}"><form id="cn_loginForm"><input name="usrname"><input type="password"></form>
    <div id="pageContent"><h1>${heading}</h1><p>${text}</p></div></body>`);

test.each([
  ['', 'Kennung oder Kennwort falsch', '', 'login-rejected'],
  ['', 'Kennung oder Kennwort falsch - Zugang verweigert', '', 'blocked'],
  ['', 'Benutzername oder Passwort falsch', '', 'login-rejected'],
  ['accessdenied', 'Anmeldung zur Zeit nicht mÃ¶glich', '', 'blocked'],
  ['accessdenied', 'Sorry', 'Please try again.', 'login-rejected'],
  ['accessdenied', 'Sorry', 'Your account has been locked.', 'blocked'],
  ['', 'Timeout!', '', 'session-expired'],
  ['timeout', 'Zeit abgelaufen', '', 'session-expired'],
  ['access_denied', 'Access denied', '', 'session-expired'],
  ['', 'Herzlich willkommen', 'Ihr Konto ist gesperrt, weil das Passwort falsch war: so hilft das HRZ.', 'login'],
])('the page of class "%s" with the heading "%s" and the text "%s" is %s', (bodyClass, heading, text, state) => {
  expect(findCampusNetState(signedOut(bodyClass, heading, text))).toBe(state);
});

test('only the link to LOGOUT shows a session, and never the word "Abmelden"', () => {
  expect(findCampusNetState(open(framed('Start')))).toBe('signed-in');
  expect(findCampusNetState(open('<a href="/APP/LOGOUT/-N123,-N001">x</a>'))).toBe('signed-in');
  expect(findCampusNetState(open(link('EXAMUNREG', '-N1', 'Abmelden')))).toBeNull();
});

test("selma's addresses are read like the others", () => {
  const url = new URL('https://selma.example/APP/GRADEOVERVIEW/-N123,-N000325,-AEXEV,-N42');
  expect([programOf(url), ownArgumentsOf(url)]).toEqual(['GRADEOVERVIEW', ['-AEXEV', '-N42']]);
});

test.each([readDistribution, readRegisteredExams, readSchedule])(
  '%o names what stands in place of its page',
  (read) => {
    expect(codeOf(() => read(signedOut('', 'Timeout!')))).toBe('session-expired');
    expect(codeOf(() => read(open(semesterPage('SoSe 2026', ['M1|Optik|1,0|5,0|bestanden|']))))).toBe(
      'page-not-understood',
    );
  },
);

const examsIn = (lines) =>
  readRegisteredExams(open(listPage('MYEXAMS', 'WiSe 2026/27', 'No.|Course/module|Name|Date|', lines)));

test('registered exams are read in English, without groups, midnights and withdrawals', () => {
  const lines = [
    `M1|Optics<br>Group 1, Group 2|Written exam|Th, 4. Mar. 2027 09:00-11:00|${link('EXAMUNREG', '-N1', 'Rücktritt')}`,
    'M2|Thesis|Paper|Fri, 5. Mar. 2027 00:00-24:00|Selected',
    'M3|Lasers|Paper|without date|abgemeldet',
  ];
  expect(examsIn(lines)).toMatchObject([
    { number: 'M1', title: 'Optics: Written exam', semester: '2026W', date: '2027-03-04', start: '09:00' },
    { date: '2027-03-05', start: null },
  ]);
  expect(examsIn([])).toEqual([]);
  expect(codeOf(() => examsIn(['M1|Optics|Paper|03/04/2027|']))).toBe('page-not-understood');
});

test('selma names the module of a registered exam in a row above it', () => {
  const exam = (form) => `<tr><td><td><a>${form}</a><br>Prof. Ott<td>Mi, 3. Feb. 2027 00:00-00:00<td><a>Abmelden</a>`;
  const table = `<table><thead><tr><th><th id="Name">Prüfungsleistung<th id="Date">Termin<th></thead>
    <tr><th colspan="4">INF-B-110 <a>Optik</a><br>Vorlesung${exam('Klausurarbeit')}
    <tr><th colspan="4">INF-B-120 <a>Laser</a>${exam('Beleg')}</table>`;
  expect(readRegisteredExams(open(framed('Prüfungen', table)))).toMatchObject([
    { number: 'INF-B-110', title: 'Optik: Klausurarbeit', date: '2027-02-03', start: null },
    { number: 'INF-B-120', title: 'Laser: Beleg' },
  ]);
});

test("selma's Klassenspiegel has one row for each grade", () => {
  const table = '<table><tr><th>Note<th>Anzahl<tr><td>1,0<td>2<tr><td>2,3<td>---<tr><td>5,0<td>1</table>';
  expect(readDistribution(open(framed('Notenspiegel', table)))).toMatchObject({
    participants: 3,
    buckets: [{ from: 1, count: 2 }, { count: 0 }, { from: 5, count: 1 }],
  });
});

test('a Klassenspiegel is read in any language', () => {
  const page = distributionPage('Grades|1.0|2.3|5.0|', 'Number|2|---|1|', ['Average: 2.333', 'Missing (ill): 4']);
  const buckets = [2, 0, 1].map((count, index) => ({ from: [1, 2.3, 5][index], to: [1, 2.3, 5][index], count }));
  expect(readDistribution(open(page))).toEqual({ participants: 3, average: 2.333, buckets });
});

test.each([
  ['Noten|1,0|5,0', 'Anzahl|---|---', 'not-published'],
  ['Noten|b|nb', 'Anzahl|7|1', 'not-published'],
  ['Noten|18|4|0', 'Anzahl|1|7|1', 'page-not-understood'],
  ['Noten|1,0|5,0', 'Anzahl|40,5 %|59,5 %', 'page-not-understood'],
])('a Klassenspiegel with %s and %s is %s', (grades, counts, code) => {
  expect(codeOf(() => readDistribution(open(distributionPage(grades, counts))))).toBe(code);
});

const linesOf = ({ dates }) =>
  dates.map(({ start, end, room, title, type }) => [start, end, room, title, type].join('|'));

test('a month gives its dates, and names the days that it cuts off', () => {
  const month = readSchedule(
    open(
      monthPage({
        '01/02/2027': ['10:00 - 11:30 / S1/01; S1/02 / Ein- / Ausgabe', '08:00 - 09:30 /  / Klausur Optik', 'more...'],
        '02/02/2027': ['22:00 - 24:00 / Dach / Sterne', '1:15 PM - 2:30 PM / R1 / Optics', 'Dies academicus'],
      }),
    ),
  );
  expect(linesOf(month)).toEqual([
    '2027-02-01T08:00|2027-02-01T09:30||Klausur Optik|Prüfung',
    '2027-02-01T10:00|2027-02-01T11:30|S1/01, S1/02|Ein- / Ausgabe|',
    '2027-02-02T00:00|2027-02-03T00:00||Dies academicus|',
    '2027-02-02T13:15|2027-02-02T14:30|R1|Optics|',
    '2027-02-02T22:00|2027-02-03T00:00|Dach|Sterne|',
  ]);
  expect(month).toMatchObject({ days: ['2027-02-01', '2027-02-02'], cutOffDays: ['2027-02-01'] });
});

test('the link to more dates is known by its word too', () => {
  const cutOffDays = (title) => readSchedule(open(monthPage({ '01/02/2027': [title] }))).cutOffDays;
  expect(['Mehr …', 'mehr...', 'Mehr Licht'].map(cutOffDays)).toEqual([['2027-02-01'], ['2027-02-01'], []]);
});

test('a week across New Year takes each day from its heading', () => {
  const week = weekPage(['Friday Column 1|08:15 - 12:00 R1|Optics', 'Lundi|09:00 - 10:00|Optique']);
  expect(linesOf(readSchedule(open(week)))).toEqual([
    '2026-12-28T09:00|2026-12-28T10:00||Optique|',
    '2027-01-01T08:15|2027-01-01T12:00|R1|Optics|',
  ]);
});

test.each([
  ['HOR-120HOR-133', 'HOR-120, HOR-133'],
  ['Raum 101aRaum 102', 'Raum 101a, Raum 102'],
  ['S101/A1S202/C205', 'S101/A1, S202/C205'],
  ['<a href="/a">Audimax</a><a href="/b">Aula</a>', 'Audimax, Aula'],
  ['R1</span><br>Prof. Ott<span>', 'R1'],
  ['A1A2', 'A1A2'],
  ['C12 CAD-Labor', 'C12 CAD-Labor'],
])('the rooms %s are %s', (printed, room) => {
  expect(readSchedule(open(weekPage([`Montag Spalte 1|08:00 - 09:00\n${printed}|Optik`]))).dates[0].room).toBe(room);
});

test('an empty plan has its days and no dates', () => {
  expect(readSchedule(open(weekPage([])))).toMatchObject({ days: { length: 5 }, dates: [] });
});

test.each([
  monthPage({ 'Feb 1': ['08:00 - 09:00 / R1 / Optik'] }),
  monthPage({ '01.02.2027': ['08:00 / R1 / Optik'] }),
  monthPage({ '01.02.2027': ['08:00 - 09:00 / R1 / Optik'] }).split('</table>')[0],
  weekPage(['Sonntag Spalte 1|08:00 - 09:00|Optik']),
])('a plan with an unreadable day or time, or without its end, is an error: %#', (text) => {
  expect(codeOf(() => readSchedule(open(text)))).toBe('page-not-understood');
});
