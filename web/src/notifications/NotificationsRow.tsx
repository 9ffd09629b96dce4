import type { JSX } from 'preact';
import { useIsNotifying } from '../data/use-is-notifying.ts';
import { notificationsText } from '../i18n/de/notifications.ts';
import { ListRow, Section } from '../ui/controls/ListRow.tsx';

export default function NotificationsRow(): JSX.Element {
  const { title, enableHint, on, off } = notificationsText;
  const isNotifying = useIsNotifying();
  return (
    <Section title={title}>
      <div class="list">
        <ListRow
          icon="bell"
          title={`${title}: ${isNotifying ? on : off}`}
          detail={enableHint}
          href="/einstellungen/benachrichtigungen"
        />
      </div>
    </Section>
  );
}
