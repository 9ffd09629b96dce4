// One week or month of a student's plan, as a web page shows it.
import type { DaySpan } from '@hftl/shared/protocol/timetable';

export interface PageDate {
  title: string;
  /** Campus time, such as `2026-11-11T08:15`. */
  start: string;
  end: string;
  room: string | null;
  allDay?: boolean;
  type?: string | null;
  lecturers?: string[];
  /** An address that the campus gives with the date. It must not hold a session. */
  link?: string;
}

export interface PlanSheet {
  /** On these days there is nothing but `dates`. */
  covers: DaySpan;
  dates: PageDate[];
  /** The titles of dates whose times cannot be read. */
  unreadable?: string[];
  /** The days of which the page shows only the first dates. Only `parse` gets such a sheet: a fetch reads the rest. */
  cutOffDays?: string[];
}
