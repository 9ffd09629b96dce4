import { campusList, settings } from '../../data/state.ts';
import { isPaused } from '../../sync/account/account.ts';
import type { OpenVault } from '../open-vault.ts';

/**
 * When a reminder can be shown on this device: never, only after unlocking, only while the app is open, or also when a
 * push wakes the closed app.
 */
export type Reach = 'off' | 'locked' | 'open-only' | 'woken';

export function reminderReach({ state, account }: OpenVault): Reach {
  const { notify, push } = settings.value;
  if (!notify?.enabled || globalThis.Notification?.permission !== 'granted') return 'off';
  if (state.mode === 'locked') return 'locked';
  // The push server sends no pushes for grade checks while the worker cannot sign in.
  const canSignIn = Boolean(account.password) && !isPaused(account);
  const intervals = [notify.timetable, canSignIn ? notify.grades : null];
  const isDaily = intervals.some((hours) => hours && hours <= 24) || (canSignIn && notify.signal && notify.turns);
  return isDaily && push?.sent && campusList.state.value.answer?.push ? 'woken' : 'open-only';
}
