// The server remembers where it found the news, and the doctor proposes that address.
import { expect, onTestFinished, test } from 'vitest';
import { card, each, feedOf, STORIES, sitePage } from '../../connectors/test/news-sites.ts';
import { proposeNewsAddress } from '../src/doctor/news-address.ts';
import { stepsFor } from '../src/doctor/steps.ts';
import { Profile } from '../src/profiles/schema.ts';
import { CampusServices } from '../src/services/campus-services.ts';
import { hastyClock, NO_CACHE, NOW, startServer } from './harness.ts';

const LIST = sitePage(each(card));
const TEASERS = `<h2>Neues</h2>${each(card, STORIES.slice(0, 2))}`;
const homeLinking = (path, body = '') => sitePage(body, { menu: `<li><a href="${path}">Aktuelles</a></li>` });
const FEED_LINK = { head: '<link rel="alternate" type="application/rss+xml" href="/f">' };

/** A page is its text, or its status and headers. */
async function startSite(pages) {
  const asked = [];
  const origin = await startServer(({ url }, response) => {
    asked.push(url);
    const page = pages[url] ?? [404];
    if (typeof page === 'string') response.end(page);
    else response.writeHead(...page).end();
  });
  const clock = { now: NOW };
  const profile = Profile.parse({ id: 'c', name: 'C', news: { url: origin }, limits: NO_CACHE });
  const campus = new CampusServices(profile, () => clock.now, { cacheClock: hastyClock() });
  onTestFinished(() => campus.close());
  /** Returns the pages that one refresh opens. */
  const refresh = async (stale = false) => {
    expect(await campus.service('news').list()).toMatchObject({
      stale,
      items: STORIES.map(({ title }) => ({ title })),
    });
    return asked.splice(0);
  };
  return { origin, clock, refresh, steps: stepsFor(campus, profile, null) };
}

test.each([
  ['a linked list', { '/': homeLinking('/a', TEASERS), '/a': LIST }, ['/a']],
  ['an announced feed', { '/': sitePage('', FEED_LINK), '/f': feedOf(STORIES) }, ['/f']],
  [
    'a feed that has moved',
    { '/': sitePage('', FEED_LINK), '/f': [301, { location: '/g' }], '/g': feedOf(STORIES) },
    ['/g'],
  ],
  [
    'a list with its feed',
    { '/': homeLinking('/a'), '/a': sitePage(each(card), FEED_LINK), '/f': feedOf(STORIES) },
    ['/a', '/f'],
  ],
  ["the home page's own list", { '/': homeLinking('/a', each(card)), '/a': sitePage('') }, ['/']],
])('the search for %s is repeated only after a day', async (_, pages, again) => {
  const { refresh, clock } = await startSite(pages);
  expect(await refresh()).toEqual(Object.keys(pages));
  clock.now += 23 * 3_600_000;
  expect(await refresh()).toEqual(again);
  clock.now += 3_600_000;
  expect(await refresh()).toEqual(Object.keys(pages));
});

test.each([
  ['is gone', [404]],
  ['fails', [500]],
  ['has no list', sitePage('<p>Umgezogen</p>')],
  ['redirects to the home page', [302, { location: '/' }]],
])('if the known page %s, the same refresh finds the new one', async (_, page) => {
  const pages = { '/': homeLinking('/a', TEASERS), '/a': LIST, '/b': LIST };
  const { refresh } = await startSite(pages);
  await refresh();
  Object.assign(pages, { '/': homeLinking('/b', TEASERS), '/a': page });
  await refresh();
  expect(await refresh()).toEqual(['/b']);
});

test('teasers that stand in for a failing list are not remembered', async () => {
  const pages = { '/': homeLinking('/a', TEASERS), '/a': LIST };
  const { refresh } = await startSite(pages);
  await refresh();
  pages['/a'] = [500];
  await refresh(true);
  pages['/a'] = LIST;
  expect(await refresh()).toEqual(['/', '/a']);
});

test("the doctor proposes the list's address", async () => {
  const { steps, origin } = await startSite({ '/': homeLinking('/a'), '/a': LIST });
  expect((await steps[0].run()).found).toContain(`set in "news": "url": "${origin}/a"`);
});

test('a proposal keeps the old origin, and none is made for the same address or a home page', () => {
  const site = { url: 'https://a.example/start.php?id=1', origins: ['https://b.example'] };
  expect(proposeNewsAddress(site, 'https://b.example/feed')).toContain('"origins": ["https://a.example"]');
  expect([site.url, 'https://a.example/de/'].map((url) => proposeNewsAddress(site, url))).toEqual(['', '']);
});
