// Which rows of a transcript are tries at the same exam.

import { compareText, groupBy } from '../collections.ts';
import type { Result, ResultStatus } from '../protocol/results.ts';
import { type Semester, semesterOf } from '../time/semesters.ts';
import { ELECTIVE, IMPROVEMENT, NO_SHOW, PREREQUISITE_TITLE, PREREQUISITE_TYPE } from './words.ts';

/** A row as a phone stores it. `identity.ts` gives it `id` and `courseKey`, which stay the same after every check. */
export interface StoredResult extends Result {
  id?: number;
  courseKey?: string;
  /** Set while a row is read with its doubts: the credits count, and the grade does not. */
  isOutOfAverage?: boolean;
}

export interface Exam {
  /** Oldest first. */
  attempts: StoredResult[];
  /** The passed attempt (of two, the better), else the latest. */
  decisive: StoredResult;
}

export type Tries = [StoredResult, ...StoredResult[]];

/** On the German scale, 1,0 is best and 4,0 just passes. */
export const WORST_PASS = 4;
/** On the scale of law, an exam is passed from here. */
export const PASSING_POINTS = 4;

/** Some campuses give only dates. */
export function semesterOfResult({ semester, date }: Pick<Result, 'semester' | 'date'>): Semester | null {
  return semester ?? (date && semesterOf(date));
}

/** Where a campus has no status column, the grade shows whether the exam was passed. */
export function statusOf({ status, grade }: Pick<Result, 'status' | 'grade'>): ResultStatus | null {
  if (status || grade === null) return status;
  return grade <= WORST_PASS ? 'passed' : 'failed';
}

export const isPassed = (row: Pick<Result, 'status' | 'grade'>): boolean => statusOf(row) === 'passed';

export function isPrerequisite({ examType, title }: Result): boolean {
  return PREREQUISITE_TYPE.matches(examType ?? '') || PREREQUISITE_TITLE.matches(title);
}

export function isNoShow(remark: string | null): boolean {
  // A short code stands first, as in "(NE), Attest fehlt".
  const first = remark?.split(',')[0]?.replace(/^\(|\)$/g, '');
  return [remark, first].some((text) => text && NO_SHOW.matches(text));
}

export function byTime(a: Result, b: Result): number {
  const [first, second] = [semesterOfResult(a), semesterOfResult(b)];
  return (
    (first && second ? compareText(first, second) : 0) ||
    (a.attempt ?? 0) - (b.attempt ?? 0) ||
    compareText(a.date ?? '9', b.date ?? '9')
  );
}

/** Lower is better, on either scale. */
export function rankOfGrade({ grade, scale }: Pick<Result, 'grade' | 'scale'>): number {
  if (grade === null) return 99;
  return scale === 'points' ? -grade : grade;
}

/** Lower for a row that surely counts than for one that may not. */
export const rankOfCounting = ({ extra, doubts = [] }: Result): number => (extra ? 99 : doubts.length);

/** A row that is printed twice is one attempt. Two fails that nothing tells apart are two, unless their areas differ. */
function withoutDuplicates(rows: Tries): StoredResult[] {
  const sittings = groupBy(rows, ({ title, attempt, semester, date, grade, status }) =>
    JSON.stringify([title, attempt, semester, date, grade, status]),
  );
  return [...sittings.values()].flatMap((same) => {
    const [best = same[0]] = [...same].sort(
      (a, b) => rankOfCounting(a) - rankOfCounting(b) || (b.credits ?? 0) - (a.credits ?? 0),
    );
    const isOneSitting = isPassed(best) || best.attempt !== null || best.date !== null;
    return isOneSitting ? [best] : same.filter(({ areas }) => String(areas) === String(best.areas));
  });
}

export function examFrom(rows: Tries): Exam {
  const attempts = rows.length === 1 ? rows : withoutDuplicates(rows).sort(byTime);
  const [best] = attempts
    .filter(isPassed)
    .sort((a, b) => Number(a.extra ?? false) - Number(b.extra ?? false) || rankOfGrade(a) - rankOfGrade(b));
  return { attempts, decisive: best ?? attempts.at(-1) ?? rows[0] };
}

/** After a pass, only a resit to improve it is the same exam. Any other row under that number is another one. */
function isAnotherExam(earlier: Result[], row: Result): boolean {
  const pass = earlier.find(isPassed);
  if (!pass || [pass, row].some(({ remark }) => IMPROVEMENT.matches(remark ?? ''))) return false;
  const isElective = ELECTIVE.matches(row.title);
  // A lecture gets a new number each semester, and keeps its name.
  const lectureOf = ({ title }: Result): string => title.replace(/ \/ [\d.-]+ /, ' / ');
  if (isElective && earlier.every((one) => lectureOf(one) !== lectureOf(row))) return true;
  if ((row.attempt ?? 0) > (pass.attempt ?? 0)) return false;
  if (earlier.every(({ title }) => title !== row.title)) return true;
  const isOtherSitting = earlier.every((one) => byTime(one, row) < 0 || (isPassed(row) && one.grade !== row.grade));
  // Where attempts are not counted, a registration after a pass is most likely a resit.
  return isOtherSitting && (isElective || isPassed(row) || row.attempt !== null);
}

/** A resit follows its first attempt more closely than this, and the limit keeps an absurd page quick. */
const MOST_COMPARED = 12;

/** Splits what stands under one number into exams. Electives share a number, and a seminar can be taken twice. */
export function splitIntoExams<Item>(items: Item[], rowOf: (item: Item) => Result): [Item, ...Item[]][] {
  const exams: [Item, ...Item[]][] = [];
  for (const item of [...items].sort((a, b) => byTime(rowOf(a), rowOf(b)))) {
    const row = rowOf(item);
    const open = exams
      .slice(-MOST_COMPARED)
      .filter((earlier) => !isAnotherExam(earlier.slice(-MOST_COMPARED).map(rowOf), row));
    const same = open.find((earlier) => earlier.some((one) => rowOf(one).title === row.title)) ?? open.at(-1);
    if (same) same.push(item);
    else exams.push([item]);
  }
  return exams;
}
