// Writes a student's plan as an iCalendar file, to which a calendar app can subscribe.
import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { isShown, type Selection } from '@hftl/shared/timetable/plan-selection';
import ical, { escape as escapeText, ICalCalendarMethod, type ICalEventData, ICalEventStatus } from 'ical-generator';
import type { CachedPlan } from './plan-cache.ts';
import { timeOfRevision } from './revisions.ts';
import { joinSources, type PlanSources } from './selected-plan.ts';

export type FeedEvent = TimetableEvent & { revision?: number };

const utcMidnight = (stamp: string): number => Date.parse(stamp.slice(0, 10));

function startAndEnd({ start, end, allDay }: TimetableEvent): Pick<ICalEventData, 'start' | 'end' | 'allDay'> {
  if (allDay) return { allDay, start: new Date(utcMidnight(start)), end: new Date(utcMidnight(end)) };
  // The standard wants DTEND to be later than DTSTART.
  return { start: new Date(start), end: end === start ? null : new Date(end) };
}

/** The title names a cancellation or change, because some calendar apps ignore STATUS and most show only the title. */
function titleWithStatus({ title, cancelled, unclear, note }: TimetableEvent): string {
  if (cancelled) return `Fällt aus: ${title}`;
  if (!unclear) return title;
  return note ? `Geändert: ${title} – „${note}“` : `Geändert: ${title}`;
}

/** The dates that the student's selection shows, each with the revision that it has in its own plan. */
export function feedEvents({ own, added }: PlanSources, selection: Selection): FeedEvent[] {
  // A date can be in several of the plans. It takes their highest revision, so that leaving one does not lower it.
  const plans = [own, ...added.map(({ plan }) => plan)];
  const revisionOf = (id: string): number => Math.max(...plans.map(({ revisions }) => revisions?.byEvent.get(id) ?? 0));
  const withRevisions = (plan: CachedPlan): CachedPlan => ({
    ...plan,
    events: plan.events.map((event): FeedEvent => ({ ...event, revision: revisionOf(event.id) })),
  });
  const { events } = joinSources({
    own: withRevisions(own),
    added: added.map(({ plan, course }) => ({ plan: withRevisions(plan), course })),
  });
  return events.filter((event) => isShown(event, selection));
}

/** A restart of the server raises all revisions though no date has changed, so the ETag is made without them. */
export const withoutRevisions = (feed: string): string => feed.replace(/^(SEQUENCE|DTSTAMP):.*/gm, '');

/** Each date is an event of its own in UTC, which every calendar app places rightly without a zone definition. */
export function renderFeed(campusId: string, name: string, events: FeedEvent[]): string {
  const calendar = ical({
    prodId: { company: 'HfTL-App', product: 'Stundenplan', language: 'DE' },
    method: ICalCalendarMethod.PUBLISH,
    // The library escapes every text but this one.
    name: escapeText(withoutDirectionMarks(name), false),
  });
  for (const event of events) {
    const { id, room, type, group, lecturers, cancelled, note, remark, revision = 0 } = event;
    calendar.createEvent({
      id: `${id}@${campusId}.hftl-app`,
      sequence: revision,
      stamp: new Date(timeOfRevision(revision)),
      ...startAndEnd(event),
      summary: withoutDirectionMarks(titleWithStatus(event)),
      status: cancelled ? ICalEventStatus.CANCELLED : null,
      location: room && withoutDirectionMarks(room),
      description:
        withoutDirectionMarks([note, type, group, lecturers.join(', '), remark].filter(Boolean).join('\n')) || null,
    });
  }
  // The standard wants a line break after the last line too.
  return `${calendar.toString()}\r\n`;
}
