import { gunzipSync } from 'node:zlib';
import { AGE_HEADER } from '@hftl/shared/protocol/age-header';
import { AppError } from '@hftl/shared/protocol/errors';
import { selectionQuery } from '@hftl/shared/timetable/plan-selection';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { networkOf } from '../src/services/network.ts';
import { renderFeed } from '../src/services/plans/calendar-feed.ts';
import { PublicCache } from '../src/services/public-cache.ts';
import { LoginGuard } from '../src/services/sign-in/login-guard.ts';
import { NO_CACHE, startDemo } from './harness.ts';

const range = (length) => Array.from({ length }, (_, index) => index);

describe('a cache whose keys clients choose', () => {
  test('public pages count by their bytes', async () => {
    const cache = new PublicCache({
      maxEntries: 100,
      maxBytes: 25_000,
      rules: () => ({ freshMs: 60_000, retryMs: 1 }),
    });
    const load = vi.fn(async () => ({ bytes: new Uint8Array(10_000) }));
    for (const key of ['a', 'b', 'c', 'c', 'b', 'a']) await cache.get(key, load);
    expect(load).toHaveBeenCalledTimes(4);
  });

  test('callers share one fetch, and get its value even if a flood evicts its key meanwhile', async () => {
    const cache = new PublicCache({ maxEntries: 2, maxBytes: 25_000, rules: () => ({ freshMs: 60_000, retryMs: 1 }) });
    const load = vi.fn(async () => ({ name: 'plan' }));
    const answers = await Promise.all(['a', 'a', 'b', 'c', 'd'].map((key) => cache.get(key, load)));
    expect([answers.map(({ name }) => name), load.mock.calls.length]).toEqual([Array(5).fill('plan'), 4]);
  });

  test('failures are remembered, and push no good copy out', async () => {
    const cache = new PublicCache({
      maxEntries: 3,
      maxBytes: 25_000,
      rules: () => ({ freshMs: 60_000, retryMs: 60_000 }),
    });
    const fail = vi.fn(() => Promise.reject(new AppError('campus-maintenance', '')));
    await cache.get('good', async () => ({ name: 'plan' }));
    for (const key of [...range(10), 9]) await expect(cache.get(String(key), fail)).rejects.toBeInstanceOf(AppError);
    expect([(await cache.get('good', fail)).name, fail.mock.calls.length]).toEqual(['plan', 10]);
  });

  test('a flood of selections sends nobody back to the campus', async () => {
    const { get, requests } = await startDemo();
    const { events } = (await get('/timetable/124')).json();
    const hide = [...new Set(events.map(({ courseKey }) => courseKey))].join('');
    const before = requests.length;
    for (const index of range(400)) await get(`/timetable/124?hide=${hide}${1000 + index}`);
    expect([(await get('/timetable/124')).statusCode, requests.length]).toEqual([200, before]);
  });

  test('a guesser cannot flood away the count of its failures', async () => {
    const guard = new LoginGuard();
    const attempt = (username, address) =>
      guard
        .attempt('c', { username, password: 'x' }, { address }, () =>
          Promise.reject(new AppError('login-rejected', '')),
        )
        .catch(({ code }) => code);
    for (const _ of range(8)) await attempt('victim', 'guesser');
    for (const name of range(50_100)) await attempt(`u${name}`, 'guesser');
    expect(await attempt('victim', 'elsewhere')).toBe('rate-limited');
  }, 60_000);
});

describe('a refresh after the campus was asked again', () => {
  test.each(['news', 'programmes', 'timetable/124?partial=1', 'timetable/124?remote=0&add=AAAA900', 'rooms'])(
    '%s: is a 304 with the new age',
    async (path) => {
      const { app } = await startDemo({ limits: NO_CACHE });
      const url = `/api/demo/${path}`;
      const first = await app.inject(url);
      expect(first.headers[AGE_HEADER]).toBe(first.json().fetchedAt);
      for (const encoding of ['gzip', 'identity']) {
        await vi.waitUntil(() => Date.now() > Date.parse(first.json().fetchedAt), { interval: 1 });
        const headers = { 'if-none-match': first.headers.etag, 'accept-encoding': encoding };
        const { statusCode, body, headers: answered } = await app.inject({ url, headers });
        expect([statusCode, body, answered[AGE_HEADER] > first.json().fetchedAt]).toEqual([304, '', true]);
      }
    },
  );

  test('a change in an added course, and an outage, each give a new body', async () => {
    const { app, campus, get } = await startDemo({ limits: NO_CACHE });
    const series = campus.lsf.seriesOn(900, '2026-12-02')[0];
    const { courseKey } = (await get('/timetable/900'))
      .json()
      .events.find(({ title, type }) => title === series.title && type === series.type);
    let etag = '';
    const refresh = async () => {
      const headers = { 'if-none-match': etag };
      const answer = await app.inject({ url: `/api/demo/timetable/124?add=${courseKey}900`, headers });
      etag = answer.headers.etag;
      return answer;
    };
    await refresh();
    campus.lsf.changeRoom(900, series, '2026-12-02', 'Haus Z - Z 9');
    expect((await refresh()).body).toContain('Z 9');
    campus.conditions.outage = 'down';
    expect((await refresh()).json().stale).toBe(true);
  });
});

test('with any selection, the feed has exactly the dates of the timetable, compressed or not', async () => {
  const { app, get } = await startDemo();
  const eventsOf = async (programme) => (await get(`/timetable/${programme}`)).json().events;
  const own = await eventsOf('124');
  const offered = [];
  for (const programme of ['124', '224', '324', '900'])
    offered.push(...(await eventsOf(programme)).map(({ courseKey }) => ({ programme, course: courseKey })));
  const selections = fc.record({
    hidden: fc.array(fc.constantFrom(...own.flatMap(({ courseKey, groupKey }) => [courseKey, groupKey]))),
    extras: fc.array(fc.constantFrom(...offered), { maxLength: 12 }),
    hideRemote: fc.boolean(),
  });
  const datesIn = (feed) =>
    feed
      .replace(/^(SEQUENCE|DTSTAMP):.*/gm, '')
      .split('BEGIN:VEVENT')
      .slice(1)
      .sort();
  await fc.assert(
    fc.asyncProperty(selections, async (selection) => {
      const query = selectionQuery(selection);
      const url = `/ical/demo/124.ics${query}`;
      const { body } = await app.inject(url);
      const plan = (await get(`/timetable/124${query}`)).json();
      expect(datesIn(body)).toEqual(datesIn(await renderFeed('demo', '', plan.events)));
      const { rawPayload } = await app.inject({ url, headers: { 'accept-encoding': 'gzip' } });
      expect(String(gunzipSync(rawPayload))).toBe(body);
    }),
    { numRuns: 15 },
  );
}, 60_000);

test('an IPv6 address counts by its /64, however it is shortened, and an IPv4 address by itself', () => {
  const same = ['2001:db8::1', '2001:db8:0:0:1:2:3:4', '2001:db8::5:6:7:8'];
  const apart = ['2001:db8:0:1::1', '2001:db8::2:5:6:7:8', '::ffff:203.0.113.7', '::ffff:203.0.113.8', '203.0.113.9'];
  expect(new Set(same.map(networkOf)).size).toBe(1);
  expect(new Set([...same, ...apart].map(networkOf)).size).toBe(1 + apart.length);
});

test.each([
  ['gzip, deflate, br', 'gzip'],
  ['br', undefined],
  ['gzip;q=0', undefined],
  ['identity', undefined],
])('a client that accepts "%s" can read a large answer, a small one and an error', async (accepted, encoding) => {
  const { app } = await startDemo();
  for (const [path, key] of Object.entries({ 'timetable/124': 'events', mensa: 'canteens', 'mensa/x': 'error' })) {
    const { headers, rawPayload } = await app.inject({
      url: `/api/demo/${path}`,
      headers: { 'accept-encoding': accepted },
    });
    expect(headers['content-encoding'] === 'gzip').toBe(encoding === 'gzip');
    expect(JSON.parse(String(encoding ? gunzipSync(rawPayload) : rawPayload))).toHaveProperty(key);
  }
});

test('a HEAD request names the length of the body that a GET sends', async () => {
  const { app } = await startDemo();
  const { headers } = await app.inject({ method: 'HEAD', url: '/ical/demo/124.ics' });
  expect(Number(headers['content-length'])).toBe((await app.inject('/ical/demo/124.ics')).rawPayload.length);
});
