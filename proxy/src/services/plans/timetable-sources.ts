// A profile's sources of timetables, each of which does its reading as a job.
import type { SourceTools, TimetableSite, TimetableSource } from '@hftl/connectors/plans/source';
import { sourcesAt } from '../../reader/plan-sources.ts';
import { read, type ServiceContext } from '../site.ts';

export function timetableSources(context: ServiceContext, site: TimetableSite): TimetableSource[] {
  // Only the settings are taken from these sources, so they need no tools.
  return sourcesAt(site, {} as SourceTools).map(({ settings }, index) => ({
    settings,
    programmes: () => read(context, 'programmes', site, index),
    plan: (programme, studySemester) => read(context, 'plan', site, index, programme, studySemester),
  }));
}
