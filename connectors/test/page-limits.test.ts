// What a page may make a parser build. How long that takes is measured in bench/odd-pages.ts.
import { load } from 'cheerio';
import type { Element } from 'domhandler';
import { expect, test } from 'vitest';
import { parseMenu } from '../src/mensa/menu.ts';
import { parseFeedItems } from '../src/news/feed.ts';
import { sanitise } from '../src/news/sanitise.ts';
import { type HtmlPage, readHtml } from '../src/pages/html.ts';
import { loadHtml, loadJson, loadXml } from '../src/pages/load.ts';
import { headedRows } from '../src/pages/table.ts';
import { parseDegrees } from '../src/qis/tree.ts';
import { type Form, formsOn } from '../src/sign-in/forms.ts';
import { stepOn } from '../src/sign-in/provider-page.ts';
import { questionOn } from '../src/sign-in/question.ts';

const url = 'https://campus.example/';
const html = (text: string): HtmlPage => readHtml({ url, text });
const rowsIn = (text: string): unknown =>
  headedRows(html(`<table><tr><th>Note${text}`).$('table').toArray(), { grade: ['Note'] }, ({ grade }) => !!grade);
const attributes = (count: number): string => Array.from({ length: count }, (_, index) => `a${index}=">"`).join(' ');
const listLink = (_: unknown, node: number): string =>
  `<a href="?state=notenspiegelStudent&next=list.vm&nodeID=${node}">Leistungen</a>`;
const unclosedFonts = Array.from({ length: 300 }, (_, index) => `<font size=${index}>`).join('');

test.each<[limit: string, read: () => unknown]>([
  ['5000000 characters', () => loadHtml('x'.repeat(5_000_001))],
  ['160000 tags', () => loadHtml('<br>'.repeat(160_001))],
  // The parser opens each font again in every paragraph, so these 7 kB would make 90,000 elements.
  ['80000 elements', () => loadHtml(`<p>${unclosedFonts}${'<p>x'.repeat(300)}`)],
  ['1000 attributes in one tag', () => loadHtml(`<p ${attributes(50_000)}>`)],
  ['1000 attributes in one tag', () => loadHtml(`<p></p ${attributes(1001)}>`, 'fragment')],
  ['200000 attributes', () => loadHtml(`<p><b ${attributes(500)}>${'<p>x'.repeat(400)}`)],
  ['100000000 steps', () => loadHtml(`<table>${'x<br>'.repeat(8000)}`)],
  ['100000000 steps', () => loadHtml(`<b><div>${'<br>'.repeat(20_000)}</b>`)],
  // The parser opens the link again in every paragraph. Written out, such a page could end the whole process.
  ['5000000 characters in attributes', () => loadHtml(`<p><a href="${'x'.repeat(100_000)}">${'<p>x'.repeat(50)}`)],
  ['5000000 characters in its links', () => sanitise('<a href=a>Plan</a>'.repeat(2500), `${url}${'x'.repeat(2000)}/`)],
  ['400 levels', () => loadXml('<day>'.repeat(401))],
  ['160000 objects', () => loadJson(`[${'{},'.repeat(160_000)}{}]`)],
  ['3000 rows', () => rowsIn('<tr><td>'.repeat(3001))],
  ['5000 columns', () => rowsIn('<td colspan=200>'.repeat(25))],
  ['10000 form fields', () => formsOn(html(`<table>${'<form></form><tr><td><input type=hidden></tr>'.repeat(101)}`))],
  ['20000000 characters, counted once for each form', () => stepOn(html('<form></form>'.repeat(1300)))],
  ['500000 characters in labels', () => formsOn(html(`<form><label>${'<input type=radio>Weg '.repeat(400)}`))],
  ['500 links in its tree', () => parseDegrees(html(Array.from({ length: 501 }, listLink).join('')))],
  ['5000 items', () => parseFeedItems({ url, text: `<rss><channel>${'<item></item>'.repeat(5001)}</channel></rss>` })],
  [
    '20000 meals',
    () => parseMenu({ url, text: JSON.stringify({ date: '2026-11-11', meals: Array(20_001).fill({}) }) }),
  ],
])('a page with more than %s is too large', (limit, read) => {
  expect(read).toThrow(expect.objectContaining({ code: 'too-large', message: expect.stringContaining(limit) }));
});

/** How often `read` looks at an element. Unlike a time, that is the same on every machine. */
function countLooks(text: string, read: (page: HtmlPage) => unknown): number {
  const page = html(text);
  let looks = 0;
  for (const element of page.$('*').toArray() as Element[]) {
    const get = (target: Element['attribs'], name: string): string | undefined => {
      looks += 1;
      return target[name];
    };
    element.attribs = new Proxy(element.attribs, { get });
  }
  read(page);
  return looks;
}

function askForCode(page: HtmlPage): unknown {
  const form = formsOn(page)[0] as Form;
  return questionOn(page, 'code', form, form.fields[0]);
}

test.each<[what: string, start: string, piece: (word: string) => string, read: (page: HtmlPage) => unknown]>([
  ['radio buttons in one label', '<form><label>', () => '<input type=radio name=way>', stepOn],
  ['numbered fields', '<form>', (word) => `<input name=${word}1>`, stepOn],
  ['links beside a code', '<form><input name=otp></form>', (word) => `<a href=${word}>${word}</a>`, askForCode],
])('twice as many %s take twice the work', (_, start, piece, read) => {
  const wordFor = (index: number): string =>
    String(index).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)));
  const looksAt = (length: number): number =>
    countLooks(start + Array.from({ length }, (_, index) => piece(wordFor(index))).join(''), read);
  expect(looksAt(400) / looksAt(200)).toBeCloseTo(2, 0);
});

test('a long table is read although a stray space follows each of its cells', () => {
  const row = `<tr>${'<td>1,0</td>&nbsp;'.repeat(10)}</tr>`;
  expect(loadHtml(`<table>${row.repeat(1000)}</table>`)('td')).toHaveLength(10_000);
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

test('a pasted photo does not count towards the limit on forms', () => {
  const photo = `<img src="data:image/jpeg;base64,${'A'.repeat(2_000_000)}">`;
  expect(formsOn(html(photo + '<form><input name=q></form>'.repeat(12)))).toHaveLength(12);
});

test("a degree's name stays short although each item around its link repeats a long text", () => {
  const page = html(`${'<li class=treelist><ol>'.repeat(10)}<li>${listLink(null, 1)}${'x'.repeat(100_000)}`);
  expect(parseDegrees(page)[0]?.name?.length).toBeLessThan(10_000);
});
