import { expect, test } from 'vitest';
import { parseResultTree } from '../../connectors/src/hisinone/grades.ts';
import { unwrapPartial } from '../../connectors/src/pages/partial.ts';
import { head, page, tr } from '../../connectors/test/pages.ts';
import { PERSONAL_CALENDAR_PATH } from '../../demo/src/hisinone/site.ts';
import { DEMO_LOGIN, failureOf, startDemo, startProxy, startServer } from './harness.ts';

async function setUp() {
  const { campus, requests } = await startDemo();
  return { campus, requests, ...(await startProxy(campus.hisInOneProfile)) };
}

test('an English tree in an Ajax answer is read by headings and icons', () => {
  const row = (level, icon, cells) =>
    tr(`<img alt="${icon}">${cells}`).replace('<tr>', `<tr class="treeTableCellLevel${level}">`);
  const tree = `<table class="treeTableWithIcons">${head('Degree|Grade|Status|ECTS credits|Grade release date')}
    ${row(1, 'Examination regulations', 'Physics||||')}${row(2, 'Module', 'Optics|1.7|BE|5.0|')}${row(3, 'Examination', 'Exam|1.7|BE||Oct 9, 2026')}${row(2, 'Examination', 'Talk||XY||')}</table>`;
  const { text } = unwrapPartial({
    url: '',
    text: `<partial-response><update><![CDATA[<p>]]></update><update><![CDATA[${tree}]]></update></partial-response>`,
  });
  expect(parseResultTree(page(text))).toMatchObject([
    { title: 'Optics', kind: 'module', grade: 1.7, credits: 5, degreeName: 'Physics' },
    { kind: 'exam', date: '2026-10-09', inModule: true },
    { title: 'Talk', status: null, inModule: false },
  ]);
});

test.each([true, false])(
  'signs in, unfolds every degree and signs out (with "expand all": %s)',
  async (hasExpandAll) => {
    const { campus, post } = await setUp();
    campus.hisInOne.hasExpandAll = hasExpandAll;
    const { degrees, results } = (await post('/grades', { username: 'master', password: 'demo' })).json();
    expect(degrees.map(({ creditTarget }) => creditTarget)).toEqual([180, 120]);
    expect(results).toContainEqual(
      expect.objectContaining({ title: 'Informationstheorie', kind: 'exam', grade: 1.3, degree: degrees[1].id }),
    );
    expect(campus.hisInOne.openSessions).toBe(0);
  },
);

test('a right password whose session is lost stays unconfirmed', async () => {
  const { campus, post } = await setUp();
  campus.server.prependListener('request', ({ url, headers }) => {
    if (url.includes('menu.browse')) headers.cookie = '';
  });
  expect((await post('/grades')).json().error).toMatchObject({ code: 'page-not-understood', passwordSent: true });
});

test('a wrong password is rejected, and the hidden form of a single-sign-on campus is not used', async () => {
  const { campus, post } = await setUp();
  expect(failureOf(await post('/grades', { ...DEMO_LOGIN, password: 'x' }))).toBe('401 login-rejected');
  campus.replacements.set(
    'login',
    '<a href="/api/identityprovider/redirect/2/login">SSO</a><form id="sessionTimeoutLoginForm"><input name="asdf"><input type="password" name="fdsa"></form>',
  );
  expect(failureOf(await post('/grades'))).toBe('501 sso-required');
  expect(campus.qis.loginAttempts).toBe(1);
});

test('HISinOne signs in for a QIS on a second host, and both sessions end', async () => {
  const { campus } = await setUp();
  campus.hisInOne.qisOrigin = campus.origin.replace('127.0.0.1', 'localhost');
  const grades = {
    system: 'qis',
    url: `${campus.hisInOne.qisOrigin}/qisserver/rds`,
    login: { system: 'hisinone', url: `${campus.origin}/hisinone` },
  };
  const { post } = await startProxy({ id: 'two', name: 'Two', grades });
  expect((await post('/grades')).json().results).toContainEqual(
    expect.objectContaining({ title: 'Physik', examType: 'PL' }),
  );
  expect([campus.qis.loginAttempts, campus.qis.openSessions, campus.hisInOne.openSessions]).toEqual([1, 0, 0]);
});

test("a personal calendar is fetched only from the campus's export, and its address stays secret", async () => {
  const { campus, post, log, requests } = await setUp();
  let strangerVisits = 0;
  const stranger = await startServer((_, response) => response.end(String(++strangerVisits)));
  const ask = (address) => post('/personal-timetable', { address });
  expect(failureOf(await ask(stranger + PERSONAL_CALENDAR_PATH))).toBe('400 bad-request');
  expect(failureOf(await ask(`${campus.origin}/qisserver/rds?state=prfAnmStudent`))).toBe('400 bad-request');
  expect([strangerVisits, requests]).toEqual([0, []]);
  expect(failureOf(await ask(`${campus.origin + PERSONAL_CALENDAR_PATH}old`))).toBe('404 not-found');

  const answer = await ask(` ${campus.origin}${PERSONAL_CALENDAR_PATH}\n`);
  expect(answer.json().events[0]).toMatchObject({ title: 'Verteilte Systeme', start: '2026-10-01T09:45:00+02:00' });
  expect(answer.headers['cache-control']).toBe('no-store');
  campus.conditions.outage = 'down';
  expect((await ask(campus.origin + PERSONAL_CALENDAR_PATH)).body + log.join()).not.toContain('demo-hash');
});

test('has Notenverteilung and registered exams, whose semester the results take', async () => {
  const { campus, requests, post } = await setUp();
  const { results } = (await post('/grades')).json();
  const { exams } = (await post('/exams')).json();
  expect(exams[0]).toMatchObject({
    title: 'Mobilkommunikation',
    semester: '2026W',
    start: '09:00',
    room: 'Haus A - Audimax',
  });
  const rowOf = (title) => results.find((row) => row.kind === 'exam' && row.title === title);
  expect([rowOf('Mobilkommunikation').semester, rowOf('Mathematik 1').semester]).toEqual(['2026W', null]);

  const { buckets, participants } = (
    await post('/distribution', { ...DEMO_LOGIN, id: rowOf('Mathematik 1').distributionId })
  ).json();
  expect(buckets.reduce((sum, { count }) => sum + count, 0)).toBe(participants);
  expect(failureOf(await post('/distribution', { ...DEMO_LOGIN, id: 'other' }))).toBe('404 not-found');
  expect(requests.filter((request) => /^POST.*enrollment/.test(request))).toEqual([]);

  campus.replacements.set('exams', '<p>Anders</p>');
  expect(failureOf(await post('/exams'))).toBe('502 page-not-understood');
  expect((await post('/grades')).json().results).toHaveLength(results.length);
});

test('a campus with single sign-on takes no password through the proxy', async () => {
  const { campus, requests } = await startDemo();
  const { post } = await startProxy(campus.signOnProfile);
  const { error } = (await post('/grades')).json();
  expect([error, requests]).toEqual([{ code: 'sso-required', message: expect.stringContaining('mail and Wi-Fi') }, []]);
  // A body that was read would be refused as too large.
  for (const route of ['/grades', '/exams', '/distribution'])
    expect(failureOf(await post(route, { password: 'x'.repeat(20_000) }))).toBe('501 sso-required');
});
