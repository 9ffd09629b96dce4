import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { vaultViewOf } from '../../data/vault-views.ts';
import { ownCalendarText as text } from '../../i18n/de/own-calendars.ts';
import { isEmpty, protectOwn } from '../../sync/timetable/calendar-store.ts';
import { ListRow } from '../../ui/controls/ListRow.tsx';
import { Confirm } from '../../ui/layout/Confirm.tsx';
import { Unlock } from '../../ui/prompts/Unlock.tsx';
import { accessTo, type OwnCalendars } from './own-calendars.ts';

/**
 * The unlock form for own calendars. If only the login is locked, it unlocks that, because new entries get the login's
 * lock.
 */
export function CalendarLock({ campusId, own }: { campusId: string; own: OwnCalendars }): JSX.Element | null {
  const view = vaultViewOf(campusId);
  const state = view.state.value;
  const header = view.own.header ?? (state.phase === 'locked' && state.header);
  if (!header) return null;
  const message = own.areLocked ? text.locked : isEmpty(own) ? text.unlockToAdd : text.notYetLocked;
  return <Unlock view={view} header={header} message={message} />;
}

/**
 * Removes the lock from own calendars, where no login shares it. A shared lock is changed under "Schutz auf diesem
 * Gerät".
 */
export function LiftLockRow({ campusId }: { campusId: string }): JSX.Element {
  const [confirming, setConfirming] = useState(false);
  const { title, advice, question } = text.liftLock;
  return (
    <div class="list">
      <ListRow icon="lock" title={title} detail={advice} onClick={() => setConfirming(true)} />
      {confirming && (
        <Confirm
          title={title}
          question={question}
          action={title}
          onConfirm={() => protectOwn(accessTo(campusId))}
          onClose={() => setConfirming(false)}
        />
      )}
    </div>
  );
}
