// Merges a fetched transcript into the stored one, and says which results are new.

import { compareGrades, type GradeChange } from '@hftl/shared/grades/grade-changes';
import { identify } from '@hftl/shared/grades/identity';
import { allCourses } from '@hftl/shared/grades/tree';
import { NO_WHAT_IF, type WhatIf, withoutOvertaken } from '@hftl/shared/grades/what-if';
import type { Records } from '../../vault/records.ts';
import type { FetchedGrades, StoredGrades } from '../../vault/stored-grades.ts';
import { coverChanges } from './cover.ts';
import { keepLastGood } from './keep-last-good.ts';
import { findOtherStudent, studentsIn, withoutForeignRows } from './other-student.ts';
import { attachRestored } from './restored-corrections.ts';
import { hadPointsAlready, isReleasedFormat, wasMisread, withIdentities } from './upgrade-grades.ts';

type GradeRecords = Partial<Pick<Records, 'grades' | 'whatIf' | 'ownExams' | 'distributions' | 'restored'>>;

export interface Merged {
  /** The records to write. */
  records: GradeRecords & Pick<Records, 'grades'>;
  changes: GradeChange[];
}

function firstGrades(fetched: FetchedGrades): StoredGrades {
  const transcript = identify(fetched, []);
  const { known } = compareGrades([], allCourses(transcript));
  const neverWhole = Boolean(fetched.missing?.length);
  return { ...fetched, ...transcript, known, unseen: {}, students: studentsIn(fetched), neverWhole };
}

function laterGrades(earlier: StoredGrades, fetched: FetchedGrades, whatIf: WhatIf): [StoredGrades, GradeChange[]] {
  const isUpgrade = isReleasedFormat(earlier);
  const stored = withoutForeignRows(withIdentities(earlier), fetched);
  const transcript = keepLastGood(stored, { ...fetched, ...identify(fetched, stored.known) }, whatIf);
  const courses = allCourses(transcript);
  const { known, changes: found } = compareGrades(stored.known, courses);
  const changes = found
    .filter(({ course }) => !stored.neverWhole || stored.degrees.some(({ id }) => id === course.degree))
    .filter((change) => !hadPointsAlready(change, stored))
    .filter((change) => !isUpgrade || !wasMisread(change, stored));
  const grades: StoredGrades = {
    ...fetched,
    ...transcript,
    ...coverChanges(stored, changes, courses, whatIf),
    known,
    // A number that no stored list bears any more is asked about again.
    students:
      studentsIn(fetched).length > 0
        ? [...new Set([...studentsIn(fetched), ...studentsIn(transcript)])]
        : stored.students,
    otherStudent: undefined,
    neverWhole: Boolean(fetched.missing?.length) && stored.neverWhole,
  };
  return [grades, changes];
}

/** A Klassenspiegel that was stored before a result came or changed does not hold it. */
function withoutOutdated(distributions: Records['distributions'], changes: GradeChange[]): Records['distributions'] {
  const outdated = new Set(changes.flatMap(({ course }) => course.rows.map(({ distributionId }) => distributionId)));
  return Object.fromEntries(Object.entries(distributions).filter(([id]) => !outdated.has(id)));
}

function mergeFetched({ grades: stored, whatIf, distributions }: GradeRecords, fetched: FetchedGrades): Merged {
  if (!stored) return { records: { grades: firstGrades(fetched) }, changes: [] };
  // Of another student's page only the number is kept, for the question.
  const otherStudent = findOtherStudent(withIdentities(stored), fetched);
  if (otherStudent) return { records: { grades: { ...stored, otherStudent } }, changes: [] };

  const [grades, changes] = laterGrades(stored, fetched, whatIf ?? NO_WHAT_IF);
  const records: Merged['records'] = { grades };
  if (whatIf && changes.length > 0) records.whatIf = withoutOvertaken(whatIf, changes);
  if (distributions && changes.length > 0) records.distributions = withoutOutdated(distributions, changes);
  return { records, changes };
}

export function mergeGrades(before: GradeRecords, fetched: FetchedGrades): Merged {
  const { records, changes } = mergeFetched(before, fetched);
  return { records: { ...records, ...attachRestored({ ...before, ...records }) }, changes };
}
