// What all pages of the demo's CampusNet share: their addresses, their two languages and their menu.
import { type Semester, semesterParts } from '@hftl/shared/time/semesters';
import { html, type Markup } from '../markup.ts';

export const CAMPUSNET_PATH = '/campusnet/';
export const SCRIPT_PATH = '/scripts/mgrqispi.dll';
export const VISITOR = '000000000000001';

/** How this campus has set up its CampusNet. Tests change it. */
export interface CampusNetSetup {
  isEnglish: boolean;
  /** The menu's ids count up from here. They differ at every campus, and by language. */
  firstMenuId: number;
  /** The programs that the menu links to. The DHBW has neither EXAMRESULTS nor MYEXAMS. */
  menu: string[];
  /** False at a campus that keeps its timetables in Rapla. */
  hasTimetable: boolean;
  login: 'form' | 'identity-server';
}

/** One page as one student sees it. */
export interface View extends CampusNetSetup {
  sessionNumber: string;
}

const MENU: Record<string, [german: string, english: string, ...args: string[]]> = {
  MLSSTART: ['Home', 'Home', ''],
  COURSERESULTS: ['Modulergebnisse', 'Module results', ''],
  EXAMRESULTS: ['Prüfungsergebnisse', 'Exam results', ''],
  STUDENT_RESULT: [
    'Leistungsübersicht',
    'Performance record',
    '-N0',
    ...Array(3).fill(`-N${'0'.repeat(15)}`),
    '-N0',
    `-N${'0'.repeat(15)}`,
  ],
  MYEXAMS: ['Meine Prüfungen', 'My exams', ''],
  SCHEDULER: ['Stundenplan', 'Schedule', '-A', '-A', '-N1'],
  MONTH: ['Monatsansicht', 'Month', '-A'],
  CHANGEPWD: ['Passwort ändern', 'Change password', ''],
};

export const say = ({ isEnglish }: CampusNetSetup, german: string, english: string): string =>
  isEnglish ? english : german;
export const asNumber = (value: number): string => String(value).padStart(15, '0');

export function menuIdOf({ firstMenuId }: CampusNetSetup, program: string): string {
  return String(firstMenuId + Math.max(Object.keys(MENU).indexOf(program), 0)).padStart(6, '0');
}

export function addressOf(program: string, ...args: string[]): string {
  return `${SCRIPT_PATH}?APPNAME=CampusNet&PRGNAME=${program}&ARGUMENTS=${args.join(',')}`;
}

export function linkTo(view: View, program: string, ...args: string[]): string {
  return addressOf(program, `-N${view.sessionNumber}`, `-N${menuIdOf(view, program)}`, ...args);
}

export function semesterId(semester: Semester): string {
  const { year, winter } = semesterParts(semester);
  return asNumber((year * 2 + Number(winter)) * 1000);
}

export function semesterName(view: View, semester: Semester): string {
  const { year, winter } = semesterParts(semester);
  return winter ? `${say(view, 'WiSe', 'WI')} ${year}/${(year + 1) % 100}` : `${say(view, 'SoSe', 'SU')} ${year}`;
}

export function documentOf(body: Markup, bodyClass = '', head?: Markup): string {
  return html`<!DOCTYPE html>
<html><head><meta charset="utf-8"><title>Demo-Hochschule</title>${head}</head><body class="${bodyClass}">${body}</body></html>`
    .source;
}

export function signedInPage(view: View, heading: string, content?: Markup): string {
  const items = view.menu.map((program) => {
    const [german = '', english = '', ...args] = MENU[program] ?? [];
    return html`<li><a class="navLink" href="${linkTo(view, program, ...args)}">${say(view, german, english)}</a></li>`;
  });
  return documentOf(html`<div id="pageTopNavi"><ul class="nav">${items}</ul></div>
<a id="logoutButton" href="${addressOf('LOGOUT', `-N${view.sessionNumber}`, '-N001')}">${say(view, 'Abmelden', 'Log out')}</a>
<div id="pageContent"><h1>${heading}</h1>${content}</div>`);
}

/** A pop-up has no menu, and no link to sign out. */
export const popUp = (content: Markup): string =>
  documentOf(html`<div id="pageContentPopUp">${content}</div>`, 'popUpBody');
