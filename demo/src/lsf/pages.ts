// The HTML of the demo's LSF: lists of programmes and rooms, and a timetable as a grid or a list.
import { addDays, type Day, weekdayOf } from '@hftl/shared/time/days';
import { germanDay, html, htmlDocument, type Markup, portalLink } from '../markup.ts';
import { headerRow, tableRow } from '../qis/pages.ts';
import type { DemoProgramme, DemoSeries } from './lectures.ts';

const WEEKDAYS = ['Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag', 'Samstag'];
const FIRST_QUARTER = 8 * 4;
const LAST_QUARTER = 21 * 4;

const toQuarterHours = (time: string): number => Number(time.slice(0, 2)) * 4 + Number(time.slice(3)) / 15;

export const demoRoomId = (room: string): string => `${room.charCodeAt(5)}${room.replace(/\D/g, '')}`;

const roomLink = (room: string): Markup =>
  html`<a class="regular" href="${portalLink({ state: 'wplan', act: 'Raum', 'raum.rgid': demoRoomId(room) })}">${room}</a>`;

function lectureLink({ lectureId, title }: DemoSeries): Markup {
  return html`<a class="ver" href="${portalLink({ state: 'verpublish', publishid: lectureId, moduleCall: 'webInfo', publishSubDir: 'veranstaltung' })}">${title}</a>`;
}

export function programmeListPage(programmes: DemoProgramme[]): string {
  const rows = programmes.map(({ id, name, series }) => {
    const planLink = (label: string, semester: number | ''): Markup => {
      const range = { 'r_zuordabstgv.semvonint': semester, 'r_zuordabstgv.sembisint': semester };
      return html`<a href="${portalLink({ state: 'wplan', act: 'stg', ...range, 'k_abstgv.abstgvnr': id })}">${label}</a>`;
    };
    const semesters = [...new Set(series.flatMap(({ studySemester }) => studySemester || []))].map((semester) =>
      planLink(`${semester}. Semester`, semester),
    );
    return html`<tr><td>${name}</td><td>${semesters}</td><td>${planLink('Alle Semester', '')}</td></tr>`;
  });
  return htmlDocument(
    'Studiengangpläne',
    html`<table>${headerRow(['Studiengang', 'Semester', 'Alle'])}${rows}</table>`,
  );
}

export function roomListPage(rooms: string[]): string {
  return htmlDocument(
    'Raumauswahl',
    [...rooms, 'Online-Lehre'].map((room) => html`<div>${roomLink(room)}</div>`),
  );
}

function gridEntry(series: DemoSeries): Markup {
  const { group, start, end, rhythm, room, type, lecturer, timeMark } = series;
  const note = (content: Markup | string): Markup => html`<tr><td class="notiz">${content}</td></tr>`;
  return html`<table><tr><td class="klein">${lectureLink(series)}</td></tr>${group && note(group)}${note(`${start} - ${end} ${timeMark ? `${timeMark} ` : ''}(${rhythm})`)}
${note(html`${room && roomLink(room)}&nbsp;${type}`)}${note(`Durchf. Lehrperson: ${lecturer}`)}</table>`;
}

function gridRow(series: DemoSeries[], quarter: number): Markup {
  const atThisTime = series.filter(
    ({ start, end }) => toQuarterHours(start) <= quarter && quarter < toQuarterHours(end),
  );
  const cells = WEEKDAYS.map((_, index) => {
    const running = atThisTime.filter(({ firstDay }) => weekdayOf(firstDay) === index + 1);
    const [first] = running;
    if (!first) return html`<td class="plan1">&nbsp;</td>`;
    return (
      toQuarterHours(first.start) === quarter &&
      html`<td class="plan2" rowspan="${toQuarterHours(first.end) - quarter}">${running.map(gridEntry)}</td>`
    );
  });
  return html`<tr>${quarter % 4 === 0 && html`<td class="plan_rahmen" rowspan="4">${quarter / 4}</td>`}<td width="0"></td>${cells}</tr>`;
}

/** With `monday` it is one week's grid, which has dates in its header. */
export function gridPage(series: DemoSeries[], monday?: Day): string {
  const termine = series.map(({ id }) => id).join(',');
  const exportLink = portalLink({ state: 'verpublish', status: 'transform', termine, moduleCall: 'iCalendarPlan' });
  const headings = WEEKDAYS.map(
    (day, index) =>
      html`<th class="plan_rahmen">${day}${monday && html`<div class="klein">${germanDay(addDays(monday, index))}</div>`}</th>`,
  );
  const rows = Array.from({ length: LAST_QUARTER - FIRST_QUARTER }, (_, index) =>
    gridRow(series, FIRST_QUARTER + index),
  );
  return htmlDocument(
    'Stundenplan',
    html`${termine && html`<a href="${exportLink}"><img title="iCalendar Export für Outlook"></a>`}
<table><tr><td class="plan_rahmen" colspan="2">Zeit</td>${headings}</tr>${rows}</table>`,
  );
}

export function listPage(allSeries: DemoSeries[]): string {
  const lectures = allSeries.map((series) => {
    const { type, group, firstDay, lastDay, start, end, rhythm, cancellations, lecturer, room, remark } = series;
    const cancelled = cancellations.map(({ day, reason }) => html`${germanDay(day)} ${reason}<br>`);
    const period = `${germanDay(firstDay)} bis ${germanDay(lastDay)}`;
    const cells = [
      WEEKDAYS[weekdayOf(firstDay) - 1] ?? '',
      `${start} bis ${end}`,
      rhythm,
      period,
      html`${cancelled}`,
      lecturer,
      room ? roomLink(room) : '',
      series.remarkLink ? html`${remark} <a href="${series.remarkLink}">Zum virtuellen Raum</a>` : remark,
    ];
    return html`<div class="abstand_veranstaltung"></div><div><h3>${lectureLink(series)}</h3></div><div>${type}&nbsp;&nbsp;2 SWS</div><h3>${group ?? 'Termin'}</h3>
<table>${headerRow(['Tag', 'Zeit', 'Rhythmus', 'Dauer', 'fällt aus am', 'Lehrperson', 'Raum', 'Bemerkung'])}${tableRow('mod_n', cells)}</table>`;
  });
  return htmlDocument('Stundenplan', lectures);
}
