// Joins LSF's three sources into the dates of a plan. The iCalendar export has the dates. The grid (the week as a table)
// and the list view add lecturers, groups and cancellations.

import { groupBy } from '@hftl/shared/collections';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { stableId } from '@hftl/shared/stable-id';
import { withCampusOffset } from '@hftl/shared/time/campus-time';
import { withDistinctIds } from '@hftl/shared/timetable/distinct-ids';
import { courseKey, groupKey, isRemote } from '@hftl/shared/timetable/plan-selection';
import { findJoinUrl } from '../pages/join-link.ts';
import type { SemesterPlan } from '../plans/source.ts';
import { applyCancellations, type DateWithReason } from './cancellations/cancellations.ts';
import { type ReasonByDay, readListedDates } from './cancellations/listed-dates.ts';
import { expandSeries, type Occurrence } from './export/calendar.ts';
import type { Series } from './export/calendar-mend.ts';
import { commonValue, entryFinder } from './match.ts';
import { nameSplitter, type PlanEntry } from './plan-page/plan-entry.ts';
import { RHYTHMS } from './words.ts';

export interface PlanPages {
  grid: PlanEntry[];
  list?: PlanEntry[];
  /** For fortnightly series across a week 53: whether the week grids show them by week number. */
  byWeekNumber?: Map<Series, boolean>;
}

type Details = Omit<TimetableEvent, 'id' | 'start' | 'end' | 'room' | 'note'> & {
  cancellations: ReasonByDay;
};

function findDetails(series: Series, grid: PlanEntry[], list: PlanEntry[]): Details {
  const fromPages = <Value>(pick: (entry: PlanEntry) => Value | null): Value | null =>
    commonValue(grid, pick) ?? commonValue(list, pick);
  const exported = series.title;
  const title = fromPages((entry) => entry.title) ?? exported;
  // With the title known from the page, a bracket after it can only hold the lecturers.
  const bracket = exported.includes(`${title} (`) ? exported.slice(exported.indexOf(title) + title.length + 2, -1) : '';
  const course = { title, type: series.type ?? fromPages(({ type }) => type), group: fromPages(({ group }) => group) };
  const excludedDays = series.timing?.excludedDays ?? [];
  // If several entries fit, their dates may be another group's. Then a date counts only if the export leaves it out.
  const listed = list
    .flatMap(({ listedDates }) => [...readListedDates(listedDates, excludedDays)])
    .filter(([day]) => list.length === 1 || excludedDays.includes(day));
  const remark = fromPages((entry) => entry.remark);
  // The remark belongs to this series, while the export describes the whole lecture.
  const joinUrl =
    findJoinUrl([remark], false) ??
    series.joinUrl ??
    findJoinUrl([remark], isRemote({ type: course.type, room: series.room }));
  const timeMark = fromPages((entry) => entry.timeMark ?? null);
  return {
    ...course,
    courseKey: courseKey(course),
    groupKey: groupKey(course),
    lecturers: fromPages(({ lecturers }) => (lecturers.length ? lecturers : null)) ?? nameSplitter()(bracket),
    cancelled: series.cancelled || commonValue(list, ({ cancelled }) => cancelled) === true,
    remark,
    ...(joinUrl && { joinUrl }),
    ...(timeMark && { timeMark }),
    rhythm: fromPages(({ rhythm }) => rhythm),
    roomId: series.room && fromPages(({ roomId }) => roomId),
    url: fromPages(({ url }) => url),
    // A worded reason wins over an empty one.
    cancellations: new Map([...listed, ...listed.filter(([, reason]) => reason)]),
  };
}

function namesOddOrEvenWeeks(rhythm: string | null | undefined): boolean {
  const meaning = RHYTHMS.meaningOf(rhythm ?? '');
  return meaning === 'odd' || meaning === 'even';
}

export function joinPlan(allSeries: Series[], { grid, list = [], byWeekNumber }: PlanPages): SemesterPlan {
  const [inGrid, inList] = [entryFinder(grid), entryFinder(list)];
  const details = new Map(allSeries.map((series) => [series, findDetails(series, inGrid(series), inList(series))]));
  const { occurrences, unscheduled } = expandSeries(allSeries, (series) => ({
    byWeekNumber: byWeekNumber?.get(series) ?? (namesOddOrEvenWeeks(details.get(series)?.rhythm) || undefined),
    keepDays: [...(details.get(series)?.cancellations.keys() ?? [])],
  }));
  const describe = ({ series, start, end, allDay }: Occurrence): DateWithReason[] => {
    const found = details.get(series);
    if (!found) return [];
    const { cancellations, ...shared } = found;
    // LSF gives a date in another room a new UID, so our id is made from neither UID nor room.
    const id = stableId(shared.title, shared.type, shared.group, start);
    const reason = cancellations.get(start.slice(0, 10));
    // A reason such as "heute über Zoom: https://…" holds the link for this one date.
    const joinUrl = reason && findJoinUrl([reason], false);
    const event = {
      id,
      ...shared,
      start: withCampusOffset(start),
      end: withCampusOffset(end),
      allDay,
      room: series.room,
      note: null,
      ...(joinUrl && { joinUrl }),
    };
    return [{ event, reason }];
  };
  const days = groupBy(occurrences.flatMap(describe), ({ event }) => event.start.slice(0, 10));
  const events = [...days.values()].flatMap((day) => applyCancellations(day));
  return { events: withDistinctIds(events), unscheduled };
}
