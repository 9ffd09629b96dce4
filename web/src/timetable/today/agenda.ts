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
  /** It may lie after `lastDay`. */
  first: Upcoming<Event> | undefined;
  /** All else up to `lastDay` that is not over, cancelled dates included. Whole days come last. */
  rest: { event: Event; day: Day }[];
}

/** What lies just ahead, among events sorted by start. */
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
