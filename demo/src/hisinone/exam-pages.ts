// The HTML of the demo's HISinOne for registered exams and for an exam's distribution of grades.
import { germanDay, germanDecimal, html, semesterLabel } from '../markup.ts';
import { inventDistribution } from '../qis/exam-pages.ts';
import type { DemoExam } from '../qis/history.ts';
import { portalPage } from './pages.ts';

export function enrolmentsPage(token: string, exams: DemoExam[]): string {
  const sections = exams.map(
    ({ number, title, date, semester }) => html`<h2>Prüfung: ${number} ${title}</h2>
<table><tr><td>${germanDay(date)} von 09:00 bis 10:30 in Raum Haus A - Audimax</td>
<td><div>Ihr aktueller Status: zugelassen</div><div>Semester der Leistung: ${semesterLabel(semester)}</div></td></tr></table>`,
  );
  const none = html`<p>Sie haben bisher keine Veranstaltungen belegt und keine Prüfungen angemeldet.</p>`;
  return portalPage(token, html`<form id="studentOverviewForm">${exams.length > 0 ? sections : none}</form>`);
}

export function chartAnswer(exam: DemoExam): string {
  const found = inventDistribution(exam);
  const chart = found && {
    xAxis: found.ranges.map(({ from, to }) => `${germanDecimal(from)} - ${germanDecimal(to)}`),
    yAxis: found.ranges.map(({ count }) => count),
    allN: found.participants,
    meanValue: found.average,
  };
  const graph = html`<div id="graphPlaceholder" data-barcharts="${JSON.stringify({ barCharts: chart ? [chart] : [] })}"></div>`;
  return `<partial-response><changes><update id="examsReadonly:overlays"><![CDATA[${graph.source}]]></update></changes></partial-response>`;
}
