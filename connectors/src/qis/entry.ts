// QIS, as the registry of grade systems knows it.
import { findAddressFault, toServletUrl } from '../his/addresses.ts';
import { findHisState } from '../his/page-state.ts';
import { LOGIN_QUERY } from '../his/servlet.ts';
import { startPageOf } from '../hisinone/portal.ts';
import { type HtmlPage, webUrl, withQuery } from '../pages/html.ts';
import type { SystemEntry } from '../sign-in/system-entry.ts';
import { parseDistribution } from './distribution.ts';
import { parseExams } from './exams.ts';
import { parseGrades } from './grades.ts';
import { connect } from './system.ts';
import * as words from './words.ts';

function isOwnPage(page: HtmlPage): boolean {
  // A home page links to its QIS on another host.
  const staysHere = ({ attribs }: { attribs: Record<string, string> }): boolean =>
    webUrl(attribs.href ?? attribs.action ?? page.url, page.base)?.hostname === new URL(page.url).hostname;
  return (
    page.$('a[href*="state="], form[action*="state=user"], .divloginstatus').toArray().some(staysHere) &&
    findHisState(page) !== 'maintenance'
  );
}

export const qis: SystemEntry = {
  name: 'QIS',
  isExperimental: () => false,
  toSiteUrl: toServletUrl,
  findAddressFault,
  portalAddress: ({ url, login }) => (login ? startPageOf(login.url) : withQuery(url, LOGIN_QUERY)),
  connect,
  isOwnPage,
  read: { state: findHisState, results: parseGrades, distribution: parseDistribution, exams: parseExams },
  words,
  report: {
    words: `qisserver rds state user type change next nextdir category auth login logout menu browse tree list vm
      notenspiegelStudent examsinfosStudent htmlbesch moduleParameter Student expand asi nodeID auswahlBaum abschluss abschl
      studiengang stg stgnr pruefung labnr asdf fdsa qis konto kontoOnTop tabelleheader treelist divloginstatus`,
    routingParameters: ['state', 'type', 'next', 'nextdir', 'category', 'moduleParameter', 'expand'],
    nestedParameters: ['nodeID'],
    classPrefixes: ['qis_konto'],
  },
};
