// LSF notes a holiday, a change of room and a real cancellation in the same column: "fällt aus am".
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { DateChange } from '@hftl/shared/protocol/timetable';
import { isCancellingReason } from '../pages/cancel-reasons.ts';
import { readRoomNotice } from './room-notice.ts';

export interface Noted {
  event: TimetableEvent;
  /** Undefined where the date is not in that column; null where it is there without a reason. */
  notice: string | null | undefined;
}

function takesItsPlace(other: TimetableEvent, event: TimetableEvent): boolean {
  const overlaps = other.start < event.end && event.start < other.end;
  // A parallel group runs at that time every week; only a single date can be a replacement.
  const isSingle = !other.rhythm || /^einzel/i.test(other.rhythm);
  return (
    overlaps &&
    other.courseKey === event.courseKey &&
    (other.group ?? event.group) === event.group &&
    isSingle &&
    !other.cancelled &&
    other.room !== null &&
    other.room !== event.room
  );
}

/** What a reason makes of a date. If it is not understood, the usual room may be the wrong one, so the date has none. */
export function changeForReason(note: string | null, usualRoom: string | null): DateChange {
  if (!note || isCancellingReason(note)) return { cancelled: true, note };
  const room = readRoomNotice(note, usualRoom);
  return { cancelled: false, room, roomId: null, note, ...(!room && { unclear: true }) };
}

function withNotice(event: TimetableEvent, note: string | null): TimetableEvent {
  return { ...event, ...(event.cancelled ? { note } : changeForReason(note, event.room)) };
}

/** Takes the events of one day. A listed date is cancelled, in another room or unclear, and keeps its reason. */
export function applyCancellations(day: Noted[]): TimetableEvent[] {
  const events = new Map(day.map(({ event }) => [event, event]));
  for (const { event, notice } of day) {
    if (notice === undefined) continue;
    const replacement = day.find((other) => other.notice === undefined && takesItsPlace(other.event, event))?.event;
    if (!replacement) events.set(event, withNotice(event, notice));
    else {
      events.delete(event);
      const { id, group, groupKey } = event;
      events.set(replacement, {
        ...replacement,
        group,
        groupKey,
        note: notice,
        ...(replacement.start === event.start && { id }),
      });
    }
  }
  return [...events.values()];
}
