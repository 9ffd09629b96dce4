// The student's own calendars as the screens see them.
import { useCallback, useState } from 'preact/hooks';
import type { ProblemCode } from '../../api/problem.ts';
import { useRefresh } from '../../data/use-refresh.ts';
import { vaultViewOf } from '../../data/vault-views.ts';
import { type CalendarAccess, changeCalendars, dropDamagedOwn } from '../../sync/timetable/calendar-store.ts';
import { checkAddresses } from '../../sync/timetable/personal-plan.ts';
import { type StoredOwn, useStoredOwn } from './stored-own.ts';

interface CheckState {
  loading: boolean;
  /** By the id of each calendar whose last fetch failed. */
  problems: Map<string, ProblemCode>;
}

export interface OwnCalendars extends StoredOwn, CheckState {
  refresh: () => Promise<void>;
}

export const accessTo = (campus: string): CalendarAccess => vaultViewOf(campus).access;

export function removeCalendar(campusId: string, id: string): Promise<void> {
  return changeCalendars(accessTo(campusId), (calendars) => calendars.filter((calendar) => calendar.id !== id));
}

export function dismissCalendarChanges(campusId: string): Promise<void> {
  return changeCalendars(accessTo(campusId), (calendars) => calendars.map((one) => ({ ...one, changes: [] })));
}

export const forgetDamagedCalendars = (campusId: string): Promise<void> => dropDamagedOwn(accessTo(campusId));

/** Fetches on opening and on returning, and again when a lock has been opened. */
function useAddressCheck(campusId: string, isLocked: boolean): CheckState & Pick<OwnCalendars, 'refresh'> {
  const [state, setState] = useState<CheckState>({ loading: false, problems: new Map() });
  const refresh = useCallback(async (): Promise<void> => {
    setState((before) => ({ ...before, loading: true }));
    await vaultViewOf(campusId).opened;
    // It throws only where storage cannot be read, and then no calendar is shown.
    const check = await checkAddresses(accessTo(campusId)).catch(() => undefined);
    setState({ loading: false, problems: check?.problems ?? new Map() });
  }, [campusId, isLocked]);
  useRefresh(refresh);
  return { ...state, refresh };
}

export function useOwnCalendars(campusId: string): OwnCalendars {
  const stored = useStoredOwn(campusId);
  return { ...stored, ...useAddressCheck(campusId, stored.isLocked) };
}
