// A new result stays covered (hidden) until the student taps it. This stores the earlier values with it, so that
// screens can go on showing them, and can later show how the average changed.
import type { Course } from '@hftl/shared/grades/courses';
import type { GradeChange } from '@hftl/shared/grades/grade-changes';
import { studiesOf } from '@hftl/shared/grades/study';
import { NO_WHAT_IF } from '@hftl/shared/grades/what-if';
import type { CoveredResult, StoredGrades } from '../../vault/stored-grades.ts';

export type Cover = Pick<StoredGrades, 'unseen' | 'covered' | 'statedBefore' | 'arrived'>;

const MOST_ARRIVALS = 12;

/** Covers each changed result. `courses` are those of the new transcript, which replaces `stored`. */
export function coverChanges(stored: StoredGrades, changes: GradeChange[], courses: Course[]): Cover {
  const listed = new Set(courses.map(({ key }) => key));
  const waiting = courses.filter(({ key }) => stored.unseen[key]);
  const unseen = Object.fromEntries(waiting.map(({ key }) => [key, stored.unseen[key]]));
  const covered = Object.fromEntries(waiting.map(({ key }) => [key, stored.covered?.[key]]));
  const statedBefore = Object.fromEntries(waiting.map(({ degree }) => [degree, stored.statedBefore?.[degree]]));
  const studies = changes.length > 0 ? studiesOf(stored, NO_WHAT_IF) : [];

  for (const { course, kind, value, row, was } of changes) {
    const study = studies.find(({ degree }) => degree.id === course.degree);
    const contributions = study?.contributions ?? [];
    const { marks = [], credits = 0 } = contributions.find((one) => one.course.key === course.key) ?? {};
    // A course that has left the list may live on in this one, under another key.
    const isRearranged = !study || contributions.some((one) => one.marks.length > 0 && !listed.has(one.course.key));
    const news: CoveredResult = { value, row, was, counted: isRearranged ? undefined : { marks, credits } };
    const earlier = covered[course.key];
    // If an unseen result is corrected, compare with what the student last saw, and not with the result that they never
    // saw.
    const correctsUnseen = kind === 'changed' && JSON.stringify(earlier?.row) === JSON.stringify(row);
    covered[course.key] = unseen[course.key]
      ? { ...news, counted: earlier?.counted, was: correctsUnseen ? earlier?.was : was }
      : news;
    if (!correctsUnseen) unseen[course.key] = kind;
    if (study) statedBefore[course.degree] ??= { official: study.official, disagreement: study.disagreement };
  }
  const arrived = [...new Set([...changes.map(({ course }) => course.key), ...(stored.arrived ?? [])])];
  return { unseen, covered, statedBefore, arrived: arrived.slice(0, MOST_ARRIVALS) };
}
