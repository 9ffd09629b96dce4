// Finds the days on which a student must be on campus, and joins them into stretches. People book leave on this, so
// a date that may or may not need them there is "unsure", and never counted silently.
import type { TimetableEvent } from '../protocol/event.ts';
import { addDays, DAY_MS, type Day, daysBetween } from '../time/days.ts';
import { isWorkday, type State } from '../time/holidays.ts';
import { isExam, isOnline } from './event-kind.ts';
import { MARKER_WORDS, PRESENCE_WORDS } from './event-words.ts';

/** A "marker" only marks a time in the calendar, such as a deadline or "Semesterferien". */
export type Attendance = 'campus' | 'online' | 'unsure' | 'marker' | 'cancelled';

/** Days in a row, sorted. A weekend or holiday between two of them does not end the stretch, and is not in `days`. */
export interface Stretch {
  from: Day;
  to: Day;
  days: Day[];
}

/** A longer event is a period, such as "Praxisphase", and does not say on which days to come. */
const LONGEST_EVENT_MS = 14 * DAY_MS;
const LONGEST_BLOCK_DAYS = 21;

const lengthOf = ({ start, end }: TimetableEvent): number => Date.parse(end) - Date.parse(start);
const hasNoTime = ({ start, end }: TimetableEvent): boolean => [start, end].every((time) => time.includes('T00:00'));

export function attendanceOf(event: TimetableEvent): Attendance {
  if (event.cancelled) return 'cancelled';
  if (lengthOf(event) > LONGEST_EVENT_MS) return 'marker';
  if (isOnline(event)) return 'online';
  if (event.unclear) return 'unsure';
  if (event.room && (!hasNoTime(event) || isExam(event))) return 'campus';
  // An exam with neither time nor room may be the day on which a paper is due.
  if (isExam(event)) return hasNoTime(event) ? 'unsure' : 'campus';
  if (MARKER_WORDS.matches(event.title)) return 'marker';
  if (hasNoTime(event)) return event.room || PRESENCE_WORDS.matches(event.title) ? 'campus' : 'marker';
  return lengthOf(event) === 0 ? 'marker' : 'campus';
}

/** An evening that runs past midnight takes only its first day. */
export function daysOf(event: TimetableEvent): Day[] {
  const first = event.start.slice(0, 10);
  if (lengthOf(event) < DAY_MS) return [first];
  const count = daysBetween(first, event.end.slice(0, 10)) + (event.end.includes('T00:00') ? 0 : 1);
  return Array.from({ length: count }, (_, index) => addDays(first, index));
}

export function campusDays(events: TimetableEvent[]): Set<Day> {
  const days = new Set<Day>();
  for (const event of events) {
    // Judging an event takes time, and most lie on a day that is already counted.
    if (days.has(event.start.slice(0, 10)) && lengthOf(event) < DAY_MS) continue;
    if (attendanceOf(event) === 'campus') for (const day of daysOf(event)) days.add(day);
  }
  return days;
}

function countWorkdaysBetween(from: Day, to: Day, state?: State): number {
  let count = 0;
  for (let day = addDays(from, 1); day < to; day = addDays(day, 1)) if (isWorkday(day, state)) count += 1;
  return count;
}

export function toStretches(days: Iterable<Day>, state?: State, freeWorkdays = 0): Stretch[] {
  const stretches: Stretch[] = [];
  for (const day of [...days].sort()) {
    const last = stretches.at(-1);
    if (last && countWorkdaysBetween(last.to, day, state) <= freeWorkdays) {
      last.to = day;
      last.days.push(day);
    } else stretches.push({ from: day, to: day, days: [day] });
  }
  return stretches;
}

/** A week with a free Wednesday is two stretches to book leave for, but one block. */
export const toBlocks = (days: Iterable<Day>, state?: State): Stretch[] => toStretches(days, state, 1);

/** A block stands alone. A full-time student's weeks have more weeks before or after them, and are no blocks. */
export function isBlock({ from, to, days }: Stretch, allDays: Set<Day>): boolean {
  const around = [1, 2, 3, 4, 5, 6, 7].flatMap((distance) => [addDays(from, -distance), addDays(to, distance)]);
  const neighbours = around.filter((day) => allDays.has(day) && isWorkday(day));
  return days.length > 1 && daysBetween(from, to) < LONGEST_BLOCK_DAYS && neighbours.length <= 1;
}

/** The first block that begins after `today`. */
export function nextBlock(events: TimetableEvent[], today: Day, state?: State): Stretch | undefined {
  const days = campusDays(events);
  const blocks = toBlocks(days, state);
  // For a student who comes for many weeks on end, the few weeks after Christmas are no block.
  const isFullTime = blocks.some(({ from, to }) => daysBetween(from, to) >= LONGEST_BLOCK_DAYS);
  return blocks.find(
    (block) => block.from > today && isBlock(block, days) && !(isFullTime && daysBetween(block.from, block.to) >= 7),
  );
}
