// Decides which results are announced as new or changed, by a rule that a student can check:
// 1. A result is the grade, or the pass or fail, of one try at one exam or module in one degree.
// 2. It is new if the app has never shown it, and changed if the app has shown it with another value.
// 3. A module and its exam often show the same result, days apart. The second to show it is no news.
// 4. Nor are the exams that a longer view of the list reveals under a module whose result is known, unless they are
//    a later try. Nor is a try before one whose result is known, or a result that the list prints a second time.
// 5. Points for a part of a module are announced once, unless another result of the module comes with them.
// The rows must have been through `identify`.

import { groupBy } from '../collections.ts';
import type { Course } from './courses.ts';
import { isLaterTry } from './identity.ts';
import {
  hasOutcome,
  isFailure,
  type KnownResult,
  type ResultValue,
  resultsIn,
  type ShownResult,
  saysNoMore,
} from './known-results.ts';
import { findCopies } from './repeats.ts';

export interface GradeChange {
  course: Course;
  kind: 'new' | 'changed';
  /** The module's row, or that of one try at an exam. */
  row: ShownResult['row'];
  value: ResultValue;
  failed: boolean;
  /** What a changed result was. */
  was?: ResultValue;
}

export type KnownById = Map<number | undefined, KnownResult>;

export const indexById = (known: KnownResult[]): KnownById => new Map(known.map((one) => [one.id, one]));

const hasArrived = (now: KnownResult, then: KnownResult | undefined): boolean =>
  now.value !== null && !(then && saysNoMore(now, then));

/** One of the two is an exam, and the other a module. */
const isCounterpart = (a: KnownResult, b: KnownResult): boolean => (a.role === 'exam') !== (b.role === 'exam');

/** Whether an exam is a later try than the one from which its module had its result. */
function isResitOf(exam: KnownResult, module: KnownResult): boolean {
  if (exam.role !== 'exam') return false;
  const isLater = (field: 'semester' | 'date'): boolean => (exam[field] ?? '') > (module[field] ?? '9');
  if (isLater('semester') || (isFailure(module) && isLater('date'))) return true;
  const isLaterAttempt = (exam.attempt ?? 1) > (module.attempt ?? 1);
  return isLaterAttempt && (module.attempt !== null || isFailure(module) || !saysNoMore(exam, module));
}

/** A count of attempts can start again under new regulations, so the time must not say otherwise. */
function followsOn(later: KnownResult, earlier: KnownResult): boolean {
  const isSameExam = later.role === 'exam' && later.title === earlier.title && later.number === earlier.number;
  const isBefore = (field: 'semester' | 'date'): boolean => (later[field] ?? '9') < (earlier[field] ?? '');
  return isSameExam && isLaterTry(later, earlier) && !isBefore('semester') && !isBefore('date');
}

/** A list that showed only the latest attempt may show an earlier one, which is old however new it is to the phone. */
const isEarlierTry = (now: KnownResult, others: KnownResult[]): boolean =>
  others.some((other) => other.value !== null && followsOn(other, now));

function toChange(course: Course, now: ShownResult, then: KnownResult | undefined): GradeChange {
  // A module that is passed after a fail, or a grade in place of "bestanden", is new and not a correction.
  const isNew = !then || then.value === null || (now.role === 'echo' && isFailure(then)) || saysNoMore(then, now);
  const change = { course, row: now.row, value: now.value as ResultValue, failed: isFailure(now) };
  return isNew ? { ...change, kind: 'new' } : { ...change, kind: 'changed', was: then.value ?? undefined };
}

/** Each grade and each fail of an exam is announced. A bare pass or the module's own row only if there is nothing else. */
function worthAnnouncing(news: ShownResult[], course: Course): ShownResult[] {
  const ofExams = news.filter(({ role }) => role === 'exam');
  const graded = ofExams.filter(({ value }) => value !== 'passed');
  if (graded.some((now) => !isFailure(now))) return graded;
  const passes = news.filter((now) => !isFailure(now));
  const pass =
    passes.find(({ value }) => typeof value === 'number') ??
    passes.find(({ title }) => title === course.title) ??
    passes[0];
  const fails = graded.length > 0 ? graded : news.filter(isFailure);
  return [...fails, ...(pass ? [pass] : [])];
}

/** `vanished` are the course's known results that the list does not show now. */
function compareCourse(
  course: Course,
  known: KnownById,
  vanished: KnownResult[],
): { changes: GradeChange[]; known: KnownResult[] } {
  const shown = resultsIn(course);
  const arrived = shown.filter((now) => hasArrived(now, known.get(now.id)));
  const hasCounterpart = (now: KnownResult): boolean =>
    shown.some((other) => other.value !== null && isCounterpart(other, now));
  // A result that the list has taken back stays known, so that its return is no news.
  const staying = shown
    .filter((now) => !arrived.includes(now))
    .map(({ row: _row, ...now }): KnownResult => {
      const { value, failed, earlier, awaitsRepeat = !hasCounterpart(now) } = known.get(now.id) ?? now;
      return { ...now, value, failed, earlier, awaitsRepeat: value === null ? undefined : awaitsRepeat };
    });
  const remembered = [...staying, ...vanished];

  const repeats = (now: KnownResult): boolean =>
    remembered.some(
      (then) =>
        then.awaitsRepeat &&
        isCounterpart(now, then) &&
        saysNoMore(now, then) &&
        !isResitOf(now, known.get(then.id) ?? then),
    );
  // Rule 4: the module was known from a view of the list that showed no exams.
  const shortView = staying
    .map(({ id, role }) => (role === 'echo' ? known.get(id) : undefined))
    .find((then) => then?.role === 'module' && then.value !== null);
  const isRevealed = (now: KnownResult): boolean =>
    shortView !== undefined && !isResitOf(now, shortView) && (!isFailure(shortView) || isFailure(now));
  const news = arrived.filter(
    (now) => !repeats(now) && !isRevealed(now) && (known.has(now.id) || !isEarlierTry(now, remembered)),
  );

  const isAnswered = (result: KnownResult): boolean =>
    arrived.some((now) => hasOutcome(now) && isCounterpart(now, result));
  const remember = (result: ShownResult): KnownResult => {
    const { row: _row, ...now } = result;
    const { value, earlier = [] } = known.get(now.id) ?? { value: null };
    const before = [...earlier, ...(value === null ? [] : [value])].filter((one) => one !== now.value);
    const awaitsRepeat = news.includes(result) && !isAnswered(now);
    return { ...now, awaitsRepeat, earlier: before.length > 0 ? before : undefined };
  };
  const outcomes = news.filter(hasOutcome);
  const announced = outcomes.length > 0 ? worthAnnouncing(outcomes, course) : news;
  return {
    changes: announced.map((now) => toChange(course, now, known.get(now.id))),
    known: [
      ...remembered.map((then) => (then.awaitsRepeat && isAnswered(then) ? { ...then, awaitsRepeat: false } : then)),
      ...arrived.map(remember),
    ],
  };
}

/** Of courses that are one result printed twice, only one is announced, and none if that result was known before. */
function withoutCopies(changes: GradeChange[], courses: Course[], known: KnownById): GradeChange[] {
  const degrees = new Set(changes.map(({ course }) => course.degree));
  const copies = [...degrees].flatMap((id) => findCopies(courses.filter(({ degree }) => degree === id)));
  const groups = new Map(
    copies
      .filter(({ likely }) => !likely)
      .flatMap(({ courses: same }) => same.map((course) => [course, same] as const)),
  );
  return changes.filter(({ course, row, value }) => {
    const same = groups.get(course);
    if (!same) return true;
    const wasKnown = (twin: KnownResult): boolean =>
      twin.value === value && twin.attempt === row.attempt && !hasArrived(twin, known.get(twin.id));
    const first = changes.find((other) => same.includes(other.course));
    return first?.course === course && !same.flatMap(resultsIn).some(wasKnown);
  });
}

/** `known` is what the last comparison returned. */
export function compareGrades(
  known: KnownResult[],
  courses: Course[],
): { changes: GradeChange[]; known: KnownResult[] } {
  const byId = indexById(known);
  const shownIds = new Set(courses.flatMap(resultsIn).map(({ id }) => id));
  const vanished = groupBy(
    known.filter(({ id }) => !shownIds.has(id)),
    ({ courseKey }) => courseKey,
  );
  const compared = courses.map((course) => {
    const own = vanished.get(course.key) ?? [];
    vanished.delete(course.key);
    return compareCourse(course, byId, own);
  });
  return {
    changes: withoutCopies(
      compared.flatMap(({ changes }) => changes),
      courses,
      byId,
    ),
    known: [...compared.flatMap((one) => one.known), ...[...vanished.values()].flat()],
  };
}

/** Whether a course shows a result that no old page could have. `before` is the course as it is stored. */
export function bringsResult(course: Course, before: Course | undefined, known: KnownById): boolean {
  return resultsIn(course).some((now) => {
    const then = known.get(now.id);
    const isOld = then
      ? then.earlier?.includes(now.value as ResultValue)
      : before && isEarlierTry(now, resultsIn(before));
    return hasArrived(now, then) && !isOld;
  });
}

/** Whether a course has lost a result or shows another value. A new registration for a resit can explain that. */
export function stepsBack(before: Course, now: Course | undefined, known: KnownById): boolean {
  if (now && bringsResult(now, before, known)) return false;
  const [stored, shown] = [resultsIn(before), now ? resultsIn(now) : []];
  const resits = shown.filter((row) => !known.has(row.id) && stored.some((then) => followsOn(row, then)));
  const isReplaced = (then: KnownResult): boolean => resits.some((row) => then.role !== 'exam' || followsOn(row, then));
  return stored.some(
    (then) => hasOutcome(then) && shown.find(({ id }) => id === then.id)?.value !== then.value && !isReplaced(then),
  );
}
