// The portal from which a campus's students can subscribe to their own calendar.
import type { CalendarDownload } from '@hftl/connectors/own-calendar/fetch';
import { ADDRESS_SYSTEMS } from '@hftl/connectors/timetables/registry';
import type { PersonalCalendar } from '@hftl/shared/protocol/about';
import type { Profile } from '../../profiles/schema.ts';
import { originsOf } from '../../upstream/site-address.ts';
import { read, type ServiceContext } from '../site.ts';

/** Undefined where students have no calendar address of their own. */
export function personalCalendarOf({ timetable }: Profile): PersonalCalendar | undefined {
  const portal = timetable?.portal ?? timetable;
  const known = portal && ADDRESS_SYSTEMS[portal.system];
  if (!known) return undefined;
  const { system, url } = portal;
  const origins = [...new Set(originsOf(portal))];
  return {
    system,
    url,
    origins,
    path: known.path?.source,
    viewParameters: known.viewParameters,
    viewPath: known.viewPath?.source,
    hasPages: known.pages && true,
  };
}

export interface CalendarService {
  portal: PersonalCalendar;
  download(address: string): Promise<CalendarDownload>;
  /** Returns a `PersonalTimetable` as JSON text. */
  read(file: CalendarDownload): Promise<string>;
}

/** Nothing is cached: the address holds a secret token, and the plan belongs to one student. */
export function calendarsAt(context: ServiceContext, portal: PersonalCalendar): CalendarService {
  return {
    portal,
    download: (address) => read(context, 'calendarFile', portal, address),
    read: (file) => read(context, 'ownCalendar', portal, file),
  };
}
