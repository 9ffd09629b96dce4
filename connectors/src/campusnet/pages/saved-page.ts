// Reads one saved page of results, whichever of CampusNet's four kinds it is.
import type { HtmlPage } from '../../pages/html.ts';
import type { ListedResult } from '../../results/values.ts';
import type { CampusWords } from '../../results/vocabulary.ts';
import { isDetails, readModuleDetails } from './details.ts';
import { joinRows, type ResultPages } from './join.ts';
import { isOverview, readOverview } from './overview.ts';
import { findResultRows } from './rows.ts';
import { readSemesterModules, readSingleExams } from './semester.ts';

/** The page's own form names its program. Without one, a list of exams shows by its dates and its lack of credits. */
function listsSingleExams(page: HtmlPage, words: CampusWords): boolean {
  const program = page.$('input[name=PRGNAME][value$=RESULTS]').attr('value');
  if (program) return program === 'EXAMRESULTS';
  const columns = findResultRows(page, words, 'title')?.[0]?.columns;
  return Boolean(columns?.date && !columns.credits);
}

function readPage(page: HtmlPage, words: CampusWords): ResultPages {
  if (isOverview(page)) return { overviews: [readOverview(page, words)] };
  if (isDetails(page)) return { details: [readModuleDetails(page, words)] };
  if (listsSingleExams(page, words)) return { singleExams: [readSingleExams(page, words)] };
  return { semesters: [readSemesterModules(page, words)] };
}

/** The rows get printed, so their links lose the session number. */
export function readSavedResults(page: HtmlPage, words: CampusWords = {}): ListedResult[] {
  return joinRows(readPage(page, words), words)
    .flat()
    .map((row) => ({ ...row, distributionUrl: row.distributionUrl?.replace(/-N\d+/, '-N0') ?? null }));
}
