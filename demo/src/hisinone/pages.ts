// The addresses of the demo's HISinOne, and the HTML of its start page and its tree of results.
import { germanDay, html, htmlDocument, type Markup } from '../markup.ts';
import type { DemoDegree } from '../qis/history.ts';

export const BASE_PATH = '/hisinone';
export const START_PATH = `${BASE_PATH}/pages/cs/sys/portal/hisinoneStartPage.faces`;
export const RESULTS_PATH = `${BASE_PATH}/pages/sul/examAssessment/personExamsReadonly.xhtml`;
export const EXAMS_PATH = `${BASE_PATH}/pages/cm/exa/enrollment/info/start.xhtml`;
export const SIGN_ON_PATH = `${BASE_PATH}/api/identityprovider/redirect/1/login`;
export const CALLBACK_PATH = `${BASE_PATH}/api/v1/cs/psv/callback/saml`;
export const PROVIDER_PATH = '/idp/profile/SAML2/Redirect/SSO';
export const TREE_ID = 'examsReadonly:overviewAsTreeReadonly:tree';

const STATUS_CODES = { passed: 'BE', failed: 'NB', registered: 'AN' };
const TITLE_SPAN = 4;

function loginForm(id: string, token: string): Markup {
  return html`<form id="${id}" method="post" action="${BASE_PATH}/rds?state=user&amp;type=1&amp;category=auth.login">
<input type="hidden" name="ajax-token" value="${token}"><input name="asdf"><input type="password" name="fdsa"><button name="submit">Anmelden</button></form>`;
}

/** As in HISinOne, every page has a hidden login form, for when the session expires. */
function frame(title: string, token: string, content: Markup): string {
  return htmlDocument(
    title,
    html`${content}<div style="display:none"><h2>Sitzung abgelaufen</h2>${loginForm('sessionTimeoutLoginForm', token)}</div>`,
  );
}

export function startPage(token: string, wasRejected = false): string {
  const notice = wasRejected ? 'Fehler: Ihre Anmeldung war leider nicht erfolgreich.' : '';
  return frame('Startseite', token, html`<p>${notice}</p>${loginForm('loginForm', token)}`);
}

export function portalPage(token: string, content: Markup): string {
  return frame(
    'Campusportal',
    token,
    html`<a href="${BASE_PATH}/rds?state=user&amp;type=3&amp;category=auth.logout">Abmelden</a>${content}`,
  );
}

function treeRow(
  level: number,
  kind: string,
  title: Markup | string,
  values: (string | number | undefined)[] = [],
): Markup {
  const indent = Array.from({ length: level - 1 }, () => html`<td></td>`);
  const cells = Array.from({ length: 7 }, (_, index) => html`<td>${values[index]}</td>`);
  return html`<tr class="treeTableCellLevel${level}">${indent}<td colspan="${TITLE_SPAN - level + 1}"><img alt="${kind}">${title}</td>${cells}</tr>`;
}

function degreeRows({ code, name, programme, modules }: DemoDegree, open: boolean): Markup {
  const moduleRows = modules.map(({ number, title, credits, exams }) => {
    const passed = exams.find(({ type, status }) => type === 'PL' && status === 'passed');
    const examRows = exams.map((exam) => {
      const graph = exam.grade !== null && html`<button id="${TREE_ID}:${exam.record}:openGraph"></button>`;
      const released = exam.status === 'registered' ? '' : `${germanDay(exam.date)} 10:15:00`;
      return treeRow(3, 'Prüfung', html`${exam.title}${graph}`, [
        exam.number,
        exam.attempt,
        exam.grade?.toFixed(1),
        exam === passed ? credits : '',
        STATUS_CODES[exam.status],
        exam.remark,
        released,
      ]);
    });
    return html`${treeRow(2, 'Modul', title, [number, 1, passed?.grade?.toFixed(1), passed && credits, passed ? 'BE' : 'PV'])}${examRows}`;
  });
  return html`${treeRow(1, 'Prüfungsordnung', html`<button name="${TREE_ID}:t2g_${code}"></button>${name} ${programme}`)}${open && moduleRows}`;
}

export function resultsPage(
  token: string,
  degrees: DemoDegree[],
  openNodes: Set<number>,
  withExpandAll: boolean,
): string {
  const headings = ['Nummer', 'Versuch', 'Bewertung', 'Bonus', 'Status', 'Vermerk', 'Freigabedatum'].map(
    (heading) => html`<th>${heading}</th>`,
  );
  return portalPage(
    token,
    html`<form id="examsReadonly" method="post" action="${RESULTS_PATH}?_flowId=examsOverviewForPerson-flow&amp;_flowExecutionKey=e1s1">
<input type="hidden" name="authenticity_token" value="${token}">
${withExpandAll && html`<button id="${TREE_ID}:expandAll2" name="${TREE_ID}:expandAll2" value="Alle aufklappen">Alle aufklappen</button>`}
<table class="treeTableWithIcons"><tr><th colspan="${TITLE_SPAN}">Titel</th>${headings}</tr>${degrees.map((degree) => degreeRows(degree, openNodes.has(degree.code)))}</table></form>`,
  );
}
