import { studiesOf } from '@hftl/shared/grades/study';
import { NO_WHAT_IF } from '@hftl/shared/grades/what-if';
import { describe, expect, test } from 'vitest';
import { Profile } from '../src/profiles/schema.ts';
import { DEMO_LOGIN, failureOf, startDemo, startProxy } from './harness.ts';

const NUMBER = '987654321098765';
const MASTER = { username: 'master', password: 'demo' };
const ALL_LISTS = ['MLSSTART', 'COURSERESULTS', 'EXAMRESULTS', 'STUDENT_RESULT', 'MYEXAMS'];

async function start(setup = {}, login = DEMO_LOGIN) {
  const { campus, requests } = await startDemo();
  Object.assign(campus.campusNet.setup, setup);
  campus.campusNet.newSessionNumber = () => NUMBER;
  const proxy = await startProxy(campus.campusNetProfile);
  let [hint, round] = [undefined, 0];
  /** Checks as a phone does, and holds every repeated check to its limit. */
  async function check(more = {}) {
    requests.length = 0;
    const response = await proxy.post('/grades', { ...login, hint, round: round++, partial: true, ...more });
    expect(response.body).not.toContain(NUMBER);
    expect(campus.campusNet.openSessions).toBe(0);
    if (hint && setup.login === undefined && !more.hint) expect(requests.length).toBeLessThanOrEqual(7);
    hint = response.json().hint ?? hint;
    return response.json();
  }
  const modules = campus.qis.accounts.get(login.username).degrees.flatMap((degree) => degree.modules);
  return { campus, requests, check, modules, ...proxy };
}

const rowsOf = ({ results }, title) =>
  results.filter((row) => row.title.startsWith(title)).map((row) => [row.kind, row.grade, row.status, row.attempt]);

describe.each([
  ['with a page for each module', {}],
  ['with a list of all exams, in English', { menu: ALL_LISTS, isEnglish: true, firstMenuId: 410 }],
])('a CampusNet %s', (_, setup) => {
  test('gives semesters, attempts and a confirmed average, and the same again in seven requests', async () => {
    const { check } = await start(setup);
    const first = await check();
    expect(first.missing).toBeUndefined();
    expect(rowsOf(first, 'Mathematik 2')).toEqual([
      ['module', 2.7, 'passed', null],
      ['exam', 5, 'failed', 1],
      ['exam', 2.7, 'passed', 2],
    ]);
    expect(first.results.find(({ title }) => title === 'Mathematik 1').semester).toBe('2024W');
    expect(rowsOf(first, 'Bachelorarbeit')).toEqual([]);
    expect(studiesOf(first, NO_WHAT_IF)).toMatchObject([
      { check: 'confirmed', standing: { credits: 126 }, degree: { creditTarget: 180 } },
    ]);
    for (let count = 0; count < 2; count += 1)
      expect(await check({ have: first.version })).toEqual({ unchanged: true });
  });

  test('shows each of many new results at once, and all attempts soon', async () => {
    const { check, modules, campus } = await start(setup);
    await check();
    for (const grade of [1, 5, 2, 3]) campus.qis.publishGrade(grade);
    modules[0].exams[0].grade = 1.3;
    const gradesIn = ({ results }) => results.filter(({ kind }) => kind === 'module').map(({ grade }) => grade);
    const next = await check();
    const whole = await check({ hint: [], round: 0 });
    expect(gradesIn(next)).toEqual(gradesIn(whole));
    let { hint } = next;
    let later = next;
    for (let count = 0; count < 3; count += 1) ({ hint } = later = await check({ hint }));
    expect(later.results).toEqual(whole.results);
  });

  test('keeps two degrees apart', async () => {
    const { check, modules } = await start(setup, MASTER);
    const first = await check();
    expect(
      studiesOf(first, NO_WHAT_IF)
        .map(({ check, standing }) => [check, standing.credits])
        .sort(),
    ).toEqual([
      ['confirmed', 180],
      ['confirmed', 6],
    ]);
    Object.assign(modules.at(-1).exams[0], { grade: 1, status: 'passed' });
    expect(rowsOf(await check(), 'Kryptografie')).toEqual([
      ['module', 1, 'passed', null],
      ['exam', 1, 'passed', setup.menu ? null : 1],
    ]);
  });

  test('has the Klassenspiegel of own results only, and registered exams, and never withdraws', async () => {
    const { check, post, campus } = await start(setup);
    const { distributionId: id } = (await check()).results.findLast(
      ({ title }) => title.startsWith('Mathematik 1') && (setup.menu || !title.includes(':')),
    );
    expect((await post('/distribution', { ...DEMO_LOGIN, id })).json().buckets).toHaveLength(11);
    expect(failureOf(await post('/distribution', { ...DEMO_LOGIN, id: 'MOFF-1' }))).toBe('404 not-found');
    expect((await post('/exams')).json().exams).toMatchObject(Array(4).fill({ start: '09:00', semester: '2026W' }));
    expect(campus.campusNet.asked).not.toContain('EXAMUNREG');
    expect(campus.campusNet.openSessions).toBe(0);
  });
});

test('a part of an open module, which only its own page shows, arrives within one turn of the open modules', async () => {
  const { check, modules } = await start();
  await check();
  modules.find(({ title }) => title === 'IT-Sicherheit').exams.at(-1).status = 'passed';
  await check();
  await check();
  expect(rowsOf(await check(), 'IT-Sicherheit: Labor')).toEqual([['exam', null, 'passed', 1]]);
});

test('a repeated check gives two of its requests to modules, however many semesters are open', async () => {
  const { check, modules, campus } = await start();
  Object.assign(modules[0].exams[0], { grade: null, status: 'registered' });
  await check();
  campus.campusNet.asked.length = 0;
  await check();
  expect(campus.campusNet.asked.slice(1, -1)).toEqual([
    ...['LOGINCHECK', 'STUDENT_RESULT', 'COURSERESULTS'],
    ...['RESULTDETAILS', 'RESULTDETAILS'],
  ]);
});

test('a pass that the overview takes back does not live on in the memory', async () => {
  const { check, modules } = await start();
  await check();
  Object.assign(modules[0].exams[0], { grade: null, status: 'registered' });
  expect(rowsOf(await check(), modules[0].title)[0]).toEqual(['module', null, 'pending', null]);
});

test('a new semester with a new module arrives in the next check', async () => {
  const { check, modules, campus } = await start();
  await check();
  const exam = { ...modules[0].exams[0], record: 1, semester: '2027S', grade: 1 };
  campus.qis.accounts.get('demo').degrees[0].modules.push({ number: 9100, title: 'Optik', credits: 5, exams: [exam] });
  expect((await check()).results.filter(({ title }) => title.startsWith('Optik'))).toMatchObject(
    Array(2).fill({ semester: '2027S', grade: 1 }),
  );
});

test('a damaged hint, or one from before the menu changed, costs only requests', async () => {
  const { check, campus } = await start();
  const { results, hint } = await check();
  expect((await check({ hint: [{ ...hint[0], memory: hint[0].memory.slice(9) }] })).results).toEqual(results);
  campus.campusNet.setup.firstMenuId = 500;
  expect((await check({ hint })).results).toEqual(results);
});

test("a semester that cannot be read is named and keeps its modules; a module's page costs only its attempts", async () => {
  const { check, campus, post } = await start();
  campus.replacements.set('details', '<html><body>Fehler</body></html>');
  const { results } = await check();
  expect(rowsOf({ results }, 'Mathematik 2')).toEqual([['module', 2.7, 'passed', null]]);
  campus.replacements.set('semester', '<html><body>Fehler</body></html>');
  expect(await check()).toMatchObject({ results, missing: [{ name: 'WiSe 2026/27', code: 'page-not-understood' }] });
  expect(failureOf(await post('/grades'))).toBe('502 page-not-understood');
});

test.each([
  ['form', null, 'wrong', '401 login-rejected'],
  ['form', 'blocked', 'demo', '403 account-blocked'],
  ['identity-server', null, 'wrong', '401 login-rejected'],
])('a refusal at the %s (%s) sends the password once', async (login, refusal, password, failure) => {
  const { campus, post } = await start({ login });
  campus.qis.refusal = refusal;
  expect(failureOf(await post('/grades', { username: 'demo', password }))).toBe(failure);
  expect(campus.qis.loginAttempts).toBe(1);
  expect(campus.campusNet.asked).not.toContain('LOGOUT');
});

test('the identity server signs in, and its requests take none from the results', async () => {
  const { check, campus } = await start({ login: 'identity-server' });
  await check();
  const { title } = campus.qis.publishGrade(1.3);
  expect(rowsOf(await check(), title).map(([, grade]) => grade)).toEqual([1.3, 1.3]);
});

const forwardTo = (program) =>
  `<meta http-equiv="refresh" content="0;URL=/scripts/mgrqispi.dll?APPNAME=CampusNet&PRGNAME=${program}&ARGUMENTS=-N${NUMBER},-N000019,">`;

test.each([
  ['redirect', forwardTo('CHANGEPWD')],
  ['redirect', forwardTo('MLSSTART&prgname=ACTION')],
  ['login-answer', forwardTo('EXAMREGISTRATION')],
  ['menu', `<a href="?PRGNAME=LOGOUT&ARGUMENTS=-N${NUMBER},-N001">Abmelden</a>`],
  ['grades', `<div id="sessionId">${NUMBER}</div><a href="?PRGNAME=LOGOUT&ARGUMENTS=-N${NUMBER},-N001">Abmelden</a>`],
])('after a bad %s page it signs out, and tells nobody the session number', async (page, text) => {
  const { campus, post, log, requests } = await start();
  campus.replacements.set(page, text);
  const response = await post('/grades', { ...DEMO_LOGIN, withPage: true });
  expect(failureOf(response)).toBe('502 page-not-understood');
  if (text.includes('Abmelden')) expect(response.body).toContain('1'.repeat(15));
  expect(response.body + log.join()).not.toContain(NUMBER);
  expect(requests.join()).not.toMatch(/CHANGEPWD|ACTION|REGISTRATION/);
  expect(requests.at(-1)).toContain(`PRGNAME=LOGOUT&ARGUMENTS=-N${NUMBER},-N001`);
  expect(campus.campusNet.openSessions).toBe(0);
});

test('the page for a report has no session number', async () => {
  const { post } = await start();
  const { body } = await post('/results-page');
  expect(body).toContain('students_results');
  expect(body).not.toContain(NUMBER);
});

test.each([
  ['https://dualis.example', 'https://dualis.example/'],
  [
    `https://dualis.example/scripts/mgrqispi.dll?PRGNAME=MLSSTART&ARGUMENTS=-N${NUMBER},-N000019,`,
    'https://dualis.example/',
  ],
  [`https://selma.example/APP/EXTERNALPAGES/-N${NUMBER},-N000155,-Ahilfe`, 'https://selma.example/'],
  ['https://selma.example/APP/EXTERNALPAGES/-N000000000000001,-N000155,-Ahallo', undefined],
])('a profile keeps no session number of %s', (url, kept = url) => {
  expect(Profile.parse({ id: 'c', name: 'C', grades: { system: 'campusnet', url } }).grades.url).toBe(kept);
});
