import type { TimetableEvent } from '@hftl/shared/api';
import { addDays, type Day, mondayOf } from '@hftl/shared/days';

export const dayOf = ({ start }: TimetableEvent): Day => start.slice(0, 10);
export const timeOf = (stamp: string): string => stamp.slice(11, 16);
export const minutesOf = (stamp: string): number => Number(stamp.slice(11, 13)) * 60 + Number(stamp.slice(14, 16));

/** An event that runs past midnight ends with its first day's column. */
export function endMinutesOf(event: TimetableEvent): number {
  return event.end.startsWith(dayOf(event)) ? minutesOf(event.end) : 24 * 60;
}

export function weekOf(day: Day): Day[] {
  return Array.from({ length: 7 }, (_, index) => addDays(mondayOf(day), index));
}

export function isRemote({ type, room }: TimetableEvent): boolean {
  return /teletut|online|webinar|virtuell/i.test(`${type} ${room}`);
}

/** Colour helps to scan a plan; the type is always written out as well. */
export function toneOf(event: TimetableEvent): string {
  const type = event.type ?? '';
  if (event.cancelled) return 'tone-cancelled';
  if (isRemote(event)) return 'tone-violet';
  if (/prüfung|klausur/i.test(type)) return 'tone-red';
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
    const start = minutesOf(event.start);
    let cluster = clusters.at(-1);
    if (!cluster || cluster.laneEnds.every((end) => end <= start)) {
      cluster = { laneEnds: [], members: [] };
      clusters.push(cluster);
    }
    const free = cluster.laneEnds.findIndex((end) => end <= start);
    const lane = free < 0 ? cluster.laneEnds.length : free;
    cluster.laneEnds[lane] = Math.max(endMinutesOf(event), start + SHORTEST_BOX_MINUTES);
    cluster.members.push({ event, lane });
  }
  return clusters.flatMap(({ laneEnds, members }) => members.map((member) => ({ ...member, lanes: laneEnds.length })));
}

export const SHORTEST_BOX_MINUTES = 30;
