import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { card, each, STORIES, sitePage } from '../../connectors/test/news-sites.ts';
import { Profile } from '../src/profiles/schema.ts';
import { failureOf, NO_CACHE, NOW, startDemo, startProxy, startServer } from './harness.ts';

describe('news', () => {
  const LIST =
    '<link rel="alternate" type="application/rss+xml" href="?type=100"><div class="news-list-item"><h3><a href="/x">Von der Seite</a></h3></div>';

  test('come from the announced feed, and from the page where the feed is broken', async () => {
    const { campus, get } = await startDemo({ limits: NO_CACHE });
    campus.replacements.set('news', LIST);
    expect((await get('/news')).json().items[0]).toMatchObject({
      title: 'Neues Funklabor eröffnet',
      date: '2026-11-11',
    });
    campus.replacements.set('feed', '<h1>Fehler</h1>');
    expect((await get('/news')).json().items).toMatchObject([{ title: 'Von der Seite' }]);
  });

  test('an article holds no image source, and its image comes through the proxy on request', async () => {
    const { get, requests } = await startDemo();
    const [{ id }] = (await get('/news')).json().items;
    const article = (await get(`/news/${id}`)).json();
    expect(article.text).toContain('zwölf Messplätze mit Software Defined Radio');
    expect(article.html).not.toContain('src');
    expect(requests.join()).not.toContain('.png');
    expect((await get(`/news/${id}/images/0`)).rawPayload.subarray(1, 4).toString()).toBe('PNG');
    expect(failureOf(await get(`/news/${id}/images/1`))).toBe('404 not-found');
  });

  test('an image is passed on only from the campus, and never as SVG', async () => {
    let strangerVisits = 0;
    const stranger = await startServer((_, response) => response.end(String(++strangerVisits)));
    const { campus, get } = await startDemo();
    const origin = await startServer((_, response) =>
      response.setHeader('content-type', 'image/svg+xml').end('<svg/>'),
    );
    const images = [origin, stranger].map((host) => `<img src="${host}/a.png" alt="Labor">`).join('');
    campus.replacements.set(
      'article',
      `<div class="news-single-item"><p>${'Ein Satz. '.repeat(30)}</p>${images}</div>`,
    );
    const proxy = await startProxy({ ...campus.profile, news: { ...campus.profile.news, origins: [origin] } });
    const path = `/news/${(await get('/news')).json().items[0].id}`;
    expect((await proxy.get(path)).json().images).toMatchObject([{ relayed: true }, { relayed: false }]);
    expect(failureOf(await proxy.get(`${path}/images/0`))).toBe('502 page-not-understood');
    expect([failureOf(await proxy.get(`${path}/images/1`)), strangerVisits]).toEqual(['404 not-found', 0]);
  });

  test('an article that cannot be read falls back to its teaser, and says so', async () => {
    const { campus, get } = await startDemo();
    campus.replacements.set('article', '<p>Anders</p>');
    const [{ id, teaser }] = (await get('/news')).json().items;
    expect((await get(`/news/${id}`)).json()).toMatchObject({ text: teaser, complete: false });
  });

  test('a whole article is not replaced by its teaser', async () => {
    const { campus, get } = await startDemo({ limits: NO_CACHE });
    const path = `/news/${(await get('/news')).json().items[0].id}`;
    const whole = (await get(path)).json();
    campus.replacements.set('article', '<p>Anders</p>');
    expect((await get(path)).json()).toEqual({ ...whole, stale: true });
  });

  test("a home page's teasers do not replace the list whose page is cut off", async () => {
    const pages = {
      '/': sitePage(`${each(card, STORIES.slice(0, 3))}<a href="/a">News</a>`),
      '/a': sitePage(each(card)),
    };
    const origin = await startServer(({ url }, response) => response.end(pages[url]));
    const { get } = await startProxy({ id: 'x', name: 'X', news: { url: origin }, limits: NO_CACHE });
    const whole = (await get('/news')).json();
    pages['/a'] = pages['/a'].slice(0, pages['/a'].indexOf(STORIES[3].title));
    expect([whole.items.length, (await get('/news')).json()]).toEqual([4, { ...whole, stale: true }]);
  });

  test('a damaged or empty feed leaves the last list, marked stale, until it has been empty for six hours', async () => {
    let now = NOW;
    const { campus, get } = await startDemo({ limits: NO_CACHE, now: () => now });
    const whole = (await get('/news')).json();
    const listWith = async (items) => {
      campus.replacements.set('news', `<rss><channel><title>K</title>${items}</channel></rss>`);
      return (await get('/news')).json();
    };
    for (const items of ['<itm><title>A</title></item>', ''])
      expect(await listWith(items)).toEqual({ ...whole, stale: true });
    now += 6 * 3_600_000;
    expect(await listWith('')).toMatchObject({ items: [], stale: false });
  });
});

describe('the cache', () => {
  test('lets many students share one fetch', async () => {
    const { get, requests } = await startDemo();
    const responses = await Promise.all(Array.from({ length: 30 }, () => get('/timetable/124')));
    expect(new Set(responses.map(({ statusCode }) => statusCode))).toEqual(new Set([200]));
    expect(requests).toEqual([...new Set(requests)]);
  });

  test('serves the last good copy, marked stale, and recovers', async () => {
    const { campus, get } = await startDemo({ limits: NO_CACHE });
    const fresh = (await get('/news')).json();
    campus.conditions.outage = 'down';
    expect((await get('/news')).json()).toEqual({ ...fresh, stale: true });
    expect(failureOf(await get('/programmes'))).toBe('502 campus-unreachable');
    campus.conditions.outage = null;
    expect((await get('/news')).json().stale).toBe(false);
  });
});

test('the timetable has the whole semester in campus time, with lecturers and Teletutorien', async () => {
  const { get } = await startDemo();
  expect((await get('/programmes')).json().programmes).toHaveLength(11);
  const { events } = (await get('/timetable/124')).json();
  const remote = events.filter(({ type }) => type === 'Teletutorium');
  expect(remote[0]).toMatchObject({
    title: 'Mobilkommunikation',
    start: '2026-10-07T18:00:00+02:00',
    room: null,
    lecturers: ['Prof. Dr. Muster'],
  });
  expect([remote[3].start, remote.at(-1).start]).toEqual(['2026-10-28T18:00:00+01:00', '2027-03-31T18:00:00+02:00']);
  expect(events.filter(({ start }) => start.startsWith('2026-12-24'))).toEqual([]);
});

test.each(['/api/other/news', '/api/demo/timetable/1%26x', '/api/demo/news/none', '/api/nothing', '/ical/demo/1.ics'])(
  '%s is not found',
  async (url) => {
    const { app } = await startDemo();
    expect(failureOf(await app.inject(url))).toBe('404 not-found');
  },
);

test('a malformed address gets the common error shape', async () => {
  const { app } = await startDemo();
  expect(failureOf(await app.inject('/api/demo/news/%E0%A4%A'))).toBe('400 bad-request');
});

test('answers are compressed, tagged and carry a strict policy', async () => {
  const { app } = await startDemo();
  const { headers } = await app.inject({ url: '/api/demo/timetable/124', headers: { 'accept-encoding': 'gzip' } });
  expect(headers).toMatchObject({ 'content-encoding': 'gzip', 'x-content-type-options': 'nosniff' });
  expect(headers['content-security-policy']).toMatch(
    /^default-src 'none';script-src 'self' 'wasm-unsafe-eval';(?!.*unsafe)/,
  );
  expect(
    (await app.inject({ url: '/api/demo/timetable/124', headers: { 'if-none-match': headers.etag } })).statusCode,
  ).toBe(304);
});

test("only the app's own page can have the browser's storage cleared", async () => {
  const { app } = await startDemo({ corsOrigins: ['https://app.example'] });
  const clears = async (method, site) =>
    (await app.inject({ method, url: '/api/site-data', headers: { 'sec-fetch-site': site } })).headers[
      'clear-site-data'
    ];
  expect(await clears('DELETE', 'same-origin')).toBe('"storage"');
  for (const site of ['same-site', 'cross-site', 'none', '']) expect(await clears('DELETE', site)).toBeUndefined();
  expect(await clears('GET', 'same-origin')).toBeUndefined();
});

test('only named origins get CORS', async () => {
  const { app } = await startDemo({ corsOrigins: ['https://app.example'] });
  const allowed = async (origin) =>
    (await app.inject({ url: '/api/campuses', headers: { origin } })).headers['access-control-allow-origin'];
  expect([await allowed('https://app.example'), await allowed('https://other.example')]).toEqual([
    'https://app.example',
    undefined,
  ]);
});

test('the policy allows no other origin, and data: images only in the service worker', async () => {
  const { app } = await startDemo();
  const unusual = async (url) =>
    (await app.inject(url)).headers['content-security-policy']
      .split(';')
      .filter((one) => !/^\S+ '(self|none)'$/.test(one));
  const script = "script-src 'self' 'wasm-unsafe-eval'";
  expect(await unusual('/noten')).toEqual([script]);
  expect(await unusual('/sw.js?sealed=1')).toEqual([script, "img-src 'self' data:"]);
});

test("the installed app takes a campus's name only where no other is served", async () => {
  const profiles = ['a', 'b'].map((id) => Profile.parse({ id, name: id, appName: `App ${id}` }));
  const nameWith = async (served) => {
    const { app } = await startProxy({ id: 'a', name: 'a' }, { profiles: served, webRoot: resolve('dist/web') });
    return (await app.inject('/manifest.webmanifest')).json().name;
  };
  expect([await nameWith(profiles.slice(1)), await nameWith(profiles)]).toEqual(['App b', 'HfTL-App']);
});
