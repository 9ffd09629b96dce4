// Builds a campus's sources of public timetables from its profile.
import { classCalendars } from '@hftl/connectors/class-calendars/source';
import type { SourceTools, TimetableSite, TimetableSource } from '@hftl/connectors/plans/source';
import { PUBLIC_SYSTEMS } from '@hftl/connectors/timetables/registry';
import { currentWords } from '@hftl/shared/campus-words';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { type ServiceContext, visitTo } from './site.ts';

export function timetableSources(context: ServiceContext, site: TimetableSite): TimetableSource[] {
  const today: SourceTools['today'] = () => campusDayAt(context.now());
  const tools: SourceTools = {
    today,
    visit: (address) => visitTo(context, address),
    readCalendar: async (file) =>
      JSON.parse(await context.readCalendar({ ...file, today: today(), words: currentWords() })),
  };
  // A programme is looked for in this order. Calendars come first, so that they work while the system is down.
  return [...classCalendars(site, tools), ...(PUBLIC_SYSTEMS[site.system]?.(site, tools) ?? [])];
}
