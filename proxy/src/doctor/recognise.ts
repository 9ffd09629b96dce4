// Proposes a campus profile from one address, by recognising the systems at it.
import { GRADE_SYSTEMS } from '@hftl/connectors/grade-portal/systems';
import { toPortalRoot, toServletUrl } from '@hftl/connectors/his/addresses';
import { LOGIN_QUERY } from '@hftl/connectors/his/servlet';
import type { Page, Transport } from '@hftl/connectors/http/transport';
import { fetchProgrammes } from '@hftl/connectors/lsf/programmes';
import { findNews } from '@hftl/connectors/news/list/find';
import { toggleWww } from '@hftl/connectors/news/list/news-links';
import { readHtml, withQuery } from '@hftl/connectors/pages/html';
import { unexpectedPage } from '@hftl/connectors/pages/page-state';
import { ADDRESS_SYSTEMS } from '@hftl/connectors/timetables/registry';
import { AppError } from '@hftl/shared/protocol/errors';
import { Profile, type ProfileInput } from '../profiles/schema.ts';
import { Upstream } from '../upstream/upstream.ts';
import { type CalendarPortal, linkedCalendarPortals, recogniseCalendarPortal } from './calendar-systems.ts';
import { DISCOVERABLE_SYSTEMS, type DiscoverableSystem, linkedGrades, recogniseGrades } from './grade-systems.ts';
import { signOnFrom, signOnLinkedFrom } from './sign-on.ts';

type Parts = Pick<ProfileInput, 'grades' | 'timetable' | 'news'>;

export interface Proposal {
  profile: ProfileInput;
  /** What was recognised or missed that the profile does not show. */
  remarks: string[];
}

const { qis, hisinone } = GRADE_SYSTEMS;

const gradeSystemOf = (portal?: CalendarPortal): DiscoverableSystem | undefined =>
  DISCOVERABLE_SYSTEMS.find(({ name }) => name === portal?.name);

/** Returns an `AppError`, since it says something about the campus. Any other error is our bug, and is thrown. */
function orFailure<Value>(work: Promise<Value>): Promise<Value | AppError> {
  return work.catch((failure: unknown) => {
    if (failure instanceof AppError) return failure;
    throw failure;
  });
}

/** Tells QIS/LSF from HISinOne by the start page. */
async function hisParts(visit: Transport, address: string): Promise<Parts> {
  const url = toServletUrl(address);
  const start = withQuery(url, LOGIN_QUERY);
  const page = await orFailure(visit.open(start).then(readHtml));
  const signOn = await (page instanceof AppError ? signOnFrom(visit, start) : signOnLinkedFrom(visit, page));
  if (page instanceof AppError && !signOn) throw page;
  const keys = signOn && { signOn };
  if (
    page instanceof AppError ? address.includes('/pages/') : hisinone.isOwnPage(page) || page.url.includes('/pages/')
  ) {
    const site = { system: 'hisinone', url: toPortalRoot(address) } as const;
    return { grades: { ...site, ...keys }, timetable: site };
  }
  if (!(page instanceof AppError) && !qis.isOwnPage(page))
    throw unexpectedPage(page, 'the marks of QIS, LSF or HISinOne');
  const hasPlans = await fetchProgrammes(visit, url).then(Boolean, () => false);
  return { grades: { system: 'qis', url, ...keys }, ...(hasPlans && { timetable: { system: 'lsf', url } }) };
}

async function newsPart(visit: Transport, address: string, opened: Page[]): Promise<Parts> {
  const { url } = await findNews(visit, { url: address });
  const hosts = new Set([address, ...opened.map((page) => page.url)].map((one) => new URL(one).origin));
  hosts.delete(new URL(url).origin);
  return { news: { url, ...(hosts.size > 0 && { origins: [...hosts] }) } };
}

function calendarPart([portal, ...others]: CalendarPortal[]): { parts: Parts; remarks: string[] } {
  if (!portal) return { parts: {}, remarks: [] };
  const name = portal.name.toLowerCase();
  return {
    parts: { timetable: { system: name in ADDRESS_SYSTEMS ? name : 'ical', url: portal.url } },
    remarks: [
      `Recognised ${portal.name} at ${portal.url}. Check that students find their timetable in its calendar export.`,
      ...others.map(({ name, url }) => `Also linked: ${name} at ${url}. If the timetable is there, use that address.`),
    ],
  };
}

async function recognise(
  visit: Transport,
  address: string,
  opened: Page[],
): Promise<{ parts: Parts; remarks: string[] }> {
  // A portal's address may be a link that does something, so only its start page is opened.
  if (/\/(rds|[\w.]+Servlet)\b|\.faces\b|\.xhtml\?_flowId/.test(address))
    return { parts: await hisParts(visit, address), remarks: [] };
  const byAddress = DISCOVERABLE_SYSTEMS.find((system) => system.isOwnAddress(new URL(address)));
  if (byAddress) return recogniseGrades(byAddress, visit, address);
  const answer = await orFailure(visit.open(address).then(readHtml));
  const page = answer instanceof AppError ? undefined : answer;
  const portal = recogniseCalendarPortal(address, page);
  const byPage = portal ? gradeSystemOf(portal) : DISCOVERABLE_SYSTEMS.find((system) => page && system.isOwnPage(page));
  if (byPage) return recogniseGrades(byPage, visit, page?.url ?? address);
  if (portal) return calendarPart([portal]);

  const his = await orFailure(hisParts(visit, address));
  if (!page || hisinone.isOwnPage(page) || page.$('.divloginstatus').length > 0) {
    if (his instanceof AppError) throw answer instanceof AppError ? answer : his;
    return { parts: his, remarks: [] };
  }
  const news = await orFailure(newsPart(visit, address, opened));
  const hisFound = his instanceof AppError ? {} : his;
  const linked = linkedCalendarPortals(page);
  const gradePortal = hisFound.grades ? undefined : linked.find(gradeSystemOf);
  const linkedSystem = gradeSystemOf(gradePortal);
  const grades = gradePortal && linkedSystem && linkedGrades(linkedSystem, gradePortal.url);
  const portals = linked.filter((one) => one !== gradePortal);
  const besideHis = portals.map(
    ({ name, url }) => `Also linked: ${name} at ${url}. Beside LSF, name it in "timetable.portal".`,
  );
  const calendar = hisFound.timetable ? { parts: {}, remarks: besideHis } : calendarPart(portals);
  const remarks = [...(grades?.remarks ?? []), ...calendar.remarks];
  const parts = { ...hisFound, ...grades?.parts, ...calendar.parts, ...(news instanceof AppError ? {} : news) };
  if (!(news instanceof AppError)) return { parts, remarks };
  if (Object.keys(parts).length > 0) return { parts, remarks: [...remarks, `Found no news: ${news.message}`] };
  const names = Object.values(GRADE_SYSTEMS).map(({ name }) => name);
  throw new AppError(news.code, `Found no ${names.join(', ')} or LSF, no calendar system and no news. ${news.message}`);
}

/** It opens only the address's own host, with and without `www.`. */
export async function proposeProfile(address: string): Promise<Proposal> {
  const { data: checked, error } = Profile.safeParse({ id: 'x', name: 'x', news: { url: address } });
  if (!checked) throw new AppError('bad-request', `The address ${error.issues[0]?.message}.`);
  const { origin, hostname } = new URL(address);
  const identity = { id: /([a-z][\w-]*)\.[a-z]+$/.exec(hostname)?.[1] ?? 'campus', name: hostname };
  const opened: Page[] = [];
  const upstream = new Upstream(checked.limits);
  const visit = upstream.visit([origin, toggleWww(origin)], 'sign-in', (page) => opened.push(page));
  try {
    const { parts, remarks } = await recognise(visit, address, opened);
    if (parts.grades?.signOn)
      remarks.push(
        'Recognised a single sign-on. Check that "providers" is the campus\'s own, since it gets the password. Remove "signOn" if students can use the portal\'s own form.',
      );
    return { profile: { ...identity, ...parts }, remarks };
  } finally {
    await upstream.close();
  }
}
