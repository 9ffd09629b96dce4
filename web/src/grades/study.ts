import type { Degree } from '@hftl/shared/api';
import { type Course, coursesOf } from '@hftl/shared/courses';
import { type OfficialFigures, officialFigures } from '@hftl/shared/official';
import { type Contribution, contributionOf, type Standing, standingOf } from '@hftl/shared/standing';
import { applyWhatIf, type WhatIf } from '@hftl/shared/what-if';
import type { StoredGrades } from '../vault/records.ts';

/** One degree, worked out. */
export interface Study {
  degree: Degree;
  courses: Course[];
  contributions: Contribution[];
  standing: Standing;
  /** With the student's own assumptions. */
  assumed: Standing;
  official: OfficialFigures;
  creditTarget: number | null;
  whatIf: WhatIf;
}

/** The degree with the latest result comes first. */
export function studiesOf({ degrees, results }: StoredGrades, whatIf: WhatIf): Study[] {
  const studies = degrees.map((degree): Study => {
    const rows = results.filter((row) => row.degree === degree.id);
    const courses = coursesOf(rows);
    const contributions = courses.map(contributionOf);
    const official = officialFigures(rows);
    return {
      degree,
      courses,
      contributions,
      official,
      whatIf,
      standing: standingOf(contributions, whatIf.weighting),
      assumed: standingOf(applyWhatIf(contributions, whatIf, degree.id), whatIf.weighting),
      creditTarget: whatIf.creditTargets[degree.id] ?? official.creditTarget ?? degree.creditTarget,
    };
  });
  const latest = ({ courses }: Study): string =>
    courses
      .map(({ semester }) => semester ?? '')
      .sort()
      .at(-1) ?? '';
  return studies.sort((a, b) => latest(b).localeCompare(latest(a)));
}
