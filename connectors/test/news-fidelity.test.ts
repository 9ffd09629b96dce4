// What an editor wrote must arrive whole, and mean the same.
import { describe, expect, test } from 'vitest';
import { parseArticle } from '../src/news/article/article.ts';
import { parseNews } from '../src/news/list/list.ts';
import { sanitise } from '../src/news/sanitise.ts';
import { card, each, STORIES, sitePage, TEASER } from './news-sites.ts';
import { page } from './pages.ts';

const ORIGIN = 'https://campus.example';
const TITLE = 'Prüfungen ziehen in die Stadthalle';
const LINES = [
  'Weil das Hörsaalgebäude saniert wird, finden alle großen Klausuren in diesem Sommer in der Stadthalle statt.',
  'Der Einlass beginnt eine halbe Stunde vorher, und mitzubringen sind der Ausweis und ein eigener Stift.',
];
const TEXT = each((line) => `<p>${line}</p>`, LINES);
const read = (content, title = TITLE) =>
  parseArticle(page(sitePage(content, { head: `<title>${title}</title>` }), `${ORIGIN}/a`));
const post = (text, { title = TITLE, head = '', after = '' } = {}) =>
  read(
    `<article><h1>${title}</h1><time datetime="2026-03-12">12.03.2026</time>${head}<div class="entry-content">${text}</div>${after}</article>`,
    title,
  );
const unmarked = (text) => read(`<div><h1>${TITLE}</h1><p>12.03.2026</p><div>${text}</div></div>`);
const news = (list) => parseNews({ text: sitePage(`<main>${list}</main>`), url: `${ORIGIN}/aktuelles` });
const retitled = (index, title) => STORIES.with(index, { ...STORIES[index], title });
const itemsOf = (stories) => stories.map(({ title, date }) => ({ title, date }));

describe.each([
  ['marked text', post],
  ['unmarked text', unmarked],
])('%s', (_, article) => {
  test.each(['s', 'del', 'strike', 'span style="text-decoration: underline line-through"'])(
    'keeps <%s> struck out, and in its line',
    (tag) => {
      const { html, text } = article(`${TEXT}<div>Raum <${tag}>A 1</${tag.split(' ')[0]}> B 2</div>`);
      expect(html).toContain('<p>Raum <s>A 1</s> B 2</p>');
      expect(text).toContain('Raum B 2');
    },
  );

  test("keeps a list's first number and its struck item", () =>
    expect(article(`${TEXT}<ol start="4"><li style="text-decoration:line-through">Anmelden</li></ol>`).html).toContain(
      '<ol start="4"><li><s>Anmelden</s></li></ol>',
    ));

  test('keeps loose text of neighbouring blocks apart', () =>
    expect(article(`${TEXT}<div><p>Wo</p>Raum 1</div><div>2. Stock<p>Wann</p></div>${TEXT}`).text).toContain(
      'Raum 1\n2. Stock',
    ));

  test('may be one sentence with bold words', () =>
    expect(article('<p>Das <b>Prüfungsamt</b> ist am <b>Freitag</b> wegen einer <i>Schulung</i> zu.</p>').text).toBe(
      'Das Prüfungsamt ist am Freitag wegen einer Schulung zu.',
    ));

  test.each([
    ['a button', '<div class="cta"><p><a href="/an">Anmelden</a></p></div>', 'Anmelden'],
    ['a box', '<div class="widget extra"><p>Wo: Saal 2</p></div>', 'Wo: Saal 2'],
  ])('keeps %s between its paragraphs', (_part, html, line) =>
    expect(article(`<p>${LINES[0]}</p>${html}<p>${LINES[1]}</p>`).text).toBe([LINES[0], line, LINES[1]].join('\n')),
  );

  test.each([
    ['a closing heading', '<h3>Bitte pünktlich sein</h3>', ['Bitte pünktlich sein']],
    ['a heading with a telling id', `<h2 id="related-work">Vorarbeiten</h2><p>${TEASER}</p>`, ['Vorarbeiten', TEASER]],
    [
      'linked subheadings',
      each((name) => `<h3><a href="/${name}">${name}</a></h3><p>${TEASER}</p>`, ['Nord', 'Süd']),
      ['Nord', TEASER, 'Süd', TEASER],
    ],
  ])('keeps %s', (_part, html, lines) => expect(article(TEXT + html).text.split('\n')).toEqual([...LINES, ...lines]));
});

describe('an article', () => {
  test.each([
    ['a button', '<div class="wp-block-button"><a href="/an">Anmelden</a></div>', ['Anmelden']],
    [
      'a file',
      '<div class="wp-block-file"><a href="/p.pdf">Plan</a><a class="wp-block-file__button" href="/p.pdf">Laden</a></div>',
      ['Plan'],
    ],
    ['a box', '<aside>Wo: Saal 2</aside>', ['Wo: Saal 2']],
    ['a closed part', '<h3><button>Frist</button></h3><div style="display:none">Bis Mai</div>', ['Frist', 'Bis Mai']],
    ['an accordion', '<button class="accordion">Frist</button><div hidden>Bis Mai</div>', ['Frist', 'Bis Mai']],
    ['no other hidden text', '<h3>Frist</h3><div hidden>Bis April</div><p>Bis Mai</p>', ['Frist', 'Bis Mai']],
    ['no menu behind a button', '<button aria-expanded="false">Teilen</button><div hidden>Per Mail</div>', []],
    ...['sharedaddy', 'author-box', 'post-tags', 'social-icons'].map((name) => [
      `no ${name}`,
      `<div class="${name}">Gefällt mir</div>`,
      [],
    ]),
    ['no copy for phones', `<div class="tab-content-mobile" hidden>${TEXT}</div>`, []],
    ["no plugin's teasers", `<h3>Mehr vom Campus</h3>${each(card)}<div class="jp-relatedposts">Ähnliches</div>`, []],
  ])('keeps %s', (_, html, lines) => expect(post(TEXT + html).text.split('\n')).toEqual([...LINES, ...lines]));

  test('keeps a short lead and its picture, but no byline', () => {
    const byline = '<div class="byline"><img src="/ich.png"> Geschrieben von der Stabsstelle für Kommunikation</div>';
    expect(
      post(TEXT, { head: `${byline}<div class="documentDescription">Ab Juli.</div><img src="/b.png">` }),
    ).toMatchObject({
      text: ['Ab Juli.', ...LINES].join('\n'),
      imageUrls: [`${ORIGIN}/b.png`],
    });
  });

  test('keeps a list above its marked text, and a postscript below', () => {
    const short = 'Nachtrag: Die Garderobe bleibt geöffnet.';
    expect(post(TEXT, { head: `<ul><li>${TEASER}</li></ul>` }).text).toContain(TEASER);
    expect(post(TEXT + TEXT, { after: `<p>${short}</p>` }).text).toContain(short);
  });

  test('is whole where a page builder has set it in blocks that lie far apart', () => {
    const nested = (html) => `${'<div>'.repeat(6)}<h2>Teil</h2>${html}${'</div><h2>Ende</h2>'.repeat(6)}`;
    const { text } = read(
      `<main><h1>${TITLE}</h1>${nested(TEXT + TEXT)}${nested(`<p>${TEASER}</p>`.repeat(2))}</main>`,
    );
    expect(text).toContain(TEASER);
  });

  test('goes on where only its first block is marked', () =>
    expect(post(`<p>${TEASER}</p>`, { after: `<div>${TEXT}</div>` }).text).toBe([TEASER, ...LINES].join('\n')));

  test("keeps TYPO3's files, but not the related news beside them", () => {
    const related = `<div class="news-related-wrap"><div class="news-related news-related-news"><a href="/n">Anderes</a></div>
      <div class="news-related news-related-files"><span class="news-related-files-link"><a href="/p.pdf">Plan</a></span></div></div>`;
    expect(read(`<div class="news-single"><h1>${TITLE}</h1>${TEXT}${related}</div>`).text).toBe(
      [...LINES, 'Plan'].join('\n'),
    );
  });

  test.each([
    ['Einsicht in die Klausur (02.04.2026)', 'Einsicht in die Klausur (02.04.2026)'],
    ['12.03.2026: Einsicht in die Klausur', 'Einsicht in die Klausur'],
  ])('of 12 March that is headed "%s" has the title "%s"', (written, title) =>
    expect(post(TEXT, { title: written })).toMatchObject({ title, date: '2026-03-12' }),
  );
});

test("a feed's text keeps struck blocks and links struck out", () =>
  expect(sanitise('<del><p>Am <a href="/m">Montag</a></p></del>', ORIGIN).html).toBe(
    `<p><s>Am </s><a href="${ORIGIN}/m"><s>Montag</s></a></p>`,
  ));

describe('a list', () => {
  const link = ({ title, path }) => (path ? `<a href="${path}">${title}</a>` : title);
  const more = ({ path }) => (path ? ` <a href="${path}">mehr</a>` : '');
  const TEMPLATES = Object.entries({
    cards: (all) => each((s) => `<div><h3>${link(s)}</h3><p>${s.dotted}</p><p>${TEASER}</p></div>`, all),
    'flat headings': (all) => each((s) => `<h3>${link(s)}</h3><p>${s.dotted}</p><p>${TEASER}</p>`, all),
    'flat headings with "mehr"': (all) =>
      each((s) => `<h3>${s.title}</h3><p>${s.dotted}</p><p>${TEASER}${more(s)}</p>`, all),
    lines: (all) => `<ul>${each((s) => `<li>${s.dotted}: ${link(s)}</li>`, all)}</ul>`,
    rows: (all) => `<table>${each((s) => `<tr><td>${s.dotted}<td>${link(s)}`, all)}</table>`,
  });

  describe.each(TEMPLATES)('of %s', (_, listOf) => {
    test.each(['Labor geschlossen (02.04.2026)', '02.04.2026: Tag der Lehre', 'Termine der Nachprüfung'])(
      'is whole with the headline "%s"',
      (title) => expect(news(listOf(retitled(1, title)))).toMatchObject(itemsOf(retitled(1, title))),
    );

    test.each([0, 1, 3])('keeps entry %i, which has no link', (index) => {
      const stories = STORIES.with(index, { ...STORIES[index], title: 'Termine der Nachprüfung', path: null });
      expect(news(listOf(stories))).toMatchObject(
        stories.map(({ title, date, path }) => ({ title, date, url: path && ORIGIN + path })),
      );
    });
  });

  test.each(TEMPLATES.slice(1, 3))('of %s ends at a heading that opens the events', (_, listOf) => {
    const events = STORIES.map((s) => ({ ...s, title: `Vortrag: ${s.title}`, path: `/t${s.path}` }));
    expect(news(`${listOf(STORIES)}<h3>Termine der Fakultät</h3>${listOf(events)}`)).toMatchObject(itemsOf(STORIES));
  });

  test('gives all the text of a notice without a link', () => {
    const notice = `<div class="card"><span>13.03.2026</span><h3>Heute kein Sport</h3>${TEXT}</div>`;
    expect(news(notice + each(card))[0].body).toEqual({ html: TEXT, complete: true });
  });

  test.each([
    '<div class="card"><h3>Nächste Termine</h3><p>01.07.2026</p></div>',
    '<div class="card"><h3>Termine im Juli</h3><p>01.07.2026</p></div>',
    '<div class="card"><h3>Öffnungszeiten des Sekretariats</h3><p>Stand: 01.03.2026</p></div>',
    '<div class="box"><h3>Unsere neuen Sprechzeiten</h3><p>Stand: 01.02.2026</p></div>',
    `<div class="card"><h3>Über diese Seite</h3><p>${TEASER}</p></div>`,
  ])('takes no notice from %s', (box) => expect(news(each(card) + box)).toMatchObject(itemsOf(STORIES)));

  test('that is dated in its headlines takes no other date from an entry', () => {
    const entry = (s, index) =>
      `<h3><a href="${s.path}">${s.dotted}: ${s.title}</a></h3><p>${index === 1 ? '02.04.2026, Aula' : TEASER}</p>`;
    expect(news(each(entry))).toMatchObject(itemsOf(STORIES));
  });

  test('leaves struck-out words out of a teaser', () =>
    expect(news(each(card).replaceAll('30.06.2026', '<del>01.06.2026</del> $&'))[0].teaser).toBe(TEASER));
});
