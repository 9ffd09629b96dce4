// Fetches a secret calendar address and reads it. This is the only code that lets such an address leave the phone:
// sealed, or to the server if the student has agreed to that.
import '../../sealed/url-parse.ts';
import { checkCalendarAddress } from '@hftl/connectors/own-calendar/address';
import type { CalendarSetup, PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import { apiPath } from '../../api/client.ts';
import { reportOutdated } from '../../api/outdated.ts';
import { Problem, type ProblemCode, problemCodeOf } from '../../api/problem.ts';
import { readCalendar } from '../../calendar-reader/read.ts';
import { callInvited } from '../../invitation/pass.ts';
import { downloadSealed } from '../../sealed/call.ts';
import type { CalendarWay } from '../../vault/records.ts';

export interface CalendarRequest extends CalendarWay {
  address: string;
  /** Also through the server, a problem then holds the page that came in place of a calendar. */
  withPage?: true;
}

export interface FetchedCalendar {
  plan: PersonalTimetable;
  /** To be stored with the calendar. */
  way: CalendarWay;
  portal: CalendarSetup['portal'];
}

const SEALING_PROBLEMS: (ProblemCode | undefined)[] = [
  'sealing-unavailable',
  'tunnel-cut',
  'certificate-unknown',
  'certificate-expired',
  'cipher-unsupported',
  'answer-malformed',
];

/** True if only the sealing failed, so that the server may be able to fetch the calendar. */
export const isSealingProblem = (problem: ProblemCode | undefined): boolean => SEALING_PROBLEMS.includes(problem);

export const isFetchedSealed = ({ certificates, mayUseProxy }: CalendarWay): boolean =>
  certificates !== undefined && !mayUseProxy;

function requireCampusAddress({ portal }: CalendarSetup, address: string): URL {
  try {
    return checkCalendarAddress(portal, address);
  } catch {
    throw new Problem('bad-request');
  }
}

async function fetchSealed(
  campus: string,
  setup: CalendarSetup,
  url: URL,
  way: CalendarWay,
): Promise<Omit<FetchedCalendar, 'portal'>> {
  const { tunnel, words } = setup;
  if (!tunnel || url.protocol !== 'https:') throw new Problem('sealing-unavailable');
  // A service worker gets the reader only while it installs. Without it, the server may still fetch the calendar.
  if (!('document' in globalThis) && !globalThis.calendarReader)
    throw way.mayUseProxy ? new Problem('app-needed') : reportOutdated('app-needed');
  const certificates = way.certificates ?? tunnel.certificates;
  const answer = await downloadSealed(campus, { ...setup, tunnel }, url.href, certificates);
  const plan =
    'bytes' in answer
      ? await readCalendar(answer, words)
      : { ...answer, fetchedAt: new Date().toISOString(), stale: false };
  return { plan, way: { certificates, mayUseProxy: undefined } };
}

export async function fetchCalendar(campus: string, request: CalendarRequest): Promise<FetchedCalendar> {
  const { address, mayUseProxy, withPage } = request;
  const setup = await callInvited<CalendarSetup>(apiPath(campus, 'calendar-setup'));
  const url = requireCampusAddress(setup, address);
  const { portal } = setup;
  try {
    return { ...(await fetchSealed(campus, setup, url, request)), portal };
  } catch (failure) {
    const problem = problemCodeOf(failure);
    if (!mayUseProxy || !(isSealingProblem(problem) || problem === 'app-needed')) throw failure;
  }
  const plan = await callInvited<PersonalTimetable>(apiPath(campus, 'personal-timetable'), { address, withPage });
  return { plan, way: {}, portal };
}
