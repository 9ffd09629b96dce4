// Average and credits. Sums run on whole hundredths, so that 2,3 is never cut to 2,2 by a rounding error.

import { compareText, groupBy, sumOf } from '../collections.ts';
import type { Result } from '../protocol/results.ts';
import type { Semester } from '../time/semesters.ts';
import { type Exam, isPassed, statusOf } from './attempts.ts';
import type { Course } from './courses.ts';

export type Weighting = 'credits' | 'plain';

/** Why a course does or does not count towards the average. */
export type Reason =
  | 'graded'
  | 'parts'
  | 'improving'
  | 'ungraded'
  | 'no-credits'
  | 'failed'
  | 'withdrawn'
  | 'open'
  | 'module-open'
  | 'partly'
  | 'extra'
  | 'covered';

/** A grade with its weight in the average. */
export interface Mark {
  grade: number;
  credits: number;
  /** The student's own weight; 1 unless edited. */
  factor?: number;
}

/** What one course adds to the credits and the average, and why. */
export interface Contribution {
  course: Course;
  credits: number;
  marks: Mark[];
  reason: Reason;
}

export interface Average {
  exact: number;
  /** Cut after one decimal, as German exam offices do. */
  cut: number;
}

const hundredths = (value: number): number => Math.round(value * 100);
const total = (values: number[]): number => sumOf(values, hundredths) / 100;

function marksOf(rows: Result[]): Mark[] {
  return rows.flatMap(({ grade, credits }) => (grade === null ? [] : [{ grade, credits: credits ?? 0 }]));
}

function earned(course: Course, credits: number, marks: Mark[], reason: Reason): Contribution {
  if (marks.length === 0) return { course, credits, marks, reason: 'ungraded' };
  // Where only the module has credits, its exams share them.
  const hasCredits = marks.some((mark) => mark.credits > 0);
  const weighted = hasCredits ? marks : marks.map(({ grade }) => ({ grade, credits: credits / marks.length }));
  return { course, credits, marks: weighted, reason: hasCredits || credits > 0 ? reason : 'no-credits' };
}

/** After a resit to improve a pass, the credits may stand on the other try. */
function decisiveWithCredits({ decisive, attempts }: Exam): Result {
  const credits = decisive.credits || attempts.find((row) => isPassed(row) && row.credits)?.credits;
  return credits ? { ...decisive, credits } : decisive;
}

/** If a module holds both sub-modules and their exams, count only the exams, or the credits would double. */
function passedParts({ exams }: Course): Result[] {
  const passed = exams.map(decisiveWithCredits).filter(isPassed);
  return passed.some(({ kind }) => kind === 'exam') ? passed.filter(({ kind }) => kind === 'exam') : passed;
}

/** A module and its exams count only once. Of several attempts, only the passed one counts. */
export function contributionOf(course: Course): Contribution {
  const { module, exams, status } = course;
  const nothing = (reason: Reason): Contribution => ({ course, credits: 0, marks: [], reason });
  if (course.extra) return nothing('extra');
  const passed = passedParts(course);
  const examCredits = total(passed.map(({ credits }) => credits ?? 0));
  const byExams = (credits: number, reason: Reason): Contribution => earned(course, credits, marksOf(passed), reason);

  if (status === 'passed') {
    const credits = module?.credits || examCredits;
    if (!module) return byExams(credits, 'graded');
    if (module.grade === null) return byExams(credits, 'parts');
    return earned(course, credits, [{ grade: module.grade, credits }], 'graded');
  }
  if (passed.length > 0) {
    // What is passed counts at once where no module waits for the rest, or where the module already shows credits.
    if (!module || (statusOf(module) !== 'failed' && (module.credits || module.status === null))) {
      // Beside a failed exam, or a passed lab and an awaited exam, the module's credits are those that it will bring.
      const hasFailed = exams.some(({ decisive }) => statusOf(decisive) === 'failed');
      const isEarned = passed.length === exams.length || (marksOf(passed).length > 0 && !hasFailed);
      return { ...byExams(examCredits || (isEarned ? (module?.credits ?? 0) : 0), 'partly'), reason: 'partly' };
    }
    // QIS reopens a passed module while a resit to improve it is registered.
    const improving = exams.some(({ attempts, decisive }) => attempts.at(-1) !== decisive);
    if (improving && passed.length === exams.length) return byExams(examCredits, 'improving');
  }
  if (status === 'failed' || status === 'withdrawn') return nothing(status);
  return nothing(passed.length > 0 ? 'module-open' : 'open');
}

/** A campus that prints no credits at all can only have a plain average. */
function weigh(marks: Mark[], weighting: Weighting): { points: number; weight: number } {
  const byCredits = weighting === 'credits' && marks.some(({ credits }) => credits > 0);
  const weightOf = ({ credits, factor = 1 }: Mark): number => hundredths(byCredits ? credits : 1) * hundredths(factor);
  return { points: sumOf(marks, (mark) => hundredths(mark.grade) * weightOf(mark)), weight: sumOf(marks, weightOf) };
}

export function averageOf(marks: Mark[], weighting: Weighting): Average | null {
  const { points, weight } = weigh(marks, weighting);
  return weight > 0 ? { exact: points / weight / 100, cut: Math.floor(points / (weight * 10)) / 10 } : null;
}

export interface Standing {
  marks: Mark[];
  average: Average | null;
  credits: number;
}

export function standingOf(contributions: Pick<Contribution, 'marks' | 'credits'>[], weighting: Weighting): Standing {
  const marks = contributions.flatMap((contribution) => contribution.marks);
  return { marks, average: averageOf(marks, weighting), credits: total(contributions.map(({ credits }) => credits)) };
}

/** Oldest first, and only semesters in which something was earned. */
export function standingBySemester(contributions: Contribution[], weighting: Weighting): [Semester, Standing][] {
  const counted = contributions.filter(({ credits, marks }) => credits > 0 || marks.length > 0);
  return [...groupBy(counted, ({ course }) => course.semester)]
    .flatMap(([semester, some]): [Semester, Standing][] => (semester ? [[semester, standingOf(some, weighting)]] : []))
    .sort(([a], [b]) => compareText(a, b));
}

export interface Needed {
  /** Gives the goal once the average is cut after one decimal. */
  afterCut: number;
  /** Gives the goal or better before any cut. */
  exact: number;
}

/**
 * The worst averages in the remaining credits that still reach `goal`, to two decimals.
 * In a plain average, the remaining credits are taken to come in results of the size seen so far.
 */
export function neededAverage(
  marks: Mark[],
  remainingCredits: number,
  goal: number,
  weighting: Weighting,
): Needed | null {
  const usualCredits = sumOf(marks, ({ credits }) => credits) / marks.length;
  if (remainingCredits <= 0 || usualCredits === 0) return null;
  const { points, weight } = weigh(marks, weighting);
  const remaining =
    hundredths(weighting === 'plain' && usualCredits ? remainingCredits / usualCredits : remainingCredits) * 100;
  const giving = (average: number): number => (average * (weight + remaining) - points) / remaining;
  const nextTenth = (Math.floor(hundredths(goal) / 10) + 1) * 10;
  return { afterCut: (Math.ceil(giving(nextTenth)) - 1) / 100, exact: Math.floor(giving(hundredths(goal))) / 100 };
}
