import { expect, test } from 'vitest';
import { readPlanPages } from '../src/own-calendar/pages.ts';
import { parseSavedCalendar } from '../src/own-calendar/saved.ts';
import { exportAddress, pageAddress } from '../src/rapla/addresses.ts';
import { planPages } from '../src/rapla/plan-pages.ts';
import { anonymise } from '../src/report/anonymise.ts';

const TODAY = '2026-11-11';
const HOST = 'https://rapla.campus.example';
const pageOf = (body, query = '') => ({ url: `${HOST}/rapla/calendar?key=k${query}`, text: `<body>${body}</body>` });
const eventsIn = (body, query) => parseSavedCalendar(pageOf(body, query), TODAY).events;
const block = (label, rows = 1, rest = '') => `<td class="week_block" rowspan=${rows}><a href="#1">${label}</a>${rest}`;
const week = (headings, ...rows) =>
  `<table class="week_table"><tr><th class="week_number">KW</th>${headings
    .map((heading) => `<td class="week_header" colspan=2>${heading}</td>`)
    .join('')}</tr><tr></tr>${rows.map((row) => `<tr><th>8:00</th>${row}</tr>`).join('')}</table>`;
const LECTURE = block('08:15&#160;-09:45<br/>Optik');
const NEW_YEAR = week(['Do 31.12.', 'Fr 01.01.'], `${LECTURE}<td></td>${LECTURE}<td></td>`);
const month = (label, heading = 'Dezember 2026') =>
  `<h2>${heading}</h2><table class="month_table"><tr><td class="month_cell"><div>31</div>
  <div class="month_block"><a href="#0">${label}</a><br><span class="person"></span></div></td></tr></table>`;

test.each([
  ['/rapla/calendar?key=a-b_c&salt=1', '/rapla/ical?key=a-b_c&salt=1', '/rapla/calendar?key=a-b_c&salt=1'],
  ['/rapla/internal_calendar?user=u&file=A+1', '/rapla/ical?user=u&file=A+1', '/rapla/calendar?user=u&file=A+1'],
  ['/rapla/ical?key=k&amp;salt=1&pages=9', '/rapla/ical?key=k&salt=1', '/rapla/calendar?key=k&salt=1'],
  ['/rapla/calendar.csv?key=k&salt=1', '/rapla/ical?key=k&salt=1', '/rapla/calendar?key=k&salt=1'],
  ['/rapla?key=k&day=7&month=9&year=2020&next=%3E%3E', '/rapla?page=ical&key=k', '/rapla?key=k'],
  [
    '/rapla?page=calendar&user=m%FCller&file=f&today=Heute',
    '/rapla?page=ical&user=m%FCller&file=f',
    '/rapla?page=calendar&user=m%FCller&file=f',
  ],
])('the addresses that belong to %s', (pasted, ical, calendar) => {
  const url = new URL(HOST + pasted);
  expect(exportAddress(url).href).toBe(`${HOST}${ical}&complete=true`);
  expect(pageAddress(url, '2027-01-04', 3).href).toBe(`${HOST}${calendar}&day=4&month=1&year=2027&pages=3`);
});

const chooser = (day, month, year) =>
  Object.entries({ day, month, year })
    .map(([name, value]) => `<select name=${name}><option>1</option><option selected>${value}</option></select>`)
    .join('');

test.each([
  ['an address in December', '', '&day=28&month=12&year=2020', 2020],
  ['an address in January', '', '&day=2&month=1&year=2021', 2020],
  ['the date chooser, which outranks the address', chooser(1, 1, 2016), '&day=2&month=1&year=2021', 2015],
  ['today', '', '', 2026],
])('a week across New Year takes its years from %s', (_, form, query, year) => {
  const starts = eventsIn(form + NEW_YEAR, query).map(({ start }) => start);
  expect(starts).toEqual([`${year}-12-31T08:15`, `${year + 1}-01-01T08:15`]);
});

test.each([
  ['Th 31/12', 'Fr 01/01', 'Sa 02/01'],
  ['Th 12/31', 'Fr 1/1', 'Sa 1/2'],
])('a server that is set to English heads a day with %s', (...headings) => {
  const events = eventsIn(week(headings, `${LECTURE}<td></td>`.repeat(3)), '&day=28&month=12&year=2026');
  expect(events.map(({ start }) => start.slice(0, 10))).toEqual(['2026-12-31', '2027-01-01', '2027-01-02']);
});

test('a block keeps its day beside a longer one, and the class is no room', () => {
  const people = '<br><span class="person">Muster, Kim,</span>';
  const resources = ['STG-TINF25A', 'HOR-TINF2024', 'HOR-120', 'TINF20B2', 'A 1'].map(
    (one) => `<br><span class=resource>${one}</span>`,
  );
  const tooltip = '<span class="tooltip"><div>Di 07:00-08:00</div><table><tr><td>Raum 9</td></tr></table></span>';
  const events = eventsIn(
    week(
      ['Mo 09.11.', 'Di 10.11.'],
      `${block('08:00&#160;-12:00<br>Labor', 2)}${block('08:00&#160;-12:00<br>Physik (fällt aus)', 2)}<td></td><td></td>`,
      `${block(`09:00&#160;-10:00<br>Optik${tooltip}`, 1, people + resources.join(''))}<td></td>`,
    ),
  );
  expect(events).toMatchObject([
    { title: 'Labor', start: '2026-11-09T08:00', room: null, cancelled: false },
    { title: 'Physik', start: '2026-11-09T08:00', cancelled: true },
    { title: 'Optik', start: '2026-11-10T09:00', room: 'A 1, HOR-120', lecturers: ['Muster, Kim'] },
  ]);
});

test.each([
  ['8:00&#160;-9:30 MOS-TPMH19A, F 3.360<br>Optik', '12-31T08:00', '12-31T09:30', { room: 'F 3.360', title: 'Optik' }],
  ['18:00 2.04<br>Feier', '12-31T18:00', '01-01T00:00', { room: '2.04', allDay: false }],
  ['18:00&#160;-00:00<br>Feier', '12-31T18:00', '01-01T00:00', { room: null }],
  ['&#160;-12:00 Aula<br>Feier', '12-31T00:00', '12-31T12:00', { room: 'Aula' }],
  ['18:00&#160;-<br>Feier', '12-31T18:00', '01-01T00:00', { room: null, allDay: false }],
  ['18:00&#160;- 2.04<br>Feier', '12-31T18:00', '01-01T00:00', { room: '2.04' }],
  ['&#160;- Aula<br>Feier', '12-31T00:00', '01-01T00:00', { room: 'Aula', allDay: true }],
  ['00:00 -Abgabe<br>', '12-31T00:00', '01-01T00:00', { title: 'Abgabe', room: null }],
  ['9:00 AM&#160;-0:30 PM Aula<br>Feier', '12-31T09:00', '12-31T12:30', { room: 'Aula' }],
  ['12:15 PM&#160;-1:00 PM<br>Feier', '12-31T12:15', '12-31T13:00', { room: null }],
  [' Aula<br>Silvester', '12-31T00:00', '01-01T00:00', { room: 'Aula', allDay: true }],
  ['<br>Silvester', '12-31T00:00', '01-01T00:00', { title: 'Silvester', allDay: true }],
  ['08:00&#160;-09:00 &#160;&#160;???', '12-31T08:00', '12-31T09:00', { title: '???', room: null }],
])('the block "%s"', (label, start, end, rest) => {
  const [event] = eventsIn(month(label));
  expect([event.start.slice(5), event.end.slice(5)]).toEqual([start, end]);
  expect(event).toMatchObject(rest);
});

test.each([
  '8.15 -9.45',
  '8:15 -9.45',
  '8:15 -25:00',
  '23:00 -24:30',
  '08:00 -10:00 PM 3',
  '25:00 -26:00',
  '10:00 -09:00',
])('%s is named, not guessed', (times) => {
  expect(readPlanPages(planPages, [pageOf(month(`${times}<br>Optik`))], TODAY)).toMatchObject({
    events: [],
    skipped: [{ title: 'Optik', reason: 'unreadable-date' }],
    lostSeries: [{ title: 'Optik' }],
  });
});

test('a report shows how the page is built, but neither its key nor its dates', () => {
  const form = '<form action="/rapla/calendar?key=Geheim"><input type=hidden name=key value=Geheim></form>';
  const { text } = anonymise(pageOf(form + NEW_YEAR), { secrets: [] });
  expect(text).toMatch(/class="week_table".*class="week_header".*class="week_block"/s);
  expect(text).not.toMatch(/Geheim|Optik|08:15/);
});

const WEEK = pageOf(week(['Mo 09.11.', 'Di 10.11.'], LECTURE));

test.each([
  ['a weekday that does not fit the year', [pageOf(NEW_YEAR, '&day=1&month=1&year=2024')], 'cannot be read'],
  ['a view by rooms', [pageOf(week(['Aula', 'Labor'], LECTURE))], 'cannot be read'],
  ['a month without its heading', [pageOf(month('08:00 -09:00<br>Optik', 'TINF25A'))], 'cannot be read'],
  ['a day that the month lacks', [pageOf(month('08:00 -09:00<br>Optik', 'April 2026'))], 'cannot be read'],
  ['a block outside the days', [pageOf(`${NEW_YEAR}<div class=month_block>Optik</div>`)], 'outside its days'],
  ['a page that is cut off', [{ ...WEEK, text: WEEK.text.replace(/<\/table>.*/, '') }], 'cut off'],
  ['a missing week', [WEEK, pageOf(week(['Mo 23.11.', 'Di 24.11.']))], 'do not go on after 2026-11-15'],
  ['the same week again', [WEEK, WEEK], 'do not go on'],
  ['the day view', [pageOf(week(['Mo 09.11.'])), pageOf(week(['Mo 16.11.']))], 'do not go on'],
])('%s gives no plan', (_, pages, message) => {
  expect(() => readPlanPages(planPages, pages, TODAY)).toThrow(message);
});
