// Reads a student's results. Every check opens the main lists (`lists.ts`), which have each module's grade. It opens
// some further pages too (`page-opener.ts`), and takes the others from what earlier checks read (`further-pages.ts`).
import type { Result, Transcript } from '@hftl/shared/protocol/results';
import type { FoundTranscript, TranscriptOptions } from '../results/grade-system.ts';
import { FurtherPages, numberOrTitle } from './further-pages.ts';
import { type MainLists, openMainLists } from './lists.ts';
import { type Memory, toHint } from './memory.ts';
import { PageOpener } from './page-opener.ts';
import { joinTranscript, type ResultPages } from './pages/join.ts';
import type { PrintedResult } from './pages/rows.ts';
import type { CampusNetSession } from './session.ts';

const isDecided = ({ status }: PrintedResult): boolean => status === 'failed' || status === 'passed';

function collectPages({ page, overviews, singleExams }: MainLists, further: FurtherPages): ResultPages {
  const semesters = further.semesters().map((one) => ({ page, semesters: [], rows: further.rowsOn(one) }));
  const details = further.details().flatMap((one) => {
    const [module, ...exams] = further.rowsOn(one);
    // An exam that an outdated page shows as open may have its result by now. A list of single exams replaces these.
    const isDoubtful = singleExams.length === 0 && further.isOutdated(one);
    return module ? { page, module, exams: isDoubtful ? exams.filter(isDecided) : exams } : [];
  });
  return { overviews, semesters, details, singleExams };
}

/** An exam that is "not set yet" awaits its result. The cohort signal knows such an exam as registered. */
function withAwaitedExams({ degrees, results }: Transcript): Transcript {
  let module: Result | undefined;
  return {
    degrees,
    results: results.map((row) => {
      if (!row.inModule) module = row;
      const isAwaited =
        row.kind === 'exam' && row.status === 'pending' && row.grade === null && !row.mark && !row.remark;
      return isAwaited && module?.status !== 'passed' ? { ...row, status: 'registered' } : row;
    }),
  };
}

/** The modules of a degree whose overview is missing must not be taken for another degree's. */
function onlyListedIn(pages: ResultPages): ResultPages {
  const listed = new Set(pages.overviews?.flatMap(({ rows }) => rows.map(numberOrTitle)));
  return {
    ...pages,
    semesters: pages.semesters?.map((list) => ({
      ...list,
      rows: list.rows.filter((row) => listed.has(numberOrTitle(row))),
    })),
    details: pages.details?.filter(({ module }) => listed.has(numberOrTitle(module))),
  };
}

export async function readTranscript(
  session: CampusNetSession,
  remembered: Memory | undefined,
  { partial, round = Math.floor(Math.random() * 1000) }: TranscriptOptions = {},
): Promise<FoundTranscript> {
  const startedAt = Date.now();
  const lists = await openMainLists(session, remembered?.menu);
  const { semesters = [], currentSemester = '', pages: known = {} } = remembered ?? {};
  const memory: Memory = { welcomeUrl: session.welcomeUrl, menu: lists.menu, semesters, currentSemester, pages: known };
  const further = new FurtherPages(memory, lists.overviews);
  const opener = new PageOpener(session, memory, further);
  if (lists.currentSemester) opener.rememberCurrent(lists.currentSemester);
  await (remembered ? opener.openSome(round) : opener.openAll(startedAt));
  const failed = [...lists.failed, ...opener.failed];
  if (failed.length === 0) further.tidy();

  const pages = collectPages(lists, further);
  const lacksDegree = lists.failed.length > 0;
  const { degrees, results } = withAwaitedExams(
    joinTranscript(lacksDegree ? onlyListedIn(pages) : pages, session.words),
  );
  const placed = lacksDegree ? results.filter(({ kind, inModule }) => kind !== 'exam' || inModule) : results;
  const transcript = { degrees, results: placed, hint: await toHint(memory) };
  if (!failed[0]) return transcript;
  if (!partial || placed.length === 0) throw failed[0].failure;
  return { ...transcript, missing: failed.map(({ name, failure: { code, message } }) => ({ name, code, message })) };
}
