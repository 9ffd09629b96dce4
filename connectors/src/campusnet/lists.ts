// Opens the lists that every check reads: the overview of each degree, and all single exams.
import { compareText, groupBy } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { MissingList } from '@hftl/shared/protocol/grade-check';
import type { HtmlPage } from '../pages/html.ts';
import type { PageLink } from './addresses.ts';
import { type Overview, readOverview } from './pages/overview.ts';
import type { PrintedResult } from './pages/rows.ts';
import { readSemesterModules, readSingleExams, type SemesterList } from './pages/semester.ts';
import { notUnderstood } from './pages/state.ts';
import { type CampusNetSession, type Menu, readMenu } from './session.ts';

export interface FailedList {
  name: MissingList['name'];
  failure: AppError;
}

export interface MainLists {
  /** The links to the lists, for the next check. */
  menu: Menu;
  /** The first page that was read. An error about the joined rows names it. */
  page: HtmlPage;
  overviews: Overview[];
  /** Read only where the campus has no overview. */
  currentSemester?: SemesterList;
  singleExams: SemesterList[];
  /** The degrees whose overview could not be read. */
  failed: FailedList[];
}

const PROGRAMS = ['STUDENT_RESULT', 'COURSERESULTS', 'EXAMRESULTS'];
const ALL_SEMESTERS = '999';
const NOTHING = '-N000000000000000';

export const inSemester = ({ program, args: [menuId = ''] }: PageLink, id: string): PageLink => ({
  program,
  args: [menuId, `-N${id}`],
});

const forStudy = ({ program, args: [menuId = ''] }: PageLink, id: string): PageLink => ({
  program,
  args: [menuId, '-N0', NOTHING, NOTHING, `-N${id}`, '-N0', NOTHING],
});

/** Gives a campus's failure back, so that the caller can go on without that page. Any other error is our bug. */
export function asFailure(failure: unknown): AppError {
  if (failure instanceof AppError) return failure;
  throw failure;
}

/** In the order of the list of degrees. */
async function openOverviews(
  session: CampusNetSession,
  link: PageLink,
): Promise<Pick<MainLists, 'overviews' | 'failed'>> {
  const first = readOverview(await session.open(link), session.words);
  const studies = first.studies.filter(({ id }) => Number(id) > 0);
  if (studies.length < 2) return { overviews: [first], failed: [] };
  const overviews: Overview[] = [];
  const failed: FailedList[] = [];
  for (const { id, name, isSelected } of studies) {
    const open = async (): Promise<Overview> => {
      const overview = readOverview(await session.open(forStudy(link, id)), session.words);
      if (overview.studies.some((study) => study.isSelected && study.id !== id))
        throw notUnderstood(overview.page, 'shows another degree than the one that was asked for');
      return overview;
    };
    const overview = isSelected ? first : await open().catch(asFailure);
    if (overview instanceof AppError) failed.push({ name, failure: overview });
    else overviews.push(overview);
  }
  return { overviews, failed };
}

/** The list of single exams has no column for the attempt. So the attempts at a failed exam are numbered by date. */
function withAttempts(exams: PrintedResult[]): PrintedResult[] {
  const attempts = new Map<PrintedResult, number>();
  for (const tries of groupBy(exams, ({ number, title }) => `${number} ${title}`).values()) {
    if (!tries.some(({ status }) => status === 'failed')) continue;
    let attempt = 1;
    for (const exam of [...tries].sort((a, b) => compareText(a.date ?? '9', b.date ?? '9'))) {
      attempts.set(exam, attempt);
      if (exam.status === 'failed') attempt += 1;
    }
  }
  return exams.map((exam) => ({ ...exam, attempt: exam.attempt ?? attempts.get(exam) ?? null }));
}

export async function openSingleExams(session: CampusNetSession, link: PageLink): Promise<SemesterList> {
  const list = readSingleExams(await session.open(inSemester(link, ALL_SEMESTERS)), session.words);
  return { ...list, rows: withAttempts(list.rows) };
}

const listsIn = (menu: Menu): Menu =>
  Object.fromEntries(PROGRAMS.flatMap((program) => (menu[program] ? [[program, menu[program]]] : [])));

async function openByMenu(session: CampusNetSession, menu: Menu): Promise<MainLists> {
  const { STUDENT_RESULT, COURSERESULTS, EXAMRESULTS } = menu;
  const { overviews = [], failed = [] } = STUDENT_RESULT ? await openOverviews(session, STUDENT_RESULT) : {};
  const currentSemester =
    COURSERESULTS && !STUDENT_RESULT
      ? readSemesterModules(await session.open(COURSERESULTS), session.words)
      : undefined;
  const singleExams = EXAMRESULTS ? [await openSingleExams(session, EXAMRESULTS)] : [];
  const page = (overviews[0] ?? currentSemester ?? singleExams[0])?.page;
  if (!page) throw new AppError('page-not-understood', "The campus's menu has no link to any results.");
  // Each page shows the menu too. Its links are taken from there, so the next check knows of a changed menu id.
  const [navigation] = page.$('#pageTopNavi');
  const links = listsIn({ ...menu, ...(navigation && readMenu(page, navigation)) });
  return { menu: links, page, overviews, currentSemester, singleExams, failed };
}

/** A remembered menu saves the two pages that lead to the real one. */
export async function openMainLists(session: CampusNetSession, remembered?: Menu): Promise<MainLists> {
  const lists = remembered && (await openByMenu(session, remembered).catch(asFailure));
  if (lists && !(lists instanceof AppError)) return lists;
  // A time-out or maintenance is not the memory's fault, and going through the menu would only fail again.
  if (lists && lists.code !== 'page-not-understood' && lists.code !== 'session-expired') throw lists;
  return openByMenu(session, await session.openMenu());
}
