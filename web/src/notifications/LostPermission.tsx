// Tells the student that the browser has taken back the permission to notify. Either answer settles it, so it comes once.
import { type JSX, render } from 'preact';
import { useState } from 'preact/hooks';
import { openScreen } from '../data/navigation.ts';
import { updateSubscription } from '../data/open-app-checks.ts';
import { changeSetting, settings } from '../data/state.ts';
import { useIsNotifying } from '../data/use-is-notifying.ts';
import { notificationsText } from '../i18n/de/notifications.ts';

function LostPermission(): JSX.Element | null {
  const text = notificationsText.lostPermission;
  const [isAnswered, setAnswered] = useState(false);
  const isNotifying = useIsNotifying();
  const { notify } = settings.value;
  if (isAnswered || isNotifying || !notify?.enabled) return null;

  const answer = async (wantsThem: boolean): Promise<void> => {
    setAnswered(true);
    // Browsers allow the question only straight from a tap.
    const enabled = wantsThem && (await Notification.requestPermission()) === 'granted';
    await changeSetting('notify', { ...notify, enabled });
    // That screen says whether it worked, or how to lift the browser's block.
    if (wantsThem) openScreen('/einstellungen/benachrichtigungen');
    await updateSubscription().catch(() => undefined);
  };
  return (
    <div class="snackbar" role="alert">
      <p style={{ flexBasis: '100%', padding: '12px 12px 0 0' }}>{text.message}</p>
      <button type="button" class="button" onClick={() => answer(false)}>
        {text.leaveOff}
      </button>
      <button type="button" class="button" onClick={() => answer(true)}>
        {text.switchOn}
      </button>
    </div>
  );
}

/** It is drawn beside the app, so that the start page needs no code for it. */
export function tellOfLostPermission(): void {
  render(<LostPermission />, document.body.appendChild(document.createElement('div')));
}
