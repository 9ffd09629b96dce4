import { resultTitle } from '@hftl/shared/grades/result-titles';
import type { Contribution } from '@hftl/shared/grades/standing';
import type { Study } from '@hftl/shared/grades/study';
import { activeEdit, type CourseEdit, isOpen } from '@hftl/shared/grades/what-if';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { VaultView } from '../../data/vault-view.ts';
import { gradesText } from '../../i18n/de/grades.ts';
import { formatGrade, formatNumber, joinFacts } from '../../i18n/format.ts';
import { Icon } from '../../ui/controls/Icon.tsx';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { creditsLabel } from '../labels.ts';
import { ExpectedSheet, WeightSheet } from './EditSheets.tsx';
import { editWhatIf } from './edit.ts';

function describeEdit({ factor, expected }: CourseEdit): string {
  const text = gradesText.calculator;
  if (expected) return joinFacts(text.expected(formatGrade(expected.grade)), creditsLabel(expected.credits));
  return factor ? text.weighted(formatNumber(factor)) : text.excluded;
}

/** Says how a course counts, and lets the student change that. */
export function ContributionRow({
  view,
  study,
  contribution,
}: {
  view: VaultView;
  study: Study;
  contribution: Contribution;
}): JSX.Element {
  const [editing, setEditing] = useState(false);
  const { course, marks, credits, reason } = contribution;
  const edit = activeEdit(contribution, study.whatIf);
  const editable = isOpen(contribution) || marks.length > 0;
  const store = (next: CourseEdit | undefined): Promise<void> =>
    editWhatIf(view, ({ edits }) => ({ edits: { ...edits, [course.key]: next } }));
  const sheet = {
    title: resultTitle(course.title),
    onClose: () => setEditing(false),
    onRemove: edit ? () => store(undefined) : undefined,
  };
  const detail = (
    <>
      {joinFacts(...marks.map(({ grade }) => formatGrade(grade)), creditsLabel(credits), gradesText.reasons[reason])}{' '}
      {edit && <span class="badge">{describeEdit(edit)}</span>}
    </>
  );
  return (
    <div>
      <ListRow title={sheet.title} detail={detail} onClick={editable ? () => setEditing(true) : undefined}>
        {editable && <Icon name={isOpen(contribution) && !edit ? 'add' : 'sliders'} />}
      </ListRow>
      {editing && isOpen(contribution) && (
        <ExpectedSheet {...sheet} initial={edit?.expected ?? {}} onSave={(expected) => store({ expected })} />
      )}
      {editing && !isOpen(contribution) && (
        <WeightSheet {...sheet} factor={edit?.factor ?? 1} onSave={(factor) => store({ factor })} />
      )}
    </div>
  );
}
