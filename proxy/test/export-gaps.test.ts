// Exports that end properly and are still not the plan, and what the feed does about a campus in trouble.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { calendarExport } from '../../demo/src/lsf/export.ts';
import { gridPage } from '../../demo/src/lsf/pages.ts';
import { DAY_MS } from '../../shared/src/time/days.ts';
import { courseKey } from '../../shared/src/timetable/plan-selection.ts';
import { readFeed } from './feed-reader.ts';
import { NO_CACHE, startDemo } from './harness.ts';
import { SILENT_FAULTS, withEdited, withoutSeries } from './lsf-faults.ts';

const DAY = '2026-11-24';
const ADDED = `?add=${courseKey({ title: 'Mathematik 1', type: 'Übung' })}126`;

async function setUp(options = {}) {
  const { app, get, campus } = await startDemo({ limits: NO_CACHE, ...options });
  const { lsf } = campus;
  const [lecture, groupA, groupB] = lsf.seriesOn(124, DAY);
  const plan = async (query = '') => (await get(`/timetable/124${query}`)).json();
  /** The dates, or the status where there are none. */
  const feed = async (query = '') => {
    const { statusCode, body } = await app.inject(`/ical/demo/124.ics${query}`);
    return statusCode === 200 ? readFeed(body) : statusCode;
  };
  return { campus, lsf, lecture, groupA, groupB, plan, feed };
}

function skipADay() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + DAY_MS, shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

const exportOf = (series) => (query) => (query.has('termine') ? { body: calendarExport(series) } : undefined);
const seriesOf = (lsf, programme) => lsf.programmes('2026W').find(({ id }) => id === programme).series;

const GAPS = {
  'a lecture': ({ lecture }) => withoutSeries(lecture),
  'one of two parallel groups': ({ groupB }) => withoutSeries(groupB),
  'one of two groups that share time and room': ({ groupA, groupB }) => {
    groupB.room = groupA.room;
    return withoutSeries(groupB);
  },
  'a rule': ({ groupB }) => withEdited(groupB, (event) => event.replace(/RRULE.*\r\n/, '')),
  'a readable rule': ({ lecture }) => withEdited(lecture, (event) => event.replace('WEEKLY', 'OFTEN')),
  'the start of a series': ({ lecture }) => withEdited(lecture, (event) => event.replace(/DTSTART.*\r\n/, '')),
  'the date of a series': ({ groupB }) => withEdited(groupB, (event) => event.replace(/(Berlin:)\d{8}/g, '$1')),
  'every series': () => exportOf([]),
  'its own lectures, and has those of a programme with the same titles': ({ lsf }) => exportOf(seriesOf(lsf, 224)),
  "nothing, but has another programme's too": ({ lsf }) => exportOf([...seriesOf(lsf, 124), ...seriesOf(lsf, 126)]),
};

describe.each(Object.entries(GAPS))('an export that lacks %s', (_, faultFor) => {
  test('gives a 503 without a copy, and the app is told', async () => {
    const demo = await setUp();
    demo.lsf.interfere = faultFor(demo);
    expect(await demo.feed()).toBe(503);
    expect((await demo.plan('?partial=1')).missing).toMatchObject([{ what: 'dates', series: expect.any(Array) }]);
  });

  test('never thins the plan, on that day or the next', async () => {
    const demo = await setUp();
    const fault = faultFor(demo);
    const { events } = await demo.plan();
    const whole = await demo.feed();
    demo.lsf.interfere = fault;
    expect(await demo.plan()).toMatchObject({ stale: true, events });
    expect(await demo.feed()).toEqual(whole);
    skipADay();
    const later = await demo.plan();
    const starts = (some) => some.map(({ title, start }) => `${start} ${title}`).sort();
    expect([later.stale, starts(later.events)]).toEqual([false, starts(events)]);
  });
});

test('after a day of the same gap, the rest is current again and the missing series is named', async () => {
  const { lsf, lecture, groupA, groupB, plan, feed } = await setUp();
  const whole = await feed();
  const cancelled = async () => plan().then(async () => (await feed()).filter((date) => date.cancelled).length);
  const before = await cancelled();
  groupA.cancellations.push({ day: DAY, reason: 'Krankheit' });
  lsf.interfere = withoutSeries(groupB);
  await plan();
  skipADay();
  lsf.interfere = withoutSeries(lecture);
  expect(await cancelled()).toBe(before);
  skipADay();
  expect([await cancelled(), (await feed()).length]).toEqual([before + 1, whole.length]);
  expect((await plan('?partial=1')).missing).toMatchObject([
    { lasting: true, series: [{ title: lecture.title, weekday: 2, start: '09:45' }] },
  ]);
});

test('a gap does not block a server without a copy for more than a day', async () => {
  const { lsf, lecture, plan, feed } = await setUp();
  lsf.interfere = withoutSeries(lecture);
  expect(await feed()).toBe(503);
  skipADay();
  expect(await feed()).toHaveLength((await plan()).events.length);
});

test.each([
  ['left out', () => ''],
  ['exported without a date', (event) => event.replace(/:\d{8}T\d{6}\r/g, ':T00\r')],
])('a series without a time that is %s is no gap', async (_, edit) => {
  const { lsf, lecture, plan } = await setUp();
  lecture.lecturer = 'N. N.';
  lsf.interfere = (query, usual) =>
    withEdited(lecture, edit)(query, usual) ?? {
      body: usual.body.replace(/09:45 - 11:15(?=(?:(?!<table).)*N\. N\.)/s, 'nach Vereinbarung'),
    };
  const { events, missing } = await plan('?partial=1');
  expect([missing, events.some(({ start }) => start.startsWith(`${DAY}T09:45`))]).toEqual([undefined, false]);
});

const withoutRule = (event) => event.replace(/RRULE.*\r\n/, '');

test.each([
  ['lacks an id of the link', ({ lecture }) => withoutSeries(lecture)],
  ['has no id of the link', ({ lsf }) => exportOf(seriesOf(lsf, 126))],
  ['has lost a date', ({ lecture }) => withEdited(lecture, (event) => event.replace(/DTSTART.*\r\n/, ''))],
  [
    'has lost a rule',
    ({ lecture }) => {
      lecture.holidays = [DAY];
      return withEdited(lecture, withoutRule);
    },
  ],
])('where the entries of the grid cannot be read, an export that %s has a gap', async (_, faultFor) => {
  const demo = await setUp();
  demo.campus.replacements.set('plan', gridPage(seriesOf(demo.lsf, 124)).replace(/<table.*<\/table>/s, ''));
  demo.lsf.interfere = faultFor(demo);
  expect(await demo.feed()).toBe(503);
});

test.each([
  ['several single events', ['20261103', '20261110', '20261117'], {}],
  ['one event, since it runs for one day', ['20261103'], { firstDay: '2026-11-03', lastDay: '2026-11-03' }],
])('a weekly series that is exported as %s is no gap', async (_, days, period) => {
  const { lsf, lecture, plan } = await setUp();
  Object.assign(lecture, period);
  lsf.interfere = withEdited(lecture, (event) =>
    days.map((day) => withoutRule(event).replace(/(Berlin:)\d{8}/g, `$1${day}`)).join(''),
  );
  expect(await plan('?partial=1')).not.toHaveProperty('missing');
});

describe('in a lasting gap', () => {
  async function setUpGap() {
    const demo = await setUp();
    await demo.plan();
    demo.lsf.interfere = withoutSeries(demo.groupB);
    await demo.plan();
    skipADay();
    const datesOfDay = async () =>
      (await demo.plan()).events.filter(({ start, group }) => start.startsWith(DAY) && group);
    return { ...demo, datesOfDay };
  }

  test('a parallel group that moves leaves no date behind', async () => {
    const { groupA, datesOfDay } = await setUpGap();
    Object.assign(groupA, { start: '18:00', end: '19:30' });
    const dates = (await datesOfDay()).map(({ group, start }) => `${group} ${start.slice(11, 16)}`);
    expect(dates).toEqual(['Gruppe B 13:45', 'Gruppe A 18:00']);
  });

  test('a kept date follows the list view', async () => {
    const { groupB, datesOfDay } = await setUpGap();
    const dateOfB = async () => (await datesOfDay()).find(({ group }) => group === groupB.group);
    groupB.cancellations.push({ day: DAY, reason: 'krank' });
    expect(await dateOfB()).toMatchObject({ cancelled: true, note: 'krank' });
    groupB.cancellations.pop();
    expect(await dateOfB()).toMatchObject({ cancelled: false, note: null, room: groupB.room });
  });
});

test('a date that a reason only mentions takes place', async () => {
  const { lecture, plan } = await setUp();
  const reason = 'findet über Zoom statt, ebenso 01.12.2026';
  lecture.cancellations = [{ day: DAY, reason }];
  const changed = (await plan()).events.filter((date) => date.title === lecture.title && (date.cancelled || date.note));
  expect(changed.filter(({ start }) => start >= DAY)).toMatchObject([{ unclear: true, note: reason }]);
});

describe('with an empty list view', () => {
  test('a date keeps its stored reason for more than a day', async () => {
    const { lsf, lecture, feed } = await setUp();
    lecture.cancellations.push({ day: DAY, reason: 'findet über Zoom statt' });
    const titles = async () => (await feed()).map(({ title }) => title).sort();
    const whole = await titles();
    lsf.interfere = SILENT_FAULTS['the list is empty'];
    await feed();
    skipADay();
    await feed();
    expect(await titles()).toEqual(whole);
  });

  test('a new server invents no change for a date that one series excludes', async () => {
    const { lsf, lecture, feed } = await setUp();
    lecture.holidays = [DAY];
    lsf.interfere = SILENT_FAULTS['the list is empty'];
    const titles = (await feed()).map(({ title }) => title);
    expect(titles.filter((title) => title.startsWith('Geändert'))).toEqual([]);
  });
});

describe('the feed', () => {
  test('is a 503 where the own plan is empty, whatever is added', async () => {
    const { lsf, feed } = await setUp();
    seriesOf(lsf, 124).length = 0;
    expect(await feed(ADDED)).toBe(503);
    skipADay();
    expect(await feed(ADDED)).toBe(503);
  });

  test.each([
    [
      'the running semester',
      '',
      (lsf) => Object.assign(lsf, { publishedDaysAhead: 200, interfere: SILENT_FAULTS['the running grid is empty'] }),
    ],
    ['the plan of an added course', ADDED, (lsf) => seriesOf(lsf, 126).splice(0)],
  ])('of a new server waits a day before it believes that %s is empty', async (_, query, empty) => {
    const { lsf, feed } = await setUp();
    empty(lsf);
    expect(await feed(query)).toBe(503);
    skipADay();
    expect((await feed(query)).length).toBeGreaterThan(100);
  });

  test('of a new server doubts an empty semester in its last weeks too', async () => {
    const { lsf, feed } = await setUp({ now: () => Date.parse('2027-02-01T09:00Z') });
    Object.assign(lsf, { publishedDaysAhead: 200, interfere: SILENT_FAULTS['the running grid is empty'] });
    expect(await feed()).toBe(503);
  });

  test('of a new server waits a day for an added programme that is off the list, and the app is told', async () => {
    const { plan, feed } = await setUp();
    const unlisted = '?add=AbCd999';
    expect(await feed(unlisted)).toBe(503);
    skipADay();
    expect(await feed(unlisted)).toEqual(await feed());
    expect((await plan(`${unlisted}&partial=1`)).missing).toMatchObject([{ course: 'AbCd', lasting: true }]);
  });

  test.each([124, 126])('keeps its dates when programme %i drops off the list', async (id) => {
    const { lsf, plan, feed } = await setUp();
    const whole = await feed(ADDED);
    const programmes = lsf.programmes('2026W');
    programmes.splice(
      programmes.findIndex((one) => one.id === id),
      1,
    );
    expect((await plan(ADDED)).events).toHaveLength(whole.length);
    expect(await feed(ADDED)).toEqual(whole);
  });

  test('gives its copy before a slow campus has answered anything', async () => {
    const { campus, feed } = await setUp({ feedDeadlineMs: undefined, limits: { ...NO_CACHE, timeoutMs: 60_000 } });
    const whole = await feed(ADDED);
    campus.conditions.delayMs = 60_000;
    expect(await feed(ADDED)).toEqual(whole);
  });
});
