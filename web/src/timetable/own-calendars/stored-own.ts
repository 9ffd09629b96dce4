// The student's own calendars and appointments as they are stored. Nothing here asks the network.
import { vaultViewOf } from '../../data/vault-views.ts';
import type { OwnRecords } from '../../sync/timetable/calendar-store.ts';

/** The records hold what can be read now. */
export interface StoredOwn extends OwnRecords {
  /** False until storage has been read. */
  isReady: boolean;
  /** A lock is closed, be it theirs or the login's, so nothing can be added. */
  isLocked: boolean;
  /** There are calendars or appointments behind that lock. */
  areLocked: boolean;
  /** They have a lock that no login shares. */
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
