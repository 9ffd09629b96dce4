// A plan is read in parts, each of which can fail by itself: a semester of the programme, or of one added course.

import { compareText, groupBy } from '../collections.ts';
import type { TimetableEvent } from '../protocol/event.ts';
import type { MissingPart, PlanPart, Timetable } from '../protocol/timetable.ts';
import { DAY_MS, daysBetween } from '../time/days.ts';
import { addSemesters, earliestStartOf, type Semester, semesterOf } from '../time/semesters.ts';

export type SemesterEvent = TimetableEvent & { semester: Semester };

/** A longer pause between two dates of a course starts a new run of it. */
const LONGEST_PAUSE_DAYS = 21;

export const partKey = ({ semester, course }: PlanPart): string => `${semester} ${course ?? ''}`;

/** The part that a date belongs to. */
export const partOf = ({ semester, extra, courseKey }: SemesterEvent): PlanPart => ({
  semester,
  ...(extra && { course: courseKey }),
});

/** "not-published" is no failure, because a campus may simply not offer that page. */
export const hasFailed = ({ code }: MissingPart): boolean => code !== 'not-published';

/** How long the campus must go on showing a part empty, without details or without a series, before the stored copy goes. */
export const ACCEPT_MISSING_AFTER_MS = DAY_MS;

/** How much of a part is missing. A higher number is worse. */
export const MISSING_LEVEL = { nothing: 0, detailsNotOffered: 1, details: 2, dates: 3 };

export function missingLevel({ missing = [] }: Timetable, key: string): number {
  const parts = missing.filter((part) => partKey(part) === key && !part.lasting);
  return Math.max(
    MISSING_LEVEL.nothing,
    ...parts.map((part) => (hasFailed(part) ? MISSING_LEVEL[part.what] : MISSING_LEVEL.detailsNotOffered)),
  );
}

/** When the oldest part was fetched. */
export function oldestFetch({ fetchedAt, kept = [] }: Pick<Timetable, 'fetchedAt' | 'kept'>): string {
  return [fetchedAt, ...kept.map((part) => part.fetchedAt)].sort()[0] ?? fetchedAt;
}

/**
 * Gives each date a semester. Personal calendars, and copies that the first release stored, name none.
 * There, a course whose dates start in March or September belongs to the coming semester, if the plan reaches into that.
 */
export function withSemesters(events: TimetableEvent[]): SemesterEvent[] {
  const reached = new Set(events.map(({ start }) => semesterOf(start)));
  const inferred = new Map<TimetableEvent, Semester>();
  const unnamed = events.filter(({ semester }) => !semester).sort((a, b) => compareText(a.start, b.start));
  for (const dates of groupBy(unnamed, ({ title }) => title).values()) {
    let [runStart, last] = ['', ''];
    for (const event of dates) {
      const day = event.start.slice(0, 10);
      if (!last || daysBetween(last, day) > LONGEST_PAUSE_DAYS) runStart = day;
      last = day;
      const coming = addSemesters(semesterOf(day), 1);
      if (runStart >= earliestStartOf(coming) && reached.has(coming)) inferred.set(event, coming);
    }
  }
  return events.map((event) => ({
    ...event,
    semester: event.semester ?? inferred.get(event) ?? semesterOf(event.start),
  }));
}
