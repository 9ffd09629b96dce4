// An LSF as a source of timetables.
import type { TimetableSource, TimetableSystem } from '../plans/source.ts';
import { fetchProgrammes, type ListedProgramme } from './programmes.ts';
import { fetchTimetable } from './timetable.ts';

export const lsf: TimetableSystem = ({ url, origins }, { visit, today }) => {
  const site = { url, origins };
  const source: TimetableSource<ListedProgramme> = {
    settings: site,
    programmes: () => fetchProgrammes(visit(site), url),
    plan: (programme, studySemester) =>
      fetchTimetable({ transport: visit(site), portalUrl: url, today: today() }, programme, studySemester),
  };
  return [source];
};
