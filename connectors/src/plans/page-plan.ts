// Joins the weeks or months that were read from web pages into one plan.
import { compareText } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import type { DaySpan } from '@hftl/shared/protocol/timetable';
import { stableId } from '@hftl/shared/stable-id';
import { withCampusOffset } from '@hftl/shared/time/campus-time';
import { addDays } from '@hftl/shared/time/days';
import { withDistinctIds } from '@hftl/shared/timetable/distinct-ids';
import { courseKey, groupKey, isRemote } from '@hftl/shared/timetable/plan-selection';
import { MAX_EVENTS, tooLarge } from '../ical/limits.ts';
import { removeCancellationMarks, removeMarkBesideKnownTitle } from '../ical/title-marks.ts';
import { findJoinUrl } from '../pages/join-link.ts';
import type { PageDate, PlanSheet } from '../pages/plan-sheet.ts';

const MAX_TITLE_LENGTH = 500;

function toEvent(date: PageDate, titles: Set<string>): TimetableEvent {
  const { start, end, room, allDay = false, type = null, lecturers = [], link } = date;
  const title = removeMarkBesideKnownTitle(removeCancellationMarks(date.title), titles);
  const course = { title, type, group: null };
  const joinUrl = findJoinUrl([link, room], isRemote({ type, room }));
  return {
    id: stableId(title, type, null, start),
    ...{ ...course, courseKey: courseKey(course), groupKey: groupKey(course), seriesKey: stableId(title) },
    ...{ start: withCampusOffset(start), end: withCampusOffset(end), allDay },
    ...{ room, lecturers, cancelled: title !== date.title },
    ...(joinUrl && { joinUrl }),
    ...{ note: null, remark: null, rhythm: null, roomId: null, url: null },
  };
}

/** The dates of all sheets in order. A day that two sheets show is taken from the first. */
export function eventsOn(sheets: PlanSheet[]): TimetableEvent[] {
  let lastDay = '';
  const dates = sheets.flatMap(({ covers, dates }) => {
    const unseen = dates.filter(({ start }) => start.slice(0, 10) > lastDay);
    if (covers.to > lastDay) lastDay = covers.to;
    return unseen.map((date) => ({ ...date, title: date.title.slice(0, MAX_TITLE_LENGTH) }));
  });
  if (dates.length > MAX_EVENTS) throw tooLarge(`more than ${MAX_EVENTS} events`);
  const titles = new Set(dates.map(({ title }) => title));
  const events = dates.map((date) => toEvent(date, titles));
  return withDistinctIds(events.sort((a, b) => compareText(a.start, b.start) || compareText(a.title, b.title)));
}

/** Each sheet must go on from the one before. A day that is missing would look like a day without lectures. */
function joinSpans(sheets: PlanSheet[]): DaySpan {
  return sheets
    .map(({ covers }) => covers)
    .reduce((joined, { from, to }) => {
      if (from > addDays(joined.to, 1) || to <= joined.to)
        throw new AppError('page-not-understood', `The pages do not go on after ${joined.to}, but show ${from}.`);
      return { from: joined.from, to };
    });
}

export const skippedOn = (sheets: PlanSheet[]): PersonalPlan['skipped'] =>
  [...new Set(sheets.flatMap(({ unreadable = [] }) => unreadable))].map((title) => ({
    title: removeCancellationMarks(title.slice(0, MAX_TITLE_LENGTH)),
    reason: 'unreadable-date',
  }));

/** Takes at least one sheet, the earliest first. The plan names the days that were read, and says nothing of others. */
export function toPersonalPlan(sheets: PlanSheet[]): PersonalPlan {
  const skipped = skippedOn(sheets);
  return {
    events: eventsOn(sheets),
    covers: [joinSpans(sheets)],
    skipped,
    ...(skipped.length > 0 && { lostSeries: skipped.map(({ title }) => ({ title, seriesKey: stableId(title) })) }),
  };
}
