import type { TimetableEvent } from '@hftl/shared/api';
import { addDays, type Day, mondayOf } from '@hftl/shared/days';
import { isRemote } from '@hftl/shared/plan-selection';
import { calendarText } from '../../i18n/de/calendar.ts';

export const dayOf = ({ start }: TimetableEvent): Day => start.slice(0, 10);
export const timeOf = (stamp: string): string => stamp.slice(11, 16);
export const minutesOf = (stamp: string): number => Number(stamp.slice(11, 13)) * 60 + Number(stamp.slice(14, 16));

/** The least height of a box in the week grid, and of one whose end is not known. */
const SHORTEST_BOX_MINUTES = 30;
const OPEN_END_MINUTES = 90;

/** An all-day event, or an exam for which the campus gives no time. */
export function isUntimed({ start, end }: TimetableEvent): boolean {
  return timeOf(start) === '00:00' && timeOf(end) === '00:00';
}

export function timeLabel(event: TimetableEvent): string {
  const { start, end } = event;
  if (isUntimed(event)) return calendarText.untimed;
  return start === end ? calendarText.startsAt(timeOf(start)) : calendarText.timeSpan(timeOf(start), timeOf(end));
}

/** Where its box lies, in minutes of its first day. One without a time stands above the day's lectures. */
export function boxOf(event: TimetableEvent): { from: number; to: number } {
  if (isUntimed(event)) return { from: 7 * 60, to: 8 * 60 };
  const from = minutesOf(event.start);
  const end = event.end.startsWith(dayOf(event)) ? minutesOf(event.end) : 24 * 60;
  return {
    from,
    to: Math.min(24 * 60, end === from ? from + OPEN_END_MINUTES : Math.max(end, from + SHORTEST_BOX_MINUTES)),
  };
}

export function weekOf(day: Day): Day[] {
  return Array.from({ length: 7 }, (_, index) => addDays(mondayOf(day), index));
}

/** Colour helps to scan a plan; the type is always written out as well. */
export function toneOf(event: TimetableEvent): string {
  const type = event.type ?? '';
  if (event.cancelled) return 'tone-cancelled';
  if (isRemote(event)) return 'tone-violet';
  if (/prüfung|klausur|^exam/i.test(type)) return 'tone-red';
  if (/vorlesung/i.test(type)) return 'tone-accent';
  if (/labor|prakti/i.test(type)) return 'tone-green';
  return /übung|tutor/i.test(type) ? 'tone-blue' : 'tone-amber';
}

export interface Placed {
  event: TimetableEvent;
  lane: number;
  /** How many lanes its cluster of overlapping events needs. */
  lanes: number;
}

/** Puts overlapping events of one day, sorted by start, side by side. */
export function placeInLanes(events: TimetableEvent[]): Placed[] {
  const clusters: { laneEnds: number[]; members: Omit<Placed, 'lanes'>[] }[] = [];
  for (const event of events) {
    const { from: start, to } = boxOf(event);
    let cluster = clusters.at(-1);
    if (!cluster || cluster.laneEnds.every((end) => end <= start)) {
      cluster = { laneEnds: [], members: [] };
      clusters.push(cluster);
    }
    const free = cluster.laneEnds.findIndex((end) => end <= start);
    const lane = free < 0 ? cluster.laneEnds.length : free;
    cluster.laneEnds[lane] = to;
    cluster.members.push({ event, lane });
  }
  return clusters.flatMap(({ laneEnds, members }) => members.map((member) => ({ ...member, lanes: laneEnds.length })));
}
