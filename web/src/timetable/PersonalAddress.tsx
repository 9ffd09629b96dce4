import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { commonText } from '../i18n/de/common.ts';
import { timetableText } from '../i18n/de/timetable.ts';
import { connectPersonalPlan, removePersonalPlan } from '../sync/personal-plan.ts';
import { Confirm } from '../ui/Confirm.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Field } from '../ui/Field.tsx';
import { ListRow } from '../ui/ListRow.tsx';
import { ProblemNotice } from '../ui/Notice.tsx';
import { useAction } from '../ui/use-action.ts';

export function AddressForm({ campusId }: { campusId: string }): JSX.Element {
  const text = timetableText.personal;
  const [address, setAddress] = useState('');
  const { run, busy, problem } = useAction(() => connectPersonalPlan(campusId, address.trim()));
  const isInvalid = problem === 'bad-request' || problem === 'not-found';
  return (
    <form class="stack narrow" onSubmit={run}>
      <EmptyState icon="calendar" message={text.welcome} />
      <Field
        label={text.address}
        required
        hint={text.secret}
        error={isInvalid && text.invalid}
        value={address}
        onChange={setAddress}
      />
      {!isInvalid && <ProblemNotice problem={problem} />}
      <button type="submit" class="button filled" aria-busy={busy}>
        {busy ? commonText.loading : text.connect}
      </button>
    </form>
  );
}

export function RemoveAddressRow({ campusId }: { campusId: string }): JSX.Element {
  const { remove, removeQuestion } = timetableText.personal;
  const [confirming, setConfirming] = useState(false);
  return (
    <div class="list">
      <div>
        <ListRow icon="bin" title={remove} onClick={() => setConfirming(true)} />
        {confirming && (
          <Confirm
            title={remove}
            question={removeQuestion}
            action={remove}
            onConfirm={() => removePersonalPlan(campusId)}
            onClose={() => setConfirming(false)}
          />
        )}
      </div>
    </div>
  );
}
