// The export has the dates. The grid and the list view have lecturers, groups and cancellations. This joins them.

import { groupBy } from '@hftl/shared/collections';
import type { Freshness } from '@hftl/shared/protocol/basics';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import { stableId } from '@hftl/shared/stable-id';
import { withCampusOffset } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { courseKey, groupKey } from '@hftl/shared/timetable/plan-selection';
import { expandSeries, type Occurrence } from './calendar.ts';
import type { Series } from './calendar-mend.ts';
import { applyCancellations } from './cancellations.ts';
import { agreed, entryFinder } from './match.ts';
import { type PlanEntry, splitNames } from './plan-entry.ts';

export interface SemesterPlan extends Omit<Timetable, keyof Freshness> {
  /** The semesters for which the campus showed an empty grid. */
  emptySemesters?: string[];
}

export interface PlanPages {
  grid: PlanEntry[];
  list?: PlanEntry[];
  /** For fortnightly series across a week 53: whether the week grids show them by week number. */
  byWeekNumber?: Map<Series, boolean>;
}

type Details = Omit<TimetableEvent, 'id' | 'start' | 'end' | 'room' | 'note'> & {
  cancellations: Map<Day, string | null>;
};

function detailsOf(series: Series, grid: PlanEntry[], list: PlanEntry[]): Details {
  const from = <Value>(pick: (entry: PlanEntry) => Value | null): Value | null =>
    agreed(grid, pick) ?? agreed(list, pick);
  const exported = series.title;
  const title = from((entry) => entry.title) ?? exported;
  // With the title known from the page, a bracket after it can only hold the lecturers.
  const bracket = exported.includes(`${title} (`) ? exported.slice(exported.indexOf(title) + title.length + 2, -1) : '';
  const course = { title, type: series.type ?? from(({ type }) => type), group: from(({ group }) => group) };
  // Where the entry is ambiguous, a date counts only if the export leaves it out too.
  const cancellations = list
    .flatMap((entry) => entry.cancellations)
    .filter(({ day }) => list.length === 1 || series.timing?.excludedDays.includes(day));
  return {
    ...course,
    courseKey: courseKey(course),
    groupKey: groupKey(course),
    lecturers: from(({ lecturers }) => (lecturers.length ? lecturers : null)) ?? splitNames(bracket),
    cancelled: series.cancelled || agreed(list, ({ cancelled }) => cancelled) === true,
    remark: from(({ remark }) => remark),
    rhythm: from(({ rhythm }) => rhythm),
    roomId: series.room && from(({ roomId }) => roomId),
    url: from(({ url }) => url),
    cancellations: new Map(cancellations.map(({ day, reason }) => [day, reason])),
  };
}

/** A date in two rooms is two events with one id, so the later ones get a number. */
export function withDistinctIds<Event extends TimetableEvent>(events: Event[]): Event[] {
  const taken = new Set<string>();
  const twins = new Map<string, number>();
  return events.map((event) => {
    let { id } = event;
    let twin = twins.get(event.id) ?? 0;
    while (taken.has(id)) id = `${event.id}-${++twin}`;
    twins.set(event.id, twin);
    taken.add(id);
    return { ...event, id };
  });
}

export function joinPlan(allSeries: Series[], { grid, list = [], byWeekNumber }: PlanPages): SemesterPlan {
  const [inGrid, inList] = [entryFinder(grid), entryFinder(list)];
  const details = new Map(allSeries.map((series) => [series, detailsOf(series, inGrid(series), inList(series))]));
  const { occurrences, unscheduled } = expandSeries(allSeries, (series) => ({
    byWeekNumber: byWeekNumber?.get(series) ?? (/^(un)?ger/i.test(details.get(series)?.rhythm ?? '') || undefined),
    keepDays: [...(details.get(series)?.cancellations.keys() ?? [])],
  }));
  const describe = ({
    series,
    start,
    end,
    allDay,
  }: Occurrence): { event: TimetableEvent; notice: string | null | undefined }[] => {
    const found = details.get(series);
    if (!found) return [];
    const { cancellations, ...shared } = found;
    // LSF gives a date in another room a new UID, so the id is made without either.
    const id = stableId(shared.title, shared.type, shared.group, start);
    const event = {
      id,
      ...shared,
      start: withCampusOffset(start),
      end: withCampusOffset(end),
      allDay,
      room: series.room,
      note: null,
    };
    return [{ event, notice: cancellations.get(start.slice(0, 10)) }];
  };
  const days = groupBy(occurrences.flatMap(describe), ({ event }) => event.start.slice(0, 10));
  return { events: withDistinctIds([...days.values()].flatMap(applyCancellations)), unscheduled };
}
