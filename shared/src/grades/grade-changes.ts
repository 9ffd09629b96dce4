// Decides which results are announced as new or changed, by a rule that a student can check:
// 1. A result is the grade, or the pass or fail, of one try at one exam or module in one degree.
// 2. It is new if the app has never shown it, and changed if the app has shown it with another value.
// 3. A module and its exam often show the same result, days apart. The second to show it is no news.
// 4. Nor are the exams that a longer view of the list reveals under a module whose result is known, unless
//    they are of a later semester.

import { groupBy } from '../collections.ts';
import type { Result } from '../protocol/results.ts';
import { isPassed, statusOf } from './attempts.ts';
import type { Course } from './courses.ts';
import { isFailure, type KnownResult, type ResultValue, recognise, saysNoMore } from './known-results.ts';

export interface GradeChange {
  course: Course;
  kind: 'new' | 'changed';
  value: ResultValue;
  /** The row that brought it: the module's, or that of one try at an exam. */
  row: Pick<KnownResult, 'role' | 'number' | 'title' | 'attempt'>;
  /** What a changed result was. */
  was?: ResultValue;
}

export function resultsOf({ key, module, exams }: Course): KnownResult[] {
  const read = (row: Result, role: KnownResult['role']): KnownResult[] => {
    const { number, title, attempt, degree, semester, date } = row;
    const status = statusOf(row);
    const value = row.grade ?? (status === 'passed' || status === 'failed' ? status : null);
    const under = row === module ? undefined : module?.title;
    return value === null
      ? []
      : [{ number, title, attempt, degree, semester, date, value, role, courseKey: key, under }];
  };
  // An unfinished module can show a running average, which is no result. Ungraded exams have no average.
  const isUngraded = exams.length > 0 && exams.every(({ attempts }) => attempts.every(({ grade }) => grade === null));
  const own =
    module && (module.status !== 'pending' || isUngraded) ? read(module, exams.length > 0 ? 'echo' : 'module') : [];
  return [...exams.flatMap(({ attempts }) => attempts.flatMap((row) => read(row, 'exam'))), ...own];
}

/** One of the two is an exam, and the other a module. */
const isCounterpart = (a: KnownResult, b: KnownResult): boolean => (a.role === 'exam') !== (b.role === 'exam');

/** A module that is passed after a fail, or a grade in place of "bestanden", is new and not a correction. */
function kindOf(now: KnownResult, then: KnownResult | undefined): GradeChange['kind'] {
  if (!then || (now.role === 'echo' && isFailure(then)) || saysNoMore(then, now)) return 'new';
  return 'changed';
}

function changeOf(course: Course, now: KnownResult, then: KnownResult | undefined): GradeChange {
  const { value, role, number, title, attempt } = now;
  const kind = kindOf(now, then);
  return {
    course,
    kind,
    value,
    row: { role, number, title, attempt },
    was: kind === 'changed' ? then?.value : undefined,
  };
}

function isOpenFailure(result: KnownResult, { exams, status }: Course): boolean {
  const isItsExam = ({ number, title }: Result): boolean => number === result.number && title === result.title;
  const isMadeUp = status === 'passed' || exams.some(({ decisive }) => isItsExam(decisive) && isPassed(decisive));
  return result.role === 'exam' && isFailure(result) && !isMadeUp;
}

/** `vanished` are the course's known results that the list does not show now. */
function compareCourse(
  course: Course,
  shown: KnownResult[],
  vanished: KnownResult[],
  before: Map<KnownResult, KnownResult>,
): { change: GradeChange | undefined; known: KnownResult[] } {
  const arrived = shown.filter((now) => !before.has(now) || !saysNoMore(now, before.get(now) ?? now));
  const staying = shown.filter((now) => !arrived.includes(now));
  const remembered = [
    ...staying.map((now) => {
      const { value, awaitsRepeat = !shown.some((other) => isCounterpart(other, now)) } = before.get(now) ?? now;
      return { ...now, value, awaitsRepeat };
    }),
    ...vanished,
  ];

  const repeats = (now: KnownResult): boolean =>
    remembered.some((then) => then.awaitsRepeat && isCounterpart(now, then) && saysNoMore(now, then));
  // Rule 4: the module was known from a view of the list that showed no exams.
  const shortView = staying
    .map((now) => (now.role === 'echo' && !isFailure(now) ? before.get(now) : undefined))
    .find((then) => then?.role === 'module');
  const isRevealed = ({ semester }: KnownResult): boolean =>
    shortView !== undefined && !(semester && shortView.semester && semester > shortView.semester);
  const news = arrived.filter((now) => !repeats(now) && !isRevealed(now));
  // One announcement per course: of several, a fail that is not made up matters most, and a grade says more than a pass.
  const best =
    news.findLast((now) => isOpenFailure(now, course)) ??
    news.findLast(({ role, value }) => role === 'exam' && typeof value === 'number') ??
    news.find(({ value }) => typeof value === 'number') ??
    news[0];
  // If a lab and the exam with the course's own title have the same result, announce the exam.
  const isLikeBest = (now: KnownResult): boolean =>
    now.role === best?.role && now.value === best.value && before.has(now) === before.has(best);
  const announced = news.find((now) => now.title === course.title && isLikeBest(now)) ?? best;

  const isAnswered = (result: KnownResult): boolean => arrived.some((now) => isCounterpart(now, result));
  return {
    change: announced && changeOf(course, announced, before.get(announced)),
    known: [
      ...remembered.map((then) => (isAnswered(then) ? { ...then, awaitsRepeat: false } : then)),
      ...arrived.map((now) => ({ ...now, awaitsRepeat: news.includes(now) && !isAnswered(now) })),
    ],
  };
}

/** `known` is what the last comparison returned; without it, this is the first sync and nothing is news. */
export function compareGrades(
  known: KnownResult[] | undefined,
  courses: Course[],
): { changes: GradeChange[]; known: KnownResult[] } {
  const shown = new Map(courses.map((course) => [course, resultsOf(course)]));
  const before = recognise([...shown.values()].flat(), known ?? []);
  const recognised = new Set(before.values());
  // Results that vanished stay known, so that their return is no news.
  const vanished = groupBy(
    (known ?? []).filter((then) => !recognised.has(then)),
    ({ courseKey }) => courseKey,
  );
  const compared = [...shown].map(([course, results]) => {
    const own = vanished.get(course.key) ?? [];
    vanished.delete(course.key);
    return compareCourse(course, results, own, before);
  });
  return {
    changes: known ? compared.flatMap(({ change }) => change ?? []) : [],
    known: [...compared.flatMap((one) => one.known), ...[...vanished.values()].flat()],
  };
}
