// A gap is an export that does not match its own grid. For a day it holds back its whole part, then only its series.
import type { MissingPart, MissingSeries, Timetable } from '../protocol/timetable.ts';
import { weekdayOf } from '../time/days.ts';
import { BELIEVED_AFTER_MS, partKey, partOf, type SemesterEvent } from './plan-parts.ts';

const identityOf = (gap: MissingPart): string => `${partKey(gap)} ${JSON.stringify(gap.series)}`;

/** Gives each gap its age. The phone counts too, because a proxy that restarts forgets it. */
export function withGapAges(stored: Timetable | undefined, fetched: Timetable): Timetable {
  if (!fetched.missing?.some(({ series }) => series)) return fetched;
  const missing = fetched.missing.map((part): MissingPart => {
    if (!part.series) return part;
    const earlier = stored?.gaps?.find((gap) => identityOf(gap) === identityOf(part));
    const [since = fetched.fetchedAt] = [earlier?.since, part.since].filter(Boolean).sort();
    const isLasting = Date.parse(fetched.fetchedAt) - Date.parse(since) >= BELIEVED_AFTER_MS;
    return { ...part, since, ...(isLasting && { lasting: true }) };
  });
  return { ...fetched, missing, gaps: missing.filter(({ series }) => series) };
}

function seriesMissingFrom({ missing = [] }: Timetable, event: SemesterEvent): MissingSeries[] {
  return missing
    .flatMap((part) => (partKey(part) === partKey(partOf(event)) && part.series) || [])
    .filter(({ title }) => title === null || title === event.title);
}

/** Whether the plan lacks some series with the title of this date. */
export function isCourseInGap(plan: Timetable, event: SemesterEvent): boolean {
  return seriesMissingFrom(plan, event).length > 0;
}

/** Whether the plan lacks the very series that this date belongs to. */
export function isInGap(plan: Timetable, event: SemesterEvent): boolean {
  return seriesMissingFrom(plan, event).some(
    ({ weekday, start }) =>
      (weekday === null || weekday === weekdayOf(event.start.slice(0, 10))) &&
      (start === null || start === event.start.slice(11, 16)),
  );
}
