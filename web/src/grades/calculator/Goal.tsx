// Takes the final grade that the student aims for, and says which average the remaining credits need.
import { neededAverage } from '@hftl/shared/grades/standing';
import type { Study } from '@hftl/shared/grades/study';
import type { WhatIf } from '@hftl/shared/grades/what-if';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { gradesText } from '../../i18n/de/grades.ts';
import { formatGrade, formatNumber } from '../../i18n/format.ts';
import { Field } from '../../ui/controls/Field.tsx';
import { GRADE, rangeError, readDecimal, TARGET } from './edit.ts';

function verdict({ assumed, disagreement, creditTarget, whatIf: { goal, weighting } }: Study): string {
  const text = gradesText.calculator;
  if (disagreement.credits) return text.noAdvice;
  if (!creditTarget) return text.needsTarget;
  const earned = assumed.credits;
  const needed = neededAverage(assumed.marks, creditTarget - earned, goal, weighting);
  if (needed === null) return text.nothingLeft;
  if (needed.afterCut < 1) return text.outOfReach(formatGrade(goal));
  if (needed.afterCut >= 4) return text.safe(formatGrade(goal));
  const sentence = text.needed(formatGrade(needed.afterCut), formatNumber(creditTarget - earned), formatGrade(goal));
  return needed.exact < 1 ? sentence : `${sentence} ${text.neededUncut(formatGrade(needed.exact))}`;
}

export function Goal({
  study,
  onEdit,
}: {
  study: Study;
  onEdit: (change: (whatIf: WhatIf) => Partial<WhatIf>) => void;
}): JSX.Element {
  const text = gradesText.calculator;
  const [goalInput, setGoalInput] = useState(formatGrade(study.whatIf.goal));
  const [targetInput, setTargetInput] = useState(study.creditTarget ? formatNumber(study.creditTarget) : '');
  const changeGoal = (input: string): void => {
    setGoalInput(input);
    const goal = readDecimal(input, GRADE);
    if (goal) onEdit(() => ({ goal }));
  };
  const changeTarget = (input: string): void => {
    setTargetInput(input);
    const target = readDecimal(input, TARGET) ?? undefined;
    if (target || input === '')
      onEdit(({ creditTargets }) => ({ creditTargets: { ...creditTargets, [study.degree.id]: target } }));
  };
  return (
    <div class="card">
      <div class="pair">
        <Field
          label={text.goal}
          inputMode="decimal"
          error={rangeError(goalInput, GRADE)}
          value={goalInput}
          onChange={changeGoal}
        />
        <Field
          label={text.target}
          inputMode="decimal"
          error={targetInput !== '' && rangeError(targetInput, TARGET)}
          value={targetInput}
          onChange={changeTarget}
        />
      </div>
      <p role="status">{verdict(study)}</p>
    </div>
  );
}
