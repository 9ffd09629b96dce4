import type { SkippedEvent } from '@hftl/shared/protocol/own-calendar';
import { DAY_MS } from '@hftl/shared/time/days';
import { calendarText } from '../../i18n/de/calendar.ts';
import { ownCalendarText as text } from '../../i18n/de/own-calendars.ts';
import { formatAge, formatDay, joinFacts } from '../../i18n/format.ts';
import { isFetched } from '../../sync/timetable/calendar-store.ts';
import type { OwnCalendar } from '../../vault/records.ts';

export function describeSkipped(skipped: SkippedEvent[]): string {
  const named = skipped.map(({ title, reason }) => `${title || calendarText.untitled} (${text.skipReasons[reason]})`);
  return [...new Set(named)].join(', ');
}

/** A file may have been old already when it was imported. */
export function describeAge(calendar: OwnCalendar, now: number): string {
  const { savedAt, plan } = calendar;
  const fetchedAt = Date.parse(plan.fetchedAt);
  const lastDay = plan.covers?.at(-1)?.to;
  if (isFetched(calendar))
    return joinFacts(text.fetched(formatAge(fetchedAt, now)), lastDay && text.until(formatDay(lastDay)));
  return joinFacts(
    text.imported(formatAge(fetchedAt, now)),
    savedAt && fetchedAt - savedAt > DAY_MS && text.saved(formatAge(savedAt, now)),
  );
}

/** A plan that the first release stored names its skipped events without a reason. */
export function describeSkippedIn({ skipped, unscheduled = [] }: OwnCalendar['plan']): string {
  return skipped ? describeSkipped(skipped) : unscheduled.join(', ');
}
