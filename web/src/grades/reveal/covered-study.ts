import type { Contribution } from '@hftl/shared/grades/standing';
import { standingOf } from '@hftl/shared/grades/standing';
import type { Study } from '@hftl/shared/grades/study';
import { applyWhatIf } from '@hftl/shared/grades/what-if';
import type { StoredGrades } from '../../vault/stored-grades.ts';

/**
 * Returns the degree as it was before its unseen results, so that no row, filter, average or credit total gives one
 * away.
 */
export function coveredStudy(study: Study, { unseen, covered, statedBefore }: StoredGrades): Study {
  if (!study.courses.some(({ key }) => unseen[key])) return study;
  const { degree, whatIf } = study;
  const contributions = study.contributions.map((contribution): Contribution => {
    const { course } = contribution;
    if (!unseen[course.key]) return contribution;
    const { marks = [], credits = 0 } = covered?.[course.key]?.counted ?? {};
    const blank = { module: null, exams: [], grade: null, status: null, credits: null, attempt: null, remark: null };
    return { course: { ...course, ...blank }, marks, credits, reason: 'covered' };
  });
  return {
    ...study,
    ...statedBefore?.[degree.id],
    contributions,
    courses: contributions.map(({ course }) => course),
    standing: standingOf(contributions, whatIf.weighting),
    assumed: standingOf(applyWhatIf(contributions, whatIf, degree.id), whatIf.weighting),
  };
}
