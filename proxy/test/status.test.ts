// The server's own looks at a campus, and what phones tell it.
import { VERSION } from '@hftl/shared/version';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Profile } from '../src/profiles/schema.ts';
import { CampusServices } from '../src/services/campus-services.ts';
import { Monitors } from '../src/services/status/campus-monitor.ts';
import { CheckCounts } from '../src/services/status/check-counts.ts';
import { Probe } from '../src/services/status/probe.ts';
import { failureOf, NO_CACHE, NOW, startDemo, startProxy, startServer } from './harness.ts';

const HOUR = 3_600_000;
const EVERY_SECOND = { ...NO_CACHE, mensaCacheSeconds: 0.001, probeSeconds: 1 };
const STRANGE_PAGE = '<html><body><p>Hier entsteht etwas Neues.</p></body></html>';

afterEach(() => vi.useRealTimers());

async function statusOf(app) {
  const response = await app.inject('/api/status');
  const [{ parts, checks }] = response.json().campuses;
  const states = Object.fromEntries(Object.entries(parts).map(([name, { code, state }]) => [name, code ?? state]));
  return { http: response.statusCode, parts, states, checks };
}
const waitFor = (assertion) => vi.waitFor(assertion, { timeout: 20_000 });
const changesIn = (log) =>
  log.map((line) => JSON.parse(line)).map(({ campus, part, state, code }) => `${campus} ${part} ${code ?? state}`);
const ALL_OK = { news: 'ok', grades: 'ok', timetable: 'ok', rooms: 'ok', mensa: 'ok' };

test('a sound campus gives 200 and no log line; nothing is posted, and asking again costs it nothing', async () => {
  const { app, requests, log } = await startDemo({ limits: NO_CACHE });
  expect(requests).toEqual([]);
  const { http, states, parts } = await statusOf(app);
  expect([http, states, parts.news.since]).toEqual([200, ALL_OK, new Date(NOW).toISOString()]);
  expect(requests.splice(0).filter((request) => !request.startsWith('GET'))).toEqual([]);
  await statusOf(app);
  expect([requests, log]).toEqual([[], []]);
});

test('a look uses what students have just fetched', async () => {
  const { app, get, requests } = await startDemo();
  const { programmes } = (await get('/programmes')).json();
  const { rooms } = (await get('/rooms')).json();
  const paths = ['/news', '/mensa/haupt', '/mensa/cafeteria'];
  for (const path of [...paths, `/timetable/${programmes.at(-1).id}`, `/rooms/${rooms[1].id}`]) await get(path);
  requests.length = 0;
  expect((await statusOf(app)).states).toEqual(ALL_OK);
  expect(requests).toEqual([expect.stringContaining('state=user&type=0')]);
});

test.each([
  [['login'], { grades: 'page-not-understood' }],
  [['news', 'feed'], { news: 'page-not-understood' }],
  [['programmes'], { timetable: 'page-not-understood' }],
  [['plan'], { timetable: 'page-not-understood', rooms: 'page-not-understood' }],
  [['rooms'], { rooms: 'page-not-understood' }],
  [['canteen-feed'], { mensa: 'page-not-understood' }],
])('a strange page for %j gives 503, also while students get the last good copy', async (pages, failing) => {
  const { app, campus, get } = await startDemo({ limits: { ...EVERY_SECOND, probeSeconds: 900 } });
  const { programmes } = (await get('/programmes')).json();
  for (const path of ['/news', '/rooms', '/mensa/cafeteria', `/timetable/${programmes[0].id}`]) await get(path);
  for (const page of pages) campus.replacements.set(page, STRANGE_PAGE);
  await waitFor(async () => expect((await get('/mensa/cafeteria')).json().stale).toBe('mensa' in failing));
  const { http, states } = await statusOf(app);
  expect([http, states]).toEqual([503, { ...ALL_OK, ...failing }]);
  expect((await app.inject('/api/health')).statusCode).toBe(200);
});

test('unasked, the server notices an outage and its end, and logs each change once', async () => {
  const { campus, requests } = await startDemo();
  let time = NOW;
  const { id, name, grades } = campus.profile;
  const { app, log } = await startProxy({ id, name, grades, limits: EVERY_SECOND }, { now: () => time });
  campus.conditions.outage = 'maintenance';
  await waitFor(() => expect(log).toHaveLength(1));
  time += HOUR;
  await waitFor(() => expect(requests.length).toBeGreaterThan(1));
  campus.conditions.outage = 'down';
  await waitFor(() => expect(log).toHaveLength(2));
  expect(await statusOf(app)).toMatchObject({
    http: 503,
    parts: { grades: { state: 'failing', code: 'campus-unreachable', since: new Date(NOW).toISOString() } },
  });
  campus.conditions.outage = null;
  await waitFor(async () => expect((await statusOf(app)).http).toBe(200));
  expect(changesIn(log)).toEqual([
    'demo grades campus-maintenance',
    'demo grades campus-unreachable',
    'demo grades ok',
  ]);
}, 30_000);

test('a closed part is named, but neither probed nor counted', async () => {
  const { campus, requests } = await startDemo();
  campus.conditions.outage = 'down';
  const { profile } = campus;
  const whole = await startProxy({ ...profile, closed: true });
  const closed = Object.fromEntries(Object.keys(ALL_OK).map((part) => [part, 'closed']));
  expect(await statusOf(whole.app)).toMatchObject({ http: 200, states: closed });
  expect([(await whole.app.inject('/ical/demo/900.ics')).statusCode, whole.log]).toEqual([503, []]);
  const { id, name, grades, timetable } = campus.icalProfile;
  const part = await startProxy({ id, name, timetable, grades: { ...grades, closed: true } });
  expect(await statusOf(part.app)).toMatchObject({ http: 200, states: { grades: 'closed', timetable: 'personal' } });
  expect(requests).toEqual([]);
});

test('a first look that is slow raises no alarm', async () => {
  const origin = await startServer(() => {});
  const { app } = await startProxy({ id: 'c', name: 'C', news: { url: origin }, limits: { timeoutMs: 7000 } });
  const answer = await app.inject('/api/status');
  expect([answer.statusCode, answer.json().status]).toEqual([200, 'pending']);
  await waitFor(async () => expect((await statusOf(app)).http).toBe(503));
}, 30_000);

test('a plan that the campus no longer lists does not stand for the others', async () => {
  const { app, campus, get } = await startDemo({ limits: NO_CACHE });
  await get('/timetable/900');
  const list = await (
    await fetch(`${campus.profile.timetable.url}?state=verpublish&publishContainer=stgPlanList`)
  ).text();
  campus.replacements.set('programmes', list.replaceAll('abstgvnr=900', 'other=900'));
  await waitFor(async () => expect((await get('/programmes')).body).not.toContain('"900"'));
  const asked = [];
  campus.onRequest = (_, url) => asked.push(url.searchParams.get('k_abstgv.abstgvnr'));
  expect((await statusOf(app)).states.timetable).toBe('ok');
  expect([asked.some(Boolean), asked.includes('900')]).toEqual([true, false]);
});

test("a look reads with the profile's words", async () => {
  const { campus } = await startDemo();
  campus.replacements.set('login', STRANGE_PAGE);
  const words = { 'notices.portalTrouble': { maintenance: ['Hier entsteht etwas Neues'] } };
  const { app } = await startProxy({ id: 'c', name: 'C', grades: campus.profile.grades, words });
  expect((await statusOf(app)).states).toEqual({ grades: 'campus-maintenance' });
});

test('the login forms of HISinOne and of a single sign-on are found', async () => {
  const { campus } = await startDemo();
  for (const { id, name, grades } of [campus.hisInOneProfile, campus.signOnProfile])
    expect((await statusOf((await startProxy({ id, name, grades })).app)).states).toEqual({ grades: 'ok' });
});

test('a new profile is looked at at once, and the outage and the counts carry over', async () => {
  const { campus } = await startDemo();
  const warn = vi.fn();
  let time = NOW;
  const monitors = new Monitors({ child: () => ({ warn }) }, () => time);
  onTestFinished(() => monitors.stop());
  const serve = async (url) => {
    const services = new CampusServices(
      Profile.parse({ id: 'c', name: 'C', grades: { system: 'qis', url } }),
      Date.now,
    );
    onTestFinished(() => services.close());
    monitors.watch([services]);
    return (await monitors.status())[0];
  };
  campus.conditions.outage = 'maintenance';
  const { parts } = await serve(campus.profile.grades.url);
  monitors.countCheck('c', { code: 'ok', version: VERSION });
  time += 1000;
  expect(await serve(campus.profile.grades.url)).toMatchObject({ parts, checks: [{ lastDay: 1 }] });
  campus.conditions.outage = null;
  expect((await serve(campus.profile.grades.url)).parts.grades.state).toBe('ok');
  expect(warn.mock.calls.map(([{ state }]) => state)).toEqual(['failing', 'ok']);
});

test('a probe pauses between looks, however long the pause, and tells nothing once it is stopped', async () => {
  vi.useFakeTimers();
  const results = vi.fn();
  const rare = vi.fn(async () => {});
  const slow = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 5000)));
  new Probe(rare, 1e9, results);
  const probe = new Probe(slow, 1, results);
  await vi.advanceTimersByTimeAsync(8000);
  probe.stop();
  await vi.advanceTimersByTimeAsync(60_000);
  expect([rare, slow, results].map(({ mock }) => mock.calls.length)).toEqual([0, 2, 1]);
});

async function startCounting() {
  const proxy = await startProxy({ id: 'c', name: 'C' });
  return { ...proxy, tell: (body) => proxy.post('/check-ending', body) };
}

test('the status counts what phones tell, and stays 200', async () => {
  const { app, tell } = await startCounting();
  for (const code of ['ok', 'certificate-expired', 'certificate-expired']) await tell({ code, version: VERSION });
  expect(await statusOf(app)).toMatchObject({
    http: 200,
    checks: [
      { code: 'certificate-expired', version: VERSION, lastHour: 2, lastDay: 2 },
      { code: 'ok', version: VERSION, lastHour: 1, lastDay: 1 },
    ],
  });
});

test.each([
  { code: 'Erika', version: '1.0.0' },
  { code: '__proto__', version: '1.0.0' },
  { code: 'ok', version: '1.0.0-Erika' },
  { code: 'ok', version: '1.0.0\nErika' },
  { code: 'ok', version: '1.0.7654321' },
  { code: 'ok', version: '1.0.0', user: 'Erika' },
  { code: 'ok' },
])('other text from a phone reaches neither status nor log: %j', async (body) => {
  const { app, tell, log } = await startCounting();
  expect(failureOf(await tell(body))).toBe('400 bad-request');
  expect([(await statusOf(app)).checks, log]).toEqual([[], []]);
});

test('one address can tell of only so many checks, and only at a campus that is served', async () => {
  const { app, tell } = await startCounting();
  const payload = { code: 'ok', version: VERSION };
  expect(failureOf(await app.inject({ method: 'POST', url: '/api/x/check-ending', payload }))).toBe('404 not-found');
  for (let count = 0; count < 299; count += 1) await tell(payload);
  expect(failureOf(await tell(payload))).toBe('429 rate-limited');
  expect((await statusOf(app)).checks).toMatchObject([{ lastDay: 299 }]);
});

test('invented versions share one row, and counts age out', () => {
  let time = NOW;
  const counts = new CheckCounts(() => time);
  for (let minor = 0; minor < 1000; minor += 1) counts.add({ code: 'ok', version: `99.${minor}.0` });
  time += 2 * HOUR;
  counts.add({ code: 'ok', version: VERSION });
  expect(counts.list()).toHaveLength(10);
  expect(counts.list()[0]).toEqual({ code: 'ok', version: 'other', lastHour: 0, lastDay: 992 });
  time += 23 * HOUR;
  expect(counts.list()).toEqual([{ code: 'ok', version: VERSION, lastHour: 0, lastDay: 1 }]);
});
