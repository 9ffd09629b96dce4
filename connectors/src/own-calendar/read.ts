// Any iCalendar file, whichever program wrote it.

import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { PersonalPlan, SkippedEvent } from '@hftl/shared/protocol/own-calendar';
import { stableId } from '@hftl/shared/stable-id';
import { withCampusOffset } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { courseKey, groupKey } from '@hftl/shared/timetable/plan-selection';
import { decodeCalendar, isCalendar, readComponents } from '../ical/components.ts';
import { type Entry, readEntries } from '../ical/entries.ts';
import { type Expansion, expandEntries, type Occurrence } from '../ical/expand.ts';
import { Budget, tooLarge } from '../ical/limits.ts';
import { asMeant } from '../lsf/calendar.ts';
import { isLsfExport, mendCalendar } from '../lsf/calendar-mend.ts';
import { withDistinctIds } from '../lsf/join.ts';

export interface ParsedCalendar {
  events: (Omit<Occurrence, 'entry'> & Pick<Entry, 'uid' | 'title' | 'room' | 'type' | 'cancelled'>)[];
  unscheduled: string[];
  skipped: SkippedEvent[];
}

/** Each date repeats the texts of its series. */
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
  const calendar = readComponents(text);
  const budget = new Budget();
  const entries = isLsfExport(calendar)
    ? mendCalendar(calendar).map((series) => asMeant(series, budget))
    : readEntries(calendar, budget);
  const expansion = expandEntries(entries, { today, budget });
  const size = sumOf(expansion.occurrences, ({ entry: { title, room, type, description } }) =>
    sumOf([title, room, type, description], (words) => words?.length ?? 0),
  );
  if (size > MAX_ANSWER_CHARACTERS) throw tooLarge(`more than ${MAX_ANSWER_CHARACTERS} characters in all its dates`);
  return expansion;
}

const titlesOf = (skipped: SkippedEvent[]): string[] => [...new Set(skipped.map(({ title }) => title))];

/** Each occurrence in campus wall time. `today` places the window of a series that has no end. */
export function parseCalendar(text: string, today: Day): ParsedCalendar {
  const { occurrences, skipped } = expand(text, today);
  return {
    events: occurrences.map(({ entry: { uid, title, room, type, cancelled }, ...times }) => ({
      ...{ title, ...times },
      ...{ room, type, cancelled, uid },
    })),
    unscheduled: titlesOf(skipped),
    skipped,
  };
}

/** The keys are slow to make, and the same for all dates of an entry. */
function describe(entry: Entry): Omit<TimetableEvent, 'id' | 'start' | 'end'> {
  const { title, type, room, cancelled, description } = entry;
  const course = { title: title || type || '', type, group: null };
  return {
    ...{ ...course, courseKey: courseKey(course), groupKey: groupKey(course) },
    ...{ room, cancelled, remark: description },
    ...{ lecturers: [], note: null, rhythm: null, roomId: null, url: null },
  };
}

/** From the bytes of a calendar, in any encoding, to the plan that the API answers with. */
export function readPersonalPlan(bytes: Uint8Array, today: Day, contentType?: string): PersonalPlan {
  const { occurrences, skipped } = expand(decodeCalendar(bytes, contentType), today);
  const details = new Map<Entry, ReturnType<typeof describe>>();
  const events = occurrences.map(({ entry, start, end, allDay, unknownZone }) => {
    const shared = details.get(entry) ?? describe(entry);
    details.set(entry, shared);
    return {
      // Without the UID, which some portals make anew for each export.
      id: stableId(shared.title, shared.type, null, start),
      ...shared,
      ...{ start: withCampusOffset(start), end: withCampusOffset(end), allDay },
      ...(unknownZone && { unknownZone }),
    };
  });
  return { events: withDistinctIds(events), unscheduled: titlesOf(skipped), skipped };
}
