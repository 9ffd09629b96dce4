import type { Timetable, TimetableEvent } from '@hftl/shared/api';
import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import ical, {
  escape as escapeText,
  type ICalCalendar,
  ICalCalendarMethod,
  type ICalEventData,
  ICalEventStatus,
} from 'ical-generator';

/** A server without state cannot count changes. It can tell that a date differs from its series, or is off. */
const revisionOf = ({ cancelled, note }: TimetableEvent): number => (cancelled ? 2 : note ? 1 : 0);

const utcMidnightOf = (stamp: string): number => Date.parse(stamp.slice(0, 10));

function timesOf({ start, end, allDay }: TimetableEvent): Pick<ICalEventData, 'start' | 'end' | 'allDay'> {
  if (allDay) return { allDay, start: new Date(utcMidnightOf(start)), end: new Date(utcMidnightOf(end)) };
  // The standard wants DTEND to be later than DTSTART.
  return { start: new Date(start), end: end === start ? null : new Date(end) };
}

export const FEED_END = 'END:VCALENDAR\r\n';

const withoutEnd = (calendar: ICalCalendar): string => calendar.toString().slice(0, -FEED_END.trim().length);

export function renderFeedStart(name: string): string {
  return withoutEnd(
    ical({
      prodId: { company: 'HfTL-App', product: 'Stundenplan', language: 'DE' },
      // With a METHOD, DTSTAMP says when this copy was made, and not when the event last changed.
      method: ICalCalendarMethod.PUBLISH,
      // The library escapes every text but this one.
      name: escapeText(withoutDirectionMarks(name), false),
    }),
  );
}

/** Each date is an event of its own in UTC, which every calendar app places rightly without a zone definition. */
export function renderFeedEvents(
  campusId: string,
  { events, fetchedAt }: Pick<Timetable, 'events' | 'fetchedAt'>,
): string {
  const calendar = ical();
  const start = withoutEnd(calendar).length;
  for (const event of events) {
    const { id, title, room, type, group, lecturers, cancelled, note, remark } = event;
    const sequence = revisionOf(event);
    calendar.createEvent({
      id: `${id}@${campusId}.hftl-app`,
      sequence,
      // By the day, so that the bytes and the ETag hold for a day, and any change looks newer by the next.
      stamp: new Date(utcMidnightOf(fetchedAt) + sequence * 1000),
      ...timesOf(event),
      // Some calendar apps ignore the status.
      summary: withoutDirectionMarks(cancelled ? `Fällt aus: ${title}` : title),
      status: cancelled ? ICalEventStatus.CANCELLED : null,
      location: room && withoutDirectionMarks(room),
      description:
        withoutDirectionMarks([note, type, group, lecturers.join(', '), remark].filter(Boolean).join('\n')) || null,
    });
  }
  return withoutEnd(calendar).slice(start);
}
