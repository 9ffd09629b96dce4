// HISinOne, as the registry of grade systems knows it.
import { findAddressFault, toPortalRoot } from '../his/addresses.ts';
import { findHisState } from '../his/page-state.ts';
import type { SystemEntry } from '../sign-in/system-entry.ts';
import { parseChart } from './distribution.ts';
import { parseEnrolments } from './exams.ts';
import { HEADINGS, isHisInOne, parseResultTree } from './grades.ts';
import { startPageOf } from './portal.ts';
import { connect } from './system.ts';
import * as words from './words.ts';

const ICON_TEXTS: Record<string, string> = { degree: 'Abschluss', module: 'Modul', account: 'Konto', exam: 'Prüfung' };

export const hisinone: SystemEntry = {
  name: 'HISinOne',
  isExperimental: () => true,
  toSiteUrl: toPortalRoot,
  findAddressFault,
  portalAddress: ({ url }) => startPageOf(url),
  connect,
  isOwnPage: isHisInOne,
  read: { state: findHisState, results: parseResultTree, distribution: parseChart, exams: parseEnrolments },
  // The one tree is unfolded step by step.
  listsAmong: (pages) => pages.slice(-1),
  words,
  report: {
    words: `pages faces xhtml hisinoneStartPage personExamsReadonly flowId examsOverviewForPerson flow treeTableWithIcons
      treeTableCellLevel examsReadonly degreeProgramProgress expandAll openGraph sessionTimeoutLoginForm studentOverviewForm
      barCharts xAxis yAxis allN meanValue null`,
    routingParameters: ['_flowId'],
    dataAttributes: ['data-barcharts'],
    headings: HEADINGS,
    // A row's kind shows only by its icon.
    maskAlt: (text) => ICON_TEXTS[words.ROW_ICON.meaningOf(text) ?? ''],
  },
};
