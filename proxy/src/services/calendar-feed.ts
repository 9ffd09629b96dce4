import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import ical, {
  escape as escapeText,
  type ICalCalendar,
  ICalCalendarMethod,
  type ICalEventData,
  ICalEventStatus,
} from 'ical-generator';
import { timeOfRevision } from './revisions.ts';

export type FeedEvent = TimetableEvent & { revision: number };

const utcMidnightOf = (stamp: string): number => Date.parse(stamp.slice(0, 10));

function timesOf({ start, end, allDay }: TimetableEvent): Pick<ICalEventData, 'start' | 'end' | 'allDay'> {
  if (allDay) return { allDay, start: new Date(utcMidnightOf(start)), end: new Date(utcMidnightOf(end)) };
  // The standard wants DTEND to be later than DTSTART.
  return { start: new Date(start), end: end === start ? null : new Date(end) };
}

/** Some calendar apps ignore the status, and most show only the title. */
function summaryOf({ title, cancelled, unclear, note }: TimetableEvent): string {
  if (cancelled) return `Fällt aus: ${title}`;
  if (!unclear) return title;
  return note ? `Geändert: ${title} – „${note}“` : `Geändert: ${title}`;
}

export const FEED_END = 'END:VCALENDAR\r\n';

const withoutEnd = (calendar: ICalCalendar): string => calendar.toString().slice(0, -FEED_END.trim().length);

export function renderFeedStart(name: string): string {
  return withoutEnd(
    ical({
      prodId: { company: 'HfTL-App', product: 'Stundenplan', language: 'DE' },
      method: ICalCalendarMethod.PUBLISH,
      // The library escapes every text but this one.
      name: escapeText(withoutDirectionMarks(name), false),
    }),
  );
}

/** Each date is an event of its own in UTC, which every calendar app places rightly without a zone definition. */
export function renderFeedEvents(campusId: string, events: FeedEvent[]): string {
  const calendar = ical();
  const start = withoutEnd(calendar).length;
  for (const event of events) {
    const { id, room, type, group, lecturers, cancelled, note, remark, revision } = event;
    calendar.createEvent({
      id: `${id}@${campusId}.hftl-app`,
      sequence: revision,
      stamp: new Date(timeOfRevision(revision)),
      ...timesOf(event),
      summary: withoutDirectionMarks(summaryOf(event)),
      status: cancelled ? ICalEventStatus.CANCELLED : null,
      location: room && withoutDirectionMarks(room),
      description:
        withoutDirectionMarks([note, type, group, lecturers.join(', '), remark].filter(Boolean).join('\n')) || null,
    });
  }
  return withoutEnd(calendar).slice(start);
}
