// A title is decoded as often as its format says, and no more.
import { expect, test } from 'vitest';
import { parseArticle } from '../src/news/article/article.ts';
import { parseNews } from '../src/news/list/list.ts';
import { card, each, feedOf, STORIES, sitePage, TEASER } from './news-sites.ts';
import { page } from './pages.ts';

const TITLES = [
  'Das Tag <b> im Kurs',
  'Warum &lt;b&gt; kein Tag ist',
  'Wenn a < b & c <d gilt',
  'Das Tag <del> im Kurs',
];
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const cdata = (text: string): string => `<![CDATA[${text}]]>`;
const headed = (title: string) => STORIES.with(0, { ...STORIES[0], title });
const first = (text: string) => parseNews({ text, url: 'https://campus.example/aktuelles' })[0];
const atom = (entry: string) => first(`<feed xmlns="http://www.w3.org/2005/Atom"><entry>${entry}</entry></feed>`);
const article = (head: string, heading = '') =>
  parseArticle(page(`<head>${head}</head><div class="news-single">${heading}<p>${TEASER}</p></div>`));

const FORMATS: Record<string, (title: string) => { title: string }> = {
  RSS: (title) => first(feedOf(headed(escaped(title)))),
  'RSS with CDATA': (title) =>
    first(feedOf(headed(cdata(title.replaceAll('&lt;', '&amp;lt;').replaceAll('&gt;', '&amp;gt;'))))),
  Atom: (title) => atom(`<title>${escaped(title)}</title>`),
  'Atom text': (title) => atom(`<title type="text">${cdata(escaped(title))}</title>`),
  'Atom HTML': (title) => atom(`<title type="html">${escaped(escaped(title))}</title>`),
  'Atom HTML with CDATA': (title) => atom(`<title type="html">${cdata(escaped(title))}</title>`),
  'Atom XHTML': (title) =>
    atom(`<title type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">${escaped(title)}</div></title>`),
  "Atom's summary, where there is no title": (title) => atom(`<summary>${escaped(title)}</summary>`),
  'a list page': (title) => first(sitePage(each(card, headed(escaped(title))))),
  "an article's heading": (title) => article('', `<h1>${escaped(title)}</h1>`),
  'Open Graph': (title) => article(`<meta property="og:title" content="${escaped(title)}">`),
  'JSON-LD': (headline) =>
    article(`<script type="application/ld+json">${JSON.stringify({ '@type': 'Article', headline })}</script>`),
};

test.each(Object.entries(FORMATS))('a title in %s stays what its author wrote', (_, read) =>
  expect(TITLES.map((title) => read(title).title)).toEqual(TITLES),
);

test.each([
  [cdata('Forschung &amp; Lehre &#8211; neu'), 'Forschung & Lehre – neu'],
  [cdata('Q&A zu a<b &copy=1; bald'), 'Q&A zu a<b &copy=1; bald'],
  [cdata('Kurs <s>A</s> &amp;lt; B'), 'Kurs &lt; B'],
  [`&amp;lt; ${cdata('&lt;')}`, '&lt; <'],
])('the RSS title %s is decoded once', (written, title) => expect(first(feedOf(headed(written))).title).toBe(title));

test('an Atom title that is declared as text may speak of strike tags', () =>
  expect(atom('<title type="text">So geht &lt;s>alt&lt;/s></title>').title).toBe('So geht <s>alt</s>'));

test('an Atom summary that has tags but no type is HTML', () =>
  expect(atom('<title>A</title><summary>&lt;p>Heute&lt;/p></summary>').teaser).toBe('Heute'));
