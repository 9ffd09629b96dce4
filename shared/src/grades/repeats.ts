// Finds courses that may be one and the same. A "copy" is one result that the page prints under two numbers, often in
// two areas. A "repeat" is one subject that was passed twice, where perhaps only the better pass counts.

import { groupBy } from '../collections.ts';
import type { RowDoubt } from '../protocol/results.ts';
import { type Exam, rankOfCounting, rankOfGrade } from './attempts.ts';
import type { Contribution } from './contribution.ts';
import { type Course, headOf } from './courses.ts';
import { plainTitle } from './result-titles.ts';
import { COMMON_TITLE, ELECTIVE, IMPROVEMENT, RESIT_WORD } from './words.ts';

/** `likely` says whether each of the courses counts. If not, only the first does. */
export interface Repeat extends Pick<RowDoubt, 'likely' | 'level'> {
  kind: 'copy' | 'repeat';
  courses: [Course, ...Course[]];
}

type Verdict = Pick<Repeat, 'likely' | 'level'>;

const EACH_COUNTS: Verdict = { likely: true, level: 'slight' };

const hasResult = ({ status }: Course): boolean => status === 'passed' || status === 'failed';
const agree = (a: unknown, b: unknown): boolean => a === null || b === null || a === b;

/** The course that counts stands first: one that surely counts, then the better, then the one with more exams. */
const byPreference = (a: Course, b: Course): number =>
  rankOfCounting(headOf(a)) - rankOfCounting(headOf(b)) ||
  rankOfGrade(a) - rankOfGrade(b) ||
  b.rows.length - a.rows.length;

const sittingOf = ({ decisive: { number, title, attempt, semester, date, grade } }: Exam): string | null =>
  number && JSON.stringify([number, title, attempt, semester, date, grade]);

function judgeCopy(original: Course, copy: Course, sharesExams: boolean): Verdict {
  if (sharesExams) {
    const isCertain = !copy.module || plainTitle(copy.title) === plainTitle(original.title);
    return { likely: false, level: isCertain ? 'slight' : 'strong' };
  }
  if (ELECTIVE.matches(copy.title) || (copy.grade === null && copy.date === null)) return EACH_COUNTS;
  const isSameDay = copy.date !== null && copy.date === original.date;
  if (COMMON_TITLE.matches(copy.title) && !isSameDay) return EACH_COUNTS;
  // A module that is printed like its exam has no attempt.
  const isPrintedTwice =
    isSameDay || String(copy.areas) !== String(original.areas) || copy.attempt !== original.attempt;
  return { likely: !isPrintedTwice, level: 'strong' };
}

export function findCopies(courses: readonly Course[]): Repeat[] {
  const copies = new Map<Course, Repeat>();
  const bySitting = new Map<string | null, Course>();
  const byLooks = new Map<string, Course>();
  for (const course of courses.filter(hasResult).sort(byPreference)) {
    const sittings = course.exams.map(sittingOf);
    const holder = bySitting.get(sittings[0] ?? null);
    const sharesExams =
      holder !== undefined &&
      (!course.module || course.grade === holder.grade) &&
      sittings.every((sitting) => bySitting.get(sitting) === holder);
    const looks = JSON.stringify([plainTitle(course.title), course.grade, course.credits, headOf(course).examType]);
    const twin = byLooks.get(looks);
    const isTwin =
      twin && (['semester', 'date', 'attempt'] as const).every((field) => agree(twin[field], course[field]));
    const original = sharesExams ? holder : isTwin && twin;
    if (original) {
      const verdict = judgeCopy(original, course, sharesExams);
      const found: Repeat = copies.get(original) ?? { kind: 'copy', courses: [original], ...verdict };
      copies.set(original, found).get(original)?.courses.push(course);
    } else {
      byLooks.set(looks, course);
      for (const sitting of sittings) if (sitting && !bySitting.has(sitting)) bySitting.set(sitting, course);
    }
  }
  return [...copies.values()];
}

function judgeRepeat(courses: Repeat['courses']): Verdict {
  const [first] = courses;
  const isImproved = courses.some(({ rows }) => rows.some(({ remark }) => IMPROVEMENT.matches(remark ?? '')));
  // Its earlier attempt stands under another number.
  const continuesCount = courses.some(({ attempt, exams }) => (attempt ?? 1) > (exams[0]?.attempts.length ?? 1));
  const isUsualToRepeat = ELECTIVE.matches(first.title) || COMMON_TITLE.matches(first.title);
  if (isImproved && (continuesCount || !isUsualToRepeat))
    return { likely: false, level: continuesCount ? 'slight' : 'strong' };
  if (ELECTIVE.matches(first.title) || courses.some(({ credits }) => credits !== first.credits)) return EACH_COUNTS;
  const hasOneNumber = courses.every((course) => headOf(course).number === headOf(first).number);
  if (hasOneNumber) return { likely: courses.every(({ attempt }) => attempt === 1), level: 'strong' };
  return isUsualToRepeat ? EACH_COUNTS : { likely: !continuesCount, level: 'strong' };
}

export function findRepeats(courses: readonly Course[]): Repeat[] {
  const counted = courses.filter(({ extra, status }) => !extra && status === 'passed');
  const copies = findCopies(counted);
  const copied = new Set(copies.flatMap((copy) => copy.courses.slice(1)));
  // A lab and an exam often bear the same title. They differ in their type, or only one of them has a grade.
  const namesakes = groupBy(
    counted.filter((course) => !copied.has(course)),
    (course) => JSON.stringify([plainTitle(course.title), course.grade === null, headOf(course).examType]),
  );
  const repeats = [...namesakes.values()]
    .filter((same) => same.length > 1)
    .map((same): Repeat => ({ kind: 'repeat', courses: same.sort(byPreference), ...judgeRepeat(same) }));
  const isRuled = (course: Course): boolean =>
    headOf(course).doubts?.some(({ kind, level }) => kind === 'row' && level === 'ruled') ?? false;
  return [...copies, ...repeats].map((repeat) =>
    repeat.courses.every(isRuled) && repeat.level === 'strong' ? { ...repeat, likely: true, level: 'ruled' } : repeat,
  );
}

function subjectOf({ title }: Course): string {
  const resit = RESIT_WORD.find(title);
  return plainTitle(resit ? resit.before + resit.after : title);
}

/** A failed course is no longer open once its resit stands under a new number. */
export function markRetaken(contributions: Contribution[]): Contribution[] {
  const namesakes = groupBy(contributions, ({ course }) => subjectOf(course));
  const isRetaken = ({ course, reason }: Contribution): boolean => {
    if (reason !== 'failed' && reason !== 'withdrawn') return false;
    const isCommon = ELECTIVE.matches(course.title) || COMMON_TITLE.matches(course.title);
    return (namesakes.get(subjectOf(course)) ?? []).some(({ course: other }) => {
      const isLater = (other.semester ?? '') > (course.semester ?? '9') || (other.attempt ?? 0) > (course.attempt ?? 9);
      const isAlike = headOf(other).examType === headOf(course).examType && (!isCommon || (other.attempt ?? 1) > 1);
      return isAlike && (isLater || (other.status === 'passed' && other.grade !== null && !course.semester));
    });
  };
  return contributions.map((one) => (isRetaken(one) ? { ...one, reason: 'retaken' } : one));
}
