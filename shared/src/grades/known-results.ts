// Finds the rows of a transcript among the results that a device has shown before. No column identifies a row:
// numbers repeat, titles change, and a campus may drop a column or list only the latest attempt.

import { groupBy } from '../collections.ts';
import type { Result } from '../protocol/results.ts';

export type ResultValue = number | 'passed' | 'failed';

/** One result as a device remembers it. The optional fields are absent in what the first release stored. */
export interface KnownResult
  extends Pick<Result, 'number' | 'title' | 'attempt'>,
    Partial<Pick<Result, 'degree' | 'semester' | 'date'>> {
  value: ResultValue;
  /** "echo" is a module with exams listed under it, whose result mostly repeats theirs. Phones have stored this word. */
  role: 'exam' | 'module' | 'echo';
  courseKey?: string;
  /** The title of the module that an exam stands under. */
  under?: string;
  /** Only the module or only its exam has shown this result. When the other repeats it, that is not announced. */
  awaitsRepeat?: boolean;
}

/** Compares a result on the page (`now`) with a stored one (`then`). */
type Test = (now: KnownResult, then: KnownResult) => boolean;

const verdictOf = (value: ResultValue): ResultValue =>
  typeof value === 'number' ? (value <= 4 ? 'passed' : 'failed') : value;

export const isFailure = ({ value }: KnownResult): boolean => verdictOf(value) === 'failed';

/** Whether `now` adds nothing to `then`: it is equal, or "bestanden" after a 2,3. */
export const saysNoMore: Test = (now, then) => now.value === then.value || now.value === verdictOf(then.value);

/** What follows " / " is the lecture of one semester. */
const nameOf = ({ title }: KnownResult): string =>
  (title.split(' / ')[0] ?? '').toLowerCase().replace(/^modul:|[^\p{L}\d]/gu, '');

/** Two values agree if they are equal, or if one is missing. */
const agree = (a: unknown, b: unknown): boolean => !a || !b || a === b;
const sameNumber: Test = (now, then) => now.number !== null && now.number === then.number;
/** Many modules call their exam "Klausur". */
const sameName: Test = (now, then) =>
  (sameNumber(now, then) || agree(now.under, then.under)) && (now.title === then.title || nameOf(now) === nameOf(then));
const sameKind: Test = (now, then) => (now.role === 'exam') === (then.role === 'exam');
const sameExam: Test = (now, then) => agree(now.number, then.number) && sameKind(now, then) && sameName(now, then);
const sameSitting: Test = (now, then) =>
  agree(now.attempt, then.attempt) && agree(now.semester, then.semester) && agree(now.date, then.date);

/** A Freiversuch keeps its attempt's number, so a failure in a later semester is another try too. */
const isLaterTry: Test = (now, then) => {
  const isLater = (field: 'attempt' | 'semester' | 'date'): boolean =>
    (now[field] ?? 0) > (then[field] ?? 0) && Boolean(then[field]);
  // A module's row follows its exams' semester, so only its own count of attempts tells.
  if (now.role === 'echo') return isFailure(now) && isFailure(then) && isLater('attempt');
  // Where a list names no degree, only the years tell the Master's "Kolloquium" from the Bachelor's.
  const yearOf = ({ semester }: KnownResult): number => Number.parseInt(semester ?? '', 10);
  if (yearOf(now) - yearOf(then) > 1) return true;
  const hasAttempts = Boolean(now.attempt && then.attempt);
  return isLater('attempt') || (isFailure(then) && (isLater('semester') || (!hasAttempts && isLater('date'))));
};

/** Renumbered or renamed, or now read as the other kind of row. */
const isRelabelled: Test = (now, then) =>
  sameSitting(now, then) &&
  (sameKind(now, then) ? sameNumber(now, then) || sameName(now, then) : sameNumber(now, then) && sameName(now, then));

const isUnchanged: Test = (now, then) => saysNoMore(now, then) && sameSitting(now, then) && sameExam(now, then);

/** The strictest test runs first, so that a loose match never takes a result that fits another row better. */
const SAME_RESULT: Test[] = [
  (now, then) => now.value === then.value && now.attempt === then.attempt && isUnchanged(now, then),
  isUnchanged,
  (now, then) => saysNoMore(now, then) && sameExam(now, then) && !isLaterTry(now, then),
  (now, then) => saysNoMore(now, then) && isRelabelled(now, then),
  // What is left has another value now.
  (now, then) => sameSitting(now, then) && sameExam(now, then),
  (now, then) => sameExam(now, then) && !isLaterTry(now, then),
];

/** A degree's id changes with the wording of its heading. Its results then turn up under another. */
export function renamedDegrees(shown: KnownResult[], known: KnownResult[]): Set<string | undefined> {
  const gone = [...groupBy(known, ({ degree }) => degree)].filter(([degree]) =>
    shown.every((now) => now.degree !== degree),
  );
  if (gone.length === 0) return new Set();
  const isOld = (now: KnownResult): boolean =>
    known.some((then) => then.degree === now.degree && isUnchanged(now, then));
  const inNewDegrees = [...groupBy(shown, ({ degree }) => degree).values()]
    .filter((results) => !results.some(isOld))
    .flat();
  const hasMoved = (then: KnownResult): boolean => inNewDegrees.some((now) => isUnchanged(now, then));
  return new Set(
    gone.filter(([, results]) => results.filter(hasMoved).length > results.length / 2).map(([degree]) => degree),
  );
}

/** Pairs each shown result with the one that was stored for it. No stored result is used twice. */
export function recognise<Shown extends KnownResult>(shown: Shown[], known: KnownResult[]): Map<Shown, KnownResult> {
  const renamed = renamedDegrees(shown, known);
  const sameDegree: Test = (now, then) => agree(now.degree, then.degree) || renamed.has(then.degree);
  const unclaimed = new Set(known);
  const pairs = new Map<Shown, KnownResult>();
  for (const test of SAME_RESULT) {
    for (const now of shown.filter((one) => !pairs.has(one))) {
      const partner = [...unclaimed].find((then) => sameDegree(now, then) && test(now, then));
      if (!partner) continue;
      unclaimed.delete(partner);
      pairs.set(now, partner);
    }
  }
  return pairs;
}
