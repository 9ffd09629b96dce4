// The HTML of the demo's QIS: login, menu, the tree of degrees and the table of grades.
import { sumOf } from '@hftl/shared/collections';
import { germanDay, germanDecimal, html, htmlDocument, type Markup, portalLink, semesterLabel } from '../markup.ts';
import { PORTAL_PATH } from '../paths.ts';
import type { DemoDegree, DemoExam, DemoModule } from './history.ts';

const STATUS_WORDS = { passed: 'bestanden', failed: 'nicht bestanden', registered: 'angemeldet' };
const RESULT_HEADINGS = [
  'Prüfungsnr.',
  'Prüfungstext',
  'Prf.Art',
  'Semester',
  'Note',
  'Status',
  'Credit Points',
  'Vermerk',
  'Versuch',
  'Prüfungsdatum',
];

const degreeNode = ({ code }: DemoDegree): string => `auswahlBaum|abschluss:abschl=${code},stgnr=1`;
export const programmeNode = (degree: DemoDegree): string => `${degreeNode(degree)}|studiengang:stg=${degree.code}1`;

export function tableRow(cellClass: string, cells: (Markup | string | number)[]): Markup {
  return html`<tr>${cells.map((cell) => html`<td class="${cellClass}">${cell}&nbsp;</td>`)}</tr>`;
}

export function headerRow(headings: string[]): Markup {
  return html`<tr>${headings.map((heading) => html`<th class="tabelleheader">${heading}</th>`)}</tr>`;
}

export function loginPage(sessionId: string, token: string, notice = ''): string {
  const action = `${PORTAL_PATH};jsessionid=${sessionId}?state=user&type=1&category=auth.login&startpage=portal.vm`;
  return htmlDocument(
    'Anmeldung',
    html`<h1>Prüfungsportal</h1>${notice && html`<span class="newSessionMsg nobr">${notice}</span>`}
<form name="loginform" method="post" action="${action}"><input type="hidden" name="formToken" value="${token}">
<label>Benutzerkennung <input type="text" name="asdf"></label> <label>Passwort <input type="password" name="fdsa"></label>
<input type="submit" name="submit" value="Anmelden"></form>`,
  );
}

export function signedInPage(title: string, content: Markup): string {
  const logout = portalLink({ state: 'user', type: 4, re: 'last', category: 'auth.logout' });
  const menu = portalLink({
    state: 'change',
    type: 1,
    moduleParameter: 'studyPOSMenu',
    nextdir: 'change',
    next: 'menu.vm',
  });
  return htmlDocument(
    title,
    html`<div class="divloginstatus"><a href="${logout}"><u>A</u>bmelden</a> Demo-Konto in der Rolle: Student/-in</div>
<ul class="menue"><li><a href="${menu}">Prüfungsverwaltung</a></li></ul><div class="content"><h1>${title}</h1>${content}</div>`,
  );
}

export function menuPage(asi: string): string {
  const entry = (state: string, label: string): Markup =>
    html`<li><a href="${portalLink({ state, next: 'tree.vm', asi })}">${label}</a></li>`;
  return signedInPage(
    'Prüfungsverwaltung',
    html`<ul>${entry('prfAnmStudent', 'Prüfungsan- und -abmeldung')}${entry('examsinfosStudent', 'Info über angemeldete Prüfungen')}${entry('notenspiegelStudent', 'Notenspiegel')}</ul>`,
  );
}

/** As in QIS, the link to the grades is on a programme, which shows only after its degree has been opened. */
export function treePage(state: string, degrees: DemoDegree[], openNode: string | null, asi: string): string {
  const items = degrees.map((degree) => {
    const open = openNode === degreeNode(degree);
    const toggle = portalLink({ state, next: 'tree.vm', nodeID: degreeNode(degree), expand: Number(open), asi });
    const list = portalLink({
      state,
      next: 'list.vm',
      createInfos: 'Y',
      nodeID: programmeNode(degree),
      expand: 0,
      asi,
    });
    return html`<li class="treelist"><a href="${toggle}">Abschluss ${degree.code} ${degree.name}</a>
${open && html`<ul class="treelist"><li class="treelist">${degree.programme} <a href="${list}"><img alt="Leistungen anzeigen"></a></li></ul>`}</li>`;
  });
  return signedInPage('Auswahl', html`<ul class="treelist">${items}</ul>`);
}

const passedExam = ({ exams }: DemoModule): DemoExam | undefined =>
  exams.find(({ type, status }) => type === 'PL' && status === 'passed');

function moduleRows(module: DemoModule, degree: DemoDegree, asi: string): Markup {
  const passed = passedExam(module);
  const examRows = module.exams.map((exam) => {
    const nodeID = `${programmeNode(degree)}|pruefung:labnr=${exam.record}`;
    const link = portalLink({ state: 'notenspiegelStudent', next: 'list.vm', nodeID, expand: 0, asi });
    const grade = html`${germanDecimal(exam.grade)} ${exam.grade && html`<a href="${link}"><img alt="Klassenspiegel"></a>`}`;
    const credits = germanDecimal(exam === passed ? module.credits : 0);
    const { number, title, type, semester, status, remark, attempt, date } = exam;
    return tableRow('tabelle1_alignleft', [
      number,
      title,
      type,
      semesterLabel(semester),
      grade,
      STATUS_WORDS[status],
      credits,
      remark,
      attempt,
      germanDay(date),
    ]);
  });
  const state = passed
    ? [germanDecimal(passed.grade), 'bestanden', germanDecimal(module.credits)]
    : ['', 'Prüfung vorhanden', '0,0'];
  return html`${tableRow('qis_konto', [module.number, module.title, '', '', ...state, '', '', ''])}${examRows}`;
}

export function gradesPage(degree: DemoDegree, asi: string): string {
  const credits = sumOf(degree.modules, (module) => (passedExam(module) ? module.credits : 0));
  return signedInPage(
    'Notenspiegel',
    html`<table summary="Liste der Stammdaten des Studierenden"><tr><th>Name des Studierenden</th><td>Demo-Konto</td></tr></table>
<table>${headerRow(RESULT_HEADINGS)}${tableRow('qis_kontoOnTop', [8999, 'Gesamtkonto', '', '', '', '', germanDecimal(credits), '', '', ''])}
${degree.modules.map((module) => moduleRows(module, degree, asi))}</table>`,
  );
}
