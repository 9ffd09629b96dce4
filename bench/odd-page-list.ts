// Pages that a campus could serve, and that would stall or kill a server which reads them carelessly.

import { calendarExport } from '../demo/src/lsf/export.ts';
import { programmesIn } from '../demo/src/lsf/lectures.ts';
import { listPage, programmeListPage, roomListPage } from '../demo/src/lsf/pages.ts';
import type { PageName } from '../demo/src/site.ts';
import { campusDayAt } from '../shared/src/time/campus-time.ts';
import { semesterOf } from '../shared/src/time/semesters.ts';
import { transcript } from './scale.ts';

export interface OddPage {
  what: string;
  /** The demo's page that it replaces. */
  page: PageName;
  /** The route that reads it, below `/api/CAMPUS`. */
  path: string;
  expected: 'read' | 'too-large' | 'page-not-understood';
  make(): string;
}

const [PROGRAMME] = programmesIn(semesterOf(campusDayAt(Date.now())));
if (!PROGRAMME) throw new Error('The demo has no programme.');
const PLAN = `/timetable/${PROGRAMME.id}`;
const SENTENCE = 'Die Bibliothek hat in der Prüfungszeit länger geöffnet, auch am Wochenende. ';

const times = <Value>(length: number, make: (index: number) => Value): Value[] =>
  Array.from({ length }, (_, index) => make(index));
const repeat = (count: number, make: (index: number) => string): string => times(count, make).join('');
const document = (body: string): string => `<!doctype html><html><body><h1>Aktuelles</h1>${body}</body></html>`;

const newsList = (items: number, text: string): string =>
  document(
    repeat(
      items,
      (index) =>
        `<div><h2><a href="/artikel/${index}">Meldung Nummer ${index}</a></h2><time>01.10.2026</time><p>${text}</p></div>`,
    ),
  );

const feed = (items: number): string =>
  `<rss version="2.0"><channel><title>Aktuelles</title>${repeat(
    items,
    (index) =>
      `<item><title>Meldung ${index}</title><link>https://campus.example/${index}</link><description><![CDATA[${`<p>${SENTENCE}</p>`.repeat(20)}]]></description></item>`,
  )}</channel></rss>`;

const listWithLecturers = (count: number): string =>
  listPage(PROGRAMME.series.map((series, index) => (index === 0 ? { ...series, lecturer: 'NAMES' } : series))).replace(
    'NAMES',
    repeat(count, (index) => `<a href="?personal.pid=${index}">Linse${index}, Lea</a><br>`),
  );

const exportWithForeignSeries = (count: number): string =>
  calendarExport([
    ...PROGRAMME.series,
    ...times(count, (index) =>
      PROGRAMME.series.slice(0, 1).map((one) => ({ ...one, id: 900_000 + index, title: `Fach ${index}` })),
    ).flat(),
  ]);

const resultRows = (rows: number, title = 'Fach'): string =>
  document(
    `<a href="?category=auth.logout">Abmelden</a><table><tr><th>Nr.<th>Prüfungstext<th>Note${repeat(rows, (index) => `<tr><td>${index}<td>${title} ${index}<td>2,0`)}</table>`,
  );

const menu = (meals: number): string =>
  `<openmensa><canteen><day date="2026-11-11"><category name="Essen">${repeat(meals, (index) => `<meal><name>Suppe ${index}</name><price role="student">2.50</price></meal>`)}</category></day></canteen></openmensa>`;

type Row = [what: string, page: PageName, path: string, expected: OddPage['expected'], make: () => string];

const ROWS: Row[] = [
  ['LSF list, 400 links in a cell', 'plan-list', PLAN, 'read', () => listWithLecturers(400)],
  ['LSF list, 10,000 links in a cell', 'plan-list', PLAN, 'read', () => listWithLecturers(10_000)],
  ['LSF export, 2,000 foreign series', 'calendar', PLAN, 'page-not-understood', () => exportWithForeignSeries(2000)],
  [
    '1,500 programmes',
    'programmes',
    '/programmes',
    'read',
    () => programmeListPage(times(1500, (index) => ({ ...PROGRAMME, id: index, name: `Fach ${index}` }))),
  ],
  ['5,000 rooms', 'rooms', '/rooms', 'read', () => roomListPage(times(5000, (index) => `Haus A ${index}`))],
  ['transcript, 570 rows', 'grades', '/grades', 'read', () => transcript(10)],
  ['transcript, 100,000 asterisks', 'grades', '/grades', 'read', () => resultRows(1, '*'.repeat(100_000))],
  [
    'transcript, 50,000 tags in a cell',
    'grades',
    '/grades',
    'read',
    () => resultRows(1, `${'<br>'.repeat(50_000)}Optik`),
  ],
  ['transcript, 17,000 rows', 'grades', '/grades', 'too-large', () => transcript(300)],
  ['transcript, 17,000 short rows', 'grades', '/grades', 'too-large', () => resultRows(17_000)],
  ['feed, 3,000 items in 5 MB', 'news', '/news', 'read', () => feed(3000)],
  ['news archive, 3,000 items', 'news', '/news', 'read', () => newsList(3000, SENTENCE)],
  [
    'news page, 7 MB of pasted photos',
    'news',
    '/news',
    'read',
    () => newsList(7, `<img src="data:image/jpeg;base64,${'A'.repeat(1_000_000)}">`),
  ],
  ['news page, 7 MB of text', 'news', '/news', 'too-large', () => newsList(100, SENTENCE.repeat(900))],
  [
    'news page, 100 links of 200 kB',
    'news',
    '/news',
    'too-large',
    () => `<base href="/${'a'.repeat(200_000)}/">${newsList(100, SENTENCE).replaceAll('"/artikel', '"artikel')}`,
  ],
  ['news page, 200,000 tags', 'news', '/news', 'too-large', () => document('<b>x</b>'.repeat(100_000))],
  ['menu, 3,000 meals', 'canteen-feed', '/mensa/cafeteria', 'read', () => menu(3000)],
  ['menu, 100,000 levels deep', 'canteen-feed', '/mensa/cafeteria', 'too-large', () => '<day>'.repeat(100_000)],
];

export const ODD_PAGES = ROWS.map(
  ([what, page, path, expected, make]): OddPage => ({ what, page, path, expected, make }),
);
