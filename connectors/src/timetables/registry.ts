// The systems that timetables come from. To add one, give it a folder in `connectors/src` and one line here.
import { hisInOneCalendar } from '../hisinone/calendar.ts';
import { lsf } from '../lsf/source.ts';
import type { AddressSystem } from '../plans/address-system.ts';
import type { TimetableSystem } from '../plans/source.ts';
import { VIEW_PARAMETERS, VIEW_PATH } from '../rapla/addresses.ts';
import { planPages as rapla } from '../rapla/plan-pages.ts';

/** Systems with public plans, by the name that a profile gives as `timetable.system`. */
export const PUBLIC_SYSTEMS: Record<string, TimetableSystem> = { lsf };

/** Systems whose students each paste an address of their own, by the same name. */
export const ADDRESS_SYSTEMS: Record<string, AddressSystem> = {
  ical: {},
  hisinone: hisInOneCalendar,
  rapla: { pages: rapla, viewParameters: VIEW_PARAMETERS, viewPath: VIEW_PATH },
};
