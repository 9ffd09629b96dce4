import { expect, test } from 'vitest';
import { calendarFile } from '../../demo/src/portal/calendar.ts';
import { stepsFor } from '../src/doctor/steps.ts';
import { Profile } from '../src/profiles/schema.ts';
import { CampusServices } from '../src/services/campus-services.ts';
import { failureOf, NO_CACHE, NOW, startDemo, startProxy, startServer } from './harness.ts';

const date = (title, day, ...more) => [`UID:${title}`, `SUMMARY:${title}`, `DTSTART:${day}T090000`, ...more];
const OPTIK = date('Optik', '20261114', 'LOCATION:H 1');
const FUNK = date('Funk', '20261121');
const LONG_ID = 'b'.repeat(40);
const titles = (answer) => answer.json().events.map(({ title }) => title);

/** `files` holds the answer for each path: a text, or a status with headers. */
async function setUp({ limits = NO_CACHE, timetable } = {}) {
  const files = { '/a.ics': calendarFile([OPTIK, FUNK]), '/b.ics': calendarFile([date('Recht', '20261128')]) };
  const requests = [];
  const origin = await startServer(({ url }, response) => {
    requests.push(url);
    if (typeof files[url] === 'string') response.end(files[url]);
    else response.writeHead(...(files[url] ?? [404])).end();
  });
  const portal = await startServer((_, response) => response.end());
  const plans = [
    { id: 'a-25', name: 'A, Matrikel 25', url: `${origin}/a.ics` },
    { id: LONG_ID, name: 'B', url: `${origin}/b.ics` },
  ];
  const profile = { id: 'c', name: 'C', limits, timetable: { system: 'ical', url: portal, plans, ...timetable } };
  const { app, get, post } = await startProxy(profile, { now: () => NOW });
  return {
    ...{ app, get, post, files, requests, origin, portal, plans, profile },
    plan: (query = '') => get(`/timetable/a-25${query}`),
    feed: (query = '') => app.inject(`/ical/c/a-25.ics${query}`),
    status: async () => (await app.inject('/api/status')).json().campuses[0].parts.timetable,
    reload: (changes) =>
      app.replaceProfile(Profile.parse({ ...profile, timetable: { ...profile.timetable, ...changes } })),
  };
}

test('each calendar is a programme, and is fetched once for all study semesters', async () => {
  const { get, plan, requests } = await setUp({ limits: {} });
  expect((await get('/programmes')).json().programmes).toEqual([
    { id: 'a-25', name: 'A, Matrikel 25', semesters: [], isOneClass: true },
    { id: LONG_ID, name: 'B', semesters: [], isOneClass: true },
  ]);
  expect((await plan()).json().events).toMatchObject([
    { title: 'Optik', start: '2026-11-14T09:00:00+01:00', room: 'H 1', semester: '2026W' },
    { title: 'Funk' },
  ]);
  expect(titles(await plan('?semester=3'))).toEqual(['Optik', 'Funk']);
  expect(requests).toEqual(['/a.ics']);
  expect(failureOf(await get('/timetable/other'))).toBe('404 not-found');
});

test('plan and feed hide a course, and add one from another class', async () => {
  const { get, plan, feed } = await setUp();
  const [optik] = (await plan()).json().events;
  const [recht] = (await get(`/timetable/${LONG_ID}`)).json().events;
  const query = `?hide=${optik.courseKey}&add=${recht.courseKey}${LONG_ID}`;
  expect(titles(await plan(query))).toEqual(['Funk', 'Recht']);
  expect((await feed(query)).body.match(/(?<=^SUMMARY:)\w+/gm)).toEqual(['Funk', 'Recht']);
});

test.each([
  ['is gone', () => [404], 'page-not-understood'],
  ['answers 500', () => [500], 'campus-unreachable'],
  ['is a web page', () => '<h1>Willkommen</h1>', 'page-not-understood'],
  ['is under maintenance', () => '<h1>Wartung</h1>', 'campus-maintenance'],
  ['is cut off', () => calendarFile([OPTIK, FUNK]).slice(0, -40), 'page-not-understood'],
  ['leads elsewhere', (portal) => [302, { location: `${portal}/a.ics` }], 'page-not-understood'],
  [
    'leads to a sign-in',
    (portal) => [302, { location: `${portal}/idp/profile/SAML2/Redirect/SSO` }],
    'page-not-understood',
  ],
])(
  'a calendar that %s keeps its last good copy, is named in the status, and costs no other',
  async (_, fault, code) => {
    const { files, portal, get, plan, feed, status } = await setUp();
    const good = files['/a.ics'];
    files['/a.ics'] = fault(portal);
    expect([(await plan()).json().error.code, (await feed()).statusCode]).toEqual([code, 503]);
    files['/a.ics'] = good;
    await plan();
    files['/a.ics'] = fault(portal);
    expect((await plan()).json()).toMatchObject({ stale: true, events: [{ title: 'Optik' }, { title: 'Funk' }] });
    expect(await status()).toMatchObject({ state: 'failing', code, message: expect.stringContaining('"a-25"') });
    expect(titles(await get(`/timetable/${LONG_ID}`))).toEqual(['Recht']);
  },
);

test('a calendar that comes back empty deletes no date', async () => {
  const { files, plan } = await setUp();
  files['/a.ics'] = calendarFile([date('Optik', '20701114')]);
  await plan();
  files['/a.ics'] = calendarFile([]);
  expect((await plan()).json()).toMatchObject({ stale: true, events: [{ title: 'Optik' }] });
});

test('a course that can no longer be read keeps its dates, and holds back no other', async () => {
  const { files, plan, feed } = await setUp();
  await plan();
  files['/a.ics'] = calendarFile([date('Optik', '20261115'), date('Funk', '20261131')]);
  expect((await plan()).json()).toMatchObject({
    events: [{ start: '2026-11-15T09:00:00+01:00' }, { title: 'Funk', start: '2026-11-21T09:00:00+01:00' }],
    missing: [{ series: [{ title: 'Funk' }] }],
  });
  expect((await feed()).body).toContain('SUMMARY:Funk');
});

test('a series that can no longer be read keeps its dates, while another with its title moves', async () => {
  const { files, plan, feed, get } = await setUp();
  const file = (rule, examDay) =>
    calendarFile([date('Funk', '20261114', `RRULE:${rule}`), ['UID:exam', ...date('Funk', examDay).slice(1)]]);
  files['/a.ics'] = file('FREQ=WEEKLY;COUNT=2', '20270201');
  await plan();
  files['/a.ics'] = file('FREQ=WOCHE', '20270202');
  expect((await plan()).json()).toMatchObject({ isCalendar: true, unscheduled: [], missing: [{ lasting: true }] });
  expect((await feed()).body.match(/(?<=^DTSTART:)\d+/gm)).toEqual(['20261114', '20261121', '20270202']);
  expect((await get('/evidence/timetable/a-25')).json()).toMatchObject({
    kind: 'calendar',
    page: { text: files['/a.ics'] },
  });
});

test('the probe reads every calendar, and none once the part is closed', async () => {
  const { plan, feed, status, reload, requests } = await setUp();
  expect([(await status()).state, requests.splice(0)]).toEqual(['ok', ['/a.ics', '/b.ics']]);
  reload({ closed: true });
  expect([failureOf(await plan()), (await feed()).statusCode]).toEqual(['410 campus-closed', 503]);
  expect([await status(), requests]).toEqual([{ state: 'closed' }, []]);
});

test('a reload changes the list, and keeps the copies of unchanged calendars', async () => {
  const { get, plan, plans, reload, requests } = await setUp({ limits: {} });
  await plan();
  reload({ plans: [plans[0], { ...plans[1], id: 'new' }] });
  expect((await get('/programmes')).json().programmes.map(({ id }) => id)).toEqual(['a-25', 'new']);
  expect([titles(await plan()), requests]).toEqual([['Optik', 'Funk'], ['/a.ics']]);
  reload({ plans: [{ ...plans[0], url: plans[1].url }] });
  expect(titles(await plan())).toEqual(['Recht']);
});

test('calendars stand beside an LSF, and work while it is down', async () => {
  const { campus } = await startDemo();
  const { get, plan } = await setUp({ timetable: campus.profile.timetable });
  campus.conditions.outage = 'down';
  expect(titles(await plan())).toEqual(['Optik', 'Funk']);
  campus.conditions.outage = null;
  expect((await get('/programmes')).json().programmes.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['a-25', '124']),
  );
  expect((await get('/timetable/900')).statusCode).toBe(200);
});

test("a calendar's host is not opened to students' own addresses", async () => {
  const { post, origin, requests } = await setUp();
  expect(failureOf(await post('/personal-timetable', { address: `${origin}/b.ics` }))).toBe('400 bad-request');
  expect(requests).toEqual([]);
});

test('doctor tries each calendar, and names what it cannot read', async () => {
  const { files, profile } = await setUp();
  const examine = async () => {
    const campus = new CampusServices(Profile.parse(profile), Date.now);
    const verdicts = await Promise.all(stepsFor(campus, campus.profile, null).map(({ run }) => run().catch(String)));
    await campus.close();
    return verdicts;
  };
  files['/a.ics'] = calendarFile([date('Optik', '20701114')]);
  files['/b.ics'] = calendarFile([OPTIK, date('Nie', '20260231')]);
  expect(await examine()).toEqual([
    { found: '2 programmes' },
    { found: '1 dates in "A, Matrikel 25"' },
    { warning: expect.stringContaining('cannot be read: Nie') },
  ]);
  files['/a.ics'] = calendarFile([date('Optik', '20201114')]);
  files['/b.ics'] = calendarFile([]);
  expect((await examine()).slice(1)).toEqual([
    { warning: expect.stringContaining('all in the past') },
    expect.stringContaining('no dates in "B"'),
  ]);
});

test('a profile takes webcal addresses, and names a mistake in its plans', () => {
  const plan = { id: 'a', name: 'A', url: 'webcal://plan.campus.example/a.ics' };
  const parse = (...plans) =>
    Profile.safeParse({ id: 'c', name: 'C', timetable: { system: 'ical', url: 'https://campus.example', plans } });
  const mistake = (...plans) => parse(...plans).error.issues[0].path.join('.');
  expect(parse(plan).data.timetable.plans[0].url).toBe('https://plan.campus.example/a.ics');
  expect(mistake(plan, plan)).toBe('timetable.plans.1.id');
  expect(mistake({ ...plan, id: 'a.b' })).toBe('timetable.plans.0.id');
  expect(mistake({ ...plan, url: 'http://plan.campus.example/a.ics' })).toBe('timetable.plans.0.url');
});
