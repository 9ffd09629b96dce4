import type { JSX } from 'preact';
import { gradesText } from '../../i18n/de/grades.ts';
import { Icon } from '../../ui/controls/Icon.tsx';
import type { UnseenResult } from '../unseen.ts';

/** Hides a new result until the student taps it. It looks the same for a pass and a fail. */
export function Cover({ result, onReveal }: { result: UnseenResult; onReveal: () => void }): JSX.Element {
  return (
    <button type="button" class="card moment cover" onClick={onReveal}>
      <span>{gradesText.reveal.kinds[result.kind]}</span> <span class="moment-title">{result.title}</span>{' '}
      <span class="grade">
        <Icon name="eye" />
      </span>
      <span>{gradesText.reveal.tap}</span>
    </button>
  );
}
