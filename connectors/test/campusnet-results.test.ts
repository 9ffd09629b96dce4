import { studiesOf } from '@hftl/shared/grades/study';
import { NO_WHAT_IF } from '@hftl/shared/grades/what-if';
import { expect, test } from 'vitest';
import { readModuleDetails } from '../src/campusnet/pages/details.ts';
import { joinTranscript } from '../src/campusnet/pages/join.ts';
import { readOverview } from '../src/campusnet/pages/overview.ts';
import { readSavedResults } from '../src/campusnet/pages/saved-page.ts';
import { readSemesterModules, readSingleExams } from '../src/campusnet/pages/semester.ts';
import { detailsPage, link, open, overviewPage, SESSION, semesterPage, singleExamsPage } from './campusnet-markup.ts';
import { codeOf } from './pages.ts';

function join({ overviews = [], semesters = [], details = [], singleExams = [] }, words = {}) {
  const read = (texts, reader) => texts.map((text) => reader(open(text), words));
  const pages = {
    overviews: read(overviews, readOverview),
    semesters: read(semesters, readSemesterModules),
    details: read(details, readModuleDetails),
    singleExams: read(singleExams, readSingleExams),
  };
  return joinTranscript(pages, words);
}
const studyOf = (pages, words) => studiesOf(join(pages, words), NO_WHAT_IF)[0];
const figuresOf = ({ standing, check }) => [standing.credits, standing.average?.cut, check];
const rowsOn = (text, words) => readSavedResults(open(text), words);
const coursesOf = (study) => study.tree.courses.map(({ title, semester, status }) => `${title} ${semester} ${status}`);

const OVERVIEW = overviewPage([
  '0 Informatik',
  '1 Pflichtmodule',
  'M1|Optik||5,0|1,0|pass',
  'M2|Bewertung||5,0|3,0|pass',
  'M3|Mathematik||||open',
  'M4|Bachelorarbeit||||open',
  '=1 Pflichtmodule|10,0',
  '=0 Informatik|10,0',
  '<tr><td colspan=" 8" class="level00">Erforderliche Credits für Abschluss: 210,0</td></tr>',
]);
const WINTER = semesterPage('WiSe 2025/26', [
  `M1|Optik|1,0|5,0|bestanden|${link('GRADEOVERVIEW', '-AMOFF,-N42,-N0,-N,-A')}`,
  'M2|Bewertung|5,0|5,0|nicht bestanden|',
]);
const SUMMER = semesterPage('SoSe 2026', [
  `M2|Bewertung|3,0|5,0|bestanden|${link('RESULTDETAILS', '-N7')}`,
  'M3|Mathematik|noch nicht gesetzt|8,0||',
]);
const RESIT = detailsPage('M2 Bewertung (WiSe 2025/26)', [
  ...['#1', '-M2.1 Theorie (MA-WWI25A)', 'WiSe 2025/26|Klausur (100%)|4,6', '=4,6 nicht bestanden'],
  ...['#2', '-M2.1 Theorie (MA-WWI26B)', 'SoSe 2026|Klausur (100%)|3,0', '=3,0 bestanden'],
]);

test('overview, semesters and details make one transcript, which the official figures confirm', () => {
  const pages = { overviews: [OVERVIEW], semesters: [SUMMER, WINTER], details: [RESIT] };
  const study = studyOf(pages);
  expect(figuresOf(study)).toEqual([10, 2, 'confirmed']);
  expect([study.degree.name, study.creditTarget]).toEqual(['Informatik', 210]);
  expect(coursesOf(study)).toEqual(['Optik 2025W passed', 'Bewertung 2026S passed', 'Mathematik 2026S pending']);
  expect(study.tree.courses[1].exams.map(({ attempts }) => attempts.map(({ grade }) => grade))).toEqual([[4.6, 3]]);
  expect(study.tree.courses[0].module.distributionId).toBe('MOFF-42');
  expect(JSON.stringify([join(pages), rowsOn(WINTER), rowsOn(SUMMER)])).not.toContain(SESSION);
});

test('an average that the rows do not give is doubtful', () => {
  expect(studyOf({ overviews: [OVERVIEW.replace('<th>2,0', '<th>1,4')] }).check).toBe('doubtful');
});

test.each([[[OVERVIEW]], [[]]])('a passed part does not earn the credits that its open module shows', (overviews) => {
  const part = detailsPage('M3 Mathematik (SoSe 2026)', ['#1', 'SoSe 2026|Klausur (50%)|1,0', '=noch nicht gesetzt']);
  expect(studyOf({ overviews, semesters: [WINTER, SUMMER], details: [part] }).standing.credits).toBe(10);
});

test('a grade without a status earns nothing where the sums or the overview say so', () => {
  const graded = (sum) => semesterPage('SoSe 2026', ['M3|Mathematik|4,0|8,0||'], sum);
  expect(figuresOf(studyOf({ semesters: [graded('0,0|0,0')] }))).toEqual([0, undefined, 'doubtful']);
  expect(figuresOf(studyOf({ semesters: [graded('4,0|8,0')] }))).toEqual([8, 4, 'unchecked']);
  expect(figuresOf(studyOf({ overviews: [OVERVIEW], semesters: [graded('')] }))).toEqual([10, 2, 'confirmed']);
});

test('each degree keeps its own modules, and a pass that no overview has does not count', () => {
  const master = overviewPage(['0 Master', 'N1|Laser||6,0|2,0|pass', 'M1|Optik||||open', '=0 Master|6,0']);
  const semesters = [WINTER, semesterPage('SoSe 2027', ['N1|Laser|2,0|6,0|bestanden|', 'X|Chor|1,0|3,0|bestanden|'])];
  const studies = studiesOf(join({ overviews: [master, OVERVIEW], semesters }), NO_WHAT_IF);
  expect(studies.map(figuresOf)).toEqual([
    [6, 2, 'confirmed'],
    [10, 2, 'confirmed'],
  ]);
  expect(coursesOf(studies[0])).toEqual(['Laser 2027S passed', 'Chor 2027S passed']);
  expect(studies[1].degree.id).toBe(join({ overviews: [OVERVIEW] }).degrees[0].id);
});

const withArea = (title, sums) =>
  overviewPage([
    '0 Physik',
    '1 Pflichtmodule',
    'M1|Optik||9,0|2,0|pass',
    'M2|Laser||9,0|2,0|pass',
    '=1 Pflichtmodule|18,0',
    `1 ${title}`,
    'M3|Chor||3,0|2,0|pass',
    ...sums,
  ]);

test("an area counts as the totals or the profile's rules say", () => {
  expect(figuresOf(studyOf({ overviews: [withArea('Musik', ['=0 Physik|18,0'])] }))).toEqual([18, 2, 'confirmed']);
  expect(figuresOf(studyOf({ overviews: [withArea('Musik', ['=0 Physik|21,0'])] }))).toEqual([21, 2, 'confirmed']);
  expect(studyOf({ overviews: [withArea('Zusätzliche Leistungen', [])] }).standing.credits).toBe(18);
  const rows = [{ title: 'Musik', is: 'extra' }];
  expect(figuresOf(studyOf({ overviews: [withArea('Musik', [])] }, { rows }))).toEqual([18, 2, 'confirmed']);
  const { official } = studyOf({ overviews: [OVERVIEW] }, { rows: [{ title: 'Hauptfach-GPA', is: 'total' }] });
  expect([official.average.value, official.credits.value]).toEqual([3.9, 10]);
});

test('a sum that is not worked out yet is no sum of zero', () => {
  const notYet =
    '<tr><td colspan="2" class="level01">Summe Musik</td><td colspan="3" class="level01">Erst ab 30 CP</td></tr>';
  expect(studyOf({ overviews: [withArea('Musik', [notYet])] }).standing.credits).toBe(21);
});

test('a module of which no credits are counted stays out of the average', () => {
  const lines = ['0 Physik', 'M1|Optik||6,0|6,0|1,0|pass', 'M2|Laser||6,0||4,0|pass', '=0 Physik|12,0|6,0'];
  const overview = overviewPage(lines, { average: '1,0', headings: 'Datum|Credits|Angerechnet|Note|Status' });
  expect(figuresOf(studyOf({ overviews: [overview] }))).toEqual([12, 1, 'confirmed']);
});

test('an English overview is read, and its images by their files where their text is unknown', () => {
  const english = OVERVIEW.replace('Datum', 'Date')
    .replace('Note<', 'Grade<')
    .replace('Gesamt-GPA', 'Total GPA')
    .replace('Hauptfach-GPA', 'Major GPA')
    .replaceAll('Bestanden', 'Done')
    .replaceAll(',0<', '.0<');
  expect(figuresOf(studyOf({ overviews: [english] }))).toEqual([10, 2, 'confirmed']);
});

test.each([
  ['b|5,0|', { grade: null, status: 'passed' }],
  ['|5,0|bestanden', { grade: null, status: 'passed' }],
  ['nb|5,0|', { grade: null, status: 'failed' }],
  ['4,5|5,0|', { grade: 4.5, status: 'failed' }],
  ['2,0|5,0|unvollständig', { grade: 2, status: 'pending' }],
  ['not set yet|5,0|', { grade: null, status: 'pending' }],
  ['Krankschreibung|5,0|', { grade: null, status: 'withdrawn', remark: 'Krankschreibung' }],
  ['5,0|5,0|endgültig nicht bestanden', { grade: 5, status: 'failed', isFinalFail: true }],
  ['4.33|7.5|passed', { grade: 4.33, status: 'passed', credits: 7.5 }],
  ['100|5,0|passed', { grade: null, mark: '100', doubts: [{ kind: 'scale' }] }],
  ['B|5,0|passed', { grade: null, mark: 'B' }],
  ['vorgemerkt|5,0|', { status: null, remark: 'vorgemerkt', doubts: [{ kind: 'no-status' }] }],
  ['|5,0|in Klärung', { status: null, doubts: [{ kind: 'status' }] }],
])('a module with %s', (cells, wanted) => {
  expect(rowsOn(semesterPage('SoSe 2026', [`M1|Optik|${cells}|`]))).toMatchObject([wanted]);
});

test.each([
  ['SuSe 21', '2021S'],
  ['WI 2019/20', '2019W'],
  ['Fall 2023', '2023W'],
  ['Spring 2024', '2024S'],
  ['SoSe yyyy', null],
])('the semester "%s" is %s', (name, semester) => {
  expect(rowsOn(semesterPage(name, ['M1|Optik|1,0|5,0|bestanden|']))[0].semester).toBe(semester);
});

test('columns are found by their headings, or by those of the profile', () => {
  const list = (grade) =>
    semesterPage('SoSe 2026', ['M1|Optik|2|5,0|1,3|bestanden'], '', `Nr.|Kursname|Maluspunkte|Credits|${grade}|Status`);
  expect(rowsOn(list('Endnote'))).toMatchObject([{ grade: 1.3, credits: 5, attempt: null, doubts: undefined }]);
  expect(codeOf(() => rowsOn(list('Zensur')))).toBe('page-not-understood');
  expect(rowsOn(list('Zensur'), { columns: { grade: ['Zensur'] } })).toMatchObject([{ grade: 1.3 }]);
});

test("points for a module's parts are no grades, and cost the module nothing", () => {
  const parts = [
    '#1',
    '-Modulabschlussleistungen',
    'SoSe 2026|Klausur|87,0',
    'SoSe 2026|Referat|3,0',
    '=1,9 bestanden',
  ];
  expect(rowsOn(detailsPage('M1 Optik (SoSe 2026)', parts))).toMatchObject([
    { grade: 1.9, status: 'passed', doubts: undefined },
    { title: 'Optik: Klausur', grade: null, remark: '87,0', status: 'passed' },
    { title: 'Optik: Referat', grade: null, remark: '3,0', status: 'passed' },
  ]);
});

test('details need no heading with an umlaut, and a resit that is still open leaves its module open', () => {
  const lines = [
    '#1',
    'SoSe 2026|Klausur|5,0',
    '=5,0 nicht bestanden',
    '#2',
    'WiSe 2026/27|Klausur|noch nicht gesetzt',
  ];
  expect(rowsOn(detailsPage('M1 Optik (II) (SoSe 2026)', lines).replace('Prüfung', 'PrÃ¼fung'))).toMatchObject([
    { title: 'Optik (II)', grade: null, status: 'pending' },
    { title: 'Optik (II): Klausur', attempt: 1, status: 'failed' },
    { attempt: 2, status: 'pending' },
  ]);
});

test('single exams join their modules, and two forms of one module are two exams', () => {
  const exams = singleExamsPage([
    'M2 Bewertung<br>Fachprüfung|01.02.2026|5,0|nicht ausreichend|',
    'M2 Bewertung<br>Studienleistung|01.03.2026|be||',
    'M2 Bewertung<br>Fachprüfung<br><br><b>Thema:</b> Geheim|01.08.2026|3,0|befriedigend|',
    'M1-ue Übung Optik<br>Studienleistung|01.03.2026|b||',
  ]);
  const study = studyOf({ overviews: [OVERVIEW], singleExams: [exams] });
  expect(figuresOf(study)).toEqual([10, 2, 'confirmed']);
  expect(study.tree.courses.map((course) => course.exams.map(({ attempts }) => attempts.length))).toEqual([
    [1],
    [2, 1],
  ]);
});

test.each([
  ['its number', '64-010 Vorlesung', '-64-010 Licht und Linsen', 'noch nicht gesetzt', 1],
  ['its title', 'K1 Licht und Linsen', '-Licht und Linsen', 'noch nicht gesetzt', 1],
  ['its date, and it names the module', 'K1 Klausurarbeit Optik', '-Modulprüfung', 'noch nicht gesetzt|01.02.2026', 1],
  ['its date and grade', 'K1 Beleg', '-Modulprüfung', '1,0|01.02.2026', 1],
  ['another date, although it names the module', 'K1 Angewandte Optik', '-Modulprüfung', '1,0|02.02.2026', 0],
  ['only its date', 'K1 Beleg', '-Modulprüfung', '2,0|01.02.2026', 0],
])("a single exam with a number of its own, where a module's details have %s", (_, name, unit, result, joined) => {
  const { tree } = studyOf({
    overviews: [OVERVIEW],
    details: [detailsPage('M1 Optik (WiSe 2025/26)', ['#1', unit, `WiSe 2025/26|Klausur (100%)|${result}`])],
    singleExams: [singleExamsPage([`${name}<br>Klausur|01.02.2026|1,0|sehr gut|`])],
  });
  expect(tree.courses[0].exams.map(({ attempts }) => attempts[0].grade)).toEqual(Array(joined).fill(1));
  expect(tree.courses).toHaveLength(3 - joined);
});

test('a pass on the details of a module counts before its list is read again, and leaves no exam open', () => {
  const lines = ['#1', '-Modulprüfung', 'SoSe 2026|Klausur (100%)|', '|Analysis (60%)|90,0', '=1,6 bestanden'];
  expect(join({ semesters: [SUMMER], details: [detailsPage('M3 Mathematik', lines)] }).results.slice(1)).toMatchObject([
    { title: 'Mathematik', grade: 1.6, status: 'passed', credits: 8 },
    { title: 'Mathematik: Klausur (100%)', status: 'passed' },
    { title: 'Mathematik: Analysis (60%)', status: 'passed', remark: '90,0' },
  ]);
});

test.each([
  ['is cut off in its table', OVERVIEW.slice(0, OVERVIEW.indexOf('M3'))],
  ['is cut off before its average', OVERVIEW.slice(0, OVERVIEW.indexOf('</table>') + 8)],
  ['has a module without a title', OVERVIEW.replace('Optik', '')],
  ['has a row that is too short', semesterPage('SoSe 2026', ['M1|Optik'])],
  ['has a row that lacks a cell', semesterPage('SoSe 2026', ['M1|Optik|5,0|bestanden'])],
])('a page that %s is an error', (_, text) => {
  expect(codeOf(() => rowsOn(text))).toBe('page-not-understood');
});

test('namesakes in one semester are two rows, and its sum is none, whatever its cells are', () => {
  const trips = semesterPage('SoSe 2026', ['E|Exkursion||1,0|bestanden|', 'E|Exkursion||1,0|bestanden|'], '0,0|2,0');
  expect(rowsOn(trips.replaceAll(/(<\/?)th\b/g, '$1td'))).toHaveLength(2);
});

test('a semester or a degree without results is empty', () => {
  expect(rowsOn(semesterPage('SoSe 2026', [], '0,0|0,0'))).toEqual([]);
  const study = studyOf({
    overviews: [overviewPage(['0 Physik', 'M1|Optik||||open', '=0 Physik|'], { average: '0,0' })],
  });
  expect([study.tree.courses, study.check]).toEqual([[], 'unchecked']);
});
