// What a phone remembers of each row that it has ever stored. These field names are on students' phones.

import type { Result } from '../protocol/results.ts';
import { type StoredResult, statusOf, WORST_PASS } from './attempts.ts';
import type { Course } from './courses.ts';

/** A grade, or the outcome of an exam without one. "marked" is an exam that has its points, and no outcome yet. */
export type ResultValue = number | 'passed' | 'failed' | 'marked';

/** The optional fields are absent in what earlier releases stored. */
export interface KnownResult
  extends Pick<Result, 'number' | 'title' | 'attempt'>,
    Partial<Pick<Result, 'degree' | 'semester' | 'date'>> {
  id?: number;
  /** Null while the result is awaited. */
  value: ResultValue | null;
  failed?: boolean;
  /** Values that it had before. If one of them returns, the campus has most likely served an old page. */
  earlier?: ResultValue[];
  /** "echo" is a module with exams listed under it, whose result mostly repeats theirs. */
  role: 'exam' | 'module' | 'echo';
  courseKey?: string;
  /** The title of the module that an exam stands under. */
  under?: string;
  /** Only the module or only its exam has shown this result. When the other repeats it, that is not announced. */
  awaitsRepeat?: boolean;
}

export interface ShownResult extends KnownResult {
  row: StoredResult;
}

export function isFailure({ value, failed }: Pick<KnownResult, 'value' | 'failed'>): boolean {
  return failed ?? (typeof value === 'number' ? value > WORST_PASS : value === 'failed');
}

export const hasOutcome = ({ value }: KnownResult): boolean => value !== null && value !== 'marked';

/** Whether `now` adds nothing to `then`: it is equal, "bestanden" after a 2,3, or points after an outcome. */
export function saysNoMore(now: KnownResult, then: KnownResult): boolean {
  if (now.value === then.value) return true;
  return hasOutcome(then) && (now.value === 'marked' || now.value === (isFailure(then) ? 'failed' : 'passed'));
}

function valueIn(row: StoredResult): ResultValue | null {
  const status = statusOf(row);
  if (status === 'passed' || status === 'failed') return row.grade ?? status;
  return row.grade ?? (row.hasMark && status !== 'withdrawn' ? 'marked' : null);
}

/** Every attempt in a course, and then its module. */
export function resultsIn({ key: courseKey, module, exams }: Course): ShownResult[] {
  const read = (row: StoredResult, role: KnownResult['role'], isFinal = true): ShownResult => {
    const { id, number, title, attempt, degree, semester, date } = row;
    const value = isFinal ? valueIn(row) : null;
    const under = row === module ? undefined : module?.title;
    const failed = value !== null && statusOf(row) === 'failed';
    return { row, id, number, title, attempt, degree, semester, date, value, failed, role, courseKey, under };
  };
  const attempts = exams.flatMap((exam) => exam.attempts);
  // An unfinished module can show a running average, which is no result. Ungraded exams have no average.
  const isFinal = module?.status !== 'pending' || (exams.length > 0 && attempts.every(({ grade }) => grade === null));
  const own = module ? [read(module, exams.length > 0 ? 'echo' : 'module', isFinal)] : [];
  return [...attempts.map((row) => read(row, 'exam')), ...own];
}
