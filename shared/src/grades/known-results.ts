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
  /** A module's row is an "echo" where exams are listed under it. */
  role: 'exam' | 'module' | 'echo';
  courseKey?: string;
  /** The title of the module that an exam stands under. */
  under?: string;
  /** It came by itself, so its module, or its exam, may yet repeat it. */
  awaitsRepeat?: boolean;
}

type Test = (now: KnownResult, then: KnownResult) => boolean;

const verdictOf = (value: ResultValue): ResultValue =>
  typeof value === 'number' ? (value <= 4 ? 'passed' : 'failed') : value;

export const isFailure = ({ value }: KnownResult): boolean => verdictOf(value) === 'failed';

/** "bestanden" says nothing that a 2,3 has not said. */
export const saysNoMore: Test = (now, then) => now.value === then.value || now.value === verdictOf(then.value);

/** What follows " / " is the lecture of one semester. */
const nameOf = ({ title }: KnownResult): string =>
  (title.split(' / ')[0] ?? '').toLowerCase().replace(/^modul:|[^\p{L}\d]/gu, '');

/** A column that one side lacks speaks neither for nor against. */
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

/** Surest first, so that a loose match never takes another row's partner. */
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

/** For each shown result that was known, what it was. No known result serves twice. */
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
