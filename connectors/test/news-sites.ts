// Invented news sites. Each page has the menus, sidebars and other dated things that real ones have.
export const STORIES = [
  ['Senat wählt eine neue Präsidentin', '2026-03-12', '12.03.2026', '12. März 2026'],
  ['Mensa öffnet ab 01.04.2026 länger', '2026-03-05', '05.03.2026', '5. März 2026'],
  ['Preis für Roboter aus dem Labor', '2026-02-20', '20.02.2026', '20. Februar 2026'],
  ['Bibliothek verleiht jetzt Werkzeug', '2026-01-08', '08.01.2026', '8. Januar 2026'],
].map(([title, date, dotted, worded], index) => ({ title, date, dotted, worded, path: `/meldung/nr-${index}` }));

export const TEASER = 'Wer dabei sein möchte, meldet sich bis zum 30.06.2026 im Studienbüro an.';
export const each = (template, stories = STORIES) => stories.map(template).join('\n');

export const card = ({ title, dotted, path }) =>
  `<div class="card"><span>${dotted}</span><h3><a href="${path}">${title}</a></h3><p>${TEASER}</p></div>`;

export const EVENTS = `<section><div><h2>Nächste Termine</h2></div>${[1, 2, 3, 4, 5, 6]
  .map((day) =>
    card({ title: `Ringvorlesung über Teil ${day} der Welt`, dotted: `0${day}.07.2026`, path: `/t/${day}` }),
  )
  .join('')}</section>`;

export const sitePage = (content, { head = '<title>Hochschule Beispiel</title>', menu = '' } = {}) =>
  `<!doctype html><html><head>${head}</head><body class="page has-sidebar"><div class="cookie-note"><p>Wir verwenden Cookies, um diese Seiten für Sie zu verbessern, und erklären das gern in aller Länge, wenn Sie es wünschen.</p></div>
<header><h1><a href="/">Hochschule Beispiel</a></h1><nav><ul><li><a href="/studium">Studium</a></li>${menu}</ul></nav></header>
<div id="wrap">${content}<aside><h2>Meistgelesen</h2>${[1, 2, 3, 4, 5]
    .map((day) =>
      card({ title: `Eine viel gelesene alte Seite ${day}`, dotted: `0${day}.05.2020`, path: `/alt/${day}` }),
    )
    .join('')
    .repeat(Number(content.includes('nr-') || content.includes('Absatz')))}</aside></div>
<footer><p>Hochschule Beispiel, Am Campus 1, 00000 Beispielstadt, Telefon 0123 456</p><p>Zuletzt geändert: 01.12.2026</p></footer></body></html>`;

export const feedOf = (stories) =>
  `<rss version="2.0"><channel><title>K</title>${each(({ title, path, date }) => `<item><title>${title}</title><link>${path}</link><pubDate>${date}</pubDate></item>`, stories)}</channel></rss>`;
