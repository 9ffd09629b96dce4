// What a page may make a parser build. How long that takes is measured in bench/odd-pages.ts.
import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { parseMenu } from '../src/mensa/menu.ts';
import { parseFeedItems } from '../src/news/feed.ts';
import { type HtmlPage, readHtml } from '../src/pages/html.ts';
import { loadHtml, loadJson, loadXml } from '../src/pages/load.ts';
import { headedRows } from '../src/pages/table.ts';
import { formsOn } from '../src/sign-in/forms.ts';
import { stepOn } from '../src/sign-in/provider-page.ts';

const url = 'https://campus.example/';
const html = (text: string): HtmlPage => readHtml({ url, text });
const rowsIn = (text: string): unknown =>
  headedRows(html(`<table><tr><th>Note${text}`).$('table').toArray(), { grade: ['Note'] }, ({ grade }) => !!grade);
const unclosedFonts = Array.from({ length: 300 }, (_, index) => `<font size=${index}>`).join('');

test.each<[limit: string, read: () => unknown]>([
  ['5000000 characters', () => loadHtml('x'.repeat(5_000_001))],
  ['160000 tags', () => loadHtml('<br>'.repeat(160_001))],
  // The parser opens each font again in every paragraph, so these 7 kB would make 90,000 elements.
  ['80000 elements', () => loadHtml(`<p>${unclosedFonts}${'<p>x'.repeat(300)}`)],
  ['400 levels', () => loadXml('<day>'.repeat(401))],
  ['160000 objects', () => loadJson(`[${'{},'.repeat(160_000)}{}]`)],
  ['3000 rows', () => rowsIn('<tr><td>'.repeat(3001))],
  ['5000 columns', () => rowsIn('<td colspan=200>'.repeat(25))],
  ['10000 form fields', () => formsOn(html(`<table>${'<form></form><tr><td><input type=hidden></tr>'.repeat(101)}`))],
  ['200 forms', () => stepOn(html('<form></form>'.repeat(201)))],
  ['5000 items', () => parseFeedItems({ url, text: `<rss><channel>${'<item></item>'.repeat(5001)}</channel></rss>` })],
  [
    '20000 meals',
    () => parseMenu({ url, text: JSON.stringify({ date: '2026-11-11', meals: Array(20_001).fill({}) }) }),
  ],
])('a page with more than %s is too large', (limit, read) => {
  expect(read).toThrow(expect.objectContaining({ code: 'too-large', message: expect.stringContaining(limit) }));
});

test('a pasted photo does not count towards the limit', () => {
  const $ = loadHtml(`<img src="data:image/jpeg;base64,${'A'.repeat(6_000_000)}"><p>Sommerfest`);
  expect($('p').text()).toBe('Sommerfest');
});

test('our find can be undone with end()', () => {
  const $ = loadHtml('<p>Sitzung<script>x</script> beendet</p>');
  expect($('p').find('script').remove().end().text()).toBe('Sitzung beendet');
});

test.each(['b', 'div b', 'i, b', '> b', '+ div', ':scope > p b', 'b:first', 'p:has(b)'])(
  "our find gives for %s what cheerio's does",
  (selector) => {
    const text = '<div><b>1</b><p><i>2</i><b>3</b></p><div><p><b>4</b></p></div></div><div><b>5</b></div>';
    const [ours, theirs] = [loadHtml(text), load(text)].map(($) =>
      [...$('div').first().find(selector), ...$('div').find('b')].map((element) => $(element).text()),
    );
    expect(ours).toEqual(theirs);
  },
);
