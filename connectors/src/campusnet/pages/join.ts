// Joins CampusNet's pages into one transcript. The overview says what counts, and where. A semester's list adds when
// a module was taken, and the modules that are still open. A module's details add its attempts.
import { compareText, groupBy, uniqueBy } from '@hftl/shared/collections';
import { isPassed } from '@hftl/shared/grades/attempts';
import type { RowDoubt, Transcript } from '@hftl/shared/protocol/results';
import { stableId } from '@hftl/shared/stable-id';
import type { HtmlPage } from '../../pages/html.ts';
import { withDoubts } from '../../results/doubts.ts';
import { findRule, kindByRule } from '../../results/rules.ts';
import type { ListedResult } from '../../results/values.ts';
import type { CampusWords } from '../../results/vocabulary.ts';
import type { ModuleDetails } from './details.ts';
import { groupByModule } from './exam-owners.ts';
import { distributionIdOf } from './links.ts';
import { isNotTaken, type Overview } from './overview.ts';
import type { PrintedResult } from './rows.ts';
import type { SemesterList } from './semester.ts';

/** Any of them may be missing. What belongs to no overview goes to the first degree. */
export interface ResultPages {
  overviews?: Overview[];
  semesters?: SemesterList[];
  details?: ModuleDetails[];
  singleExams?: SemesterList[];
}

type Finder = (row: PrintedResult) => PrintedResult | undefined;

const fullName = ({ number, title }: PrintedResult): string => JSON.stringify([number, title]);
const isModule = ({ kind }: PrintedResult): boolean => kind !== 'account';

/** Finds the same module on another page. Electives can share a number, so that alone counts only where it is unique. */
function finderFor(modules: PrintedResult[], others: PrintedResult[]): Finder {
  const byName = groupBy(modules, fullName);
  const [byNumber, othersByNumber] = [modules, uniqueBy(others, fullName)].map((rows) =>
    groupBy(rows, ({ number }) => number),
  );
  return (row) => {
    const numbered = byNumber?.get(row.number);
    const isUnique = row.number && numbered?.length === 1 && othersByNumber?.get(row.number)?.length === 1;
    return byName.get(fullName(row))?.[0] ?? (isUnique ? numbered[0] : undefined);
  };
}

/** A module shows in each semester in which it has an exam. The latest pass stands for it, or else the latest row. */
function withoutEarlierRows(lists: PrintedResult[][]): PrintedResult[] {
  // Namesakes in one list are different rows, so each is told apart by its place among them.
  const keys = new Map<PrintedResult, string>();
  for (const [name, namesakes] of lists.flatMap((rows) => [...groupBy(rows, fullName)]))
    for (const [place, row] of namesakes.entries()) keys.set(row, `${name}${place}`);
  return [...groupBy(lists.flat(), (row) => keys.get(row)).values()].flatMap((same) => {
    const latestFirst = [...same].sort((a, b) => compareText(b.semester ?? '', a.semester ?? ''));
    const passes = latestFirst.filter(({ status }) => status === 'passed');
    // Two passes with different grades are two results, and the grade model asks whether both count.
    return passes.length > 0 ? uniqueBy(passes, ({ grade }) => grade) : latestFirst.slice(0, 1);
  });
}

/** A remembered list can be older than the details of one of its modules. */
function withPass(listed: PrintedResult, detailed: PrintedResult | undefined): PrintedResult {
  if (listed.status !== 'pending' || listed.mark || detailed?.status !== 'passed') return listed;
  return { ...listed, status: 'passed', grade: detailed.grade, mark: detailed.mark };
}

/** Adds what a semester's list knows to the overview's row, whose figures win. A module that it shows as open is not passed just because it has a grade. */
function withSemester(row: PrintedResult, listed: PrintedResult): PrintedResult {
  const { semester, distributionUrl } = listed;
  if (isNotTaken(row) || (row.status === 'pending' && !row.mark)) {
    const doubts = listed.doubts?.filter(({ kind }) => kind !== 'no-status');
    return { ...listed, title: row.title, areas: row.areas, status: listed.status ?? 'pending', doubts };
  }
  const credits = row.credits ?? (row.status === 'passed' ? null : listed.credits);
  return {
    ...row,
    semester: row.semester ?? semester,
    credits,
    distributionUrl: row.distributionUrl ?? distributionUrl,
  };
}

/** A pass that no overview has belongs to another degree, or to none. */
function asUnplaced(row: PrintedResult): PrintedResult {
  const doubt: RowDoubt = { kind: 'row', about: row.title, likely: false, level: 'slight' };
  return isPassed(row) ? { ...row, doubts: [...(row.doubts ?? []), doubt] } : row;
}

/** The rows of each degree: its sums, and the modules that the student has taken. */
function placeModules(overviews: Overview[], taken: PrintedResult[]): PrintedResult[][] {
  if (overviews.length === 0) return [taken];
  const offered = overviews.flatMap(({ rows }) => rows).filter(isModule);
  const findTaken = finderFor(taken, offered);
  // An elective is offered in several areas, and taken in one.
  const placed = new Set(offered.filter((row) => !isNotTaken(row)).map(findTaken));
  const place = (row: PrintedResult): PrintedResult[] => {
    const listed = isModule(row) ? findTaken(row) : undefined;
    if (isNotTaken(row) && (!listed || placed.has(listed))) return [];
    placed.add(listed);
    return [listed ? withSemester(row, listed) : row];
  };
  const [first = [], ...others] = overviews.map(({ rows }) => rows.flatMap(place));
  const placedNames = new Set([...placed].flatMap((row) => (row ? fullName(row) : [])));
  return [[...first, ...taken.filter((row) => !placedNames.has(fullName(row))).map(asUnplaced)], ...others];
}

/** A profile's rules outrank the page: they can say what a row is, and name another total. */
function withRules(rows: PrintedResult[], words: CampusWords): PrintedResult[] {
  const totals = rows.filter((row) => findRule(row, words) === 'total');
  const ruledFields = (['grade', 'credits'] as const).filter((field) => totals.some((total) => total[field]));
  return rows.map((row) => {
    const rule = findRule(row, words);
    const isOutranked = row.isTotal && ruledFields.some((field) => row[field]);
    const doubts = rule === 'counted' ? row.doubts?.filter(({ kind }) => kind !== 'row') : row.doubts;
    return { ...row, doubts, kind: kindByRule(rule) ?? row.kind, ...(isOutranked && { isTotal: false, ofPart: true }) };
  });
}

function withExams(module: PrintedResult, exams: PrintedResult[]): PrintedResult[] {
  // The credits that an open module prints are those that it will bring. Above a passed exam they would count as earned.
  const isUnearned = module.status !== 'passed' && !isPassed(module) && exams.some(isPassed);
  const { areas, extra, scale } = module;
  const onItsScale = (exam: PrintedResult): PrintedResult =>
    scale && !exam.scale ? { ...exam, scale, grade: scale === 'points' ? exam.grade : null } : exam;
  return [
    isUnearned ? { ...module, credits: null } : module,
    ...exams.map((exam) => ({ ...onItsScale(exam), inModule: true, ...(areas && { areas }), ...(extra && { extra }) })),
  ];
}

/** The rows of each degree, in the order of `overviews`. Without an overview there is one degree. */
export function joinRows(pages: ResultPages, words: CampusWords = {}): ListedResult[][] {
  const { overviews = [], semesters = [], details = [], singleExams = [] } = pages;
  const page: HtmlPage | undefined = [...overviews, ...semesters, ...details, ...singleExams][0]?.page;
  if (!page) return [];
  const listed = withoutEarlierRows(semesters.map(({ rows }) => rows));
  const detailed = details.map(({ module }) => module);
  const findListed = finderFor(listed, detailed);
  const findInDetails = finderFor(detailed, listed);
  const taken = [
    ...listed.map((row) => withPass(row, findInDetails(row))),
    ...withoutEarlierRows(detailed.map((module) => (findListed(module) ? [] : [module]))),
  ];
  // The markup says which rows are modules. So their doubts are found before the exams join them.
  const degrees = placeModules(overviews, taken).map((rows): PrintedResult[] =>
    withDoubts(withRules(rows, words), page, words),
  );

  const modules = degrees.flat().filter(({ kind }) => kind === 'module');
  const findDetailed = finderFor(uniqueBy(detailed, fullName), modules);
  const examsByModule = new Map<PrintedResult | undefined, PrintedResult[]>(
    details.map(({ module, exams }) => [module, exams]),
  );
  const singles = uniqueBy(
    singleExams.flatMap(({ rows }) => rows),
    (exam) => JSON.stringify([fullName(exam), exam.date, exam.mark, exam.status]),
  );
  const detailedExamsOf = (module: PrintedResult): PrintedResult[] => examsByModule.get(findDetailed(module)) ?? [];
  const singlesByOwner = groupByModule(withDoubts(withRules(singles, words), page, words), modules, detailedExamsOf);
  // Every check reads the single exams, so they are never older than the details.
  const examsOf = (module: PrintedResult): PrintedResult[] =>
    singleExams.length > 0 ? (singlesByOwner.get(module) ?? []) : detailedExamsOf(module);

  return degrees.map((rows, index) =>
    rows
      .flatMap((row) => (row.kind === 'module' ? withExams(row, examsOf(row)) : row))
      .concat((index === 0 && singlesByOwner.get(undefined)) || [])
      .map(({ detailsUrl: _, ...row }) => ({ ...row, degreeName: overviews[index]?.name ?? null })),
  );
}

/** The transcript holds no address, and so no session number. */
export function joinTranscript(pages: ResultPages, words: CampusWords = {}): Transcript {
  const transcript: Transcript = { degrees: [], results: [] };
  for (const [index, rows] of joinRows(pages, words).entries()) {
    const { name = null, creditTarget = null, studies = [] } = pages.overviews?.[index] ?? {};
    // The list of degrees appears only with the second, so a degree's id comes from its name where that is enough.
    const isNamesake = transcript.degrees.some((degree) => degree.name === name);
    const id = stableId(isNamesake ? (studies.find(({ isSelected }) => isSelected)?.id ?? `${index}`) : '', name);
    transcript.degrees.push({ id, name, creditTarget });
    for (const { distributionUrl, degreeName: _, ...row } of rows)
      transcript.results.push({
        ...row,
        degree: id,
        distributionId: distributionUrl && distributionIdOf(distributionUrl),
      });
  }
  return transcript;
}
