// Imports a calendar file. The phone reads it, and stores only its events.

import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import { Problem } from '../../api/problem.ts';
import { readCalendar } from '../../calendar-reader/read.ts';
import type { OwnCalendar } from '../../vault/records.ts';
import { type CalendarAccess, changeCalendars, isFetched } from './calendar-store.ts';
import { newCalendar, updateCalendar } from './calendar-update.ts';

export type Import =
  /** `similar` is an import that the file seems to be a newer copy of. Only the student can tell. */
  | { outcome: 'added'; similar?: { name: string; replace: () => Promise<Import> } }
  | { outcome: 'known'; name: string }
  | { outcome: 'replaced'; earlier: OwnCalendar; changeCount: number }
  | { outcome: 'empty'; skipped: PersonalTimetable['skipped'] };

const MAX_FILE_BYTES = 5_000_000;

/** A browser calls the second download "plan (1).ics". */
const plainName = (name: string): string => name.toLowerCase().replace(/( ?\(\d+\))?(\.\w+)?$/, '');

/** The share of the first list's keys that the second has too. */
function share(a: TimetableEvent[], b: TimetableEvent[], keyOf: (event: TimetableEvent) => string): number {
  const [first, second] = [new Set(a.map(keyOf)), new Set(b.map(keyOf))];
  return [...first].filter((key) => second.has(key)).length / first.size;
}

const startAndTitle = ({ title, start }: TimetableEvent): string => `${start} ${title}`;

/**
 * True if the new file continues the stored one, like next month's export: most upcoming stored events lie before its
 * first day.
 */
function comesAfter(stored: TimetableEvent[], events: TimetableEvent[]): boolean {
  const firstDay = events[0]?.start.slice(0, 10) ?? '';
  const ahead = stored.filter(({ end }) => Date.parse(end) > Date.now());
  return ahead.filter(({ start }) => start < firstDay).length > ahead.length / 2;
}

/**
 * Finds the import that this file may be a copy of. It must share most events with the file, or its name and half of
 * its courses. The name alone is not enough, because many portals give every export the same name.
 */
function earlierCopy(calendars: OwnCalendar[], name: string, { events }: PersonalTimetable): OwnCalendar | undefined {
  const commonDates = ({ plan }: OwnCalendar): number =>
    Math.min(share(plan.events, events, startAndTitle), share(events, plan.events, startAndTitle));
  const isNamesake = (calendar: OwnCalendar): boolean =>
    plainName(calendar.name) === plainName(name) &&
    share(calendar.plan.events, events, ({ title }) => title) >= 0.5 &&
    !comesAfter(calendar.plan.events, events);
  return calendars
    .filter((calendar) => !isFetched(calendar) && (commonDates(calendar) > 0.5 || isNamesake(calendar)))
    .sort((a, b) => commonDates(b) - commonDates(a))[0];
}

async function readFile(file: File): Promise<PersonalTimetable> {
  if (!isSecureContext) throw new Problem('insecure-context');
  if (file.size > MAX_FILE_BYTES) throw new Problem('too-large');
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Problem('page-not-understood');
  });
  return readCalendar({ bytes: new Uint8Array(bytes) });
}

type Source = Pick<OwnCalendar, 'name' | 'savedAt'>;

const contentOf = ({ events }: OwnCalendar['plan']): string =>
  JSON.stringify(
    events.map(({ id: _id, courseKey: _course, groupKey: _group, seriesKey: _series, ...content }) => content),
  );

async function add(access: CalendarAccess, source: Source, plan: PersonalTimetable): Promise<Import> {
  const added = newCalendar(source, plan);
  let result: Import = { outcome: 'added' };
  await changeCalendars(access, (calendars) => {
    const earlier = earlierCopy(calendars, source.name, plan);
    if (earlier && contentOf(earlier.plan) === contentOf(added.plan)) {
      result = { outcome: 'known', name: earlier.name };
      return calendars;
    }
    if (earlier) {
      const replaceIt = (): Promise<Import> => replace(access, source, plan, earlier.id, added.id);
      result = { outcome: 'added', similar: { name: earlier.name, replace: replaceIt } };
    }
    return [...calendars, added];
  });
  return result;
}

/** The calendar keeps its id, and with it its hidden courses and short names. `addedId` is the same file, if added. */
async function replace(
  access: CalendarAccess,
  source: Source,
  plan: PersonalTimetable,
  earlierId: string,
  addedId?: string,
): Promise<Import> {
  let result: Import | undefined;
  await changeCalendars(access, (calendars) => {
    const earlier = calendars.find(({ id }) => id === earlierId);
    if (!earlier) return calendars;
    const { calendar, changes } = updateCalendar(earlier, plan);
    result = { outcome: 'replaced', earlier, changeCount: changes.length };
    return calendars
      .filter(({ id }) => id !== addedId)
      .map((one) => (one === earlier ? { ...calendar, ...source } : one));
  });
  return result ?? add(access, source, plan);
}

/** A file replaces nothing, unless the student names an import by its id. A file without dates changes nothing. */
export async function importFile(access: CalendarAccess, file: File, replaces?: string): Promise<Import> {
  const plan = await readFile(file);
  if (plan.events.length === 0) return { outcome: 'empty', skipped: plan.skipped };
  const source = { name: file.name, savedAt: file.lastModified };
  return replaces ? replace(access, source, plan, replaces) : add(access, source, plan);
}
