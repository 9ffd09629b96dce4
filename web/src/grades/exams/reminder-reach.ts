import { campusList, settings } from '../../data/state.ts';
import { isPaused } from '../../sync/account/account.ts';
import type { OpenVault } from '../open-vault.ts';

/** When a reminder's notification can arrive on this device. */
export type Reach = 'off' | 'locked' | 'open-only' | 'woken';

export function reminderReach({ state, account }: OpenVault): Reach {
  const { notify, push } = settings.value;
  if (!notify?.enabled || globalThis.Notification?.permission !== 'granted') return 'off';
  if (state.mode === 'locked') return 'locked';
  // The relay is asked for no wake-ups for grades while the worker cannot sign in.
  const canSignIn = Boolean(account.password) && !isPaused(account);
  const intervals = [notify.timetable, canSignIn ? notify.grades : null];
  const isDaily = intervals.some((hours) => hours && hours <= 24) || (canSignIn && notify.signal && notify.turns);
  return isDaily && push?.sent && campusList.state.value.answer?.push ? 'woken' : 'open-only';
}
