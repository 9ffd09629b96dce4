// Works out what to show when the student taps a covered (new, still hidden) result. This must happen at the tap,
// because the stored earlier values are deleted right afterwards.

import type { Course } from '@hftl/shared/grades/courses';
import type { GradeChange } from '@hftl/shared/grades/grade-changes';
import type { ResultValue } from '@hftl/shared/grades/known-results';
import type { Average, Reason } from '@hftl/shared/grades/standing';
import type { Study } from '@hftl/shared/grades/study';
import type { Result } from '@hftl/shared/protocol/results';
import type { CoveredResult, StoredGrades } from '../../vault/stored-grades.ts';
import { coveredStudy } from './covered-study.ts';

export type Doubt = 'disagreement' | 'incomplete' | 'unknown-before';

export type Effect =
  | { kind: 'moved'; before: Average | null; after: Average | null; credits: number }
  | { kind: 'none'; reason: Reason; average: Average | null; credits: number }
  | { kind: 'uncertain'; doubt: Doubt; official?: { before?: number; after: number } };

export interface RevealedResult {
  course: Course;
  kind: GradeChange['kind'];
  /** The row that brought the result. */
  row: Result | undefined;
  value: ResultValue | null;
  was: ResultValue | undefined;
  effect: Effect;
  /** The stored data of the covered result. `isCurrent` uses it to notice a later result of the same course. */
  cover: CoveredResult | undefined;
}

function findResultRow({ module, exams }: Course, cover: CoveredResult | undefined): Result | undefined {
  const sole = exams.length === 1 ? exams[0]?.decisive : undefined;
  if (cover?.row.role !== 'exam') return (cover ? null : sole) ?? module ?? undefined;
  const { number, title, attempt } = cover.row;
  return exams
    .flatMap(({ attempts }) => attempts)
    .findLast((row) => row.number === number && row.title === title && row.attempt === attempt);
}

function findDoubt({ degree, disagreement, courses }: Study, grades: StoredGrades): Doubt | undefined {
  if (grades.kept?.[degree.id] || grades.missing?.length) return 'incomplete';
  if (disagreement.average || disagreement.credits) return 'disagreement';
  return courses.some(({ key }) => grades.unseen[key] && !grades.covered?.[key]?.counted)
    ? 'unknown-before'
    : undefined;
}

/**
 * Compares the average before and after this one result. Other covered results keep their old values, so each tap shows
 * only its own effect.
 */
function effectOnAverage(study: Study, grades: StoredGrades, key: string): Effect {
  const before = coveredStudy(study, grades);
  const after = coveredStudy(study, { ...grades, unseen: { ...grades.unseen, [key]: undefined } });
  const doubt = findDoubt(study, grades);
  if (doubt) {
    // The campus's average includes the other covered results, and would give them away.
    const stated = after === study ? study.official.average?.value : undefined;
    const statedBefore = grades.statedBefore?.[study.degree.id]?.official.average?.value;
    return { kind: 'uncertain', doubt, official: stated ? { before: statedBefore, after: stated } : undefined };
  }
  const credits = Math.round((after.standing.credits - before.standing.credits) * 100) / 100;
  const { average } = after.standing;
  if (average?.exact !== before.standing.average?.exact)
    return { kind: 'moved', before: before.standing.average, after: average, credits };
  const reason = study.contributions.find(({ course }) => course.key === key)?.reason ?? 'open';
  return { kind: 'none', reason, average, credits };
}

/** Undefined where the course has no unseen result. */
export function revealResult(
  studies: Study[],
  grades: StoredGrades | undefined,
  key: string,
): RevealedResult | undefined {
  const study = studies.find(({ courses }) => courses.some((course) => course.key === key));
  const course = study?.courses.find((one) => one.key === key);
  const kind = grades?.unseen[key];
  if (!grades || !study || !course || !kind) return undefined;
  const cover = grades.covered?.[key];
  const verdict = course.status === 'passed' || course.status === 'failed' ? course.status : null;
  const value = cover?.value ?? course.grade ?? verdict;
  const was = cover?.was === value ? undefined : cover?.was;
  return {
    course,
    kind,
    row: findResultRow(course, cover),
    value,
    was,
    effect: effectOnAverage(study, grades, key),
    cover,
  };
}

/** False once a further result has come for its course. */
export function isCurrent({ course: { key }, cover }: RevealedResult, grades: StoredGrades | undefined): boolean {
  return !grades?.unseen[key] || JSON.stringify(grades.covered?.[key]) === JSON.stringify(cover);
}
