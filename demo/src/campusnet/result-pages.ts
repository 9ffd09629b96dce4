// The pages of the demo's CampusNet that list modules and exams.
import { groupBy, sumOf } from '@hftl/shared/collections';
import type { Semester } from '@hftl/shared/time/semesters';
import { germanDay, germanDecimal, html, type Markup } from '../markup.ts';
import { inventDistribution } from '../qis/exam-pages.ts';
import type { DemoDegree, DemoExam, DemoModule } from '../qis/history.ts';
import { awaitsResult } from '../qis/site.ts';
import { asNumber, linkTo, popUp, say, semesterId, semesterName, signedInPage, type View } from './frame.ts';

type Outcome = Pick<DemoExam, 'grade' | 'status'>;
type Content = Markup | string | false;

const numberOf = ({ number }: DemoModule): string => `T4INF${number}`;
/** CampusNet lists no exam from which the student has withdrawn. */
const examsOf = ({ exams }: DemoModule): DemoExam[] => exams.filter(({ remark }) => !remark);
const lastExamOf = (module: DemoModule): DemoExam | undefined => examsOf(module).findLast(({ type }) => type === 'PL');
const outcomeOf = (module: DemoModule): Outcome => lastExamOf(module) ?? { grade: null, status: 'registered' };
const isPassed = (module: DemoModule): boolean => outcomeOf(module).status === 'passed';
const formOf = (view: View, { type }: DemoExam): string =>
  type === 'PL' ? say(view, 'Klausur', 'Written exam') : say(view, 'Labor', 'Lab');

const cells = (...contents: Content[]): Markup[] => contents.map((content) => html`<td class="tbdata">${content}</td>`);
const headings = (view: View, german: string, english: string): Markup =>
  html`<tr>${say(view, german, english)
    .split(',')
    .map((text) => html`<td class="tbsubhead">${text}</td>`)}</tr>`;

function statusText(view: View, { status }: Outcome): string {
  if (status === 'registered') return '';
  return status === 'passed' ? say(view, 'bestanden', 'passed') : say(view, 'nicht bestanden', 'failed');
}

function gradeText(view: View, { grade, status }: Outcome): string {
  return status === 'registered' ? say(view, 'noch nicht gesetzt', 'not set yet') : germanDecimal(grade) || 'b';
}

function distributionLink(view: View, kind: string, exam: DemoExam | undefined): Content {
  if (!exam?.grade) return false;
  return html`<a href="${linkTo(view, 'GRADEOVERVIEW', `-A${kind}`, `-N${asNumber(exam.record)}`, '-N0')}">Ø</a>`;
}

const detailsLink = (view: View, { number }: DemoModule, text: string): Markup =>
  html`<a href="${linkTo(view, 'RESULTDETAILS', `-N${asNumber(number)}`)}">${text}</a>`;

function choice(name: string, options: [value: string, text: string][], chosen: string): Markup {
  const all = options.map(
    ([value, text]) => html`<option value="${value}" ${value === chosen && 'selected'}>${text}</option>`,
  );
  return html`<select id="${name}" name="${name}">${all}</select>`;
}

function overviewRow(view: View, module: DemoModule): Markup {
  const { grade, status } = outcomeOf(module);
  const icon = { passed: 'pass', failed: 'fail', registered: 'open' }[status];
  const image = html`<img src="/img/individual/${icon}.gif" alt="${statusText(view, { grade, status }) || say(view, 'Offen', 'Open')}">`;
  const title = status === 'registered' ? module.title : detailsLink(view, module, module.title);
  return html`<tr>${cells(numberOf(module), title, '', isPassed(module) && germanDecimal(module.credits), germanDecimal(grade), image)}</tr>`;
}

export function overviewPage(view: View, degrees: DemoDegree[], degree: DemoDegree): string {
  const nameOf = ({ name, programme }: DemoDegree): string => `${name} ${programme}`;
  const passed = degree.modules.filter(isPassed);
  const graded = passed.filter((module) => outcomeOf(module).grade);
  const hundredths = sumOf(graded, (module) => Math.round((outcomeOf(module).grade ?? 0) * 100) * module.credits);
  const average = Math.floor(hundredths / sumOf(graded, ({ credits }) => credits) / 10) / 10 || 0;
  const thesis: DemoModule = { number: degree.code * 1000, title: `${degree.name}arbeit`, credits: 12, exams: [] };
  const sum = ['', germanDecimal(sumOf(passed, ({ credits }) => credits)), '', ''];
  const studies = degrees.map((one): [string, string] => [asNumber(one.code), nameOf(one)]);
  return signedInPage(
    view,
    say(view, 'Studienergebnisse', 'Study results'),
    html`${degrees.length > 1 && choice('study', studies, asNumber(degree.code))}
<table class="nb list students_results"><thead><tr class="tbsubhead"><th colspan="2"></th>
${say(view, 'Datum,Credits,Note,Status', 'Date,Credits,Grade,Status')
  .split(',')
  .map((text) => html`<th>${text}</th>`)}</tr></thead>
<tbody><tr class="subhead level00"><td colspan="6">${nameOf(degree)}</td></tr>
${[...degree.modules, thesis].map((module) => overviewRow(view, module))}
<tr><td colspan="2" class="level00">${say(view, 'Summe', 'Total')}&nbsp;${nameOf(degree)}</td>${sum.map((text) => html`<td class="level00">${text}</td>`)}</tr>
<tr><td colspan="6" class="level00">${say(view, 'Erforderliche Credits für Abschluss', 'Required credits for degree')}: ${degree.name === 'Master' ? '120,0' : '180,0'}</td></tr></tbody></table>
<table class="nb list students_results"><tr><th>${say(view, 'Gesamt-GPA', 'Total GPA')}</th><th>${germanDecimal(average)}</th></tr></table>`,
  );
}

/** Without a known `id`, the page shows the newest semester. */
function chooseSemester(view: View, modules: DemoModule[], id: string): { semester?: Semester; select: Markup } {
  const semesters = [...new Set(modules.flatMap(examsOf).map(({ semester }) => semester))].sort().reverse();
  const semester = semesters.find((one) => semesterId(one) === id) ?? semesters[0];
  const options = semesters.map((one): [string, string] => [semesterId(one), semesterName(view, one)]);
  return { semester, select: choice('semester', options, semester ? semesterId(semester) : '') };
}

export function semesterPage(view: View, modules: DemoModule[], id: string): string {
  const { semester, select } = chooseSemester(view, modules, id);
  const rows = modules
    .filter((module) => examsOf(module).some((exam) => exam.semester === semester))
    .map((module) => {
      const outcome = outcomeOf(module);
      const links = [
        detailsLink(view, module, say(view, 'Prüfungen', 'Exams')),
        distributionLink(view, 'MOFF', lastExamOf(module)),
      ];
      return html`<tr>${cells(numberOf(module), module.title, gradeText(view, outcome), germanDecimal(module.credits), statusText(view, outcome), ...links)}</tr>`;
    });
  const head = headings(view, 'Nr.,Name,Endnote,Credits,Status,,', 'No.,Course name,Final grade,Credits,Status,,');
  return signedInPage(
    view,
    say(view, 'Ergebnisse', 'Results'),
    html`${select}<table class="nb list"><thead>${head}</thead><tbody>${rows}</tbody></table>`,
  );
}

export function detailsPage(view: View, module: DemoModule): string {
  const attempts = [...groupBy(examsOf(module), ({ attempt }) => attempt)].map(([attempt, exams]) => {
    const [total] = exams;
    const rows = exams.map(
      (exam) =>
        html`<tr><td class="tbdata" colspan="2">${semesterName(view, exam.semester)}</td>${cells(formOf(view, exam), germanDay(exam.date), gradeText(view, exam))}</tr>`,
    );
    return html`<tr><td class="level01" colspan="5">${say(view, 'Versuch', 'Attempt')} ${attempt}</td></tr>
<tr><td class="level02" colspan="5">${say(view, 'Modulabschlussleistungen', 'Final module requirements')}</td></tr>${rows}
<tr><td class="level02"></td><td class="level02" colspan="3">${say(view, 'Gesamt', 'Total')} ${attempt}</td><td class="level02">${germanDecimal(total.grade)}&nbsp;${statusText(view, total)}</td></tr>`;
  });
  const head = headings(view, 'Versuch,,Prüfung,Datum,Bewertung', 'Attempt,,Exam,Date,Grade');
  return popUp(
    html`<form name="courseform"><h1>${numberOf(module)}&nbsp; ${module.title}</h1><table class="tb">${head}${attempts}</table></form>`,
  );
}

/** The semester 999 stands for all of them. */
export function singleExamsPage(view: View, modules: DemoModule[], id: string): string {
  const { semester, select } = chooseSemester(view, modules, id);
  const rows = modules.flatMap((module) =>
    examsOf(module)
      .filter((exam) => id === '999' || exam.semester === semester)
      .map((exam) => {
        const name = html`${numberOf(module)}&nbsp;&nbsp;${module.title}<br>${formOf(view, exam)}`;
        return html`<tr>${cells(name, germanDay(exam.date), gradeText(view, exam), statusText(view, exam), distributionLink(view, 'EXEV', exam))}</tr>`;
      }),
  );
  const chosen = id === '999' ? choice('semester', [[id, say(view, '<Alle>', '<All>')]], id) : select;
  const head = headings(view, 'Name,Datum,Note,,', 'Name,Date,Grade,,');
  return signedInPage(
    view,
    say(view, 'Prüfungsergebnisse', 'Exam results'),
    html`${chosen}<table class="nb list"><thead>${head}</thead><tbody>${rows}</tbody></table>`,
  );
}

/** Like the real one, its link "Abmelden" withdraws from an exam. */
export function registeredExamsPage(view: View, modules: DemoModule[]): string {
  const rows = modules.flatMap((module) =>
    module.exams.filter(awaitsResult).map((exam) => {
      const withdraw = html`<a href="${linkTo(view, 'EXAMUNREG', `-N${asNumber(exam.record)}`)}">${say(view, 'Abmelden', 'Deregister')}</a>`;
      return html`<tr>${cells(numberOf(module), module.title, formOf(view, exam), `${germanDay(exam.date)} 09:00-10:30`, withdraw)}</tr>`;
    }),
  );
  const head = headings(view, 'Nr.,Veranstaltung/Modul,Name,Datum,', 'No.,Course/Module,Name,Date,');
  const { select } = chooseSemester(view, modules, '');
  return signedInPage(
    view,
    say(view, 'Prüfungen', 'Exams'),
    html`${select}<table class="nb list"><thead>${head}</thead><tbody>${rows}</tbody></table>`,
  );
}

const GRADES = [1, 1.3, 1.7, 2, 2.3, 2.7, 3, 3.3, 3.7, 4, 5];

export function distributionPage(view: View, exam: DemoExam): string {
  const { ranges } = inventDistribution(exam) ?? {};
  if (!ranges)
    return popUp(
      html`<h2>${exam.title}</h2><div class="tbdata">${say(view, 'noch nicht gesetzt', 'not set yet')}</div>`,
    );
  const countOf = (grade: number): number => Math.ceil((ranges.find(({ to }) => grade <= to)?.count ?? 0) / 3);
  const participants = sumOf(GRADES, countOf);
  const average = sumOf(GRADES, (grade) => grade * countOf(grade)) / participants;
  return popUp(html`<h2>${exam.title}</h2><table class="nb">
<tr>${[say(view, 'Noten', 'Grades'), ...GRADES.map(germanDecimal)].map((text) => html`<td class="tbsubhead">${text}</td>`)}</tr>
<tr>${cells(say(view, 'Anzahl', 'Count'), ...GRADES.map((grade) => String(countOf(grade))))}</tr></table>
<div class="tbdata">${say(view, 'Durchschnitt', 'Average')}: ${germanDecimal(average)}</div>
<div class="tbdata">${say(view, 'Vorliegende Ergebnisse', 'Available results')}: ${participants}</div>`);
}
