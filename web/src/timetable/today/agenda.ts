import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { wallTimeAt } from '@hftl/shared/time/campus-time';
import { addDays, type Day } from '@hftl/shared/time/days';
import { endOf, fillsDays, isOn } from '../../ui/calendar/events.ts';
import { nowOrNext, type Upcoming } from './now-or-next.ts';

const EVENING = '17:00';

export interface Agenda<Event> {
  today: Day;
  /** Today, or in the evening tomorrow. */
  lastDay: Day;
  /** The running or next event. It may lie after `lastDay`. */
  first: Upcoming<Event> | undefined;
  /** All other events up to `lastDay` that are not over, including cancelled ones. All-day events come last. */
  rest: { event: Event; day: Day }[];
}

/** Picks today's remaining events, and in the evening tomorrow's too. `events` must be sorted by start. */
export function agendaAt<Event extends TimetableEvent>(events: Event[], now: number): Agenda<Event> {
  const [today = '', time = ''] = wallTimeAt(now).split('T');
  const lastDay = time >= EVENING ? addDays(today, 1) : today;
  const first = nowOrNext(events, now);
  const rest = events.flatMap((event) => {
    const day = [today, lastDay].find((one) => isOn(event, one));
    return day && event !== first?.event && (fillsDays(event) || endOf(event) > now) ? [{ event, day }] : [];
  });
  rest.sort((a, b) => Number(fillsDays(a.event)) - Number(fillsDays(b.event)));
  return { today, lastDay, first, rest };
}
