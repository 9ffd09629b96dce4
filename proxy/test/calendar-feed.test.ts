import { setImmediate } from 'node:timers/promises';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { readPersonalPlan } from '../../connectors/src/own-calendar/read.ts';
import { personalCalendar } from '../../demo/src/portal/calendar.ts';
import { courseKey } from '../../shared/src/timetable/plan-selection.ts';
import { renderFeed } from '../src/services/plans/calendar-feed.ts';
import { readFeed } from './feed-reader.ts';
import { NO_CACHE, NOW, startDemo, startProxy } from './harness.ts';

const DAY = '2026-12-02';
const planOf = (text) => readPersonalPlan(Buffer.from(text), '2026-11-11');
const { events } = planOf(personalCalendar('2026-11-11'));

const marksIn = (feed) =>
  new Map(
    new ICAL.Component(ICAL.parse(feed)).getAllSubcomponents('vevent').map((event) => [
      event.getFirstPropertyValue('uid'),
      {
        sequence: event.getFirstPropertyValue('sequence'),
        stamp: event.getFirstPropertyValue('dtstamp').toUnixTime(),
      },
    ]),
  );

test('all-day and multi-day events keep their days, and the name stays text', async () => {
  const feed = await renderFeed('demo', 'Bau, Holz; A\\B\nEND:VCALENDAR', events);
  expect(feed).toContain('DTSTART;VALUE=DATE:20261110\r\nDTEND;VALUE=DATE:20261113\r\n');
  expect(feed).toContain('X-WR-CALNAME:Bau\\, Holz\\; A\\\\B\\nEND:VCALENDAR\r\n');
  const times = (some) => some.map(({ start, end, allDay }) => ({ start, end, allDay }));
  expect(times(planOf(feed).events)).toEqual(times(events));
});

test('the server does other work while it writes a long feed', async () => {
  const dates = Array.from({ length: 200 }, (_, index) => ({ ...events[0], id: `date-${index}` }));
  const writing = renderFeed('demo', 'Bau', dates);
  expect(await Promise.race([writing, setImmediate('other work')])).toBe('other work');
  expect([...marksIn(await writing).keys()]).toEqual(dates.map(({ id }) => `${id}@demo.hftl-app`));
});

test('SEQUENCE never goes down, and a restart keeps the ETag', async () => {
  const { app, campus } = await startDemo({ limits: NO_CACHE });
  const { cancellations } = campus.lsf.seriesOn(124, DAY)[1];
  const history = [];
  const read = async (server, headers) => {
    // Until the campus's latest state is in.
    const events = await server.inject('/api/demo/timetable/124');
    const answer = await server.inject({ url: '/ical/demo/124.ics', headers });
    if (answer.statusCode === 200) history.push(marksIn(answer.body));
    return { answer, cancelled: events.json().events.find(({ note }) => note === 'Krankheit') };
  };
  await read(app);
  cancellations.push({ day: DAY, reason: 'Krankheit' });
  const uid = `${(await read(app)).cancelled.id}@demo.hftl-app`;
  cancellations.pop();
  const { etag } = (await read(app)).answer.headers;
  const restarted = (await startProxy({ ...campus.profile, limits: NO_CACHE }, { now: () => NOW })).app;
  await read(restarted);
  expect((await read(restarted, { 'if-none-match': etag })).answer.statusCode).toBe(304);

  const [first, cancelled, withdrawn, afterRestart] = history.map((marks) => marks.get(uid).sequence);
  expect([first < cancelled, cancelled < withdrawn, withdrawn <= afterRestart]).toEqual([true, true, true]);
});

test('an unclear date stays in the feed, in the words of the campus and without a room', async () => {
  const { app, campus } = await startDemo();
  const [series] = campus.lsf.seriesOn(124, DAY);
  series.cancellations.push({ day: DAY, reason: 'findet über Zoom statt' });
  const dates = readFeed((await app.inject('/ical/demo/124.ics')).body);
  expect(dates.filter(({ title }) => title.includes('Zoom'))).toMatchObject([
    { title: `Geändert: ${series.title} (${series.type}) – „findet über Zoom statt“`, cancelled: false, room: null },
  ]);
});

test.each([
  ['cancelled', (_, series) => series.cancellations.push({ day: DAY, reason: 'Krankheit' })],
  ['moved to another room', (lsf, series) => lsf.changeRoom(124, series, DAY, 'Haus B - B 9')],
])('a date that is %s is marked as newer, and no other', async (_, change) => {
  const { app, campus } = await startDemo({ limits: NO_CACHE });
  const marks = async () => marksIn((await app.inject('/ical/demo/124.ics')).body);
  const before = await marks();
  change(campus.lsf, campus.lsf.seriesOn(124, DAY)[1]);
  const raised = [...(await marks())].filter(([uid, { sequence }]) => sequence > before.get(uid).sequence);
  expect(raised).toHaveLength(1);
  const [[uid, { stamp }]] = raised;
  expect(stamp).toBeGreaterThan(before.get(uid).stamp);
});

test('times are in UTC, and no event claims to know when it was modified', async () => {
  const feed = await renderFeed('demo', 'Bau', events);
  expect(feed).toMatch(/^DTSTART:\d{8}T\d{6}Z\r$/m);
  expect(feed).not.toMatch(/TZID|LAST-MODIFIED/);
});

test('SEQUENCE does not fall when a date leaves the own plan and stays in an added one', async () => {
  const { app, campus } = await startDemo({ limits: NO_CACHE });
  const [own, other] = [124, 126].map((id) => campus.lsf.programmes('2026W').find((one) => one.id === id).series);
  const talk = { ...own[0], title: 'Ringvorlesung', lectureId: 77777, start: '18:00', end: '19:30', cancellations: [] };
  const read = async () => marksIn((await app.inject(`/ical/demo/124.ics?add=${courseKey(talk)}126`)).body);
  other.push({ ...talk, id: 19990 });
  await read();
  own.push({ ...talk, id: 19991 });
  await app.inject('/api/demo/timetable/124');
  const before = await read();
  own.pop();
  await app.inject('/api/demo/timetable/124');
  const after = await read();
  expect(after.size).toBe(before.size);
  expect([...after].filter(([uid, { sequence }]) => sequence < before.get(uid).sequence)).toEqual([]);
});

test('an office calendar gets the type, the place and link of an online date, and how often to ask', async () => {
  const { app } = await startDemo();
  const feed = (await app.inject('/ical/demo/800.ics')).body;
  expect(feed).toContain('REFRESH-INTERVAL;VALUE=DURATION:PT1H\r\nX-PUBLISHED-TTL:PT1H');
  const events = new ICAL.Component(ICAL.parse(feed)).getAllSubcomponents('vevent');
  const facts = (event) => ['summary', 'location', 'url'].map((name) => event.getFirstPropertyValue(name)).join('|');
  expect(new Set(events.map(facts).filter((line) => line.startsWith('Datenbanken')))).toEqual(
    new Set([
      'Datenbanken (Vorlesung)|Haus B - B 7.01|',
      'Datenbanken (Übung)|Haus B - B 7.01|',
      'Datenbanken (Teletutorium)|Online|https://zoom.campus.example/j/4711?pwd=demo',
      'Datenbanken (Klausur)|Haus B - B 7.01|',
    ]),
  );
  expect(feed.replaceAll('\r\n ', '')).toContain('Beitreten: https://zoom.campus.example/j/4711?pwd=demo\\n19:00 c.t.');
});
