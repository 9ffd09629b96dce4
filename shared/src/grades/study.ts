// Works out each degree of a transcript: its courses, its average and credits, and what the campus states for them.
import type { Degree, Transcript } from '../protocol/results.ts';
import { type Course, coursesOf } from './courses.ts';
import { type OfficialFigures, officialFigures } from './official.ts';
import { type Contribution, contributionOf, type Standing, standingOf } from './standing.ts';
import { applyWhatIf, type WhatIf } from './what-if.ts';

interface Difference {
  stated: number;
  listed: number;
}

/** Where the campus states another figure than its rows give. */
export interface Disagreement {
  average?: Difference;
  credits?: Difference;
}

/** One degree, worked out. */
export interface Study {
  degree: Degree;
  courses: Course[];
  contributions: Contribution[];
  standing: Standing;
  /** With the student's own assumptions. */
  assumed: Standing;
  official: OfficialFigures;
  disagreement: Disagreement;
  creditTarget: number | null;
  whatIf: WhatIf;
}

function disagreementOf({ average, credits }: OfficialFigures, standing: Standing): Disagreement {
  const cut = standing.average?.cut;
  const tenths = (grade: number): number => Math.floor(Math.round(grade * 100) / 10);
  return {
    ...(average && cut && tenths(average.value) !== tenths(cut) && { average: { stated: average.value, listed: cut } }),
    ...(credits &&
      credits.value !== standing.credits && { credits: { stated: credits.value, listed: standing.credits } }),
  };
}

/** The degree with the latest result comes first. */
export function studiesOf({ degrees, results }: Transcript, whatIf: WhatIf): Study[] {
  const studies = degrees.map((degree): Study => {
    const rows = results.filter((row) => row.degree === degree.id);
    const courses = coursesOf(rows);
    const contributions = courses.map(contributionOf);
    const official = officialFigures(rows, degree.name);
    const standing = standingOf(contributions, whatIf.weighting);
    return {
      degree,
      courses,
      contributions,
      official,
      whatIf,
      standing,
      disagreement: disagreementOf(official, standing),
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
