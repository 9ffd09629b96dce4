import { isReadOnly as isReadOnlyQis } from '../qis/links.ts';
import type { CampusWords } from '../results/vocabulary.ts';
import type { Portal } from '../session.ts';
import type { Transport } from '../transport.ts';

const RESULTS_FLOW = 'examsOverviewForPerson-flow';

/** `base` is the address before `/pages`, mostly ending in `/qisserver`. */
export const startPageOf = (base: string): string => `${base}/pages/cs/sys/portal/hisinoneStartPage.faces`;
export const resultsPageOf = (base: string): string =>
  `${base}/pages/sul/examAssessment/personExamsReadonly.xhtml?_flowId=${RESULTS_FLOW}`;

function isReadOnly(url: URL): boolean {
  const path = url.pathname.replace(/;.*/, '');
  const all = (name: string): string => url.searchParams.getAll(name).join();
  if (path.endsWith('/hisinoneStartPage.faces')) return true;
  if (/\/(personExamsReadonly|startFlow)\.xhtml$/.test(path))
    return all('_flowId') === RESULTS_FLOW || (path.includes('Readonly') && !all('_flowId'));
  if (/\.(xhtml|faces)$/.test(path)) return false;
  return (all('state') === 'redirect' && all('sso').startsWith('qis')) || isReadOnlyQis(url);
}

export function hisInOnePortal(transport: Transport, words: CampusWords): Portal {
  return { transport, words, isReadOnly, logoutQuery: 'state=user&type=3&category=auth.logout' };
}
