// Compares two versions of a timetable, to tell the student what was moved, cancelled or added.

import { compareText, groupBy } from '../collections.ts';
import type { TimetableEvent } from '../protocol/event.ts';
import { DAY_MS } from '../time/days.ts';
import { firstDayOf, type Semester } from '../time/semesters.ts';
import { isExam } from './event-kind.ts';
import { type SemesterEvent, withSemesters } from './plan-parts.ts';
import { isRemote, isShown, type Selection } from './plan-selection.ts';
import { CHANGES_IN_TITLES } from './words.ts';

export interface PlanChange {
  /** "published" stands for a whole semester, and its `event` is a copy of that semester's first date. */
  kind: 'moved' | 'room' | 'cancelled' | 'unclear' | 'new' | 'published';
  event: TimetableEvent;
  before?: TimetableEvent;
}

/** A lecture that moves online is a change, also for a student who hides online lectures. */
export const isChangeShown = ({ kind, event, before }: PlanChange, selection: Selection): boolean =>
  kind === 'published' || [event, before].some((date) => date && isShown(date, selection));

/** Some campuses keep the room of a lecture that moves online, and change only its type. */
const isSamePlace = (a: TimetableEvent, b: TimetableEvent): boolean => a.room === b.room && isRemote(a) === isRemote(b);

const distance = (a: TimetableEvent, b: TimetableEvent): number => Math.abs(Date.parse(a.start) - Date.parse(b.start));

/** A date that goes and one that comes are told as a move only if they are fewer days apart than this. */
export const MOVE_DAYS = 7;

/** A semester that has not begun and grows by this much is still being published. */
const PUBLISHING = { factor: 4, dates: 20 };

/** Fewer dates than this, such as one early seminar, are not yet a semester's plan. */
const FEWEST_PUBLISHED = 3;

const hasGrown = (before: number, after: number): boolean =>
  after >= Math.max(before * PUBLISHING.factor, before + PUBLISHING.dates);
const isPlan = (dates: TimetableEvent[]): boolean => dates.filter((date) => !isExam(date)).length >= FEWEST_PUBLISHED;
const lieAhead = (dates: TimetableEvent[], now: number): boolean => dates.every(({ start }) => Date.parse(start) > now);

/** One change for each coming semester whose plan has appeared, or has grown too much to be compared date by date. */
export function findPublished(previous: TimetableEvent[], current: TimetableEvent[], now: number): PlanChange[] {
  const bySemester = (events: TimetableEvent[]) => groupBy(withSemesters(events), ({ semester }) => semester);
  const then = bySemester(previous);
  return [...bySemester(current)].flatMap(([semester, dates]): PlanChange[] => {
    const before = then.get(semester) ?? [];
    const isComing = Date.parse(firstDayOf(semester)) > now;
    const hasAppeared = before.length === 0 || (isComing && !isPlan(before)) || hasGrown(before.length, dates.length);
    const isNews = hasAppeared && isPlan(dates) && lieAhead(dates, now);
    return isNews ? [{ kind: 'published', event: { ...dates[0], id: `published-${semester}` } }] : [];
  });
}

/** The semesters that both plans have, without one that the campus is still filling with dates. */
function sharedSemesters(previous: SemesterEvent[], current: SemesterEvent[], now: number): Set<Semester> {
  const then = groupBy(previous, ({ semester }) => semester);
  const shared = [...groupBy(current, ({ semester }) => semester)].filter(([semester, dates]) => {
    const before = then.get(semester)?.length ?? 0;
    return before > 0 && !(hasGrown(before, dates.length) && lieAhead(dates, now));
  });
  return new Set(shared.map(([semester]) => semester));
}

/** The semesters that have only single dates in both plans, such as a resit during the months at a company. */
function sparseSemesters(previous: SemesterEvent[], current: SemesterEvent[]): Semester[] {
  const groups = [previous, current].flatMap((events) => [...groupBy(events, ({ semester }) => semester)]);
  const planned = groups.filter(([, dates]) => isPlan(dates)).map(([semester]) => semester);
  return groups.map(([semester]) => semester).filter((semester) => !planned.includes(semester));
}

/** True if at most two lower-case letters in one place differ. "Optik 1" and "Optik 2" are different courses. */
function differByATypo(a: string, b: string): boolean {
  let [start, end] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (start < shorter && a[start] === b[start]) start += 1;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end += 1;
  return start + end >= 4 && [a, b].every((title) => /^\p{Ll}{0,2}$/u.test(title.slice(start, title.length - end)));
}

/** True if the title only gained a topic or lost a typo. Words such as "entfällt" must still show as a change. */
function isRetitled(gone: TimetableEvent, event: TimetableEvent): boolean {
  if (gone.start !== event.start || gone.end !== event.end || gone.room !== event.room) return false;
  const added = event.title.startsWith(gone.title) ? event.title.slice(gone.title.length) : '';
  return (/^(:| [-–(])/.test(added) && !CHANGES_IN_TITLES.matches(added)) || differByATypo(gone.title, event.title);
}

/** "Optik (nur online)" at the time of "Optik" is the same date, and only its title says what became of it. */
function hasGainedWords(gone: TimetableEvent, event: TimetableEvent): boolean {
  const added = event.title.replace(gone.title, '');
  return (
    gone.start === event.start &&
    added !== event.title &&
    (/^(:| [-–(])|: $/.test(added) || CHANGES_IN_TITLES.matches(added))
  );
}

/** Plans stored by earlier releases hold a calendar's description with its markup, which may have hidden the note. */
function hadWordsInMarkup(remark: string, note: string): boolean {
  const letters = (text: string): string => text.replace(/<[^<>]*>|&#?\w+;|https?:\S+|[^a-z\d]/gi, '');
  return /<\/?(\w+>|br)|^text\/html/.test(remark) && letters(remark).includes(letters(note));
}

/**
 * True if the stored date had the same reason, even if it was read as a cancellation or a room then. A room with an id
 * came from the campus's plan and not from the reason, so losing that room is a change.
 */
function hadSameWords(before: TimetableEvent | undefined, { note }: TimetableEvent): boolean {
  if (note && before?.remark && hadWordsInMarkup(before.remark, note)) return true;
  return before?.note === note && Boolean(before.cancelled || before.unclear || (note && !before.roomId));
}

/**
 * What differs for dates that still lie ahead. A semester that appears or vanishes whole is no change, since a campus
 * publishes and withdraws semesters. Plans that were read `byDays` have no such parts, so their single dates count.
 */
export function comparePlans(
  previous: TimetableEvent[],
  current: TimetableEvent[],
  now: number,
  byDays = false,
): PlanChange[] {
  const [then, today] = [withSemesters(previous), withSemesters(current)];
  const semesters = new Set([...sharedSemesters(then, today, now), ...(byDays ? sparseSemesters(then, today) : [])]);
  const [datesThen, idsToday] = [new Map(then.map((event) => [event.id, event])), new Set(today.map(({ id }) => id))];
  const counts = ({ id, end, semester }: SemesterEvent): boolean =>
    Date.parse(end) > now && (semesters.has(semester) || (datesThen.has(id) && idsToday.has(id)));
  const earlier = new Map(then.filter((event) => counts(event) && !event.cancelled).map((event) => [event.id, event]));
  const changes: PlanChange[] = [];
  const added: TimetableEvent[] = [];

  for (const event of today.filter(counts)) {
    const before = earlier.get(event.id);
    earlier.delete(event.id);
    if (event.unclear) {
      if (!hadSameWords(datesThen.get(event.id), event)) changes.push({ kind: 'unclear', event, before });
    } else if (!before) added.push(event);
    else if (event.cancelled) changes.push({ kind: 'cancelled', event, before });
    else if (event.end !== before.end) changes.push({ kind: 'moved', event, before });
    else if (!isSamePlace(event, before)) changes.push({ kind: 'room', event, before });
  }
  // LSF exports a move as one date gone and another added.
  for (const event of added.filter(({ cancelled }) => !cancelled)) {
    const [namesake] = [...earlier.values()]
      .filter(
        (gone) =>
          gone.title === event.title &&
          distance(gone, event) < MOVE_DAYS * DAY_MS &&
          (gone.groupKey === event.groupKey || gone.start === event.start),
      )
      .sort((a, b) => distance(a, event) - distance(b, event));
    const before = namesake ?? [...earlier.values()].find((gone) => isRetitled(gone, event));
    const reworded = before ? undefined : [...earlier.values()].find((gone) => hasGainedWords(gone, event));
    earlier.delete((before ?? reworded)?.id ?? '');
    if (reworded) {
      changes.push({ kind: 'unclear', event, before: reworded });
      continue;
    }
    // At the same time and place, only its title, group or type is spelled differently.
    if (before?.start === event.start && isSamePlace(event, before)) continue;
    changes.push({ kind: before ? (before.start === event.start ? 'room' : 'moved') : 'new', event, before });
  }
  for (const event of earlier.values()) changes.push({ kind: 'cancelled', event });
  return changes.sort((a, b) => compareText(a.event.start, b.event.start));
}
