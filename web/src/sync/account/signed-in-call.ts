// The requests that need the password. Each runs sealed on the phone, or through the proxy, as the login says.
import type { Campus, CampusList } from '@hftl/shared/protocol/about';
import type { Credentials, GradesAnswer, GradesRequest } from '@hftl/shared/protocol/grade-check';
import type { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import type { Evidence } from '@hftl/shared/protocol/report';
import type { Distribution, ExamList } from '@hftl/shared/protocol/results';
import { apiPath, callApi } from '../../api/client.ts';
import { type OwnEvidence, Problem, problemCodeOf } from '../../api/problem.ts';
import { withQueueTicket } from '../../api/sign-in-queue.ts';
import { fetchPass } from '../../invitation/pass.ts';
import { callSealed, type Sealing } from '../../sealed/call.ts';
import { tellHowItEnds } from './check-ending.ts';

export interface Login {
  campusId: string;
  /** Set if `fetchCampus` has just been called for this login, which saves a second request. */
  campus?: Campus;
  credentials: Credentials;
  /** Without it, the proxy signs in. */
  sealing?: Sealing;
  /** Called before the proxy gets the password. It throws unless the student has agreed to the campus's hosts. */
  checkHosts: (campus: Campus) => Promise<void> | void;
  /** Shows the proxy that this phone has signed in before. */
  proof?: string;
}

const PROBE_TIMEOUT_MS = 5000;

function isProxyUp(): Promise<boolean> {
  return callApi(apiPath('health'), undefined, { timeoutMs: PROBE_TIMEOUT_MS }).then(Boolean, () => false);
}

/**
 * Asked before each use of a password, since the stored list may be old. The portal may have closed, or have moved to
 * another host, or to a single sign-on, whose password must not pass the proxy.
 */
export async function fetchCampus(campusId: string): Promise<Campus | undefined> {
  const { campuses } = await callApi<CampusList>(apiPath('campuses'));
  return campuses.find(({ id }) => id === campusId);
}

/**
 * Signs in through the proxy. If the answer is lost while the proxy is up, the password may have reached the campus,
 * and the error says so.
 */
async function callProxy<Answer>(
  { campusId, campus: justFetched, credentials, proof, checkHosts }: Login,
  route: string,
  more?: object,
): Promise<Answer> {
  const campus = justFetched ?? (await fetchCampus(campusId));
  if (campus?.closed?.grades) throw new Problem('campus-closed');
  if (!campus?.signIn?.includes('proxy')) throw new Problem('not-offered');
  await checkHosts(campus);
  const pass = await fetchPass();
  if (campus.needsInvitation && !pass) throw new Problem('invitation-needed');
  try {
    return await withQueueTicket(campusId, (place) =>
      callApi<Answer>(
        apiPath(campusId, route),
        {
          ...credentials,
          proof,
          hosts: campus.signInHosts,
          ...place,
          withPage: !place.background,
          ...more,
        },
        { pass },
      ),
    );
  } catch (failure) {
    const code = problemCodeOf(failure);
    if ((code === 'offline' || code === 'proxy-unreachable') && (await isProxyUp()))
      throw new Problem('proxy-unreachable', true);
    throw failure;
  }
}

/** Adds to a problem's evidence what was to be read, and whose page it is. */
function reading<Answer>(kind: string, { credentials }: Login, call: Promise<Answer>): Promise<Answer> {
  return call.catch((failure: unknown) => {
    if (failure instanceof Problem) failure.evidence &&= { ...failure.evidence, kind, username: credentials.username };
    throw failure;
  });
}

async function callForGrades(login: Login, options: Omit<GradesRequest, keyof Credentials>): Promise<GradesAnswer> {
  const { campusId, credentials, sealing } = login;
  if (!sealing) return reading('grades', login, callProxy(login, 'grades', options));
  const call = callSealed(campusId, sealing, 'grades', { ...credentials, hint: options.hint, round: options.round });
  // Only the proxy gives versions, to save sending an unchanged list.
  return { ...(await reading('grades', login, call)), version: '', topics: [] };
}

export function askForGrades(login: Login, options: Omit<GradesRequest, keyof Credentials>): Promise<GradesAnswer> {
  return tellHowItEnds(login.campusId, callForGrades(login, options));
}

export function askForExams(login: Login): Promise<ExamList> {
  const { campusId, credentials, sealing } = login;
  const call = sealing ? callSealed(campusId, sealing, 'exams', credentials) : callProxy<ExamList>(login, 'exams');
  return reading('exams', login, call);
}

export function askForTimetable(login: Login): Promise<PersonalTimetable> {
  const { campusId, credentials, sealing } = login;
  const call = sealing
    ? callSealed(campusId, sealing, 'timetable', credentials)
    : callProxy<PersonalTimetable>(login, 'portal-timetable');
  return reading('calendar', login, call);
}

export function askForDistribution(login: Login, id: string): Promise<Distribution> {
  const { campusId, credentials, sealing } = login;
  const call = sealing
    ? callSealed(campusId, sealing, 'distribution', { ...credentials, id })
    : callProxy<Distribution>(login, 'distribution', { id });
  return reading('distribution', login, call);
}

/** The page that lists a degree's results, for a report. */
export async function askForResultsPage(login: Login, degree?: string): Promise<OwnEvidence> {
  const { campusId, credentials, sealing } = login;
  const call = sealing
    ? callSealed(campusId, sealing, 'resultsPage', { ...credentials, degree })
    : callProxy<Pick<Evidence, 'page'>>(login, 'results-page', { degree });
  return { ...(await reading('grades', login, call)), kind: 'standing', username: credentials.username };
}
