// The export has the dates and the plan page has the lecturers and groups. This joins the two.
import type { Freshness, Timetable, TimetableEvent } from '@hftl/shared/api';
import { type WallTime, withCampusOffset } from '@hftl/shared/campus-time';
import { groupBy, uniqueBy } from '@hftl/shared/collections';
import { weekdayOf } from '@hftl/shared/days';
import { AppError } from '@hftl/shared/errors';
import { stableId } from '@hftl/shared/stable-id';
import { readHtml, withQuery } from '../html.ts';
import { fold } from '../text.ts';
import type { Transport } from '../transport.ts';
import { expandSeries, type Occurrence, readSeries } from './calendar.ts';
import type { Series } from './calendar-mend.ts';
import { parsePlan } from './plan.ts';
import { type PlanEntry, splitNames } from './plan-entry.ts';
import type { ListedProgramme } from './programmes.ts';

export type SemesterPlan = Omit<Timetable, keyof Freshness>;

/** An id takes up to 8 bytes, and servers refuse addresses over 8 kB. */
const DATES_PER_EXPORT = 400;

function planQuery({ number, parallelGroup }: ListedProgramme, studySemester: number | undefined): string {
  const query = new URLSearchParams('state=wplan&act=stg&pool=stg&show=plan&P.vx=lang&missing=allTerms&week=-2');
  query.set('k_parallel.parallelid', parallelGroup);
  query.set('k_abstgv.abstgvnr', number);
  if (studySemester) {
    query.set('r_zuordabstgv.semvonint', String(studySemester));
    query.set('r_zuordabstgv.sembisint', String(studySemester));
  }
  return query.toString();
}

async function fetchSeries(transport: Transport, icalUrl: string): Promise<Series[]> {
  const dateIds = [...new Set(new URL(icalUrl).searchParams.get('termine')?.split(','))];
  if (dateIds.length <= DATES_PER_EXPORT) return readSeries(await transport.open(icalUrl));
  const series: Series[] = [];
  while (dateIds.length > 0) {
    const batch = icalUrl.replace(/termine=[^&]*/, `termine=${dateIds.splice(0, DATES_PER_EXPORT).join(',')}`);
    series.push(...readSeries(await transport.open(batch)));
  }
  return series;
}

/** A UID is the lecture's id and then the date's, often with nothing between: the longest id that fits wins. */
function lectureOf(byLecture: Map<string, PlanEntry[]>, uid: string, title: string): PlanEntry[] {
  const [head = '', dateId] = uid.split(':');
  for (let length = head.length; length >= (dateId ? head.length : 1); length -= 1) {
    const entries = byLecture.get(head.slice(0, length));
    if (entries?.some((entry) => fold(title).includes(fold(entry.title)))) return entries;
  }
  return [...byLecture.values()]
    .flat()
    .filter((entry) => title === entry.title || title.startsWith(`${entry.title} (`));
}

/** The entries of a lecture that fit one date best. Several remain where the page cannot tell them apart. */
function narrow(entries: PlanEntry[], start: WallTime, room: string | null): PlanEntry[] {
  // The two sources spell a room differently ("Haus A - 104", "Haus A 104"), but end alike.
  const sameRoom = (other: string | null): boolean =>
    room && other ? fold(room).endsWith(fold(other)) || fold(other).endsWith(fold(room)) : room === other;
  const tests: ((entry: PlanEntry) => boolean)[] = [
    (entry) => entry.start === start.slice(11),
    (entry) => entry.weekday === weekdayOf(start.slice(0, 10)),
    (entry) => sameRoom(entry.room),
  ];
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), entries);
}

function agreed<Value>(entries: PlanEntry[], pick: (entry: PlanEntry) => Value): Value | null {
  const values = uniqueBy(entries.map(pick), (value) => JSON.stringify(value));
  return values.length === 1 ? (values[0] ?? null) : null;
}

function describe(
  { title, start, end, room, type, cancelled }: Occurrence,
  entries: PlanEntry[],
): Omit<TimetableEvent, 'id'> {
  const plainTitle = agreed(entries, (entry) => entry.title);
  // With the title known from the page, a bracket after it can only hold the lecturers.
  const bracket =
    plainTitle && title.includes(`${plainTitle} (`) ? title.slice(title.indexOf(plainTitle) + plainTitle.length) : '';
  const listed = agreed(entries, (entry) => entry.lecturers) ?? [];
  return {
    title: plainTitle ?? title,
    start: withCampusOffset(start),
    end: withCampusOffset(end),
    room,
    lecturers: listed.length ? listed : splitNames(bracket.slice(2, -1)),
    type: type ?? agreed(entries, (entry) => entry.type),
    group: agreed(entries, (entry) => entry.group),
    cancelled,
  };
}

export function joinPlan(entries: PlanEntry[], series: Series[]): SemesterPlan {
  const byLecture = groupBy(entries, ({ lectureId }) => lectureId);
  const entriesFor = (uid: string, title: string, start: WallTime, room: string | null): PlanEntry[] =>
    narrow(lectureOf(byLecture, uid, title), start, room);
  const { events, unscheduled } = expandSeries(series, ({ uid, summary, timing, room }) =>
    timing ? agreed(entriesFor(uid, summary, timing.start, room), ({ rhythm }) => rhythm) : null,
  );
  // The room is left out of the id, so that a calendar follows a change of room. Twins get a number.
  const twins = groupBy(events, ({ uid, title, start }) => stableId(uid || title, start));
  const ids = new Map(
    [...twins].flatMap(([id, same]) => same.map((event, index) => [event, index ? `${id}-${index}` : id] as const)),
  );
  return {
    events: events.map((event) => ({
      id: ids.get(event) ?? '',
      ...describe(event, entriesFor(event.uid, event.title, event.start, event.room)),
    })),
    unscheduled,
  };
}

export async function fetchTimetable(
  transport: Transport,
  portalUrl: string,
  programme: ListedProgramme,
  studySemester?: number,
): Promise<SemesterPlan> {
  const { icalUrl, entries } = parsePlan(
    readHtml(await transport.open(withQuery(portalUrl, planQuery(programme, studySemester)))),
  );
  if (!icalUrl && entries.length > 0) {
    throw new AppError(
      'page-not-understood',
      'The plan shows lectures but has no iCalendar link to take their dates from.',
    );
  }
  return joinPlan(entries, icalUrl ? await fetchSeries(transport, icalUrl) : []);
}
