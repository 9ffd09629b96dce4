import { gunzipSync } from 'node:zlib';
import { ACCEPT_AGE_HEADER, AGE_HEADER } from '@hftl/shared/protocol/age-header';
import { AppError } from '@hftl/shared/protocol/errors';
import { selectionQuery } from '@hftl/shared/timetable/plan-selection';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FEED_END, renderFeedEvents } from '../src/services/calendar-feed.ts';
import { FairCache } from '../src/services/fair-cache.ts';
import { LoginGuard } from '../src/services/login-guard.ts';
import { networkOf } from '../src/services/network.ts';
import { gzipOf, pieceOf } from '../src/services/pieces.ts';
import { PublicCache } from '../src/services/public-cache.ts';
import { NO_CACHE, pause, startDemo } from './harness.ts';

const range = (length) => Array.from({ length }, (_, index) => index);

test('any pieces join into gzip with the right checksum', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'binary', size: 'large' })), (texts) => {
      expect(String(gunzipSync(gzipOf(texts.map((text) => pieceOf(Buffer.from(text))))))).toBe(texts.join(''));
    }),
    { examples: [[['a', '', 'b']]] },
  );
});

describe('a cache whose keys clients choose', () => {
  test('never holds more entries or bytes than its room', () => {
    const step = fc.tuple(fc.nat(30), fc.nat(1200), fc.nat(4), fc.boolean());
    fc.assert(
      fc.property(fc.array(step, { size: 'large' }), (steps) => {
        const cache = new FairCache({ maxEntries: 10, maxBytes: 1000 });
        for (const [key, bytes, client, isRead] of steps) {
          if (isRead) cache.get(`${key}`, `${client}`);
          else cache.set(`${key}`, bytes, bytes, `${client}`);
        }
        const { bytes } = cache.usage;
        const held = range(31).flatMap((key) => cache.get(`${key}`, 'reader') ?? []);
        expect(held.length).toBeLessThanOrEqual(10);
        expect(held.reduce((sum, one) => sum + one, 0)).toBe(bytes);
        expect(bytes).toBeLessThanOrEqual(1000);
      }),
    );
  });

  test.each([
    ['many small entries', 1],
    ['large ones', 400],
    ['ones larger than the room', 5000],
  ])('a flood of %s costs the others nothing, nor what the flooder asked for first', (_, bytes) => {
    const cache = new FairCache({ maxEntries: 20, maxBytes: 1000 });
    cache.set('0', 'kept', 50, 'flooder');
    cache.get('0', 'student 0');
    for (const key of range(10).slice(1)) cache.set(`${key}`, 'kept', 50, `student ${key}`);
    for (const key of range(1000)) cache.set(`flood ${key}`, '', bytes, 'flooder');
    cache.set('10', 'kept', 50, 'latecomer');
    expect(range(11).map((key) => cache.get(`${key}`, `student ${key}`))).toEqual(Array(11).fill('kept'));
  });

  test('remembers a bounded number of clients, and those long gone give way first', () => {
    const cache = new FairCache({ maxEntries: 3, maxBytes: 1000 });
    cache.set('old', 1, 1, 'first');
    for (const client of range(20_100)) cache.get('old', `${client}`);
    expect(cache.usage.holdings).toBe(18_100);
    vi.setSystemTime(Date.now() + 86_400_000);
    onTestFinished(() => vi.useRealTimers());
    for (const key of ['a', 'b', 'c']) cache.set(key, 1, 1, 'hall');
    expect(['old', 'a', 'b', 'c'].map((key) => cache.get(key, 'hall'))).toEqual([undefined, 1, 1, 1]);
  });

  test('public pages count by their bytes', async () => {
    const cache = new PublicCache({ maxEntries: 100, maxBytes: 25_000, freshMs: 60_000, retryMs: 1 });
    const load = vi.fn(async () => ({ bytes: new Uint8Array(10_000) }));
    for (const key of ['a', 'b', 'c', 'c', 'b', 'a']) await cache.get(key, load);
    expect(load).toHaveBeenCalledTimes(4);
  });

  test('a client that walks through every plan does not send another back to the campus', async () => {
    const { app, requests } = await startDemo();
    const get = (url, last) => app.inject({ url, headers: { 'x-forwarded-for': `192.0.2.${last}` } });
    const set = vi.spyOn(FairCache.prototype, 'set');
    onTestFinished(() => set.mockRestore());
    await get('/api/demo/timetable/124', 1);
    // The demo has fewer plans than the cache has room for.
    set.mock.contexts.at(-1).room.maxEntries = 3;
    for (const id of [125, 126, 224, 225]) await get(`/ical/demo/${id}.ics`, 2);
    const before = requests.length;
    await get('/api/demo/timetable/124', 1);
    expect(requests).toHaveLength(before);
    await get('/api/demo/timetable/125', 2);
    expect(requests.length).toBeGreaterThan(before);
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
    '%s: is a 304 with the new age, or a new body for a client that reads the age from that',
    async (path) => {
      const { app } = await startDemo({ limits: NO_CACHE });
      const twice = async (headers) => {
        const first = await app.inject({ url: `/api/demo/${path}`, headers });
        await pause();
        const again = { ...headers, 'if-none-match': `"other", ${first.headers.etag}` };
        return [first.json().fetchedAt, await app.inject({ url: `/api/demo/${path}`, headers: again })];
      };
      const [before, unchanged] = await twice({ accept: ACCEPT_AGE_HEADER });
      expect([unchanged.statusCode, unchanged.body, unchanged.headers[AGE_HEADER] > before]).toEqual([304, '', true]);
      const [earlier, whole] = await twice({ accept: '*/*' });
      expect(whole.json().fetchedAt > earlier).toBe(true);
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
      await pause();
      const headers = { accept: ACCEPT_AGE_HEADER, 'if-none-match': etag };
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
      expect(datesIn(body.slice(0, -FEED_END.length))).toEqual(
        datesIn(
          renderFeedEvents(
            'demo',
            plan.events.map((event) => ({ ...event, revision: 1 })),
          ),
        ),
      );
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
