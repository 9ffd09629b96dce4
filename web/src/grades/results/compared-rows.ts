import type { Course } from '@hftl/shared/grades/courses';
import type { Result } from '@hftl/shared/protocol/results';

/**
 * The rows of a course for which the campus has a grade distribution. Show the first; that is `preferred`, if it has
 * one.
 */
export function comparedRows({ exams, module }: Course, preferred?: Result): Result[] {
  const rows = [preferred, ...exams.flatMap(({ decisive, attempts }) => [decisive, ...attempts]), module];
  return rows.flatMap((row) => (row?.distributionId ? [row] : []));
}
