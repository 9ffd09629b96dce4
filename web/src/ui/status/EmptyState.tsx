import type { ComponentChildren, JSX } from 'preact';
import type { Message } from '../../i18n/de/common.ts';
import { Icon, type IconName } from '../controls/Icon.tsx';

export function EmptyState({
  icon,
  message,
  children,
}: {
  icon: IconName;
  message: Message;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="empty-state" role="status">
      <span class="emblem">
        <Icon name={icon} />
      </span>
      <h2>{message.title}</h2>
      <p>{message.advice}</p>
      {children}
    </div>
  );
}
