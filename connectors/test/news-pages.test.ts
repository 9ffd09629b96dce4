import { describe, expect, test } from 'vitest';
import { parseArticle } from '../src/news/article/article.ts';
import { parseNews } from '../src/news/list/list.ts';
import { sanitise } from '../src/news/sanitise.ts';
import { dayOfTimestamp, findDay } from '../src/pages/dates.ts';
import { codeOf, page } from './pages.ts';

const SITE = 'https://campus.example/de/news';
const news = (text) => parseNews({ text, url: SITE });

test.each([
  ['14.07.15', '2015-07-14'],
  ['Freitag 9. September 2022 09.11 Uhr', '2022-09-09'],
  ['14.07.2015: Wahl', '2015-07-14'],
  ['14.07.15:30', null],
  ['1. Mär 2024', '2024-03-01'],
  ['March 5, 2024', '2024-03-05'],
  ['03/05/2024', null],
  ['31.02.2024', null],
])('the date "%s" is %s', (text, day) => expect(findDay(text)).toBe(day));

test.each([
  ['Mon, 01 Jun 2026 22:30:00 GMT', '2026-06-02'],
  ['Di, 01 Dez 2026 23:30:00 +0100', '2026-12-01'],
  ['2026-06-01T18:00:00-07:00', '2026-06-02'],
  ['2026-06-01T23:30:00', '2026-06-01'],
])('the stamp "%s" falls on %s in Berlin', (text, day) => expect(dayOfTimestamp(text)).toBe(day));

describe('a list', () => {
  test('of tt_news resolves links against the base and takes no date from a teaser', () => {
    const html = `<base href="https://campus.example/"><div class="news-list-item"><a href="a.html"><img></a>
      <h2><span>Montag, 2. März 2026</span><br><a href="a.html">Fest am 05.05.2026</a></h2><p>Bis 01.04.2026 anmelden. <a href="a.html">[mehr]</a></p></div>`;
    expect(news(html)).toMatchObject([
      {
        title: 'Fest am 05.05.2026',
        url: 'https://campus.example/a.html',
        date: '2026-03-02',
        teaser: 'Bis 01.04.2026 anmelden.',
      },
    ]);
  });

  test('of EXT:news prefers the machine-readable date', () => {
    const html =
      '<div class="news-list-view"><div class="article"><a href="/b"><h3 itemprop="headline">Wahl</h3></a><time datetime="2026-03-05">03/05/2026</time></div></div>';
    expect(news(html)).toMatchObject([{ title: 'Wahl', url: 'https://campus.example/b', date: '2026-03-05' }]);
  });

  test('is an error, not empty, on any other page', () => {
    expect(codeOf(() => news('<h1>Fehler</h1>'))).toBe('page-not-understood');
    expect(news('<div class="no-news-found">Keine Nachrichten</div>')).toEqual([]);
  });
});

describe('a feed', () => {
  test('is read though wrapped in a div and with bare & and <', () => {
    const xml =
      '<div><?xml version="1.0"?><rss><channel><title>K</title><item><title>A & B < C &auml;</title><link>\n/x?a=1&copy=2\n</link></item></channel></rss></div>';
    expect(news(xml)).toMatchObject([{ title: 'A & B < C ä', url: 'https://campus.example/x?a=1&copy=2', date: null }]);
  });

  test('is read as Atom and as RDF', () => {
    const atom =
      '<feed xmlns="http://www.w3.org/2005/Atom"><title>K</title><entry><title type="html">&lt;b&gt;A&lt;/b&gt;</title><link rel="edit" href="/e"/><link href="/a"/><updated>2026-01-02T10:00:00Z</updated></entry></feed>';
    const rdf =
      '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel><title>K</title></channel><item><title>A</title><link>/a</link><dc:date>2026-01-02</dc:date></item></rdf:RDF>';
    for (const xml of [atom, rdf])
      expect(news(xml)).toMatchObject([{ title: 'A', url: 'https://campus.example/a', date: '2026-01-02' }]);
  });

  test('may hold a blank item', () =>
    expect(
      news('<rss><channel><item><title>A</title></item><item><title></title><link/></item></channel></rss>'),
    ).toHaveLength(1));

  test('passes on no script address, and is refused where it is cut off', () => {
    expect(
      news('<rss><channel><item><title>A</title><link>javascript:alert(1)</link></item></channel></rss>')[0].url,
    ).toBeNull();
    expect(codeOf(() => news('<rss><channel><item><title>A</title></item>'))).toBe('page-not-understood');
  });
});

test('an article leaves out its heading, date line and boilerplate', () => {
  const html = `<h1>Hochschule</h1><div class="news-single-item"><div class="news-single-timedata">02.03.2026 von X</div><h2>Titel</h2>
    <p>Am 09.09.2026: a@<span style="display: none">nein</span>b.example</p><div class="news-single-backlink">Zurück</div></div>`;
  expect(parseArticle(page(html))).toMatchObject({
    title: 'Titel',
    date: '2026-03-02',
    text: 'Am 09.09.2026: a@b.example',
  });
  expect(codeOf(() => parseArticle(page('<main><h1>404</h1>Weg</main>')))).toBe('page-not-understood');
});

test.each([
  ['<p onclick="x()" style="color:red">a<script>x()</script></p>', '<p>a</p>'],
  ['<p>a&#x202e;b&rlm;</p>', '<p>ab</p>'],
  ['<font><a href="javascript:x()">a</a></font>', 'a'],
  ['<a href="../f.pdf" target="x">a</a>', '<a href="https://campus.example/f.pdf">a</a>'],
  ['<img src="b.png" onerror="x()" srcset="c.png">', '<img alt="" data-image="0" />'],
  [
    '<iframe src="https://x.example"></iframe><svg onload="x()"><text>s</text></svg><form><input></form>&lt;b&gt;',
    '&lt;b&gt;',
  ],
])('the allow-list turns %s into %s', (html, clean) => expect(sanitise(html, SITE).html).toBe(clean));
