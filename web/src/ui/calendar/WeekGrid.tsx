import type { TimetableEvent } from '@hftl/shared/api';
import type { WallTime } from '@hftl/shared/campus-time';
import type { Day } from '@hftl/shared/days';
import { isRemote } from '@hftl/shared/plan-selection';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { calendarText } from '../../i18n/de/calendar.ts';
import { formatDay, joinFacts } from '../../i18n/format.ts';
import { boxOf, dayOf, minutesOf, type Placed, placeInLanes, timeLabel, toneOf, weekOf } from './events.ts';

interface WeekGridProps {
  /** Its week shows, scrolled to this day. */
  day: Day;
  events: TimetableEvent[];
  now: WallTime;
  onOpen: (event: TimetableEvent) => void;
}

const HOURS_WIDTH = 24;

/** "Haus A - A 1.04 (60 Pl.)" is "A 1.04" where space is short. */
const shortRoom = (room: string): string => room.replace(/^.*? - /, '').replace(/ \(.*/, '');

function EventBox({
  event,
  lane,
  lanes,
  firstHour,
  onOpen,
}: Placed & { firstHour: number } & Pick<WeekGridProps, 'onOpen'>): JSX.Element {
  const { title, type, group, room, cancelled } = event;
  const { from, to } = boxOf(event);
  const place = { '--from': from / 60 - firstHour, '--hours': (to - from) / 60, '--lane': lane, '--lanes': lanes };
  return (
    <button type="button" class={`week-event ${toneOf(event)}`} style={place} onClick={() => onOpen(event)}>
      <span class="event-title">{title}</span>
      <span class="week-event-fact">{(lanes > 1 && group) || type}</span>
      <span class="week-event-fact">
        {cancelled ? calendarText.cancelled : room ? shortRoom(room) : isRemote(event) && calendarText.online}
      </span>
      <span class="visually-hidden">{joinFacts(formatDay(dayOf(event), { weekday: 'long' }), timeLabel(event))}</span>
    </button>
  );
}

/** A day with parallel events gets wider and the grid scrolls sideways, so that no box is too narrow to read. */
export function WeekGrid({ day: shown, events, now, onOpen }: WeekGridProps): JSX.Element {
  const scroller = useRef<HTMLElement>(null);
  const columns = weekOf(shown)
    .map((day) => ({ day, placed: placeInLanes(events.filter((event) => dayOf(event) === day)) }))
    .filter(({ placed }, index) => index < 5 || placed.length > 0)
    .map((column) => ({ ...column, lanes: Math.max(1, ...column.placed.map(({ lanes }) => lanes)) }));
  const firstHour = Math.min(8, ...events.map((event) => Math.floor(boxOf(event).from / 60)));
  const hours = Math.max(16, ...events.map((event) => Math.ceil(boxOf(event).to / 60))) - firstHour;
  const nowHour = minutesOf(now) / 60 - firstHour;
  useLayoutEffect(() => {
    const grid = scroller.current;
    const column = grid?.querySelector<HTMLElement>(`[data-day="${shown}"]`);
    grid?.scrollTo(
      column ? column.offsetLeft - Math.max(HOURS_WIDTH, (grid.clientWidth - column.offsetWidth) / 2) : 0,
      0,
    );
  }, [shown]);

  return (
    <section class="week-grid" ref={scroller} aria-label={calendarText.weekGrid} style={{ '--hour-count': hours }}>
      <div class="week-hours" aria-hidden="true">
        {Array.from({ length: hours }, (_, index) => firstHour + index).map((hour) => (
          <span key={hour}>{hour}</span>
        ))}
      </div>
      {columns.map(({ day, placed, lanes }) => (
        <div
          key={day}
          data-day={day}
          class={placed.length > 0 ? 'week-day' : 'week-day free'}
          style={{ '--lanes': lanes }}
        >
          <h3 aria-current={now.startsWith(day) ? 'date' : undefined}>
            {formatDay(day, { weekday: 'short' })} <span class="day-number">{Number(day.slice(8))}</span>
          </h3>
          <div class="week-column">
            {placed.map((one) => (
              <EventBox key={one.event.id} {...one} firstHour={firstHour} onOpen={onOpen} />
            ))}
            {now.startsWith(day) && nowHour >= 0 && nowHour <= hours && (
              <div class="week-now" style={{ '--from': nowHour }} />
            )}
          </div>
        </div>
      ))}
    </section>
  );
}
