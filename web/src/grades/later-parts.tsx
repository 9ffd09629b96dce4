// The parts of the grades tab that its first frame does not show. `Later` loads them as one file.
import type { Study } from '@hftl/shared/grades/study';
import type { JSX } from 'preact';
import { gradesText } from '../i18n/de/grades.ts';
import { EmptyState } from '../ui/status/EmptyState.tsx';
import type { StoredGrades } from '../vault/stored-grades.ts';
import { CalculatorScreen } from './calculator/CalculatorScreen.tsx';
import { CountingScreen } from './counting/CountingScreen.tsx';
import { ExamsScreen } from './exams/ExamsScreen.tsx';
import { degreeName } from './labels.ts';
import type { OpenVault } from './open-vault.ts';
import { CourseList } from './results/CourseList.tsx';
import { CourseScreen } from './results/CourseScreen.tsx';
import { RevealScreen } from './reveal/RevealScreen.tsx';

export { InvitationPrompt } from '../ui/prompts/Invitation.tsx';
export { SignalQuestion } from '../ui/prompts/SignalQuestion.tsx';
export { TrustQuestion, WayProblem } from './account/WayNotices.tsx';
export { DoubtQuestion } from './doubts/DoubtQuestion.tsx';
export { SemesterChart } from './results/SemesterChart.tsx';
export { Tools } from './results/Tools.tsx';

export function ResultList({ grades, study }: { grades: StoredGrades; study?: Study }): JSX.Element {
  if (!study?.contributions.length) return <EmptyState icon="cap" message={gradesText.empty} />;
  return <CourseList study={study} unseen={grades.unseen} />;
}

/** The screen at /noten/`id`. An id that names no screen is the key of a course. */
export function SubScreen({
  id,
  studies,
  study,
  ...open
}: OpenVault & { id: string; studies: Study[]; study?: Study }): JSX.Element {
  if (id === 'pruefungen') return <ExamsScreen {...open} />;
  if (id === 'neu') return <RevealScreen {...open} studies={studies} />;
  if (id === 'rechner' && study) {
    const position = studies.findIndex(({ degree }) => degree === study.degree);
    return <CalculatorScreen view={open.view} study={study} degreeName={degreeName(study.degree, position)} />;
  }
  if (id === 'zaehlt' && study) return <CountingScreen view={open.view} study={study} />;
  return <CourseScreen key={id} {...open} studies={studies} courseKey={id} />;
}
