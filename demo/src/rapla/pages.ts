// The demo's Rapla pages. They have the layout of today's Rapla, without tooltips.
import { addDays, calendarWeekOf, type Day, firstOfMonth, mondayOf } from '@hftl/shared/time/days';
import { germanDay, html, type Markup } from '../markup.ts';

export interface RaplaDate {
  title: string;
  day: Day;
  start: string;
  end: string;
  room: string;
  person: string;
}

export const CLASS_NAME = 'DM-TINF25A';
const WEEKDAYS = ['Mo', 'Di', 'Mi', 'Do', 'Fr', 'Sa', 'So'];
const MONTH_NAME = new Intl.DateTimeFormat('de', { month: 'long', year: 'numeric', timeZone: 'UTC' });
const HOURS = Array.from({ length: 12 }, (_, index) => index + 8);

const hourOf = (time: string): number => Number(time.slice(0, 2));
const daysFrom = (first: Day, count: number): Day[] => Array.from({ length: count }, (_, at) => addDays(first, at));

function weekCell(dates: RaplaDate[], hour: number): Markup | undefined {
  const date = dates.find(({ start, end }) => hourOf(start) <= hour && hour <= hourOf(end));
  if (!date) return html`<td class="week_emptycell">&nbsp;</td>`;
  const { title, start, end, room, person } = date;
  if (hourOf(start) < hour) return undefined;
  return html`<td valign="top" class="week_block" rowspan="${hourOf(end) - hour + 1}"><a href="#0">${start}&#160;-${end}<br/>${title}</a><br><span class="person">${person}</span><br><span class="resource">${CLASS_NAME}</span><br><span class="resource">${room}</span></td>`;
}

export function weekTable(day: Day, dates: RaplaDate[]): Markup {
  const days = daysFrom(mondayOf(day), 6);
  const datesOn = (one: Day): RaplaDate[] => dates.filter((date) => date.day === one);
  const headings = days.map(
    (one, at) =>
      html`<td class="week_header" colspan="3"><nobr>${WEEKDAYS[at]} ${germanDay(one).slice(0, 6)}</nobr></td>`,
  );
  const rows = HOURS.map(
    (hour) =>
      html`<tr><th class="week_times" rowspan="1"><nobr>${hour}:00</nobr></th>${days.map(
        (one) =>
          html`<td class="week_smallseparatorcell"></td>${weekCell(datesOn(one), hour)}<td class="week_separatorcell"></td>`,
      )}</tr>`,
  );
  return html`<table class="week_table"><tbody><tr><th class="week_number">KW ${calendarWeekOf(day).week}</th>${headings}</tr><tr></tr>${rows}</tbody></table>`;
}

export function monthTable(day: Day, dates: RaplaDate[]): Markup {
  const block = ({ title, start, end, room, person }: RaplaDate): Markup =>
    html`<div class="month_block"><a href="#0">${start}&#160;-${end} ${CLASS_NAME}, ${room}<br/>${title}</a><br><span class="person">${person}</span></div>`;
  const cell = (one: Day): Markup =>
    html`<td class="month_cell">${
      firstOfMonth(one) === firstOfMonth(day) && [
        html`<div align="right">${Number(one.slice(8))}</div>`,
        dates.filter((date) => date.day === one).map(block),
      ]
    }</td>`;
  const rows = [0, 1, 2, 3, 4, 5].map((week) => daysFrom(addDays(mondayOf(firstOfMonth(day)), 7 * week), 7));
  return html`<h2 class="title">${MONTH_NAME.format(new Date(day))}</h2>
<table class="month_table"><tr>${WEEKDAYS.map((name) => html`<td class="month_header">${name}</td>`)}</tr>
${rows.map((days) => html`<tr>${days.map(cell)}</tr>`)}</table>`;
}
