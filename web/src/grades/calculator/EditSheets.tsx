// The calculator's dialogs for a course's weight and for an expected grade.
import type { Expected } from '@hftl/shared/grades/what-if';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { gradesText } from '../../i18n/de/grades.ts';
import { formatGrade, formatNumber } from '../../i18n/format.ts';
import { Field } from '../../ui/controls/Field.tsx';
import { useAction } from '../../ui/hooks/use-action.ts';
import { Sheet } from '../../ui/layout/Sheet.tsx';
import { ProblemNotice } from '../../ui/status/Notice.tsx';
import { CREDITS, FACTOR, GRADE, type Range, rangeError, readDecimal } from './edit.ts';

interface EditProps {
  title: string;
  onRemove?: () => Promise<void>;
  onClose: () => void;
}

interface DecimalFieldProps {
  label: string;
  hint?: string;
  range: Range;
  value: string;
  onChange: (input: string) => void;
}

function DecimalField({ range, ...field }: DecimalFieldProps): JSX.Element {
  return <Field {...field} inputMode="decimal" required error={field.value !== '' && rangeError(field.value, range)} />;
}

/** `onSubmit` returns nothing while the input is not valid. */
function EditSheet({
  title,
  onSubmit,
  onRemove,
  onClose,
  children,
}: EditProps & { onSubmit: () => Promise<void> | null; children: ComponentChildren }): JSX.Element {
  const save = useAction(async () => onSubmit()?.then(onClose));
  const remove = useAction(async () => onRemove?.().then(onClose));
  return (
    <Sheet title={title} onClose={onClose}>
      <form class="stack" onSubmit={save.run}>
        {children}
        <ProblemNotice problem={save.problem ?? remove.problem} />
        <div class="actions">
          {onRemove && (
            <button type="button" class="button" onClick={remove.run}>
              {gradesText.calculator.remove}
            </button>
          )}
          <button type="submit" class="button filled">
            {gradesText.calculator.save}
          </button>
        </div>
      </form>
    </Sheet>
  );
}

export function WeightSheet({
  factor,
  onSave,
  ...sheet
}: EditProps & { factor: number; onSave: (factor: number) => Promise<void> }): JSX.Element {
  const text = gradesText.calculator;
  const [input, setInput] = useState(formatNumber(factor));
  const value = readDecimal(input, FACTOR);
  return (
    <EditSheet {...sheet} onSubmit={() => (value === null ? null : onSave(value))}>
      <label class="row choice">
        <input type="checkbox" checked={value === 0} onChange={() => setInput(value === 0 ? '1' : '0')} />{' '}
        {text.exclude}
      </label>
      <DecimalField label={text.factor} hint={text.factorHint} range={FACTOR} value={input} onChange={setInput} />
    </EditSheet>
  );
}

interface ExpectedProps extends EditProps {
  /** With a `name`, the sheet asks for one. */
  initial: Partial<Expected> & { name?: string };
  onSave: (expected: Expected, name: string) => Promise<void>;
}

export function ExpectedSheet({ initial, onSave, ...sheet }: ExpectedProps): JSX.Element {
  const text = gradesText.calculator;
  const [name, setName] = useState(initial.name ?? '');
  const [gradeInput, setGrade] = useState(initial.grade ? formatGrade(initial.grade) : '');
  const [creditsInput, setCredits] = useState(initial.credits ? formatNumber(initial.credits) : '');
  const grade = readDecimal(gradeInput, GRADE);
  const credits = readDecimal(creditsInput, CREDITS);
  return (
    <EditSheet
      {...sheet}
      onSubmit={() => (grade && credits ? onSave({ grade, credits }, name.trim() || text.expectedTitle) : null)}
    >
      {initial.name !== undefined && <Field label={text.name} value={name} onChange={setName} />}
      <DecimalField label={text.expectedTitle} range={GRADE} value={gradeInput} onChange={setGrade} />
      <DecimalField label={gradesText.credits} range={CREDITS} value={creditsInput} onChange={setCredits} />
    </EditSheet>
  );
}
