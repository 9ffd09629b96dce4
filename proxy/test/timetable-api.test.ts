import { describe, expect, test, vi } from 'vitest';
import { demoRoomId, gridPage } from '../../demo/src/lsf/pages.ts';
import { comparePlans } from '../../shared/src/timetable/plan-changes.ts';
import { courseKey, selectionQuery } from '../../shared/src/timetable/plan-selection.ts';
import { serve } from './command.ts';
import { asFeed, readFeed } from './feed-reader.ts';
import { fileWith } from './files.ts';
import { failureOf, NO_CACHE, NOW, startDemo } from './harness.ts';
import { gridLinkingTo, withoutSeries } from './lsf-faults.ts';

const DAY = '2026-11-24';

async function setUp(limits = NO_CACHE) {
  const demo = await startDemo({ limits });
  return {
    ...demo,
    events: async (query = '') => (await demo.get(`/timetable/124${query}`)).json().events,
    feed: async (query = '', headers = {}) => demo.app.inject({ url: `/ical/demo/124.ics${query}`, headers }),
    series: demo.campus.lsf.seriesOn(124, DAY),
  };
}
const on = (events, day = DAY) => events.filter(({ start }) => start.startsWith(day));

describe('a date in "fällt aus am"', () => {
  test.each([
    ['Krankheit', [{ cancelled: true, note: 'Krankheit', room: 'Haus A - A 1.11' }]],
    ['', [{ cancelled: true, note: null }]],
    ['verlegt auf den 01.12.2026', [{ cancelled: true, note: 'verlegt auf den 01.12.2026' }]],
    ['findet nicht statt, Dozent im Ausland', [{ cancelled: true }]],
    ['Feiertag', [{ cancelled: true, note: 'Feiertag' }]],
    ['verlegt in KW 49', [{ cancelled: true, note: 'verlegt in KW 49', room: 'Haus A - A 1.11' }]],
    ['Ersatztermin: Di., 01.12.2026', [{ cancelled: true, note: 'Ersatztermin: Di., 01.12.2026' }]],
    ['findet ersatzweise im Raum C 2.04 statt', [{ cancelled: false, room: 'C 2.04' }]],
    ['Raumwechsel', [{ cancelled: false, unclear: true, room: null, note: 'Raumwechsel' }]],
  ])('with the reason "%s"', async (reason, expected) => {
    const { events, series } = await setUp();
    series[0].cancellations.push({ day: DAY, reason });
    const all = (await events()).filter(({ courseKey: key }) => key === courseKey(series[0]));
    expect(on(all)).toMatchObject(expected);
    expect(on(all, '2026-12-01')).toMatchObject([{ cancelled: false }]);
  });

  test('of one group leaves the parallel group alone', async () => {
    const { events, series } = await setUp();
    series[1].cancellations.push({ day: DAY, reason: 'Krankheit' });
    expect(on(await events()).slice(1)).toMatchObject([
      { group: 'Gruppe A', cancelled: true },
      { group: 'Gruppe B', cancelled: false },
    ]);
  });
});

test('a refresh tells a new room, a cancellation, a move and a new course apart', async () => {
  const { campus, events, series } = await setUp();
  const before = await events();
  campus.lsf.changeRoom(124, series[0], DAY, 'Haus A - A 9.99');
  series[1].cancellations.push({ day: DAY, reason: 'Krankheit' });
  series[2].holidays.push(DAY);
  const single = {
    firstDay: '2026-11-26',
    lastDay: '2026-11-26',
    rhythm: 'Einzel',
    holidays: [],
    start: '15:30',
    end: '17:00',
  };
  campus.lsf
    .programmes('2026W')[0]
    .series.push(
      { ...series[2], ...single, id: 1 },
      { ...series[2], ...single, id: 2, lectureId: 77, title: 'Gastvortrag' },
    );
  const changes = comparePlans(before, await events(), NOW);
  expect(changes.map(({ kind, event }) => `${kind} ${event.title}`)).toEqual([
    'room Verteilte Systeme',
    'cancelled IT-Sicherheit',
    'new Gastvortrag',
    'moved IT-Sicherheit',
  ]);
  expect(comparePlans(before, await events(), Date.parse('2026-12-01'))).toEqual([]);
});

test.each(['', '@campus.example'])(
  'after week 53, the week grid tells calendar weeks from every 14 days (UID%s)',
  async (host) => {
    const { campus, events } = await setUp();
    campus.lsf.interfere = (_, usual) => ({ ...usual, body: usual.body.replace(/^UID:\d+/gm, `$&${host}`) });
    const all = await events();
    const january = (rhythm) =>
      all
        .filter((event) => event.rhythm === rhythm && event.start.startsWith('2027-01'))
        .map(({ start }) => start.slice(8, 10));
    // Both start on 1 October and have the same rule in the export.
    expect([january('14tägl'), january('Wochenwechsel')]).toEqual([
      ['07', '21'],
      ['14', '28'],
    ]);
  },
);

test('the next semester shows once it is published, and is no change', async () => {
  const { campus, events } = await setUp();
  const before = await events();
  campus.lsf.publishedDaysAhead = 200;
  const after = await events();
  expect([before.at(-1).start, after.at(-1).start].map((start) => start.slice(0, 7))).toEqual(['2027-03', '2027-09']);
  expect(comparePlans(before, after, NOW)).toEqual([]);
});

test('the study semester narrows a plan', async () => {
  const { get } = await setUp();
  const titles = new Set((await get('/timetable/900?semester=2')).json().events.map(({ title }) => title));
  expect([...titles].sort()).toEqual(['Forschungsprojekt', 'Satellitenfunk']);
});

describe('the calendar feed', () => {
  test.each(['UTC', 'America/New_York'])(
    'reads back to the same dates across both clock changes, with the server in %s',
    async (TZ) => {
      const { campus } = await setUp();
      const server = await serve(['--no-push', '--campus', fileWith(JSON.stringify(campus.profile))], { env: { TZ } });
      const { events } = await (await server.call('/api/demo/timetable/124')).json();
      expect(
        ['2026-10-19', '2026-10-26', '2027-03-22', '2027-03-29'].map((day) => on(events, day)[0].start.slice(11)),
      ).toEqual(['08:00:00+02:00', '08:00:00+01:00', '08:00:00+01:00', '08:00:00+02:00']);
      expect(events.some(({ cancelled }) => cancelled)).toBe(true);
      expect(readFeed(await (await server.call('/ical/demo/124.ics')).text())).toEqual(asFeed(events, 'demo'));
    },
  );

  test('holds exactly the selection', async () => {
    const { events, feed } = await setUp();
    const all = await events();
    const hidden = [
      all.find(({ group }) => group === 'Gruppe B').groupKey,
      courseKey({ title: 'Projektmanagement', type: 'Seminar' }),
    ];
    const extras = [{ programme: '126', course: courseKey({ title: 'Mathematik 1', type: 'Übung' }) }];
    const query = selectionQuery({ hidden, extras, hideRemote: true });
    const chosen = await events(query);
    expect(readFeed((await feed(query)).body)).toEqual(asFeed(chosen, 'demo'));
    const names = (some) =>
      new Set(some.map(({ title, type, group }) => [title, type, group].filter(Boolean).join(' ')));
    expect([...names(all)].filter((name) => !names(chosen).has(name)).sort()).toEqual([
      'IT-Sicherheit Labor Gruppe B',
      'Mobilkommunikation Teletutorium',
      'Projektmanagement Seminar',
    ]);
    expect([...names(chosen)].filter((name) => !names(all).has(name))).toEqual(['Mathematik 1 Übung']);
  });

  test('has a short address, with keys that never change', () => {
    const hidden = Array.from({ length: 40 }, (_, index) => courseKey({ title: `Kurs ${index}`, type: null }));
    expect(
      `https://stundenplan.stura.hochschule.example/ical/hs-emden-leer/12345.ics${selectionQuery({ semester: 3, hidden })}`
        .length,
    ).toBeLessThan(255);
    expect(courseKey({ title: 'Mathematik 1', type: 'Übung' })).toBe('gvJO');
  });

  test('gives the same bytes and a 304, and keeps its UIDs when a room changes', async () => {
    const { campus, feed, series } = await setUp();
    const first = await feed();
    expect((await feed()).body).toBe(first.body);
    expect((await feed('', { 'if-none-match': first.headers.etag })).statusCode).toBe(304);
    campus.lsf.changeRoom(124, series[1], DAY, 'Haus B - B 9');
    const changed = (await feed()).body;
    expect(changed).toContain('Haus B - B 9');
    expect(
      readFeed(changed)
        .map(({ uid }) => uid)
        .sort(),
    ).toEqual(
      readFeed(first.body)
        .map(({ uid }) => uid)
        .sort(),
    );
  });

  test('keeps commas, semicolons and line breaks as text', async () => {
    const { campus, feed } = await setUp();
    campus.replacements.set('plan', gridLinkingTo('UID:1'));
    campus.replacements.set(
      'calendar',
      'BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:1\nDTSTART:20261111T080000\nSUMMARY:a, b; c\\\\d\\nEND:VEVENT\nLOCATION:x\\;y\nEND:VEVENT\nEND:VCALENDAR',
    );
    expect(readFeed((await feed()).body)).toMatchObject([{ title: 'a, b; c\\d END:VEVENT', room: 'x;y' }]);
  });

  test('is the last good copy or a 503, never empty', async () => {
    const { app, campus, feed } = await setUp();
    const good = (await feed()).body;
    campus.conditions.outage = 'down';
    expect((await feed()).body).toBe(good);
    expect((await app.inject('/ical/demo/125.ics')).statusCode).toBe(503);
    campus.conditions.outage = null;
    campus.lsf.programmes('2026W')[0].series.length = 0;
    expect((await feed()).body).toBe(good);
    campus.lsf.programmes('2026W')[1].series.length = 0;
    expect((await app.inject('/ical/demo/125.ics')).statusCode).toBe(503);
  });
});

describe('rooms', () => {
  const states = async (get, at) => {
    const ask = async () => (await get(`/free-rooms?building=Haus A&at=${at}`)).json().rooms;
    await vi.waitUntil(async () => (await ask()).every(({ state }) => state !== 'pending'), 20_000);
    return Object.fromEntries((await ask()).map(({ name, state, until }) => [name.slice(9), `${state} ${until}`]));
  };

  test('are listed with their building, without the ones that are no rooms', async () => {
    const { get } = await setUp({});
    const { rooms } = (await get('/rooms')).json();
    expect(new Set(rooms.map(({ building }) => building))).toEqual(new Set(['Haus A', 'Haus B']));
    expect(on((await get(`/rooms/${rooms[1].id}`)).json().events)).toMatchObject([
      { title: 'Verteilte Systeme', room: 'Haus A - A 1.11' },
    ]);
    expect(failureOf(await get('/rooms/0'))).toBe('404 not-found');
  });

  test('are free until the next lecture, busy through a short break, and never free without a plan', async () => {
    const { campus, get, requests } = await setUp({});
    campus.lsf.brokenRooms.add('Haus A - A 1.21');
    expect(await states(get, '2026-11-09T08:30')).toMatchObject({
      'A 0.01': 'free null',
      'A 1.11': 'busy 11:15',
      'A 1.21': 'unknown null',
    });
    expect((await states(get, '2026-11-09T11:15'))['A 1.11']).toBe('free 13:45');
    expect((await states(get, '2027-05-10T08:30'))['A 1.11']).toBe('unknown null');
    expect(requests.filter((request) => request.includes('week=-2') && request.includes('rgid=65111&'))).toHaveLength(
      1,
    );
  });

  test('are unknown to a new server that gets only empty grids', async () => {
    const { campus, get } = await setUp({});
    campus.replacements.set('plan', gridPage([]));
    expect(new Set(Object.values(await states(get, '2026-11-09T08:30')))).toEqual(new Set(['unknown null']));
    expect((await get(`/rooms/${demoRoomId('Haus A - A 1.11')}`)).json().covers).toEqual([]);
  });

  test('are free with an empty grid among booked rooms, and unknown with an export that lacks a series', async () => {
    const { campus, get, series } = await setUp({});
    campus.lsf.interfere = (query, usual) =>
      query.get('raum.rgid') === demoRoomId('Haus A - A 1.21')
        ? { body: gridPage([]) }
        : withoutSeries(series[0])(query, usual);
    expect(await states(get, `${DAY}T10:00`)).toMatchObject({ 'A 1.11': 'unknown null', 'A 1.21': 'free null' });
  });

  test('are pending while a slow campus is read', async () => {
    const { campus, get } = await setUp({ parallelRequests: 1 });
    campus.conditions.delayMs = 300;
    expect((await get('/free-rooms?building=Haus A')).json().rooms.at(-1).state).toBe('pending');
  });
});
