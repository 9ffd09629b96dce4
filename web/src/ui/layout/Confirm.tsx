import type { JSX } from 'preact';
import { commonText } from '../../i18n/de/common.ts';
import { useAction } from '../hooks/use-action.ts';
import { ProblemNotice } from '../status/Notice.tsx';
import { Sheet } from './Sheet.tsx';

interface ConfirmProps {
  title: string;
  question: string;
  action: string;
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
}

export function Confirm({ title, question, action, onConfirm, onClose }: ConfirmProps): JSX.Element {
  const { run, busy, problem } = useAction(() => onConfirm().then(onClose));
  return (
    <Sheet title={title} onClose={onClose}>
      <p>{question}</p>
      <ProblemNotice problem={problem} />
      <div class="actions">
        <button type="button" class="button" onClick={onClose}>
          {commonText.cancel}
        </button>
        <button type="button" class="button filled" aria-busy={busy} onClick={run}>
          {action}
        </button>
      </div>
    </Sheet>
  );
}
