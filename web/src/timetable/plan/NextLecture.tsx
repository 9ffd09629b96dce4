import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { JSX } from 'preact';
import { now } from '../../data/state.ts';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import { nowOrNext } from '../today/now-or-next.ts';
import { upcomingLabels } from '../today/upcoming-labels.ts';

/** Shows the running or next lecture above the plan. A long title is cut off, but never the room. */
export function NextLecture({
  events,
  onOpen,
}: {
  events: ShownEvent[];
  onOpen: (event: ShownEvent) => void;
}): JSX.Element | null {
  const found = nowOrNext(events, now.value);
  if (!found) return null;
  const { when, place, directions, title } = upcomingLabels(found, campusDayAt(now.value));
  return (
    <button type="button" class="next-lecture" onClick={() => onOpen(found.event)}>
      <span class="next-lecture-time">{when}</span> {place && <strong class="next-lecture-room">{place}</strong>}{' '}
      <span class="next-lecture-title">{title}</span> {directions && <span class="next-lecture-way">{directions}</span>}
    </button>
  );
}
