// Merges a fetched transcript into the stored one. If a degree or some of its courses are missing, the stored rows are
// kept, because the campus's page may have been incomplete.

import { groupBy } from '@hftl/shared/collections';
import { identityOf } from '@hftl/shared/grades/attempts';
import { type Course, coursesOf } from '@hftl/shared/grades/courses';
import { compareGrades, type GradeChange, resultsOf } from '@hftl/shared/grades/grade-changes';
import { type KnownResult, renamedDegrees } from '@hftl/shared/grades/known-results';
import type { Degree, Result, Transcript } from '@hftl/shared/protocol/results';
import { DAY_MS } from '@hftl/shared/time/days';
import type { KeptDegree, StoredGrades } from '../../vault/stored-grades.ts';
import { type Cover, coverChanges } from './cover.ts';

export type FetchedGrades = Omit<StoredGrades, keyof Cover | 'known' | 'untold' | 'kept' | 'neverWhole'>;

/** How many whole answers in a row must lack something, and over how long, before it counts as withdrawn. */
const WITHDRAWN_AFTER = { course: { count: 2, ms: 0 }, degree: { count: 3, ms: DAY_MS } };

const rowsIn = ({ results }: Transcript, { id }: Degree): Result[] => results.filter(({ degree }) => degree === id);

function hasLostCourses(storedRows: Result[], fetchedRows: Result[]): boolean {
  if (fetchedRows.length >= storedRows.length) return false;
  const listed = new Set(coursesOf(fetchedRows).map(({ key }) => key));
  return coursesOf(storedRows).some((course) => !listed.has(course.key) && resultsOf(course).length > 0);
}

/**
 * Decides whether a degree keeps its stored rows. Returns their age and how long they have been missing, or null if the
 * fetched rows replace them.
 */
function degreeToKeep(degree: Degree, stored: StoredGrades, fetched: FetchedGrades): KeptDegree | null {
  const rows = rowsIn(fetched, degree);
  const earlier = stored.kept?.[degree.id] ?? { fetchedAt: stored.fetchedAt };
  // A list that could not be read never counts as withdrawn, however often that happens.
  if (rows.length === 0 && fetched.missing?.length) return { fetchedAt: earlier.fetchedAt };
  if (!hasLostCourses(rowsIn(stored, degree), rows)) return null;
  const { count, ms } = WITHDRAWN_AFTER[rows.length > 0 ? 'course' : 'degree'];
  const lacking = { count: (earlier.lacking?.count ?? 0) + 1, since: earlier.lacking?.since ?? fetched.fetchedAt };
  const isWithdrawn =
    lacking.count >= count && Math.abs(Date.parse(fetched.fetchedAt) - Date.parse(lacking.since)) >= ms;
  return isWithdrawn ? null : { ...earlier, lacking };
}

/**
 * The first release stored `known` without degree, semester and date. In that case, rebuild it from the stored rows.
 */
function knownResults({ known, results }: StoredGrades): KnownResult[] {
  return known.some(({ degree }) => degree) ? known : compareGrades(known, coursesOf(results)).known;
}

function keptDegrees(
  stored: StoredGrades,
  fetched: FetchedGrades,
  courses: Course[],
  changes: GradeChange[],
): Map<Degree, KeptDegree> {
  const renamed = renamedDegrees(courses.flatMap(resultsOf), coursesOf(stored.results).flatMap(resultsOf));
  // A list with a new result is used even if it is shorter, because the notification links to that result.
  const isCurrent = ({ id }: Degree): boolean => renamed.has(id) || changes.some(({ course }) => course.degree === id);
  return new Map(
    stored.degrees.flatMap((degree) => {
      const kept = isCurrent(degree) ? null : degreeToKeep(degree, stored, fetched);
      return kept ? [[degree, kept] as const] : [];
    }),
  );
}

/**
 * Fills in missing semesters from the stored rows. HISinOne names the semester only while the exam is still registered.
 */
function withKnownSemesters(fetched: FetchedGrades, stored: StoredGrades | undefined): FetchedGrades {
  const attemptKey = (row: Result): string => `${identityOf(row)}/${row.title}/${row.attempt}`;
  const known = groupBy(stored?.results.filter(({ kind, attempt }) => kind === 'exam' && attempt) ?? [], attemptKey);
  const now = groupBy(fetched.results, attemptKey);
  const semesterOf = (row: Result): Result['semester'] => {
    const [then, ...others] = known.get(attemptKey(row)) ?? [];
    const isSame =
      then && others.length === 0 && now.get(attemptKey(row))?.length === 1 && (then.date ?? row.date) === row.date;
    return isSame && row.status !== 'registered' ? then.semester : null;
  };
  return { ...fetched, results: fetched.results.map((row) => ({ ...row, semester: row.semester ?? semesterOf(row) })) };
}

export function mergeGrades(
  stored: StoredGrades | undefined,
  answer: FetchedGrades,
): { grades: StoredGrades; changes: GradeChange[] } {
  const fetched = withKnownSemesters(answer, stored);
  const courses = coursesOf(fetched.results);
  const { known, changes: found } = compareGrades(stored && knownResults(stored), courses);
  const neverWhole = Boolean(fetched.missing?.length) && (!stored || stored.neverWhole);
  if (!stored) return { changes: [], grades: { ...fetched, known, unseen: {}, neverWhole } };

  const changes = found.filter(
    ({ course }) => !stored.neverWhole || stored.degrees.some(({ id }) => id === course.degree),
  );
  const kept = keptDegrees(stored, fetched, courses, changes);
  const keptById = Object.fromEntries([...kept].map(([{ id }, one]) => [id, one]));
  const degrees = [...fetched.degrees.filter(({ id }) => !keptById[id]), ...kept.keys()];
  const results = degrees.flatMap((degree) => rowsIn(kept.has(degree) ? stored : fetched, degree));
  const cover = coverChanges(stored, changes, coursesOf(results));
  return { changes, grades: { ...fetched, degrees, results, known, ...cover, kept: keptById, neverWhole } };
}
