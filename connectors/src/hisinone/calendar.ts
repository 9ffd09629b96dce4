// The address of a student's calendar in HISinOne, as `timetables/registry.ts` lists it.
import type { AddressSystem } from '../plans/address-system.ts';

/** Any other address of a HISinOne may hold a session, so only the export is asked for. */
export const hisInOneCalendar: AddressSystem = { path: /\/individualTimetableCalendarExport\.faces(;[^/]*)?$/ };
