// What the server needs from a system that publishes timetables. Caches, hiding, feeds, `doctor` and the probe are built
// on this alone. `timetables/registry.ts` lists the systems. A source is made anew for each call.
import type { Freshness } from '@hftl/shared/protocol/basics';
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import type { Programme, Timetable } from '@hftl/shared/protocol/timetable';
import type { Day } from '@hftl/shared/time/days';
import type { Download, Visit } from '../http/visit.ts';

export interface SemesterPlan extends Omit<Timetable, keyof Freshness> {
  /** The semesters for which the campus showed an empty plan. */
  emptySemesters?: string[];
}

/** One address with plans. It works or fails as a whole, so the probe reads one plan of each source. */
export interface TimetableSource<Listed extends Programme = Programme> {
  /** What it takes from the profile. A reload keeps its caches if this is unchanged. */
  settings: object;
  /** The list is cached, so it must be plain data. */
  programmes(): Promise<Listed[]>;
  /** What could not be read is named in `missing`. Throws an `AppError` if nothing could be read. */
  plan(programme: Listed, studySemester?: number): Promise<SemesterPlan>;
}

/** The part "timetable" of a profile. */
export interface TimetableSite {
  system: string;
  url: string;
  origins: string[];
  plans?: { id: string; name: string; url: string }[];
}

/** What the server lends to a source. */
export interface SourceTools {
  /** A new visit, which reaches only these origins. */
  visit(site: Pick<TimetableSite, 'url' | 'origins'>): Visit;
  today(): Day;
  /** Reads an iCalendar file. */
  readCalendar(file: Download): Promise<PersonalPlan>;
}

/** Returns the sources that a profile has of one system, which may be none. */
export type TimetableSystem = (site: TimetableSite, tools: SourceTools) => TimetableSource[];
