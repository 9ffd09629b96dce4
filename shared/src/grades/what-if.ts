// What the student adds to the campus's rows: answers to doubts, corrections, and expected grades.
import type { Result } from '../protocol/results.ts';
import { isPrerequisite, PASSING_POINTS, statusOf, WORST_PASS } from './attempts.ts';
import type { Share, Weighting } from './averages.ts';
import { awaitsImprovement, type Contribution, isOpen, nothingFrom } from './contribution.ts';
import { headOf } from './courses.ts';
import { type Answer, type DoubtedCourse, mapRows, readCourse } from './doubts.ts';
import type { GradeChange } from './grade-changes.ts';
import { isShortFor } from './result-titles.ts';

export interface Expected {
  grade: number;
  credits: number;
}

/** What the student says about a course, against the app's reading. It changes the real figures. */
export interface Correction {
  counts?: boolean;
  /** The course is passed, although it reads as open. */
  isPassed?: boolean;
  credits?: number;
  /** The weight in the average. 0 leaves the grade out, and the credits stay. */
  factor?: number;
}

export interface CourseEdit extends Correction {
  expected?: Expected;
}

/** This is stored apart from the campus's rows, so that a check cannot touch it. */
export interface WhatIf {
  weighting: Weighting;
  goal: number;
  /** By degree. */
  creditTargets: Record<string, number | undefined>;
  /** By course key. */
  edits: Record<string, CourseEdit | undefined>;
  /** Expected grades for courses that the campus does not list yet. */
  extras: (Expected & { id: string; degree: string; title: string })[];
  /** By the doubt's id. */
  answers?: Record<string, boolean | undefined>;
}

export const NO_WHAT_IF: WhatIf = { weighting: 'credits', goal: 2, creditTargets: {}, edits: {}, extras: [] };

export function isCorrection({ counts, isPassed, credits, factor = 1 }: Correction = {}): boolean {
  return counts !== undefined || isPassed === true || credits !== undefined || factor !== 1;
}

/** A course that has earned nothing yet keeps its correction for later. */
export function withOwnFigures(contribution: Contribution, { credits, factor }: Correction = {}): Contribution {
  const { marks, reason } = contribution;
  const hasEarned = contribution.credits > 0 || marks.length > 0 || ['ungraded', 'unknown-scale'].includes(reason);
  if (!hasEarned || !isCorrection({ credits, factor })) return contribution;
  const total = marks.reduce((sum, mark) => sum + mark.credits, 0);
  const ownCredits = (mark: { credits: number }): number =>
    credits === undefined ? mark.credits : credits * (total > 0 ? mark.credits / total : 1 / marks.length);
  return {
    ...contribution,
    credits: credits ?? contribution.credits,
    marks: marks.map((mark) => ({ ...mark, credits: ownCredits(mark), factor })),
    reason: reason === 'no-credits' && credits ? 'graded' : reason,
  };
}

export function readCorrected(doubted: DoubtedCourse, answer: Answer, correction: Correction = {}): Contribution {
  if (correction.counts === false) return nothingFrom(readCourse(doubted, answer).course, 'excluded');
  if (!correction.counts && !correction.isPassed) return withOwnFigures(readCourse(doubted, answer), correction);
  // The student says that it counts, which answers every doubt but those about a whole column.
  const columns = doubted.doubts.filter(({ kind }) => kind.endsWith('-column')).map(({ id }) => id);
  const passes = (row: Result): boolean =>
    Boolean(correction.isPassed) && row === headOf(doubted.course) && statusOf(row) !== 'failed';
  const course = mapRows(doubted.course, (row) => ({ ...row, extra: false, ...(passes(row) && { status: 'passed' }) }));
  const read = readCourse({ ...doubted, course }, (id) => !columns.includes(id) || answer(id));
  return withOwnFigures(read, correction);
}

/** An expected grade applies only while its course is open, or a resit to improve it is. */
export function expectedFor(contribution: Contribution, { edits }: WhatIf): Expected | undefined {
  return isOpen(contribution) || awaitsImprovement(contribution) ? edits[contribution.course.key]?.expected : undefined;
}

/** The real results with the student's expected grades. */
export function withExpected(
  contributions: Contribution[],
  whatIf: WhatIf,
  degree: string,
  scale: Result['scale'],
): Share[] {
  const assumed = ({ grade, credits }: Expected, factor?: number): Share[] => {
    const passes = scale === 'points' ? grade >= PASSING_POINTS : grade <= WORST_PASS;
    return passes ? [{ credits, marks: [{ grade, credits, factor }] }] : [];
  };
  const listed = contributions.flatMap((contribution): Share[] => {
    const expected = expectedFor(contribution, whatIf);
    if (!expected) return [contribution];
    if (isOpen(contribution))
      return [contribution, ...assumed(expected, whatIf.edits[contribution.course.key]?.factor)];
    // Of two passes, the better counts.
    const better = scale === 'points' ? Math.max : Math.min;
    const marks = contribution.marks.map((mark) => ({ ...mark, grade: better(mark.grade, expected.grade) }));
    return [{ credits: contribution.credits, marks }];
  });
  return [...listed, ...whatIf.extras.filter((extra) => extra.degree === degree).flatMap((extra) => assumed(extra))];
}

/** A passed lab leaves the course's own exam still to come. */
function decidesCourse({ course, row, kind, failed }: GradeChange): boolean {
  if (kind !== 'new' || isPrerequisite(row)) return false;
  const isAwaited = course.exams.some(({ decisive }) => statusOf(decisive) === 'registered');
  return course.status === 'passed' || (failed && row.grade !== null) || (!isAwaited && (failed || row.grade !== null));
}

/** An expected grade gives way when the real one comes, whether that is a pass or a fail. */
export function withoutOvertaken(whatIf: WhatIf, changes: GradeChange[]): WhatIf {
  const decided = changes.filter(decidesCourse).map(({ course }) => course);
  const edits = { ...whatIf.edits };
  for (const { key } of decided) if (edits[key]) edits[key] = { ...edits[key], expected: undefined };
  const hasCome = ({ degree, title }: WhatIf['extras'][number]): boolean =>
    decided.some((course) => course.degree === degree && course.rows.some((row) => isShortFor(title, row.title)));
  return { ...whatIf, edits, extras: whatIf.extras.filter((extra) => !hasCome(extra)) };
}
