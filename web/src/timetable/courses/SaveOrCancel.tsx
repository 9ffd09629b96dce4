// The two buttons below a small form in a date's details.
import type { JSX } from 'preact';
import { commonText } from '../../i18n/de/common.ts';
import { timetableText } from '../../i18n/de/timetable.ts';

export function SaveOrCancel({ onCancel }: { onCancel: () => void }): JSX.Element {
  return (
    <div class="actions">
      <button type="button" class="button" onClick={onCancel}>
        {commonText.cancel}
      </button>
      <button type="submit" class="button filled">
        {timetableText.save}
      </button>
    </div>
  );
}
