// Which rows of a transcript are tries at the same exam.

import { compareText, groupBy } from '../collections.ts';
import type { Result, ResultStatus } from '../protocol/results.ts';
import { type Semester, semesterOf } from '../time/semesters.ts';
import { ELECTIVE, IMPROVEMENT, NO_SHOW, PREREQUISITE_TITLE, PREREQUISITE_TYPE } from './words.ts';

export interface Exam {
  /** The same after every refresh. */
  identity: string;
  /** Oldest first. */
  attempts: Result[];
  /** The passed attempt (of two, the better), else the latest. */
  decisive: Result;
}

type Tries = [Result, ...Result[]];

export const identityOf = ({ degree, kind, number, title }: Result): string => `${degree}/${kind}/${number ?? title}`;

/** Electives can share a number, so the title counts too; what follows " / " is the lecture of one semester. */
const examIdentityOf = (row: Result): string => `${identityOf(row)}/${row.title.split(' / ')[0]}`;

/** Some campuses give only dates. */
export function semesterOfResult({ semester, date }: Result): Semester | null {
  return semester ?? (date && semesterOf(date));
}

/** Where a campus has no status column, the grade shows whether the exam was passed. */
export function statusOf({ status, grade }: Pick<Result, 'status' | 'grade'>): ResultStatus | null {
  if (status || grade === null) return status;
  return grade <= 4 ? 'passed' : 'failed';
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

function byTime(a: Result, b: Result): number {
  const [first, second] = [semesterOfResult(a), semesterOfResult(b)];
  return (
    (first && second ? compareText(first, second) : 0) ||
    (a.attempt ?? 0) - (b.attempt ?? 0) ||
    compareText(a.date ?? '9', b.date ?? '9')
  );
}

export function examFrom(identity: string, rows: Tries): Exam {
  const attempts = [...rows].sort(byTime);
  const passed = attempts.filter(isPassed).sort((a, b) => (a.grade ?? 9) - (b.grade ?? 9));
  return { identity, attempts, decisive: passed[0] ?? attempts.at(-1) ?? rows[0] };
}

/** After a pass, only a resit to improve it is the same exam. Any other row under that number is another elective. */
function isAnotherElective(earlier: Result[], row: Result): boolean {
  const pass = earlier.find(isPassed);
  if (!pass || [pass, row].some(({ remark }) => IMPROVEMENT.matches(remark ?? ''))) return false;
  const isElective = ELECTIVE.matches(row.title);
  // A lecture gets a new number each semester, and keeps its name.
  const lectureOf = ({ title }: Result): string => title.replace(/ \/ [\d.-]+ /, ' / ');
  if (isElective && earlier.every((one) => lectureOf(one) !== lectureOf(row))) return true;
  if ((row.attempt ?? 0) > (pass.attempt ?? 0)) return false;
  if (earlier.every(({ title }) => title !== row.title)) return true;
  const hasOtherGrade = isPassed(row) && row.grade !== pass.grade;
  return isElective && !row.title.includes(' / ') && (hasOtherGrade || earlier.every((one) => byTime(one, row) < 0));
}

export function splitElectives(rows: Result[]): Tries[] {
  const exams: Tries[] = [];
  for (const row of [...rows].sort(byTime)) {
    const open = exams.filter((earlier) => !isAnotherElective(earlier, row));
    const same = open.find((earlier) => earlier.some(({ title }) => title === row.title)) ?? open.at(-1);
    if (same) same.push(row);
    else exams.push([row]);
  }
  return exams;
}

/** Groups rows into exams with their attempts. Prüfungsvorleistungen (prerequisites) come last. */
export function examsFrom(rows: Result[]): Exam[] {
  const exams = [...groupBy(rows, examIdentityOf)].flatMap(([identity, same]) =>
    splitElectives(same).map((tries, index) => examFrom(index === 0 ? identity : `${identity}/${index}`, tries)),
  );
  return exams.sort((a, b) => Number(isPrerequisite(a.decisive)) - Number(isPrerequisite(b.decisive)));
}
