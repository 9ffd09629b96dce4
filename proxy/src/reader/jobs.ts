// Everything that the server reads from a campus. These run on a reader thread, so that no page holds up the server.
// A job may be started anew on another thread. So it keeps no state, and takes and returns only plain data.
import { openGradeSystem } from '@hftl/connectors/grade-portal/open-system';
import { GRADE_SYSTEMS, type GradeSystemId } from '@hftl/connectors/grade-portal/systems';
import type { ReportableSystem } from '@hftl/connectors/grade-portal/with-pages';
import type { Send } from '@hftl/connectors/http/send';
import { Visit } from '@hftl/connectors/http/visit';
import { fetchRoomPlan } from '@hftl/connectors/lsf/rooms/room-plan';
import { fetchRooms } from '@hftl/connectors/lsf/rooms/rooms';
import { fetchMenu } from '@hftl/connectors/mensa/site';
import type { NewsSite } from '@hftl/connectors/news/list/find';
import { fetchArticle, fetchNews, type SiteItem } from '@hftl/connectors/news/site';
import { type CalendarDownload, downloadCalendar } from '@hftl/connectors/own-calendar/fetch';
import { readPlanPages } from '@hftl/connectors/own-calendar/pages';
import { readPersonalPlan } from '@hftl/connectors/own-calendar/read';
import type { TimetableSite, TimetableSource } from '@hftl/connectors/plans/source';
import type { TranscriptOptions } from '@hftl/connectors/results/grade-system';
import { ADDRESS_SYSTEMS } from '@hftl/connectors/timetables/registry';
import type { PersonalCalendar } from '@hftl/shared/protocol/about';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { signInOrigins } from '@hftl/shared/protocol/sign-in-origins';
import type { Programme } from '@hftl/shared/protocol/timetable';
import type { Day } from '@hftl/shared/time/days';
import { withWords } from '../profiles/with-words.ts';
import { originsOf, type SiteAddress } from '../upstream/site-address.ts';
import type { Purpose } from '../upstream/upstream.ts';
import { sourcesAt } from './plan-sources.ts';
import type { CampusAccess, Job, Reader } from './reader.ts';
import { requireSmallResult } from './result-size.ts';

export type KnownGradeSite = GradeSite & { system: GradeSystemId };

interface Tools extends CampusAccess {
  today: Day;
}

function visitWithin({ send, onPage }: Tools, origins: string[], purpose: Purpose): Visit {
  const exchange: Send = async (request) => {
    const { status, headers, bytes } = await send(request, purpose);
    return { status, header: (name) => [headers[name] ?? []].flat(), bytes };
  };
  return new Visit(exchange, origins, onPage);
}

/** Each part of a campus reaches only its own origins, so a password cannot end up at the news site. */
function visitTo(tools: Tools, site: SiteAddress, purpose: Purpose = 'public'): Visit {
  return visitWithin(tools, originsOf(site), purpose);
}

function gradeSystem(tools: Tools, site: KnownGradeSite): ReportableSystem {
  return openGradeSystem(GRADE_SYSTEMS[site.system].connect, visitWithin(tools, signInOrigins(site), 'sign-in'), site);
}

function timetableSource(tools: Tools, site: TimetableSite, index: number): TimetableSource {
  return sourcesAt(site, {
    today: () => tools.today,
    visit: (address) => visitTo(tools, address),
    readCalendar: async ({ bytes, contentType }) => readPersonalPlan(bytes, tools.today, contentType),
  })[index] as TimetableSource;
}

const JOBS = {
  news: (tools, site: NewsSite & SiteAddress, knownUrl?: string) => fetchNews(visitTo(tools, site), site, knownUrl),
  article: async (tools, site: NewsSite & SiteAddress, item: SiteItem) => {
    const visit = visitTo(tools, site);
    const { imageUrls, ...article } = await fetchArticle(visit, item, site);
    return { ...article, images: imageUrls.map((url) => ({ url, relayed: visit.reaches(url) })) };
  },
  menu: (tools, canteen: SiteAddress) => fetchMenu(visitTo(tools, canteen), canteen.url, tools.today),

  programmes: (tools, site: TimetableSite, source: number) => timetableSource(tools, site, source).programmes(),
  plan: (tools, site: TimetableSite, source: number, programme: Programme, studySemester?: number) =>
    timetableSource(tools, site, source).plan(programme, studySemester),
  rooms: (tools, site: SiteAddress) => fetchRooms(visitTo(tools, site, 'rooms'), site.url),
  roomPlan: (tools, site: SiteAddress, id: string) =>
    fetchRoomPlan({ transport: visitTo(tools, site, 'rooms'), portalUrl: site.url, today: tools.today }, id),

  calendarFile: (tools, portal: PersonalCalendar, address: string) =>
    downloadCalendar(visitTo(tools, portal), portal, address, tools.today, ADDRESS_SYSTEMS[portal.system]?.pages),
  /** Returns a `PersonalTimetable` as JSON text. Writing 50,000 dates is slow, so that is done on the thread too. */
  ownCalendar: async ({ today }, portal: PersonalCalendar, file: CalendarDownload) => {
    const plan =
      'pages' in file
        ? readPlanPages(ADDRESS_SYSTEMS[portal.system]?.pages, file.pages, today)
        : readPersonalPlan(file.bytes, today, file.contentType);
    return JSON.stringify(PersonalTimetable.parse({ ...plan, fetchedAt: new Date().toISOString(), stale: false }));
  },

  loginForm: async (tools, site: KnownGradeSite) => {
    await gradeSystem(tools, site).probe();
  },
  transcript: (tools, site: KnownGradeSite, credentials: Credentials, options?: TranscriptOptions) =>
    gradeSystem(tools, site).transcript(credentials, options),
  distribution: (tools, site: KnownGradeSite, credentials: Credentials, id: string) =>
    gradeSystem(tools, site).distribution(credentials, id),
  exams: (tools, site: KnownGradeSite, credentials: Credentials) => gradeSystem(tools, site).exams(credentials),
  portalTimetable: (tools, site: KnownGradeSite, credentials: Credentials) =>
    gradeSystem(tools, site).timetable(credentials, tools.today),
  resultsPage: (tools, site: KnownGradeSite, credentials: Credentials, degree?: string) =>
    gradeSystem(tools, site).resultsPage(credentials, degree),
} satisfies Record<string, (tools: Tools, ...args: never[]) => Promise<unknown>>;

export type JobName = keyof typeof JOBS;
export type JobArgs<Name extends JobName> =
  Parameters<(typeof JOBS)[Name]> extends [Tools, ...infer Args] ? Args : never;
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export async function runJob({ name, args, today, words }: Job, campus: CampusAccess): Promise<unknown> {
  const job = JOBS[name as JobName] as (tools: Tools, ...args: unknown[]) => Promise<unknown>;
  const result = await withWords(words, () => job({ ...campus, today }, ...args));
  requireSmallResult(result);
  return result;
}

/** For `doctor`, and for a server that runs from source. Copying shows in every test that a thread could do the job. */
export const readOnThisThread: Reader = async (job, campus) =>
  structuredClone(await runJob(structuredClone(job), campus));
