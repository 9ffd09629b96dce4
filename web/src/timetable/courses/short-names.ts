import { changeSetting, settings } from '../../data/state.ts';
import { changeCalendars } from '../../sync/timetable/calendar-store.ts';
import type { ShortNames, ShownEvent } from '../../ui/calendar/shown-event.ts';
import { accessTo } from '../own-calendars/own-calendars.ts';

function withName(names: ShortNames = {}, subject: string, name: string): ShortNames {
  const others = Object.entries(names).filter(([known]) => known !== subject);
  return Object.fromEntries(name ? [...others, [subject, name]] : others);
}

/**
 * Stores a subject's short name; an empty name removes it. Names for an own calendar are stored encrypted with that
 * calendar.
 */
export function setShortName(campusId: string, { subject, calendarId }: ShownEvent, name: string): Promise<void> {
  const key = `short-names:${campusId}` as const;
  if (calendarId === undefined) return changeSetting(key, withName(settings.value[key], subject, name));
  return changeCalendars(accessTo(campusId), (calendars) =>
    calendars.map((one) =>
      one.id === calendarId ? { ...one, shortNames: withName(one.shortNames, subject, name) } : one,
    ),
  );
}
