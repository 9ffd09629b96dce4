import { AppError } from '@hftl/shared/protocol/errors';
import { stableId } from '@hftl/shared/stable-id';
import { expect, test } from 'vitest';
import { Visit } from '../src/http/visit.ts';
import { fetchArticle, fetchNews } from '../src/news/site.ts';
import { card, EVENTS, each, feedOf, STORIES, sitePage, TEASER } from './news-sites.ts';

const ORIGIN = 'https://www.campus.example';
const TITLES = STORIES.map(({ title }) => title);
const LIST = sitePage(each(card));
const TEASERS = `<h2>Neues</h2>${each(card, STORIES.slice(0, 2))}`;
const OTHER = feedOf([{ ...STORIES[0], title: 'Etwas anderes', path: '/x' }]);
const menuTo = (href, name = 'Aktuelles') => ({ menu: `<li><a href="${href}">${name}</a></li>` });
const feedLink = (href, title = '') =>
  `<link rel="alternate" type="application/rss+xml" title="${title}" href="${href}">`;

/** A page is its text, or its status and text. */
function siteOf(pages) {
  const asked = [];
  const send = async ({ url }) => {
    asked.push(url.href.replace(ORIGIN, ''));
    const [status, text] =
      typeof pages[asked.at(-1)] === 'string' ? [200, pages[asked.at(-1)]] : (pages[asked.at(-1)] ?? [404, '']);
    return { status, header: () => [], bytes: new TextEncoder().encode(text) };
  };
  const visit = new Visit(send, [ORIGIN]);
  return { asked, visit, news: (path = '/') => fetchNews(visit, { url: ORIGIN + path }).then(({ items }) => items) };
}

test('a link that differs by www. is opened at the host of the profile', async () => {
  const { news, asked } = siteOf({ '/': sitePage(EVENTS, menuTo('https://campus.example/a')), '/a': LIST });
  expect([(await news()).map(({ title }) => title), asked]).toEqual([TITLES, ['/', '/a']]);
});

test.each([
  ['its link "Aktuelles"', { '/': sitePage(EVENTS, menuTo('/a')), '/a': LIST }],
  ['its link "Presse & Medien"', { '/': sitePage('', menuTo('/a', 'Presse &amp; Medien')), '/a': LIST }],
  [
    'its link, though it has teasers',
    { '/': sitePage(`${TEASERS}<a href="/a">Alle Meldungen ›</a>`, menuTo('/b')), '/a': LIST },
  ],
  ['a link without www', { '/': sitePage('', menuTo('http://campus.example/a')), '/a': LIST }],
  [
    'the second link, where the first has no list',
    { '/': sitePage('<a href="/a">Presse</a>', menuTo('/b')), '/b': sitePage(''), '/a': LIST },
  ],
  [
    'the feed of the linked page',
    { '/': sitePage('', menuTo('/a')), '/a': sitePage('', { head: feedLink('/f') }), '/f': feedOf(STORIES) },
  ],
  [
    'its feed, not that of comments or events',
    {
      '/': sitePage('', { head: feedLink('/comments/feed/') + feedLink('/e', 'Termine') + feedLink('/f') }),
      '/f': feedOf(STORIES),
    },
  ],
  ['a link named RSS', { '/': sitePage('<a href="/f">RSS-Feed</a>'), '/f': feedOf(STORIES) }],
  [
    'the page that it forwards to',
    { '/': '<meta http-equiv="refresh" content="0; URL=/de/">', '/de/': sitePage('', menuTo('/a')), '/a': LIST },
  ],
  [
    'its own list, where the feed is about other things',
    { '/': sitePage(each(card), { head: feedLink('/f') }), '/f': OTHER },
  ],
])('a home page leads to the news by %s', async (_, pages) => {
  const { news, asked } = siteOf(pages);
  expect((await news()).map(({ title }) => title)).toEqual(TITLES);
  expect(asked).toEqual(Object.keys(pages));
});

test.each([
  ['a notice', { '/alt': sitePage('<p>Umgezogen</p>', menuTo('/a')) }],
  ['the page for "not found"', { '/alt': [404, sitePage(TEASERS, menuTo('/a'))] }],
  ['the home page', { '/': sitePage('', menuTo('/a')) }],
])('a moved page is found again through %s', async (_, pages) =>
  expect(await siteOf({ ...pages, '/a': LIST }).news('/alt')).toHaveLength(4),
);

test('teasers stand in where no link leads to more', async () =>
  expect(await siteOf({ '/': sitePage(TEASERS, menuTo('/a')) }).news()).toHaveLength(2));

test('links are followed once', async () => {
  const { news, asked } = siteOf({
    '/': sitePage('', menuTo('/a')),
    '/a': sitePage('', menuTo('/b', 'News')),
    '/b': LIST,
  });
  await expect(news()).rejects.toMatchObject({ code: 'page-not-understood' });
  expect(asked).toEqual(['/', '/a']);
});

test('a link to another origin is named and not opened', async () => {
  const { news, asked } = siteOf({ '/': sitePage('', menuTo('https://news.campus.example/a')) });
  await expect(news()).rejects.toThrow("https://news.campus.example, which is not among the profile's origins");
  expect(asked).toEqual(['/']);
});

test('a linked page that is down is an outage', async () => {
  const failure = await siteOf({ '/': sitePage('', menuTo('/a')), '/a': [500, ''] })
    .news()
    .catch((thrown) => thrown);
  expect([failure instanceof AppError, failure.code]).toEqual([true, 'campus-unreachable']);
});

test("an article is opened at the profile's host, and a document not at all", async () => {
  const { visit, asked } = siteOf({ '/m': `<h1>Titel</h1><p>${TEASER}</p>` });
  const open = (url) =>
    fetchArticle(
      visit,
      { title: 'Titel', identity: { title: 'Titel' }, url, teaser: 'a < b', date: null, body: null },
      { url: ORIGIN },
    );
  expect(await open('https://campus.example/m')).toMatchObject({ text: TEASER, complete: true });
  expect(await open(`${ORIGIN}/m.pdf`)).toMatchObject({ text: 'a < b', complete: false });
  expect(asked).toEqual(['/m']);
});

const CORRECTED = 'Klausur am <s>Montag</s> Dienstag';
const headed = (title) => STORIES.with(0, { ...STORIES[0], title });
const typo3 = (story) => card(story).replace('"card"', '"news-list-item"');

// Phones have stored these ids, and would announce an item with another one as new.
test.each([
  ['a list', sitePage(each(card, headed(CORRECTED))), 'Klausur am Montag Dienstag'],
  ['a TYPO3 list', sitePage(each(typo3, headed(CORRECTED))), 'Klausur am Montag Dienstag'],
  ['a feed with tags', feedOf(headed(`<![CDATA[${CORRECTED}]]>`)), CORRECTED],
  ['a feed with entities', feedOf(headed('A &amp;amp; B')), 'A & B'],
  ['a feed with entities in CDATA', feedOf(headed('<![CDATA[A &amp;amp; B &#8211; C]]>')), 'A &amp; B – C'],
  ['a feed with direction marks', feedOf(headed('A\u200f B\u202e')), 'A\u200f B'],
])('an item of %s keeps its id', async (_, text, wording) =>
  expect((await siteOf({ '/a': text }).news('/a'))[0].id).toBe(stableId(STORIES[0].path, wording, STORIES[0].date)),
);

test('where a feed has lost the strike tags, list and article take the title from their pages', async () => {
  const { news, visit } = siteOf({
    '/a': sitePage(each(card, headed(CORRECTED)), { head: feedLink('/feed') }),
    '/feed': feedOf(headed('Klausur am Montag Dienstag')),
    [STORIES[0].path]: `<div class="news-single"><h1>${CORRECTED}</h1><p>${TEASER}</p></div>`,
  });
  expect((await news('/a'))[0].title).toBe('Klausur am Dienstag');
  const [fromFeed] = await news('/feed');
  expect((await fetchArticle(visit, fromFeed, { url: ORIGIN })).title).toBe('Klausur am Dienstag');
});

test('a feed with only older news does not replace a TYPO3 list', async () => {
  const { news } = siteOf({
    '/a': sitePage(each(typo3), { head: feedLink('/feed') }),
    '/feed': feedOf([{ title: 'Von früher', path: '/x', date: '2019-01-01' }]),
  });
  expect((await news('/a')).map(({ title }) => title)).toEqual(TITLES);
});
