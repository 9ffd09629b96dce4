import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { personalCalendar } from '../../demo/src/portal/calendar.ts';
import { ICAL_CALENDAR_PATH } from '../../demo/src/portal/site.ts';
import { CalendarQueue } from '../src/services/plans/calendar-queue.ts';
import { serve } from './command.ts';
import { temporaryFolder } from './files.ts';
import { failureOf, NOW, startDemo, startProxy, startServer } from './harness.ts';

const CALENDAR = personalCalendar('2026-11-11');

async function startPortal(url, origins = []) {
  const profile = { id: 'portal', name: 'Portal', timetable: { system: 'ical', url, origins } };
  const proxy = await startProxy(profile, { now: () => NOW, logLevel: 'info' });
  return { ...proxy, ask: (address) => proxy.post('/personal-timetable', { address }) };
}

test('the campus names its portal, and a pasted address gives the plan, also as webcal', async () => {
  const { campus } = await startDemo();
  const { url } = campus.icalProfile.timetable;
  const { app, ask } = await startPortal(url, ['https://files.campus.example/ical']);
  expect((await app.inject('/api/campuses')).json().campuses[0]).toMatchObject({
    features: ['personal-timetable'],
    personalCalendar: { system: 'ical', url, origins: [campus.origin, 'https://files.campus.example'] },
  });
  const answer = await ask(` ${campus.origin.replace('http', 'webcal')}${ICAL_CALENDAR_PATH}\n`);
  expect(answer.headers['cache-control']).toBe('no-store');
  const { events } = answer.json();
  expect(events.find(({ allDay }) => allDay)).toMatchObject({
    title: 'Projekttage',
    start: '2026-11-10T00:00:00+01:00',
    end: '2026-11-13T00:00:00+01:00',
  });
  // A cancelled date belongs to its course, so hiding the course hides it too.
  const economics = events.filter(({ title }) => title === 'Mikroökonomik');
  expect(new Set(economics.map(({ courseKey }) => courseKey)).size).toBe(1);
  expect(economics.filter(({ cancelled }) => cancelled)).toHaveLength(1);
});

test("only the profile's origins are reached, and no failure quotes the address", async () => {
  let strangerVisits = 0;
  const stranger = await startServer((_, response) => response.end(CALENDAR, () => ++strangerVisits));
  const second = await startServer((_, response) => response.end(CALENDAR));
  const portal = await startServer(({ url }, response) => {
    const [, kind] = url.split('/');
    const location = { second, stranger, sso: `${stranger}/idp/profile` }[kind];
    const pages = { login: '<form><input type="password"></form>', page: `<h1>${url}</h1>` };
    if (location) response.writeHead(302, { location: location + url }).end();
    else response.writeHead(Number(kind) || 200).end(pages[kind]);
  });
  const { ask, log } = await startPortal(portal, [second]);
  expect((await ask(`${portal}/second/s3cret`)).statusCode).toBe(200);
  const cases = [
    [`${stranger}/s3cret`, '400 bad-request', 'does not belong'],
    [`${portal.replace('//', '//s3cret@')}/second`, '400 bad-request', 'does not belong'],
    ['s3cret', '400 bad-request', 'must start with'],
    [`${portal}/stranger/s3cret`, '502 page-not-understood', 'not among'],
    [`${portal}/sso/s3cret`, '404 not-found', 'sign-in page'],
    [`${portal}/login/s3cret`, '404 not-found', 'sign-in page'],
    [`${portal}/403/s3cret`, '404 not-found', 'no longer accepts'],
    [`${portal}/page/s3cret`, '502 page-not-understood', 'not to a calendar'],
    [`${portal}/500/s3cret`, '502 campus-unreachable', 'status 500'],
  ];
  for (const [address, failure, words] of cases) {
    const answer = await ask(address);
    expect([failureOf(answer), answer.body], address).toEqual([failure, expect.stringContaining(words)]);
    expect(answer.body + log.join()).not.toContain('s3cret');
  }
  expect(strangerVisits).toBe(0);
});

test('the server takes no calendar file', async () => {
  const { post } = await startPortal('https://portal.example');
  expect(failureOf(await post('/calendar-file', {}))).toBe('404 not-found');
});

test('a portal stands beside LSF', async () => {
  const { campus } = await startDemo();
  const { url } = campus.icalProfile.timetable;
  const profile = { id: 'both', name: 'Both', timetable: { ...campus.profile.timetable, portal: { url } } };
  const { app, get, post } = await startProxy(profile, { now: () => NOW });
  expect((await app.inject('/api/campuses')).json().campuses[0]).toMatchObject({
    features: ['timetable', 'rooms', 'personal-timetable'],
    personalCalendar: { system: 'ical', url, origins: [campus.origin] },
  });
  expect((await get('/programmes')).statusCode).toBe(200);
  expect((await post('/personal-timetable', { address: campus.origin + ICAL_CALENDAR_PATH })).statusCode).toBe(200);
  await expect(startProxy({ ...profile, timetable: { system: 'ical', url, portal: { url } } })).rejects.toThrow(
    'only for',
  );
});

test('an address is refused over plain HTTP', async () => {
  const { app } = await startProxy({ id: 'bare', name: 'Bare' });
  const answer = await app.inject({ method: 'POST', url: '/api/bare/personal-timetable', remoteAddress: '192.0.2.1' });
  expect(answer.body).toContain('A calendar address is refused');
});

test('the built server reads on a reader thread, passes on a refusal, and still exits', async () => {
  const portal = await startServer(({ url }, response) =>
    response.end(url === '/cut' ? CALENDAR.slice(0, -20) : CALENDAR),
  );
  const profile = join(temporaryFolder(), 'profile.json');
  writeFileSync(profile, JSON.stringify({ id: 'c', name: 'C', timetable: { system: 'ical', url: portal } }));
  const { url, child, exited } = await serve(['--no-push', '--campus', profile]);
  const send = async (path) => {
    const request = {
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ address: portal + path }),
    };
    return (await fetch(`${url}/api/c/personal-timetable`, { method: 'POST', ...request })).json();
  };
  const [refused, read] = await Promise.all([send('/cut'), send('/whole')]);
  expect(refused.error).toEqual({ code: 'page-not-understood', message: expect.stringContaining('cut off') });
  expect(read.events).toContainEqual(expect.objectContaining({ title: 'Projekttage' }));
  child.kill('SIGTERM');
  expect(await exited).toEqual([0, null]);
});

const LIMITED = { code: 'rate-limited' };
const READING_MS = 5;

function queueWith(limits) {
  const order = [];
  const queue = new CalendarQueue(limits);
  const read = (client, name) => queue.read(client, name.length, async () => order.push(await delay(READING_MS, name)));
  return { order, queue, read };
}

test('clients take turns, and only so much may wait', async () => {
  const { read, order } = queueWith({ waitingBytesPerClient: 6, waitingBytes: 8 });
  const reads = ['a1', 'a2', 'a3', 'a4', 'b1', 'c1'].map((name) => read(name[0], name));
  const refused = (await Promise.allSettled(reads)).flatMap(({ reason }) => reason ?? []);
  expect([order, refused]).toMatchObject([
    ['a1', 'b1', 'a2', 'a3'],
    [LIMITED, LIMITED],
  ]);
  await expect(read('a', 'a5')).resolves.toBe(5);
});

test('a client that has used up its requests or its time is refused, and no other', async () => {
  const { queue, read } = queueWith({ requestsPerClient: 1, readingMsPerClient: 1 });
  queue.admit('often');
  const [, second] = await Promise.allSettled([read('slow', '1'), read('slow', '2')]);
  expect(second.reason).toMatchObject(LIMITED);
  for (const client of ['often', 'slow']) expect(() => queue.admit(client)).toThrow('Too many calendars');
  expect(() => queue.admit('other')).not.toThrow();
});
