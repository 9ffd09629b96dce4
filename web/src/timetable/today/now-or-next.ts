import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { isExam } from '@hftl/shared/timetable/event-kind';
import { endOf, fillsDays } from '../../ui/calendar/events.ts';

/** This long before an event begins, the student should be on the way to it. */
const LEAVING_MS = 15 * 60_000;

export interface Upcoming<Event> {
  event: Event;
  isRunning: boolean;
}

const startOf = ({ start }: TimetableEvent): number => Date.parse(start);

/**
 * Picks the running event that began last, or else the next one. An event that lies inside a longer one takes over
 * shortly before it begins.
 */
function pickCurrentEvent<Event extends TimetableEvent>(ahead: Event[], now: number): Event | undefined {
  const next = ahead.find((event) => startOf(event) > now);
  const running = ahead.filter((event) => startOf(event) <= now);
  const latest = running.find(({ start }) => start === running.at(-1)?.start);
  const givesWay = latest && next && startOf(next) - now <= LEAVING_MS && endOf(next) <= endOf(latest);
  return latest && !givesWay ? latest : next;
}

/** What is running, or else next, among events sorted by start. An exam goes before a lecture; whole days do not count. */
export function nowOrNext<Event extends TimetableEvent>(events: Event[], now: number): Upcoming<Event> | undefined {
  const ahead = events.filter((event) => endOf(event) > now && !event.cancelled && !fillsDays(event));
  const first = pickCurrentEvent(ahead, now);
  if (!first) return undefined;
  const exams = ahead.filter((event) => startOf(event) - LEAVING_MS <= Math.max(now, startOf(first)) && isExam(event));
  const event = pickCurrentEvent(exams, now) ?? first;
  return { event, isRunning: startOf(event) <= now };
}
