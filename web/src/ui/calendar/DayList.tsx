import type { TimetableEvent } from '@hftl/shared/api';
import type { WallTime } from '@hftl/shared/campus-time';
import { isRemote } from '@hftl/shared/plan-selection';
import type { JSX } from 'preact';
import { calendarText } from '../../i18n/de/calendar.ts';
import { joinFacts } from '../../i18n/format.ts';
import { Icon } from '../Icon.tsx';
import { dayOf, isUntimed, timeOf, toneOf } from './events.ts';

interface DayListProps {
  events: TimetableEvent[];
  now: WallTime;
  onOpen: (event: TimetableEvent) => void;
}

export function DayList({ events, now, onOpen }: DayListProps): JSX.Element {
  const isRunning = ({ start, end, cancelled }: TimetableEvent): boolean =>
    !cancelled && start.slice(0, 16) <= now && now < end.slice(0, 16);
  const upcoming = events.some(isRunning)
    ? undefined
    : events.find((event) => now.startsWith(dayOf(event)) && event.start.slice(0, 16) > now);
  return (
    <ul class="day-list">
      {events.map((event) => (
        <li key={event.id}>
          {event === upcoming && (
            <p class="now-line">
              {calendarText.now} {timeOf(now)}
            </p>
          )}
          <button type="button" class="day-event" onClick={() => onOpen(event)}>
            <span class="day-event-time">
              <strong>{isUntimed(event) ? '–' : timeOf(event.start)}</strong>{' '}
              {event.end !== event.start && !isUntimed(event) && timeOf(event.end)}
            </span>
            <span class={`day-event-card ${toneOf(event)}`}>
              <span class="day-event-kind">
                {joinFacts(event.cancelled && calendarText.cancelled, event.type, event.group)}{' '}
                {isRunning(event) && <span class="badge">{calendarText.running}</span>}
              </span>
              <span class="event-title">{event.title}</span>
              {(event.room || isRemote(event)) && (
                <span class="day-event-fact">
                  <Icon name={isRemote(event) ? 'video' : 'pin'} /> {event.room ?? calendarText.online}
                </span>
              )}
              {event.note && (
                <span class="day-event-fact">
                  <Icon name="info" /> {event.note}
                </span>
              )}
              {event.lecturers.length > 0 && (
                <span class="day-event-fact">
                  <Icon name="person" /> {event.lecturers.join(', ')}
                </span>
              )}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
