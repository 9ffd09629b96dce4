// Keeps the pages of one sign-in until it ends, so that a student can report the one that was misread.
import { AppError } from '@hftl/shared/protocol/errors';
import type { Credentials } from '@hftl/shared/protocol/grade-check';
import type { SourcePage } from '@hftl/shared/protocol/report';
import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { aboutPage, pageOf } from '../http/failed-page.ts';
import type { Page, Transport } from '../http/transport.ts';
import { pageText, readHtml } from '../pages/html.ts';
import { unwrapPartial } from '../pages/partial.ts';
import type { GradeSystem } from '../results/grade-system.ts';

export interface ReportableSystem extends GradeSystem {
  timetable: NonNullable<GradeSystem['timetable']>;
  /** Reads the transcript, and gives the page that lists this degree, or else the first one. */
  resultsPage(credentials: Credentials, degree?: string): Promise<SourcePage | undefined>;
}

/** The page that shows most of the titles. Of equal ones the last, since a list may be unfolded step by step. */
function pageWith(titles: string[], pages: Page[]): Page | undefined {
  const counts = pages.map((page) => {
    const text = pageText(readHtml(unwrapPartial(page)));
    return titles.filter((title) => text.includes(title)).length;
  });
  return pages[counts.lastIndexOf(Math.max(...counts))];
}

/** `pageOf` gives the page for each error of the system that this returns. */
export function withPages(
  transport: Transport,
  { columns }: GradeSite,
  createSystem: (transport: Transport) => GradeSystem,
): ReportableSystem {
  let last: Page | undefined;
  let all: Page[] | undefined;
  const system = createSystem({
    reaches: (url) => transport.reaches(url),
    open: async (url, request) => {
      // A request that failed has no page, and the one before it is not to blame.
      const page = await transport.open(url, request).catch((failure: Error) => {
        throw aboutPage(failure, undefined);
      });
      if (request?.isSignOut) return page;
      last = page;
      all?.push(page);
      return page;
    },
  });
  const { withoutSecrets = (text: string): string => text } = system;
  const toSource = (page: Page | undefined): SourcePage | undefined =>
    page && { url: withoutSecrets(page.url), text: withoutSecrets(page.text), columns };
  const namePage = (failure: Error): never => {
    throw aboutPage(failure, toSource(pageOf(failure, last)));
  };
  return {
    ...system,
    probe: () => system.probe().catch(namePage),
    transcript: (credentials, options) => system.transcript(credentials, options).catch(namePage),
    distribution: (credentials, id) => system.distribution(credentials, id).catch(namePage),
    exams: (credentials) => system.exams(credentials).catch(namePage),
    timetable: async (credentials, today) => {
      if (!system.timetable) throw new AppError('not-found', 'This portal holds no timetables.');
      return system.timetable(credentials, today).catch(namePage);
    },
    resultsPage: async (credentials, degree) => {
      all = [];
      // Without a degree, the student asks about a list that is missing, so its error must come through.
      const { degrees, results } = await system.transcript(credentials, { partial: Boolean(degree) }).catch(namePage);
      const wanted = degrees.find(({ id }) => id === degree) ?? degrees[0];
      const titles = results.filter((result) => result.degree === wanted?.id).map(({ title }) => title);
      return toSource(pageWith(titles, all));
    },
  };
}
