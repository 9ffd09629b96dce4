// Campuses whose semesters do not begin on 1 April and 1 October.
import { expect, onTestFinished, test, vi } from 'vitest';
import { demoRoomId, gridPage } from '../../demo/src/lsf/pages.ts';
import { addDays, calendarWeekOf, weekdayOf } from '../../shared/src/time/days.ts';
import { comparePlans } from '../../shared/src/timetable/plan-changes.ts';
import { startDemoCampus } from '../src/profiles/demo.ts';
import { NO_CACHE, startProxy } from './harness.ts';

const ROOM = 'Haus A - A 1.11';
const SPRING = { ending: '2026W', ends: '2027-01-29', coming: '2027S', monday: '2027-03-15' };
const AUTUMN = { ending: '2027S', ends: '2027-07-09', coming: '2027W', monday: '2027-09-20' };

async function setUp({ ending, ends, coming, monday }, today) {
  const now = () => Date.parse(`${today}T07:00:00Z`);
  const campus = await startDemoCampus(now);
  onTestFinished(() => campus.close());
  const { lsf } = campus;
  const seriesIn = (semester) => lsf.programmes(semester).flatMap(({ series }) => series);
  for (const series of seriesIn(ending)) if (series.rhythm !== 'Einzel') series.lastDay = ends;
  for (const series of seriesIn(coming)) series.firstDay = addDays(monday, weekdayOf(series.firstDay) - 1);
  const { get } = await startProxy({ ...campus.profile, limits: NO_CACHE }, { now });
  lsf.publishedDaysAhead = 200;
  // One room is enough, and quicker than a building.
  campus.replacements.set('rooms', `<a href="?raum.rgid=${demoRoomId(ROOM)}">${ROOM}</a>`);
  const stateAt = async (at) => {
    const ask = async () => (await get(`/free-rooms?building=Haus A&at=${at}`)).json().rooms[0].state;
    await vi.waitUntil(async () => (await ask()) !== 'pending', 20_000);
    return ask();
  };
  return { lsf, get, stateAt, now, seriesIn };
}

test.each([SPRING, AUTUMN])('a room is busy during a lecture on $monday', async (dates) => {
  const { stateAt } = await setUp(dates, dates.monday);
  expect([await stateAt(`${dates.monday}T08:30`), await stateAt(`${dates.monday}T21:00`)]).toEqual(['busy', 'free']);
});

test('a day that may belong to a semester which was not read is unknown', async () => {
  const { stateAt } = await setUp(SPRING, '2027-01-11');
  expect([await stateAt('2027-02-15T08:30'), await stateAt('2027-03-15T08:30')]).toEqual(['free', 'unknown']);
});

test('an empty next semester proves a room free only for the coming week', async () => {
  const { lsf, stateAt } = await setUp(SPRING, '2027-03-01');
  lsf.publishedDaysAhead = 0;
  expect([await stateAt('2027-03-01T08:30'), await stateAt('2027-03-15T08:30')]).toEqual(['free', 'unknown']);
});

test.each([
  ['answers 500', () => ({ status: 500, body: '' })],
  ['is an error page', () => ({ body: 'Fehler' })],
  ['is the old one again', (lsf, url) => lsf.answer({ url, today: SPRING.monday })],
])('a room is unknown in March where the next semester %s', async (_, answer) => {
  const { lsf, stateAt } = await setUp(SPRING, SPRING.monday);
  lsf.interfere = (query) =>
    query.get('idval') === '20271'
      ? answer(lsf, new URL(`http://demo/?${query}`.replaceAll('20271', '20262')))
      : undefined;
  expect(await stateAt('2027-03-15T08:30')).toBe('unknown');
});

test('the weeks that a grid offers say which days it covers', async () => {
  const { lsf, get } = await setUp(SPRING, '2026-11-11');
  const options = Array.from({ length: 24 }, (_, index) => calendarWeekOf(addDays('2026-08-31', index * 7)))
    .map(({ week, year }) => `<option value="${week}_${year}">Woche ${week}`)
    .join('');
  lsf.interfere = (_, usual) => ({
    ...usual,
    body: usual.body.replace('<table', `<select name="week">${options}</select><table`),
  });
  expect((await get(`/rooms/${demoRoomId(ROOM)}`)).json().covers).toEqual([{ from: '2026-09-06', to: '2027-02-08' }]);
});

test('a room whose grid turns empty is unknown, not free', async () => {
  const { lsf, get, stateAt } = await setUp(SPRING, '2026-11-11');
  await get(`/rooms/${demoRoomId(ROOM)}`);
  lsf.interfere = (query) => (query.has('raum.rgid') ? { body: gridPage([]) } : undefined);
  expect(await stateAt('2026-11-16T08:30')).toBe('unknown');
});

test.each([
  [SPRING, '2027-01-11'],
  [AUTUMN, '2027-06-14'],
])('a semester that is published with dates from $monday is no change', async (dates, today) => {
  const { lsf, get, now, seriesIn } = await setUp(dates, today);
  const events = async () => (await get('/timetable/900')).json().events;
  lsf.publishedDaysAhead = 0;
  const before = await events();
  lsf.publishedDaysAhead = 200;
  const after = await events();
  expect(after.find(({ semester }) => semester === dates.coming).start).toContain(dates.monday);
  const unnamed = (some) => some.map(({ semester: _, ...event }) => event);
  expect(comparePlans(before, after, now())).toEqual([]);
  expect(comparePlans(unnamed(before), unnamed(after), now())).toEqual([]);

  for (const series of seriesIn(dates.coming)) series.cancellations.push({ day: dates.monday, reason: 'Krankheit' });
  expect(comparePlans(after, await events(), now()).map(({ kind }) => kind)).toEqual(['cancelled', 'cancelled']);
});
