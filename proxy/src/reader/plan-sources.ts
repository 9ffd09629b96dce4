// Builds a campus's sources of public timetables from its profile.
import { classCalendars } from '@hftl/connectors/class-calendars/source';
import type { SourceTools, TimetableSite, TimetableSource } from '@hftl/connectors/plans/source';
import { PUBLIC_SYSTEMS } from '@hftl/connectors/timetables/registry';

/** A programme is looked for in this order. Calendars come first, so that they work while the system is down. */
export function sourcesAt(site: TimetableSite, tools: SourceTools): TimetableSource[] {
  return [...classCalendars(site, tools), ...(PUBLIC_SYSTEMS[site.system]?.(site, tools) ?? [])];
}
