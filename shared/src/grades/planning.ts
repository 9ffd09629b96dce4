// Looks ahead in a degree: what is still open, how long the rest takes, and which average it needs.
import { compareText, groupBy, sumOf } from '../collections.ts';
import type { Result } from '../protocol/results.ts';
import { type Semester, semesterParts } from '../time/semesters.ts';
import { isPassed, PASSING_POINTS, semesterOfResult, statusOf, WORST_PASS } from './attempts.ts';
import { averageLeadingTo, hundredths, type Standing, standingOf } from './averages.ts';
import { awaitsImprovement, type Contribution, isOpen } from './contribution.ts';
import { resultsIn } from './known-results.ts';
import { earnedCredits, type Study } from './study.ts';
import { FREE_ATTEMPT } from './words.ts';

/** Oldest first, and only semesters in which something was earned. */
export function standingBySemester({ contributions, whatIf }: Study): [Semester, Standing][] {
  const counted = contributions.filter(({ credits, marks }) => credits > 0 || marks.length > 0);
  return [...groupBy(counted, ({ course }) => course.semester)]
    .flatMap(([semester, some]): [Semester, Standing][] =>
      semester ? [[semester, standingOf(some, whatIf.weighting)]] : [],
    )
    .sort(([a], [b]) => compareText(a, b));
}

export interface OpenCourse {
  contribution: Contribution;
  /** How often its exam has been failed; of several open exams, the highest count. */
  failures: number;
}

function countFailures({ course: { module, exams } }: Contribution): number {
  const tries = exams.length > 0 ? exams.map(({ attempts }) => attempts) : [module ? [module] : []];
  const counts = tries
    .filter((attempts) => !attempts.some(isPassed))
    .map((attempts) => {
      const usesAttempt = (row: Result): boolean =>
        statusOf(row) === 'failed' && !FREE_ATTEMPT.matches(row.remark ?? '');
      const failed = attempts.filter(usesAttempt);
      // Some lists show only the latest attempt, and a Freiversuch keeps its number. So trust the number first.
      const numbered = attempts.map((row) => (row.attempt ?? 0) - Number(!usesAttempt(row)));
      return attempts.some(({ attempt }) => attempt) ? Math.max(0, ...numbered) : failed.length;
    });
  return Math.max(0, ...counts);
}

/** The courses that are begun, failed or about to be improved, those with the most failures first. */
export function openCourses({ contributions }: Study): OpenCourse[] {
  return contributions
    .filter((contribution) => isOpen(contribution) || awaitsImprovement(contribution))
    .map((contribution) => ({ contribution, failures: countFailures(contribution) }))
    .sort((a, b) => b.failures - a.failures);
}

export interface Pace {
  creditsPerSemester: number;
  /** How many semesters the missing credits take. Null without a credit target. */
  semestersLeft: number | null;
}

const ordinalOf = (semester: Semester): number => {
  const { year, winter } = semesterParts(semester);
  return year * 2 + Number(winter);
};

/**
 * The pace from the first semester with a result to the last, those without credits included. The semester that is
 * still running is left out, since most of its results are yet to come. Null before one semester is complete.
 */
export function paceOf(study: Study, running: Semester): Pace | null {
  const past = standingBySemester(study).filter(([semester]) => semester < running);
  const semesters = study.contributions
    .flatMap(({ course }) => resultsIn(course))
    .flatMap(({ value, row }) => (value !== null && semesterOfResult(row)) || [])
    .filter((semester) => semester < running)
    .sort();
  const [first, last] = [semesters[0], semesters.at(-1)];
  const credits = sumOf(past, ([, standing]) => standing.credits);
  if (!first || !last || credits === 0) return null;
  const creditsPerSemester = credits / (ordinalOf(last) - ordinalOf(first) + 1);
  const missing = study.creditTarget && Math.max(0, study.creditTarget - earnedCredits(study));
  return { creditsPerSemester, semestersLeft: missing === null ? null : Math.ceil(missing / creditsPerSemester) };
}

export type Outlook =
  | { kind: 'nothing-left' | 'out-of-reach' | 'any-pass' }
  /** `average` or better reaches the goal. `uncut` is what it takes where the campus does not cut after one decimal. */
  | { kind: 'needs'; average: number; uncut?: number; credits: number };

const BEST_GRADE = 1;
const MOST_POINTS = 18;

/** What the credits that are missing after `standing` must bring for the average `goal`. */
export function outlookFrom({ marks, credits: earned }: Standing, goal: number, target: number, study: Study): Outlook {
  const credits = target - earned;
  if (credits <= 0 || (marks.length > 0 && marks.every((mark) => mark.credits === 0))) return { kind: 'nothing-left' };
  const leadingTo = (final: number): number => averageLeadingTo(final, marks, credits, study.whatIf.weighting);
  if (study.scale === 'points') {
    const average = Math.ceil(leadingTo(goal)) / 100;
    if (average > MOST_POINTS) return { kind: 'out-of-reach' };
    return average <= PASSING_POINTS ? { kind: 'any-pass' } : { kind: 'needs', average, credits };
  }
  const uncut = Math.floor(leadingTo(goal)) / 100;
  // A goal with two decimals is a threshold, which is compared before any cut.
  const isCut = hundredths(goal) % 10 === 0;
  const average = isCut ? (Math.ceil(leadingTo(goal + 0.1)) - 1) / 100 : uncut;
  if (average < BEST_GRADE) return { kind: 'out-of-reach' };
  if (average >= WORST_PASS) return { kind: 'any-pass' };
  return { kind: 'needs', average, credits, uncut: isCut && uncut >= BEST_GRADE ? uncut : undefined };
}
