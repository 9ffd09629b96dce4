import { weekdayOf } from '@hftl/shared/days';
import { html, htmlDocument, type Markup, portalLink } from '../markup.ts';
import type { DemoProgramme, DemoSeries } from './lectures.ts';

const WEEKDAYS = ['Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag'];
const FIRST_QUARTER = 8 * 4;
const LAST_QUARTER = 20 * 4;

const quarterOf = (time: string): number => Number(time.slice(0, 2)) * 4 + Number(time.slice(3)) / 15;

export function programmeListPage(programmes: DemoProgramme[]): string {
  const rows = programmes.map(({ id, name }) => {
    const about = portalLink({ state: 'verpublish', publishContainer: 'stgContainer', publishid: id });
    const plan = portalLink({
      state: 'wplan',
      act: 'stg',
      pool: 'stg',
      show: 'plan',
      'k_parallel.parallelid': '',
      'k_abstgv.abstgvnr': id,
    });
    return html`<tr><td><a href="${about}">${name}</a></td><td><a href="${plan}">Alle Semester</a></td></tr>`;
  });
  return htmlDocument('Studiengangpläne', html`<table><tr><th>Studiengang</th><th>Plan</th></tr>${rows}</table>`);
}

function gridEntry({ lectureId, title, group, start, end, rhythm, room, type, lecturer }: DemoSeries): Markup {
  const note = (content: Markup | string): Markup => html`<tr><td class="notiz">${content}</td></tr>`;
  const lecture = portalLink({
    state: 'verpublish',
    publishid: lectureId,
    moduleCall: 'webInfo',
    publishSubDir: 'veranstaltung',
  });
  const roomLink =
    room && html`<a href="${portalLink({ state: 'wplan', act: 'Raum', 'raum.rgid': room })}">${room}</a>`;
  return html`<table><tr><td class="klein"><a class="ver" href="${lecture}">${title}</a></td></tr>
${group && note(group)}${note(`${start} - ${end} (${rhythm})`)}${note(html`${roomLink}&nbsp;${type}`)}${note(`Durchf. Lehrperson: ${lecturer}`)}</table>`;
}

function gridRow(series: DemoSeries[], quarter: number): Markup {
  const cells = WEEKDAYS.map((_, index) => {
    const running = series.filter(
      ({ firstDay, start, end }) =>
        weekdayOf(firstDay) === index + 1 && quarterOf(start) <= quarter && quarter < quarterOf(end),
    );
    const [first] = running;
    if (!first) return html`<td class="plan1">&nbsp;</td>`;
    return (
      quarterOf(first.start) === quarter &&
      html`<td class="plan2" rowspan="${quarterOf(first.end) - quarter}">${running.map(gridEntry)}</td>`
    );
  });
  return html`<tr>${quarter % 4 === 0 && html`<td class="plan_rahmen" rowspan="4">${quarter / 4}</td>`}<td width="0"></td>${cells}</tr>`;
}

export function gridPage(series: DemoSeries[]): string {
  const termine = series.map(({ id }) => id).join(',');
  const exportLink = portalLink({ state: 'verpublish', status: 'transform', termine, moduleCall: 'iCalendarPlan' });
  const rows = Array.from({ length: LAST_QUARTER - FIRST_QUARTER }, (_, index) =>
    gridRow(series, FIRST_QUARTER + index),
  );
  return htmlDocument(
    'Stundenplan',
    html`${termine && html`<a href="${exportLink}"><img title="iCalendar Export für Outlook"></a>`}
<table><tr><td class="plan_rahmen" colspan="2">Zeit</td>${WEEKDAYS.map((day) => html`<th class="plan_rahmen">${day}</th>`)}</tr>${rows}</table>`,
  );
}
