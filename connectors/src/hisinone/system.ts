// HISinOne as a grade system. Experimental: this rests on other clients' descriptions of HISinOne, not on real pages.

import { AppError } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { Distribution, RegisteredExam } from '@hftl/shared/protocol/results';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import type { Transport } from '../http/transport.ts';
import type { FoundTranscript, GradeSystem } from '../results/grade-system.ts';
import { readStudentNumber } from '../results/student.ts';
import { distributionIdsIn, transcriptOf } from '../results/transcript.ts';
import type { ListedResult } from '../results/values.ts';
import type { LoginMethod } from '../sign-in/login-method.ts';
import type { PortalSession, Read } from '../sign-in/portal-session.ts';
import { pressForParts } from './buttons.ts';
import { parseChart } from './distribution.ts';
import { parseEnrolments } from './exams.ts';
import { GRAPH_BUTTON, parseResultTree } from './grades.ts';
import { examsPageOf, hisInOnePortal, startPageOf } from './portal.ts';
import { openWholeTree } from './tree.ts';

const CHART_PARTS = 'examsReadonly:overlays examsReadonly:messages-infobox';

const readExams = async (session: PortalSession, url: string): Promise<RegisteredExam[]> =>
  parseEnrolments(await session.open(examsPageOf(url)));

/** Takes a row's semester from its registration. A result released before that exam's day is from an earlier attempt. */
function withSemesterOf(exams: RegisteredExam[], row: ListedResult): ListedResult {
  const isThisTry = ({ number, date }: RegisteredExam): boolean =>
    number !== null &&
    number === row.number &&
    (row.status === 'registered' || Boolean(date && row.date && row.date >= date));
  return row.kind === 'exam' ? { ...row, semester: row.semester ?? exams.findLast(isThisTry)?.semester ?? null } : row;
}

async function readTree(session: PortalSession, url: string): Promise<FoundTranscript> {
  const page = await openWholeTree(session, url);
  const rows = parseResultTree(page, session.words);
  if (rows.some(({ credits }) => credits) && rows.every(({ kind }) => kind === 'account')) {
    throw new AppError('page-not-understood', 'The tree of results did not unfold.');
  }
  const lacksSemesters = rows.some(({ kind, semester }) => kind === 'exam' && !semester);
  // The registrations only add semesters, so their failure must not cost the results.
  const exams = lacksSemesters ? await readExams(session, url).catch(() => []) : [];
  const list = { node: '', name: null, student: readStudentNumber(page) };
  return { ...transcriptOf([{ ...list, rows: rows.map((row) => withSemesterOf(exams, row)) }]), hint: [] };
}

/** The button is looked up anew in the student's own tree, so nothing that is pressed comes from a client. */
async function readDistribution(session: PortalSession, url: string, id: string): Promise<Distribution> {
  const page = await openWholeTree(session, url);
  const [row] = [...distributionIdsIn(parseResultTree(page, session.words))].find(([, own]) => own === id) ?? [];
  const button = page
    .$(GRAPH_BUTTON)
    .toArray()
    .find(({ attribs }) => attribs.id === row?.distributionButton);
  if (!button) throw new AppError('not-found', 'None of the results has this Notenverteilung.');
  return parseChart(await pressForParts(session, page, button, CHART_PARTS));
}

export function connect(transport: Transport, site: GradeSite, loginMethod: LoginMethod): GradeSystem {
  const { url } = site;
  const portal = hisInOnePortal(transport, site);
  const visit = <Value>(credentials: Credentials, read: Read<Value>): Promise<Value> =>
    loginMethod.signedIn(portal, { pageUrl: startPageOf(url), credentials }, read);
  return {
    probe: () => loginMethod.probe(portal, startPageOf(url)),
    transcript: (credentials) => visit(credentials, (session) => readTree(session, url)),
    distribution: (credentials, id) => visit(credentials, (session) => readDistribution(session, url, id)),
    exams: (credentials) => visit(credentials, (session) => readExams(session, url)),
    signOff: () => loginMethod.signOff(portal),
  };
}
