import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { endOf, fillsDays, isExam } from '../../ui/calendar/events.ts';

/** So shortly before the next one begins, that is where to be. */
const LEAVING_MS = 15 * 60_000;

export interface Upcoming<Event> {
  event: Event;
  isRunning: boolean;
}

const startOf = ({ start }: TimetableEvent): number => Date.parse(start);

/** Of several that run, it is the one that began last; one that begins inside a long one is named shortly before. */
function firstOf<Event extends TimetableEvent>(ahead: Event[], now: number): Event | undefined {
  const next = ahead.find((event) => startOf(event) > now);
  const running = ahead.filter((event) => startOf(event) <= now);
  const latest = running.find(({ start }) => start === running.at(-1)?.start);
  const givesWay = latest && next && startOf(next) - now <= LEAVING_MS && endOf(next) <= endOf(latest);
  return latest && !givesWay ? latest : next;
}

/** What is running, or else next, among events sorted by start. An exam goes before a lecture; whole days do not count. */
export function nowOrNext<Event extends TimetableEvent>(events: Event[], now: number): Upcoming<Event> | undefined {
  const ahead = events.filter((event) => endOf(event) > now && !event.cancelled && !fillsDays(event));
  const first = firstOf(ahead, now);
  if (!first) return undefined;
  const exams = ahead.filter((event) => isExam(event) && startOf(event) - LEAVING_MS <= Math.max(now, startOf(first)));
  const event = firstOf(exams, now) ?? first;
  return { event, isRunning: startOf(event) <= now };
}
