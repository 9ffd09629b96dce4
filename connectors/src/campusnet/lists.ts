// Opens the lists that every check reads: the overview of each degree, and all single exams.
import { compareText, groupBy } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { MissingList } from '@hftl/shared/protocol/grade-check';
import type { PageLink } from './addresses.ts';
import { type Overview, readOverview } from './pages/overview.ts';
import type { PrintedResult } from './pages/rows.ts';
import { readSingleExams, type SemesterList } from './pages/semester.ts';
import { notUnderstood } from './pages/state.ts';
import type { CampusNetSession } from './session.ts';

export interface FailedList {
  name: MissingList['name'];
  failure: AppError;
}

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

/** `first` is the overview that the menu leads to. The order is that of its list of degrees. */
export async function openOverviews(
  session: CampusNetSession,
  link: PageLink,
  first: Overview,
): Promise<{ overviews: Overview[]; failed: FailedList[] }> {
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

/** This list counts no attempts. Where an exam was failed, the order of its dates does. */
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
