// The student's own calendars as the screens see them.
import { useCallback, useState } from 'preact/hooks';
import { currentCampus } from '../../data/state.ts';
import { undoable } from '../../data/undo.ts';
import { useRefresh } from '../../data/use-refresh.ts';
import { vaultViewOf } from '../../data/vault-views.ts';
import { ownCalendarText } from '../../i18n/de/own-calendars.ts';
import type { StudentInput } from '../../sync/account/account.ts';
import { isRecent } from '../../sync/age.ts';
import { type CalendarAccess, changeCalendars, dropDamagedOwn } from '../../sync/timetable/calendar-store.ts';
import { isLoginCalendar, renewLoginCalendar } from '../../sync/timetable/login-calendar.ts';
import { refreshCalendars } from '../../sync/timetable/personal-plan.ts';
import type { OwnCalendar } from '../../vault/records.ts';
import { type StoredOwn, useStoredOwn } from './stored-own.ts';

export interface OwnCalendars extends StoredOwn {
  loading: boolean;
  refresh: () => Promise<void>;
}

const PAGES_PAUSE_MS = 15 * 60_000;

export const accessTo = (campus: string): CalendarAccess => vaultViewOf(campus).access;

/** Offers to put a calendar back as it was. It takes the place of a later copy of itself. */
export function offerToRestore(campusId: string, calendar: OwnCalendar, message: string): void {
  const isCopy = ({ id, address }: OwnCalendar): boolean =>
    id === calendar.id || (address !== undefined && address === calendar.address);
  const undo = (): Promise<void> =>
    changeCalendars(accessTo(campusId), (calendars) => [...calendars.filter((one) => !isCopy(one)), calendar]);
  undoable.value = { message, undo };
}

export async function removeCalendar(campusId: string, calendar: OwnCalendar): Promise<void> {
  await changeCalendars(accessTo(campusId), (calendars) => calendars.filter(({ id }) => id !== calendar.id));
  offerToRestore(campusId, calendar, ownCalendarText.removed);
}

export function dismissCalendarChanges(campusId: string): Promise<void> {
  return changeCalendars(accessTo(campusId), (calendars) =>
    calendars.map((one) => ({ ...one, changes: [], outbox: [] })),
  );
}

export const forgetDamagedCalendars = (campusId: string): Promise<void> => dropDamagedOwn(accessTo(campusId));

/** Does nothing at a campus whose portal has no timetables, or while the student is not signed in. */
export async function fetchLoginCalendar(campusId: string, input: StudentInput): Promise<void> {
  const view = vaultViewOf(campusId);
  const name = currentCampus.peek()?.timetableInPortal;
  if (name && view.state.peek().phase === 'open')
    await view.use((vault, given) => renewLoginCalendar(vault, given, { access: view.access, name }), input);
}

/** A plan that is read from pages can cost the campus twenty requests, so it is not read at each glance. */
const wasJustRead = ({ plan, failure }: OwnCalendar): boolean =>
  Boolean(plan.covers) && !failure && isRecent(plan.fetchedAt, PAGES_PAUSE_MS);

/** Fetches on opening and on returning, and again when a lock has been opened. */
function useAddressCheck(campusId: string, isLocked: boolean): Pick<OwnCalendars, 'loading' | 'refresh'> {
  const [loading, setLoading] = useState(true);
  const check = useCallback(
    async (isTapped = false): Promise<void> => {
      setLoading(true);
      const view = vaultViewOf(campusId);
      await view.opened;
      // Each calendar keeps its own failure.
      const { calendars } = view.own;
      await Promise.allSettled([
        ...refreshCalendars(
          view.access,
          calendars.filter((one) => isTapped || !wasJustRead(one)),
        ),
        fetchLoginCalendar(campusId, { tapped: isTapped && calendars.some(isLoginCalendar) }),
      ]);
      await view.load();
      setLoading(false);
    },
    [campusId, isLocked],
  );
  useRefresh(check);
  return { loading, refresh: () => check(true) };
}

export function useOwnCalendars(campusId: string): OwnCalendars {
  const stored = useStoredOwn(campusId);
  return { ...stored, ...useAddressCheck(campusId, stored.isLocked) };
}
