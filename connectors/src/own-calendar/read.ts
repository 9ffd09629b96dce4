// Reads a student's own iCalendar file, whichever program wrote it. It uses nothing of Node, so a phone can run it too.

import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { PersonalPlan, SkippedEvent } from '@hftl/shared/protocol/own-calendar';
import { stableId } from '@hftl/shared/stable-id';
import { withCampusOffset } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { withDistinctIds } from '@hftl/shared/timetable/distinct-ids';
import { courseKey, groupKey } from '@hftl/shared/timetable/plan-selection';
import { type CalendarEvent, readEvents } from '../ical/events.ts';
import { type Expansion, expandEvents, type Occurrence } from '../ical/expand.ts';
import { isCalendar } from '../ical/is-calendar.ts';
import { tooLarge } from '../ical/limits.ts';
import { LSF_EXPORT } from '../ical/mend.ts';
import { decodeCalendar, parseComponents } from '../ical/parse.ts';
import { applyHints } from '../lsf/export/calendar.ts';
import { parseLsfExport } from '../lsf/export/calendar-mend.ts';

type Unclear = Pick<TimetableEvent, 'unclear' | 'note'>;

export interface ParsedCalendar {
  events: (Omit<Occurrence, 'event'> &
    Pick<CalendarEvent, 'uid' | 'title' | 'room' | 'type' | 'cancelled'> &
    Partial<Unclear>)[];
  skipped: SkippedEvent[];
}

/** Each date repeats the texts of its series, so a small file could give a huge answer. */
const MAX_ANSWER_CHARACTERS = 5_000_000;

function notACalendar(text: string): AppError {
  const cause = [
    { sign: /^\s*$/, words: 'it is empty' },
    { sign: /^PK\W{2}/, words: 'it is a ZIP archive; unpack it and choose the .ics file inside' },
    { sign: /^\s*</, words: 'it is a web page' },
  ].find(({ sign }) => sign.test(text));
  return new AppError(
    'page-not-understood',
    `This is not an iCalendar file: ${cause?.words ?? 'BEGIN:VCALENDAR is missing'}.`,
  );
}

function expand(text: string, today: Day): Expansion {
  if (!isCalendar(text)) throw notACalendar(text);
  const events = LSF_EXPORT.test(text)
    ? parseLsfExport(text).map((series) => applyHints(series))
    : readEvents(parseComponents(text, false));
  const expansion = expandEvents(events, today);
  const size = sumOf(expansion.occurrences, ({ event: { title, room, type, description, warning, joinUrl } }) =>
    sumOf([title, room, type, description, warning, joinUrl], (words) => words?.length ?? 0),
  );
  if (size > MAX_ANSWER_CHARACTERS) throw tooLarge(`more than ${MAX_ANSWER_CHARACTERS} characters in all its dates`);
  return expansion;
}

function markIfUnclear({ cancelled, warning }: CalendarEvent): Unclear | undefined {
  return warning && !cancelled ? { unclear: true, note: warning } : undefined;
}

/** Each occurrence in campus wall time. `today` places the window of a series that has no end. */
export function parseCalendar(text: string, today: Day): ParsedCalendar {
  const { occurrences, skipped } = expand(text, today);
  return {
    events: occurrences.map(({ event, ...times }) => {
      const { uid, title, room, type, cancelled } = event;
      return { title, ...times, room, type, cancelled, uid, ...markIfUnclear(event) };
    }),
    skipped,
  };
}

/** What all dates of an event share. It is made once for each event, because hashing the keys is slow. */
function describe(event: CalendarEvent): Omit<TimetableEvent, 'id' | 'start' | 'end'> {
  const { uid, title, type, room, cancelled, description, joinUrl } = event;
  const course = { title: title || type || '', type, group: null };
  return {
    ...{ ...course, courseKey: courseKey(course), groupKey: groupKey(course) },
    ...{ room, cancelled, remark: description },
    ...(joinUrl && { joinUrl }),
    ...(uid && { seriesKey: stableId(uid) }),
    ...{ lecturers: [], note: null, rhythm: null, roomId: null, url: null },
    ...markIfUnclear(event),
  };
}

/** From the bytes of a calendar, in any encoding, to the plan that the API answers with. */
export function readPersonalPlan(bytes: Uint8Array, today: Day, contentType?: string): PersonalPlan {
  const { occurrences, skipped, lost } = expand(decodeCalendar(bytes, contentType), today);
  const details = new Map<CalendarEvent, ReturnType<typeof describe>>();
  const dates = occurrences.map(({ event, start, end, allDay, unknownZone }) => {
    const shared = details.get(event) ?? describe(event);
    details.set(event, shared);
    return {
      // The id leaves out the UID, because some portals make a new one for each export.
      id: stableId(shared.title, shared.type, null, start),
      ...shared,
      ...{ start: withCampusOffset(start), end: withCampusOffset(end), allDay },
      ...(unknownZone && { unknownZone }),
    };
  });
  const lostSeries = lost.map(({ title, uid }) => ({ title, seriesKey: stableId(uid) }));
  return { events: withDistinctIds(dates), skipped, ...(lostSeries.length > 0 && { lostSeries }) };
}
