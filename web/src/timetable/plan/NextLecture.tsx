import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { JSX } from 'preact';
import { now } from '../../data/state.ts';
import type { ShownEvent } from '../../ui/calendar/shown-event.ts';
import { nowOrNext } from '../today/now-or-next.ts';
import { labelsOf } from '../today/upcoming-labels.ts';

/** A long title is cut; the room never is. */
export function NextLecture({
  events,
  onOpen,
}: {
  events: ShownEvent[];
  onOpen: (event: ShownEvent) => void;
}): JSX.Element | null {
  const found = nowOrNext(events, now.value);
  if (!found) return null;
  const { when, door, way, title } = labelsOf(found, campusDayAt(now.value));
  return (
    <button type="button" class="next-lecture" onClick={() => onOpen(found.event)}>
      <span class="next-lecture-time">{when}</span> {door && <strong class="next-lecture-room">{door}</strong>}{' '}
      <span class="next-lecture-title">{title}</span> {way && <span class="next-lecture-way">{way}</span>}
    </button>
  );
}
