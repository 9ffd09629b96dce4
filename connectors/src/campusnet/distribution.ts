// Opens a Klassenspiegel. Its link is looked up anew in the student's own lists, so nobody gets that of another exam.
import { uniqueBy } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Distribution } from '@hftl/shared/protocol/results';
import { toPageLink } from './addresses.ts';
import { inSemester, openSingleExams } from './lists.ts';
import { readModuleDetails } from './pages/details.ts';
import { readDistribution } from './pages/distribution.ts';
import { distributionIdOf } from './pages/links.ts';
import { readOverview } from './pages/overview.ts';
import type { PrintedResult } from './pages/rows.ts';
import { readSemesterModules } from './pages/semester.ts';
import type { CampusNetSession } from './session.ts';

/** One page's rows at a time, so that the search can stop early. */
async function* ownRows(session: CampusNetSession): AsyncGenerator<PrintedResult[]> {
  const { STUDENT_RESULT, COURSERESULTS, EXAMRESULTS } = await session.openMenu();
  if (EXAMRESULTS) yield (await openSingleExams(session, EXAMRESULTS)).rows;
  const modules: PrintedResult[] = [];
  if (COURSERESULTS) {
    const current = readSemesterModules(await session.open(COURSERESULTS), session.words);
    modules.push(...current.rows);
    yield current.rows;
    for (const { id } of current.semesters.filter(({ isSelected }) => !isSelected)) {
      const { rows } = readSemesterModules(await session.open(inSemester(COURSERESULTS, id)), session.words);
      modules.push(...rows);
      yield rows;
    }
  }
  if (STUDENT_RESULT) yield readOverview(await session.open(STUDENT_RESULT), session.words).rows;
  for (const { detailsUrl } of EXAMRESULTS ? [] : uniqueBy(modules, ({ number, title }) => `${number} ${title}`))
    if (detailsUrl) yield readModuleDetails(await session.open(toPageLink(new URL(detailsUrl))), session.words).exams;
}

export async function openDistribution(session: CampusNetSession, id: string): Promise<Distribution> {
  for await (const rows of ownRows(session)) {
    const url = rows.map((row) => row.distributionUrl).find((one) => one && distributionIdOf(one) === id);
    if (url) return readDistribution(await session.open(toPageLink(new URL(url))));
  }
  throw new AppError('not-found', 'None of the results has this Klassenspiegel.');
}
