// A new result stays covered (hidden) until the student taps it. This stores the earlier values with it, so that
// screens can go on showing them, and can later show how the average changed.
import type { Course } from '@hftl/shared/grades/courses';
import type { GradeChange } from '@hftl/shared/grades/grade-changes';
import { studiesOf } from '@hftl/shared/grades/study';
import { allCourses } from '@hftl/shared/grades/tree';
import type { WhatIf } from '@hftl/shared/grades/what-if';
import type { CoveredResult, PendingResult, ResultNews, StoredGrades } from '../../vault/stored-grades.ts';

type Covers = Pick<StoredGrades, 'unseen' | 'covered' | 'statedBefore' | 'arrived'>;

const MOST_ARRIVALS = 12;

/** The unseen results of one course, oldest first. */
export function newsIn(cover: CoveredResult | undefined): ResultNews[] {
  return cover ? [...(cover.others ?? []), { id: cover.id, value: cover.value, was: cover.was }] : [];
}

type ToCover = Omit<GradeChange, 'failed'>;

const coursesWithRow = (courses: Course[], id: number | undefined): Course[] =>
  courses.filter(({ rows }) => rows.some((row) => row.id === id));

/** The unseen results whose row has left its course, and now stands in another one. */
function movedNews({ unseen, covered }: StoredGrades, courses: Course[]): ToCover[] {
  return Object.entries(unseen).flatMap(([key, kind]) =>
    newsIn(covered?.[key]).flatMap(({ id, value, was }) => {
      const holders = coursesWithRow(courses, id);
      if (!kind || holders.some((course) => course.key === key)) return [];
      return holders.flatMap((course) =>
        course.rows.filter((row) => row.id === id).map((row) => ({ course, kind, row, value, was })),
      );
    }),
  );
}

/** Undefined if all the results under this cover have moved to another course. */
function withoutMoved(cover: CoveredResult, moved: ToCover[]): CoveredResult | undefined {
  const staying = newsIn(cover).filter(({ id }) => moved.every(({ row }) => row.id !== id));
  const latest = staying.pop();
  return latest && { ...cover, ...latest, others: staying };
}

/** The course in which a result is covered now. Undefined once the student has seen it. */
export function findCoveredCourse(
  grades: StoredGrades,
  { id, course }: PendingResult,
): PendingResult['course'] | undefined {
  const holders = id === undefined ? [] : coursesWithRow(allCourses(grades), id);
  return [...holders, course].find(({ key }) => grades.unseen[key]);
}

/** Covers each changed result. `courses` are those of the new transcript, which replaces `stored`. */
export function coverChanges(stored: StoredGrades, changes: GradeChange[], courses: Course[], whatIf: WhatIf): Covers {
  const listed = new Set(courses.map(({ key }) => key));
  const moved = movedNews(stored, courses);
  const remainingCover = (key: string): CoveredResult | undefined => {
    const cover = stored.covered?.[key];
    return cover && withoutMoved(cover, moved);
  };
  // Earlier releases stored no cover for an unseen result.
  const waiting = courses.filter(({ key }) => stored.unseen[key] && (!stored.covered?.[key] || remainingCover(key)));
  const unseen = Object.fromEntries(waiting.map(({ key }) => [key, stored.unseen[key]]));
  const covered = Object.fromEntries(waiting.map(({ key }) => [key, remainingCover(key)]));
  const statedBefore = Object.fromEntries(waiting.map(({ degree }) => [degree, stored.statedBefore?.[degree]]));
  const toCover = [...moved, ...changes];
  const studies = toCover.length > 0 ? studiesOf(stored, whatIf) : [];

  for (const { course, kind, value, row, was } of toCover) {
    const study = studies.find(({ degree }) => degree.id === course.degree);
    const contributions = study?.contributions ?? [];
    const { marks = [], credits = 0 } = contributions.find((one) => one.course.key === course.key) ?? {};
    // A course that has left the list may have become part of this one.
    const isRearranged = !study || contributions.some((one) => one.marks.length > 0 && !listed.has(one.course.key));
    const earlier = covered[course.key];
    const counted = unseen[course.key] ? earlier?.counted : isRearranged ? undefined : { marks, credits };
    // If an unseen result is corrected, compare with what the student last saw, and not with what they never saw.
    const corrected = newsIn(earlier).find(({ id = row.id }) => kind === 'changed' && id === row.id);
    const others = newsIn(earlier).filter(({ id }) => id !== row.id && (!corrected || id !== corrected.id));
    covered[course.key] = { id: row.id, value, was: corrected ? corrected.was : was, others, counted };
    if (!corrected && unseen[course.key] !== 'new') unseen[course.key] = kind;
    if (study) statedBefore[course.degree] ??= { official: study.official, disagreement: study.disagreement };
  }
  const arrived = [...new Set([...toCover.map(({ course }) => course.key), ...(stored.arrived ?? [])])];
  return { unseen, covered, statedBefore, arrived: arrived.slice(0, MOST_ARRIVALS) };
}
