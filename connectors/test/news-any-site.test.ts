import { describe, expect, test } from 'vitest';
import { parseArticle } from '../src/news/article/article.ts';
import { parseNews } from '../src/news/list/list.ts';
import { card, EVENTS, each, feedOf, STORIES, sitePage, TEASER } from './news-sites.ts';
import { codeOf, page } from './pages.ts';

const ORIGIN = 'https://campus.example';
const news = (text) => parseNews({ text, url: `${ORIGIN}/aktuelles` });
const ITEMS = STORIES.map(({ title, date, path }) => ({ title, date, url: ORIGIN + path }));
const linked = ({ title, path }) => `<a href="${path}">${title}</a>`;

const asTypo3 = (cards) => `<div class="news-list-view">${cards.replaceAll('"card"', '"article"')}</div>`;

const LISTS = {
  'TYPO3 below its own list of events': `<div><h2>Termine</h2>${asTypo3(EVENTS.replace(/<\/?section>|<h2>.*<\/h2>/g, ''))}</div><div>${asTypo3(each(card))}</div>`,
  'cards beside a TYPO3 box in the sidebar': `${each(card)}<aside><div class="news-latest-item"><a href="/alt">Eine alte Meldung</a></div></aside>`,
  'TYPO3 with the date in the title': asTypo3(
    each((s) => card({ ...s, dotted: '', title: `${s.dotted}: ${s.title}` })),
  ),
  ...Object.fromEntries(
    Object.entries({
      'a category as its first heading': (s) =>
        `<h5>Campus</h5><h3>${s.title}</h3>${s.dotted} <a href="${s.path}">Details</a>`,
      'the date as its first heading': (s) => `<h2>${s.dotted}</h2><h3>${linked(s)}</h3>`,
      'one link around all': (s) =>
        `<a href="${s.path}"><div>${s.dotted}</div><div class="title">${s.title}</div><div>${TEASER}</div></a>`,
      'a category as its first link': (s) =>
        `<a href="/thema">Forschung</a><p>${s.dotted}</p><p>${linked(s)}</p><a href="${s.path}">${TEASER}</a>`,
      'words for screen readers': (s) =>
        `<h3><a href="${s.path}"><span class="sr-only">Lesen: </span>${s.title}</a></h3>${s.dotted}`,
    }).map(([name, item]) => [`TYPO3 with ${name}`, asTypo3(each((s) => `<article>${item(s)}</article>`))]),
  ),
  'cards with a tag and "Jetzt lesen"': each(
    (s) =>
      `<div><p>${s.dotted}</p><h3>${s.title}</h3><a href="/tag">#Campus</a><a href="${s.path}">Jetzt lesen</a></div>`,
  ),
  'a slider with copies': each(card).repeat(3),
  'headings with a roof line': each((s) => card({ ...s, title: `<span class="roofline">Campus</span>${s.title}` })),
  'days under their year': `<h2>2026</h2><ul>${each((s) => `<li>${s.dotted.slice(0, 6)} ${linked(s)}</li>`)}</ul>`,
  'teasers with the date after them': each((s) => `<div><h3>${linked(s)}</h3><p>${TEASER} (${s.dotted})</p></div>`),
  'plain rows with "mehr"': `<table>${each((s) => `<tr><td>${s.dotted}<td>${s.title} <a href="${s.path}">mehr...</a>`)}</table>`,
  'cards beside more events': `<section><h2>Aktuelles</h2>${each(card)}</section>${EVENTS}`,
  'cards in rows': `<div class="row">${each(card, STORIES.slice(0, 3))}</div><div class="row">${card(STORIES[3])}</div>`,
  'a top story above the rest': `<div class="stage"><h2>${linked(STORIES[0])}</h2><time datetime="2026-03-12"></time></div><div>${each(card, STORIES.slice(1))}</div>`,
  WordPress: each(
    (s) =>
      `<article class="post-7 type-post category-events"><header><span class="cat-links"><a href="/c/x">Forschung und Lehre</a></span><h2 class="entry-title">${linked(s)}</h2></header><p>${TEASER}</p><footer class="entry-footer"><a href="${s.path}"><time class="updated" datetime="2026-11-11"></time><time class="entry-date published" datetime="${s.date}T10:00:00+01:00">${s.worded}</time></a><a href="${s.path}#comments">2 Kommentare</a></footer></article>`,
  ),
  'a Drupal view': each(
    (s) =>
      `<div class="views-row"><div class="views-field views-field-created"><span>Do., ${s.dotted} - 09:30</span></div><div class="views-field views-field-title"><span>${linked(s)}</span></div><div class="views-field"><a href="/thema/${s.date}">Thema des Monats</a></div></div>`,
  ),
  Plone: each(
    (s) =>
      `<article class="tileItem"><h2 class="tileHeadline">${linked(s)}</h2><span class="documentByLine">von Pressestelle — veröffentlicht ${s.dotted} 10:15</span><p>${TEASER}</p><div class="tileFooter"><a href="${s.path}">Mehr…</a></div></article>`,
  ),
  'cards that are one link': each(
    (s) =>
      `<a class="tile" href="${s.path}"><img src="x.png"><div><span>Campus</span><span>${s.dotted}</span></div><h3>${s.title}</h3><p>${TEASER}</p></a>`,
  ),
  'links of spans': each(
    (s) =>
      `<li><a href="${s.path}"><span class="d">${s.dotted}</span><span class="teaser__title">${s.title}</span><span>${TEASER}</span></a></li>`,
  ),
  'links of paragraphs': each(
    (s) => `<li><a href="${s.path}"><p>${s.dotted}</p><p>${s.title}</p><p>${TEASER}</p></a></li>`,
  ),
  'headings with "mehr"': each(
    (s) =>
      `<div><h4>Campus</h4><h3>${s.title}</h3><p>${s.worded} – ${TEASER}</p><a href="${s.path}">Weiterlesen »</a></div>`,
  ),
  'headings with a link of any words': each(
    (s) =>
      `<div><h3>${s.title}</h3><p>${s.worded}</p><p>${TEASER}</p><a href="${s.path}">Alles über das Thema</a></div>`,
  ),
  'bold titles with "mehr"': each(
    (s) => `<p>${s.dotted}<br><b>${s.title}</b><br>${TEASER} <a href="${s.path}">[mehr]</a></p>`,
  ),
  'a definition list': `<dl>${each((s) => `<dt>${s.dotted}</dt><dd>${linked(s)}</dd>`)}</dl>`,
  'a table': `<table><tr><th>Datum<th>Titel</tr>${each((s) => `<tr><td>${s.dotted}<td>${linked(s)}<td><a href="${s.path}.pdf">PDF-Fassung</a></tr>`)}</table>`,
  'lines with breaks': `<p>${each((s) => `${s.dotted}: ${linked(s)}<br>`)}</p>`,
  'dates after the link': `<ul>${each((s) => `<li>${linked(s)} (${s.dotted})</li>`)}</ul>`,
  'dates after a word': `<ul>${each((s) => `<li>${linked(s)} vom ${s.dotted}</li>`)}</ul>`,
  'dates in the link': `<ul>${each((s) => `<li><a href="${s.path}">${s.dotted} - ${s.title}</a></li>`)}</ul>`,
  'dates that end the link': `<ul>${each((s) => `<li><a href="${s.path}">${s.title} (${s.dotted})</a></li>`)}</ul>`,
  'dates in the heading': each((s) => `<h3>${s.dotted} | ${linked(s)}</h3><p>${TEASER}</p>`),
  'flat, the date first': `<h1>Neues</h1>${each((s) => `<p>${s.worded}</p><h2>${linked(s)}</h2><p>${TEASER}</p>`)}`,
  'flat, the date last': `<p>Stand: 01.12.2026</p>${each((s) => `<h2>${linked(s)}</h2><p>${TEASER}</p><p>${s.worded}</p>`)}`,
  'days as headings': each((s) => `<h3>${s.worded}</h3><ul><li>${linked(s)}</li></ul>`),
  'calendar leaves': each(
    (s) => `<div><div>${s.worded.replace('.', '').replace(/\S+/g, '<div>$&</div>')}</div><h3>${linked(s)}</h3></div>`,
  ),
  'two-digit years': `<ul>${each((s) => `<li>${s.dotted.replace('2026', '26')} ${linked(s)}</li>`)}</ul>`,
  'cards with and without a picture': each((s, odd) =>
    odd % 2 ? `<div><div><img src="a"></div>${card(s)}</div>` : card(s),
  ),
  'links of two kinds': each(
    (s, odd) => `${s.dotted} <a class="${odd % 2 ? 'external' : 'internal'}-link" href="${s.path}">${s.title}</a><br>`,
  ),
  'numbered releases': each((s) => `<div><p>Nr. 12/2026 vom ${s.dotted}</p><h3>${linked(s)}</h3></div>`),
  'a layout table': `<table><tr><td>${each((s) => `<font>${s.dotted}</font><br><a href="${s.path}"><b>${s.title}</b></a><br><br>`)}</td></tr></table>`,
};

describe('a list', () => {
  test.each(Object.entries(LISTS))('is found in %s', (_, list) =>
    expect(news(sitePage(`<main>${list}</main>`))).toMatchObject(ITEMS),
  );

  test('gives each item its teaser', () =>
    expect(news(sitePage(LISTS['flat, the date first'])).map(({ teaser }) => teaser)).toEqual(Array(4).fill(TEASER)));

  test("takes Plone's byline for no teaser", () =>
    expect(news(LISTS.Plone).map(({ teaser }) => teaser)).toEqual(Array(4).fill(TEASER)));

  test('tells month from day by the weekday', () => {
    const written = ['Thu, 03/05/2026', 'Sun, 03/05/2026', 'Fri, 02/20/2026', 'Mon, 03/05/2026'];
    const list = each((s) => card({ ...s, dotted: `${written.shift()} - 10:15` }));
    expect(news(list).map(({ date }) => date)).toEqual(['2026-03-05', '2026-05-03', '2026-02-20', null]);
  });

  test('takes a missing year only from a heading', () => {
    const list = `<ul>${each((s) => `<li>${s.dotted.slice(0, 6)} <a href="${s.path}">${s.title}</a></li>`)}</ul>`;
    expect(news(`<h2>Meldungen 2026</h2>${list}`)).toMatchObject(ITEMS);
    expect(codeOf(() => news(`<h2>Meldungen</h2>${list}`))).toBe('page-not-understood');
  });

  test('has no dates where they could be read two ways', () =>
    expect(news(each((s) => card({ ...s, dotted: '03/05/2026' }))).map(({ date }) => date)).toEqual(
      Array(4).fill(null),
    ));

  test.each([
    ['events', EVENTS],
    ['teasers that speak of a day', each((s) => card({ ...s, dotted: '', path: `/s/${s.date}x` }))],
    ['deadlines', `<ul>${each((s) => `<li><a href="/s${s.dotted}">${s.title}</a> Frist: ${s.dotted}</li>`)}</ul>`],
    ['an article with related ones', `<div itemprop="articleBody">${`<p>${TEASER}</p>`.repeat(20)}</div>${each(card)}`],
  ])('is not made of %s', (_, content) => expect(codeOf(() => news(sitePage(content)))).toBe('page-not-understood'));

  test.each([
    ['page', sitePage(`<main>${each(card)}</main>`)],
    [
      'TYPO3 page',
      `<body><div class="news-list-container">${each(card).replaceAll('"card"', '"news-list-item"')}</div></body>`,
    ],
    ['feed', feedOf(STORIES)],
  ])('in a %s that is cut off anywhere is read whole or refused', (_, text) => {
    for (let end = 0; end < text.length; end += 23) {
      const read = () => expect(news(text.slice(0, end)), `at ${end}`).toMatchObject(ITEMS);
      expect(['no failure', 'page-not-understood']).toContain(codeOf(read));
    }
  });

  test.each([1, 4])('in a feed of %i with any tag damaged loses no item silently', (count) => {
    const feed = feedOf(STORIES.slice(0, count));
    for (const { index, 0: tag } of feed.matchAll(/<\/?\w+>/g)) {
      for (const damaged of ['', tag.slice(1), tag.slice(0, -1), tag.replace(/\w>/, '>')]) {
        const text = feed.slice(0, index) + damaged + feed.slice(index + tag.length);
        const read = () => expect(news(text), text).toMatchObject(ITEMS.slice(0, count));
        expect(['no failure', 'page-not-understood']).toContain(codeOf(read));
      }
    }
  });
});

const TITLE = 'Senat wählt: Neue Präsidentin tritt an';
const LEAD = 'Die Physikerin setzte sich im zweiten Wahlgang gegen drei Mitbewerber durch.';
const LINES = [
  'Der erste Absatz erzählt, dass die Amtszeit am 01.10.2026 beginnt, sechs Jahre dauert und verlängert werden kann.',
  'Der zweite Absatz nennt ihre Ziele: mehr Labore, kürzere Wege, eine Mensa, die auch am Abend geöffnet hat.',
];
const TEXT = each((line) => `<p>${line}</p>`, LINES);
const RELATED = `<div><h2>Weitere Meldungen</h2>${each(card, STORIES.slice(1))}</div>`;
const TITLED = `<title>${TITLE} - Hochschule Beispiel</title>`;
const article = (content, head = TITLED) => parseArticle(page(sitePage(content, { head }), `${ORIGIN}/a`));

describe('an article', () => {
  test.each([
    [
      'WordPress with comments',
      `<article><h1 class="entry-title">${TITLE}</h1><div class="entry-content">${TEXT}<div class="sharedaddy sd-sharing"><a href="/x">Teilen</a></div></div><footer>Veröffentlicht am 12. März 2026 von Redaktion</footer></article><div id="comments"><time datetime="2026-04-01"></time><p>${TEASER.repeat(9)}</p></div>`,
    ],
    [
      'a page under a section heading',
      `<h1>Aktuelles</h1><div><p>12.03.2026</p><h2>${TITLE}</h2>${TEXT}</div>${RELATED}`,
      '<title>Aktuelles</title>',
    ],
    [
      'a page whose title is the faculty',
      `<h1>Fakultät für Physik</h1><div><h2>${TITLE}</h2><p>12.03.2026</p>${TEXT}</div>`,
      '<title>Fakultät für Physik</title>',
    ],
    [
      'a form around everything',
      `<form><div class="content-sidebar-wrap"><h1>${TITLE}</h1><i>12.03.2026</i>${TEXT}</div></form>`,
    ],
    [
      'text with breaks in a table',
      `<table><tr><td><a href="/a1">Start</a></td><td><b>${TITLE}</b><br>12.03.2026<br><br>${LINES.join('<br><br>')}</td></tr></table>`,
    ],
    [
      'a heading that links to itself',
      `<div><h2><a href="/2026/wahl/">${TITLE}</a></h2><small>12.03.2026</small><div>${TEXT}</div></div>${RELATED}`,
    ],
    [
      'a heading with a kicker',
      `<main><h1><span>Hochschulpolitik</span> <span>${TITLE}</span></h1><time>12.03.2026</time>${TEXT}</main>`,
    ],
    [
      'JSON-LD and no heading',
      `<main>${TEXT}</main>`,
      `<script type="application/ld+json">{"@graph":[{"@type":"NewsArticle","headline":"${TITLE}","datePublished":"2026-03-11T23:30:00Z"}]}</script>`,
    ],
    [
      'a block for each paragraph',
      `<main><div><h1>${TITLE}</h1><p class="date">12.03.2026</p></div>${each((line) => `<section><div><div><div><p>${line}</p></div></div></div></section>`, LINES)}${EVENTS}</main>`,
    ],
    [
      'a blog whose name is its first heading',
      `<h1>Campusfunk</h1><div><h2>${TITLE}</h2><p>12.03.2026</p>${TEXT}</div>`,
      `<title>Campusfunk - ${TITLE}</title>`,
    ],
    [
      'a newsroom',
      `<main><h1>Newsroom</h1><h2>${TITLE}</h2><p>12.03.2026</p>${TEXT}</main>`,
      '<title>Newsroom</title>',
    ],
    [
      'TYPO3 with the lead above the marked text',
      `<header><h1>${TITLE}</h1><p>12.03.2026</p><div>${LINES[0]}</div></header><div class="news-single"><p>${LINES[1]}</p></div>`,
    ],
    [
      'a wrapper that is named for its neighbour',
      `<main><h1>${TITLE}</h1><p>12.03.2026</p><div class="text-with-related">${TEXT}</div></main>`,
    ],
    ['a heading that opens with the date', `<main><h1>12.03.2026 - ${TITLE}</h1>${TEXT}</main>`],
    [
      'a page with other dates before and after',
      `<main><ul>${each((s) => `<li><time>01.01.2020</time> ${linked(s)}`)}</ul><h1>${TITLE}</h1><p>12.03.2026</p>${TEXT}<time datetime="2026-06-01"></time></main>`,
    ],
  ])('is read from %s', (_, content, head) => {
    const { title, date, text } = article(content, head);
    expect({ title, date, text: text.replace('12.03.2026\n', '') }).toEqual({
      title: TITLE,
      date: '2026-03-12',
      text: LINES.join('\n'),
    });
  });

  test('keeps a short title that a subtitle follows', () =>
    expect(article(`<h1>Neue Leitung</h1><h2>${LEAD}</h2>${TEXT}`, '<title>Neue Leitung | HSB</title>').title).toBe(
      'Neue Leitung',
    ));

  test('is headed by what the list called it', () => {
    const text = sitePage(`<h1>Was uns am Campus bewegt</h1><h2>${TITLE}</h2>${TEXT}`, {
      head: '<title>Was uns am Campus bewegt</title>',
    });
    expect(parseArticle(page(text), undefined, TITLE).title).toBe(TITLE);
  });

  test('goes on after an element that holds only title and lead, and keeps the headings of folded parts', () => {
    const head = `<article><h1>${TITLE}</h1><p>12.03.2026</p><p>${LEAD}</p></article>`;
    const { text } = article(
      `<main>${head}<div>${TEXT}<h2><button>Anmeldung</button></h2><p>${TEASER}</p></div></main>`,
    );
    expect(text.split('\n')).toEqual([LEAD, ...LINES, 'Anmeldung', TEASER]);
  });

  test('keeps a lead that stands apart, its pictures and tables, and takes no date from its text or its sidebar', () => {
    const body = `${TEXT.repeat(4)}<img data-src="/b.jpg" src="data:,"><table><tr><th>Gruppe<th>Stimmen<tr><td>Senat<td>17</table>`;
    const read = article(
      `<div class="hero"><h1>${TITLE}</h1><p class="intro">${LEAD}</p></div><div><div><div>${body}</div></div></div>${RELATED}`,
    );
    expect(read).toMatchObject({
      date: null,
      imageUrls: [`${ORIGIN}/b.jpg`],
      html: expect.stringContaining('<td>17</td>'),
    });
    expect(read.text.split('\n').slice(0, 2)).toEqual([LEAD, LINES[0]]);
  });

  test.each([
    ['a list', `<main><h1>Neues vom Campus</h1>${each(card)}</main>`],
    ['a flat list', `<main>${LISTS['flat, the date first']}</main>`],
    ['a page for "not found"', `<main><h1>Seite nicht gefunden</h1>${TEXT}</main>`],
    [
      'a picture credit',
      `<article><h1>${TITLE}</h1><figure><img src="a.png"><figcaption>${LEAD}</figcaption></figure></article>`,
    ],
  ])('is not made of %s', (_, content) => expect(codeOf(() => article(content))).toBe('page-not-understood'));

  test('that is cut off is refused', () => {
    const text = sitePage(`<main><h1>${TITLE}</h1><p>12.03.2026</p>${TEXT}</main>`, { head: TITLED });
    expect(codeOf(() => parseArticle(page(text.slice(0, text.indexOf('kürzere')))))).toBe('page-not-understood');
  });
});
