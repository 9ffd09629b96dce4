import type { ComponentChildren, JSX } from 'preact';
import type { ProblemCode } from '../../api/problem.ts';
import { commonText, type Message } from '../../i18n/de/common.ts';
import { Icon, type IconName } from '../controls/Icon.tsx';

interface NoticeProps {
  message: Message;
  icon?: IconName;
  tone?: 'neutral' | 'accent' | 'error';
  /** Buttons. */
  children?: ComponentChildren;
}

export function Notice({ message, icon = 'info', tone = 'neutral', children }: NoticeProps): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon name={icon} />
      <p>
        <strong>{message.title}</strong> {message.advice}
      </p>
      {children && <div class="actions">{children}</div>}
    </div>
  );
}

export function ProblemNotice({ problem }: { problem: ProblemCode | undefined }): JSX.Element | null {
  if (!problem) return null;
  const offline = problem === 'offline';
  return (
    <Notice
      message={commonText.problems[problem]}
      icon={offline ? 'offline' : 'alert'}
      tone={offline ? 'neutral' : 'error'}
    />
  );
}
