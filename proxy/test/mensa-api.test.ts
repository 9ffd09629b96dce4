import { expect, onTestFinished, test } from 'vitest';
import { describeProfile } from '../src/cli/campuses.ts';
import { canteenSteps } from '../src/doctor/canteens.ts';
import { bundledProfiles } from '../src/profiles/load.ts';
import { Profile } from '../src/profiles/schema.ts';
import { CampusServices } from '../src/services/campus-services.ts';
import { failureOf, NOW, startDemo, startProxy, startServer } from './harness.ts';

const UNCACHED = { mensaCacheSeconds: 0.001, retrySeconds: 0.001 };
const profileWith = (...canteens) => ({ id: 'x', name: 'X', mensa: { canteens }, limits: UNCACHED });
const namesIn = ({ days }) => days.map(({ date, meals, gap }) => [date, meals.map(({ name }) => name).join(), gap]);

/** `routes` maps a path to its JSON or its status, and can be changed later. */
async function startApi(routes) {
  const requests = [];
  const origin = await startServer(({ url }, response) => {
    requests.push(url);
    const answer = routes[url.replace(/^\/canteens|\?.*/g, '')] ?? 404;
    if (typeof answer === 'number') response.writeHead(answer).end();
    else response.end(JSON.stringify(answer));
  });
  const profile = profileWith({ id: 'a', name: 'A', url: `${origin}/canteens/4` });
  const { get } = await startProxy(profile, { now: () => NOW });
  return { requests, profile, menu: () => get('/mensa/a') };
}

const dayRoutes = () => ({
  '/4/days': [{ date: '2026-11-10' }, { date: '2026-11-11' }, { date: '2026-11-12' }, { date: '2026-11-18' }],
  '/4/days/2026-11-11/meals': [{ name: 'Reis' }],
  '/4/days/2026-11-12/meals': [{ name: 'Suppe' }],
});

test('lists the canteens, and many students share one request for a week', async () => {
  const { get, requests } = await startDemo();
  expect((await get('/mensa')).json()).toEqual({
    canteens: [
      { id: 'haupt', name: 'Hauptmensa' },
      { id: 'cafeteria', name: 'Cafeteria am Park' },
    ],
  });
  await Promise.all(Array.from({ length: 20 }, () => get('/mensa/haupt')));
  expect((await get('/mensa/haupt')).json().days.map(({ meals }) => meals.length)).toEqual([4, 4, 4, 4, 4]);
  expect(requests).toEqual(['GET /openmensa/api/v2/canteens/1/meals?start=2026-11-11']);
  expect((await get('/mensa/cafeteria')).json().days[4]).toEqual({ date: '2026-11-13', closed: true, meals: [] });
  expect(failureOf(await get('/mensa/other'))).toBe('404 not-found');
});

test('an unchanged menu keeps its ETag over a new fetch, and a changed one does not', async () => {
  const { app, campus, requests } = await startDemo({ limits: UNCACHED });
  const headers = {};
  headers['if-none-match'] = (await app.inject({ url: '/api/demo/mensa/haupt', headers })).headers.etag;
  const again = async () => (await app.inject({ url: '/api/demo/mensa/haupt', headers })).statusCode;
  expect([await again(), requests.length]).toEqual([304, 2]);
  campus.replacements.set('canteen-week', '[{"date":"2026-11-11","closed":true}]');
  expect(await again()).toBe(200);
});

test('a failing source gives an error, or the last good copy', async () => {
  const routes = { '/4/meals': 500 };
  const { menu } = await startApi(routes);
  expect((await menu()).statusCode).toBe(502);
  routes['/4/meals'] = [{ date: '2026-11-11', meals: [{ name: 'Reis' }] }];
  const { days } = (await menu()).json();
  routes['/4/meals'] = { error: 'broken' };
  expect((await menu()).json()).toMatchObject({ days, stale: true });
});

test.each([404, 500])('where the week route gives %i, the seven days are read one by one', async (status) => {
  const { menu } = await startApi({ ...dayRoutes(), '/4/meals': status });
  expect(namesIn((await menu()).json())).toEqual([
    ['2026-11-11', 'Reis', undefined],
    ['2026-11-12', 'Suppe', undefined],
  ]);
});

test('a closed day is not asked for', async () => {
  const { menu, requests } = await startApi({ '/4/days': [{ date: '2026-11-11', closed: true }] });
  expect([(await menu()).json().days, requests.length]).toEqual([[{ date: '2026-11-11', closed: true, meals: [] }], 2]);
});

test('a source that limits its rate is not asked day by day', async () => {
  const { menu, requests } = await startApi({ ...dayRoutes(), '/4/meals': 429 });
  expect([failureOf(await menu()), requests.length]).toEqual(['429 rate-limited', 1]);
});

test('a day that fails is marked, and keeps the meals that were known', async () => {
  const routes = { ...dayRoutes(), '/4/days/2026-11-12/meals': 500 };
  const { menu } = await startApi(routes);
  expect(namesIn((await menu()).json())[1]).toEqual(['2026-11-12', '', 'day']);
  Object.assign(routes, dayRoutes(), { '/4/days/2026-11-11/meals': 404 });
  expect(namesIn((await menu()).json())).toEqual([
    ['2026-11-11', 'Reis', 'outdated'],
    ['2026-11-12', 'Suppe', undefined],
  ]);
});

test('an empty canteen is followed to its successor, if it has one', async () => {
  const routes = { '/4/meals': [], '/9/meals': [{ date: '2026-11-11', meals: [{ name: 'Reis' }] }] };
  const { menu } = await startApi(routes);
  expect((await menu()).json()).toMatchObject({ days: [], stale: false });
  routes['/4'] = { id: 9 };
  expect(namesIn((await menu()).json())).toEqual([['2026-11-11', 'Reis', undefined]]);
});

test.each([
  [[{ date: '2099-01-01', meals: [{ name: 'Reis' }] }], { found: '1 meals in "A", from 127.0.0.1' }],
  [[{ date: '2099-01-01', closed: true }], { found: expect.stringContaining('is closed') }],
  [[{ date: '2020-01-01', meals: [{ name: 'Reis' }] }], { warning: expect.stringContaining('has no menu') }],
  [[{ date: '2099-01-01' }, { date: 'x' }], { warning: expect.stringContaining('could not be read') }],
  [404, expect.stringMatching(/^The menu of "A": .* 404/)],
])('doctor judges a canteen (%#)', async (week, verdict) => {
  const campus = new CampusServices(Profile.parse((await startApi({ '/4/meals': week })).profile), Date.now);
  onTestFinished(() => campus.close());
  const [{ run }] = canteenSteps(campus);
  expect(await run().catch(({ message }) => message)).toEqual(verdict);
});

const canteen = { id: 'a', name: 'A', url: 'https://mensa.example/a.xml' };

test.each([
  [[], 'must hold a canteen'],
  [[canteen, canteen], 'is used twice'],
  [[{ ...canteen, id: 'a/b' }], 'must be 1 to 40'],
  [[{ ...canteen, website: 'javascript:1' }], 'must be a full address'],
])('a mistake among the canteens is named (%#)', (canteens, message) =>
  expect(() => Profile.parse(profileWith(...canteens))).toThrow(message),
);

test('campuses names the Mensa where a profile has one', async () => {
  const profiles = await bundledProfiles('proxy/campuses');
  const named = profiles.filter((profile) => /[(,] ?mensa[;)]/.test(describeProfile(profile)));
  expect(named).toEqual(profiles.filter(({ mensa }) => mensa));
  expect(named.length).toBeGreaterThan(20);
});

test('the source learns nothing of the student, and is asked for no compression but gzip', async () => {
  const seen = [];
  const origin = await startServer(({ headers }, response) => response.end(seen.push(headers) && '[]'));
  const { app } = await startProxy(profileWith({ id: 'a', name: 'A', url: `${origin}/canteens/4` }));
  const names = ['user-agent', 'cookie', 'referer', 'accept-language', 'x-forwarded-for'];
  const headers = Object.fromEntries(names.map((name) => [name, 'student']));
  await app.inject({ url: '/api/x/mensa/a?student', headers, remoteAddress: '203.0.113.7' });
  expect(seen[0]).toMatchObject({ 'accept-encoding': 'gzip' });
  expect(JSON.stringify(seen)).not.toMatch(/student"|\?student|203\.0\.113/);
});

test("a canteen reaches neither its website nor another part's origin", async () => {
  let visits = 0;
  const other = await startServer((_, response) => response.end(++visits && '[]'));
  const origin = await startServer((_, response) => response.writeHead(302, { location: other }).end());
  const canteen = { id: 'a', name: 'A', url: `${origin}/feed.xml`, website: other };
  const { get } = await startProxy({ ...profileWith(canteen), news: { url: other } });
  expect([failureOf(await get('/mensa/a')), visits]).toEqual(['502 page-not-understood', 0]);
});
