import type { WallTime } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { isOnline } from '@hftl/shared/timetable/event-kind';
import type { JSX } from 'preact';
import { calendarText } from '../../i18n/de/calendar.ts';
import { joinFacts } from '../../i18n/format.ts';
import { Icon, type IconName } from '../controls/Icon.tsx';
import { VIDEO_ICON } from '../controls/later-icons.ts';
import {
  dayOfDaysLabel,
  fillsDays,
  isRunningAt,
  isUntimed,
  phoneTimeLabel,
  quotedNote,
  timeLabel,
  timeOf,
  timesOn,
  titleOf,
  toneClass,
  typeLabel,
} from './events.ts';
import { JoinLink } from './JoinLink.tsx';
import { clashesIn } from './lanes.ts';
import type { ShownEvent } from './shown-event.ts';

interface DayListProps {
  day: Day;
  events: ShownEvent[];
  now: WallTime;
  onOpen: (event: ShownEvent) => void;
}

function TimeColumn({ event, day }: { event: ShownEvent; day: Day }): JSX.Element {
  const { from, to } = timesOn(event, day);
  if (from && to) {
    return (
      <span class="day-event-time">
        <strong>{from}</strong> {event.timeMark && <span>{event.timeMark} </span>}
        {event.end !== event.start && to}
      </span>
    );
  }
  return (
    <span class="day-event-time">
      {(from || to) && (from ? calendarText.from : calendarText.until)} <strong>{from ?? to ?? '–'}</strong>
    </span>
  );
}

function Fact({ icon, text }: { icon: IconName; text: string | null | undefined | false }): JSX.Element | null {
  if (!text) return null;
  return (
    <span class="day-event-fact">
      <Icon name={icon} /> {text}
    </span>
  );
}

export function DayList({ day, events, now, onOpen }: DayListProps): JSX.Element {
  const isToday = now.startsWith(day);
  const isRunning = (event: ShownEvent): boolean => isToday && isRunningAt(event, now);
  // An event without a known end is never marked as over.
  const isOver = (event: ShownEvent): boolean => isToday && event.end !== event.start && event.end.slice(0, 16) <= now;
  const running = events.find((event) => isRunning(event) && !fillsDays(event));
  const upcoming = isToday && !running ? events.find((event) => event.start.slice(0, 16) > now) : undefined;
  const clashes = clashesIn(events);
  return (
    <ul class="day-list">
      {events.map((event) => (
        <li key={event.id} data-present={event === (running ?? upcoming) || undefined}>
          {event === upcoming && (
            <p class="now-line">
              {calendarText.now} {timeOf(now)}
            </p>
          )}
          <button type="button" class={isOver(event) ? 'day-event over' : 'day-event'} onClick={() => onOpen(event)}>
            <TimeColumn event={event} day={day} />
            <span class={`day-event-card ${toneClass(event)}`} style={{ '--hue': event.hue }}>
              <span class="day-event-kind">
                {joinFacts(
                  event.cancelled && calendarText.cancelled,
                  event.unclear && calendarText.unclear,
                  isUntimed(event) && timeLabel(event),
                  dayOfDaysLabel(event, day),
                  typeLabel(event),
                  event.group,
                )}{' '}
                {isRunning(event) && <span class="badge">{calendarText.running}</span>}
                {isOver(event) && !event.cancelled && <span>{calendarText.over}</span>}
              </span>
              <span class="event-title">{titleOf(event)}</span>
              <Fact
                icon={isOnline(event) ? VIDEO_ICON : 'pin'}
                text={event.room ?? (isOnline(event) && calendarText.online)}
              />
              <Fact icon="clock" text={isOnline(event) && phoneTimeLabel(event)} />
              <Fact icon={event.unclear ? 'alert' : 'info'} text={quotedNote(event) ?? event.note} />
              <Fact icon="alert" text={event.unknownZone && calendarText.unsureTime} />
              <Fact icon="person" text={event.lecturers.join(', ')} />
              {clashes.has(event) && !isOver(event) && (
                <span class="day-event-fact clash">
                  <Icon name="alert" /> {calendarText.clash}
                </span>
              )}
            </span>
          </button>
          {!isOver(event) && <JoinLink event={event} />}
        </li>
      ))}
    </ul>
  );
}
