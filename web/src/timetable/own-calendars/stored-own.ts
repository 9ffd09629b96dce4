// The student's own calendars and appointments as they are stored. Nothing here asks the network.
import { vaultViewOf } from '../../data/vault-views.ts';
import type { OwnRecords } from '../../sync/timetable/calendar-store.ts';

/** The lists hold only what can be read now, so they are empty while the vault is locked. */
export interface StoredOwn extends OwnRecords {
  /** False until storage has been read. */
  isReady: boolean;
  /** True if the own entries or the login are locked. Nothing can be added then. */
  isLocked: boolean;
  /** True if the own entries themselves are locked, and so cannot be shown. */
  areLocked: boolean;
  /** True if the own entries have a lock that the login does not share. */
  hasOwnLock: boolean;
  isDamaged: boolean;
}

export function useStoredOwn(campusId: string): StoredOwn {
  // The view has a new state after each write to any vault.
  const { state, own } = vaultViewOf(campusId);
  const login = state.value;
  const { calendars, appointments, isDamaged, lock } = own;
  return {
    calendars,
    appointments,
    isDamaged,
    isReady: login.phase !== 'opening',
    isLocked: lock === 'closed' || (lock === 'none' && login.phase === 'locked'),
    areLocked: lock === 'closed',
    hasOwnLock: lock === 'open' && (login.phase === 'open' ? login.mode !== 'locked' : login.phase === 'signed-out'),
  };
}
