// Grades that were stored before rows had ids. They get them at the next check, which must announce nothing old.

import { statusOf } from '@hftl/shared/grades/attempts';
import { compareGrades, type GradeChange } from '@hftl/shared/grades/grade-changes';
import { identify } from '@hftl/shared/grades/identity';
import { allCourses } from '@hftl/shared/grades/tree';
import type { StoredGrades } from '../../vault/stored-grades.ts';

export const isReleasedFormat = ({ results, known }: StoredGrades): boolean =>
  known.some(({ id }) => !id) || results.some(({ kind, id }) => kind !== 'account' && !id);

export function withIdentities(stored: StoredGrades): StoredGrades {
  if (!isReleasedFormat(stored)) return stored;
  const known = stored.known.map((one, index) => ({ ...one, id: index + 1 }));
  // Without a key to carry over, each course gets the one from its label. Edits and covers are stored under that.
  const transcript = identify(
    stored,
    known.map((one) => ({ ...one, courseKey: undefined })),
  );
  return { ...stored, ...transcript, known: compareGrades(known, allCourses(transcript)).known };
}

/** Points were once stored only as text, and were no result. */
export function hadPointsAlready({ row, value }: GradeChange, { results }: StoredGrades): boolean {
  const old = results.find(({ id }) => id === row.id);
  return value === 'marked' && old !== undefined && (old.mark ?? old.remark) === (row.mark ?? row.remark);
}

/** Whether the stored list already had this result, which was only read otherwise then. */
export function wasMisread({ row }: GradeChange, { results }: StoredGrades): boolean {
  return results.some((old) => {
    if (old.kind === 'account') return old.number === row.number && old.title === row.title && old.grade === row.grade;
    if (old.id !== row.id) return false;
    const wasOnOtherScale = row.scale !== undefined && (old.status === null || old.status === statusOf(row));
    const wasRecognised = old.status === null && row.grade === null && row.remark !== null && old.remark === row.remark;
    return wasOnOtherScale || wasRecognised;
  });
}
