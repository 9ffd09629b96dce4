// CampusNet, as the registry of grade systems knows it.
import type { SystemEntry } from '../sign-in/system-entry.ts';
import { findAddressFault, toSiteUrl } from './addresses.ts';
import { discovery } from './discovery.ts';
import { readDistribution } from './pages/distribution.ts';
import { readRegisteredExams } from './pages/registered-exams.ts';
import { REPORT_MARKUP } from './pages/report.ts';
import { readSavedResults } from './pages/saved-page.ts';
import { findCampusNetState, isCampusNet } from './pages/state.ts';
import * as words from './pages/words.ts';
import { connect } from './system.ts';
import { readSavedTimetable } from './timetable.ts';

export const campusnet: SystemEntry = {
  name: 'CampusNet',
  // Further `origins` mean an identity server, whose real pages we have never seen.
  isExperimental: ({ origins, signOn }) => origins.length > 0 || Boolean(signOn),
  toSiteUrl,
  findAddressFault,
  portalAddress: ({ url }) => url,
  connect,
  isOwnPage: isCampusNet,
  discovery,
  read: {
    state: findCampusNetState,
    results: readSavedResults,
    distribution: readDistribution,
    exams: readRegisteredExams,
    timetable: readSavedTimetable,
  },
  // The overview and the current semester. Each further page repeats a part of them.
  listsAmong: (pages) => pages.slice(0, 2),
  words,
  report: REPORT_MARKUP,
};
