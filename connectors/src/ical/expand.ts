// From events to their occurrences: later versions replace earlier ones, and RECURRENCE-ID replaces dates of a series.

import { compareText, groupBy, uniqueBy } from '@hftl/shared/collections';
import type { SkippedEvent, SkipReason } from '@hftl/shared/protocol/own-calendar';
import type { WallTime } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { campusTimesOf, type Horizon, keyOf, keysOf, type Slot, slotsOf } from './dates.ts';
import type { Entry } from './entries.ts';
import { MAX_DATES, reasonOf, tooLarge } from './limits.ts';
import type { Schedule } from './schedule.ts';
import { UTC, wallInUtc } from './stamps.ts';

/** In campus time. */
export interface Occurrence<Source extends Entry = Entry> {
  entry: Source;
  start: WallTime;
  end: WallTime;
  allDay: boolean;
  unknownZone: string | null;
}

export interface Expansion<Source extends Entry = Entry> {
  /** By start, then title. */
  occurrences: Occurrence<Source>[];
  skipped: SkippedEvent[];
}

interface Dated<Source> {
  entry: Source;
  schedule: Schedule;
  slot: Slot;
}

const TITLE_ORDER = new Intl.Collator('de');

/** Some programs give several events one UID, so only a higher SEQUENCE marks a later version. */
function latestVersions<Source extends Entry>(family: Source[]): Source[] {
  return [...groupBy(family, ({ replaces }) => replaces?.time.wall).values()].flatMap((versions) => {
    const latest = Math.max(...versions.map(({ sequence }) => sequence));
    return versions.filter(({ sequence }) => sequence === latest);
  });
}

/** A changed date may state only what differs. */
function completed<Source extends Entry>(change: Source, series: Entry | undefined): Source {
  if (!series) return change;
  const cancelled = change.cancelled || series.cancelled;
  if (change.title) return { ...change, cancelled, type: change.type ?? series.type };
  const { schedule } = change;
  const lacksEnd = typeof schedule !== 'string' && schedule.length.days + schedule.length.minutes === 0;
  return {
    ...change,
    cancelled,
    title: series.title,
    room: change.room ?? series.room,
    type: change.type ?? series.type,
    ...(lacksEnd &&
      typeof series.schedule !== 'string' && { schedule: { ...schedule, length: series.schedule.length } }),
  };
}

function replacedKey({ replaces }: Entry, schedule: Schedule): Day | number | undefined {
  return replaces ? keyOf(schedule.allDay ? replaces.day : replaces.time, schedule) : undefined;
}

/** RANGE=THISANDFUTURE: the later dates move as far on the clock as the changed one, and take over its details. */
function withLaterChange<Source extends Entry>(date: Dated<Source>, changes: Source[]): Dated<Source> {
  const { schedule: old, slot } = date;
  for (const entry of changes) {
    const { replaces, schedule } = entry;
    if (!replaces || typeof schedule === 'string') continue;
    const { wall, zone, isDate } = old.allDay ? replaces.day : replaces.time;
    const original = isDate ? wall.slice(0, 10) + old.start.slice(10) : wall;
    const from = (zone ?? old.zone)(original);
    if (slot.instant < from) continue;
    const offset = UTC(schedule.start) - schedule.zone(schedule.start);
    const shifted = UTC(slot.wall) + UTC(schedule.start) - (zone && zone !== old.zone ? from + offset : UTC(original));
    const moved = wallInUtc(shifted);
    return {
      entry,
      schedule,
      slot: { wall: moved, zone: schedule.zone, instant: schedule.zone(moved), length: schedule.length },
    };
  }
  return date;
}

/** The dates of the events that share a UID. */
function* datesOfFamily<Source extends Entry>(
  family: Source[],
  horizon: Horizon,
  skip: (entry: Entry, reason: SkipReason) => void,
): Generator<Dated<Source>> {
  const series = family.filter(({ replaces }) => !replaces);
  const changes = family.filter(({ replaces }) => replaces).map((change) => completed(change, series[0]));
  const lastingChanges = changes
    .filter(({ replaces }) => replaces?.andLater)
    .sort((a, b) => compareText(b.replaces?.time.wall ?? '', a.replaces?.time.wall ?? ''));
  for (const entry of [...series, ...changes]) {
    const { schedule, replaces } = entry;
    if (typeof schedule === 'string') {
      skip(entry, schedule);
      continue;
    }
    try {
      // A changed date often carries a copy of its series' rule.
      const { slots, hasIdleRule } = slotsOf(
        replaces ? { ...schedule, rules: [], added: [], excluded: [] } : schedule,
        horizon,
      );
      if (hasIdleRule) skip(entry, 'rule-without-dates');
      const [others, lasting] = replaces ? [[], []] : [changes, lastingChanges];
      horizon.budget.spend(others.length + (slots.length * lasting.length) / 2);
      const replaced = new Set(others.map((change) => replacedKey(change, schedule)));
      yield* slots
        .filter((slot) => !keysOf(slot).some((key) => replaced.has(key)))
        .map((slot) => withLaterChange({ entry, schedule, slot }, lasting));
    } catch (failure) {
      skip(entry, reasonOf(failure));
    }
  }
}

/** One bad event is named and never costs the others. */
export function expandEntries<Source extends Entry>(entries: Source[], horizon: Horizon): Expansion<Source> {
  const skipped: SkippedEvent[] = [];
  const skip = ({ title, type, uid }: Entry, reason: SkipReason): void =>
    void skipped.push({ title: title || type || uid.slice(0, 100), reason });
  const dates: Dated<Source>[] = [];
  for (const family of groupBy(entries, (entry) => entry.uid || entry).values()) {
    for (const date of datesOfFamily(latestVersions(family), horizon, skip)) {
      if (dates.push(date) > MAX_DATES) throw tooLarge(`more than ${MAX_DATES} dates`);
    }
  }
  const occurrences = uniqueBy(
    dates.map(({ entry, schedule: { allDay, unknownZone }, slot }) => ({
      entry,
      ...campusTimesOf(slot),
      allDay,
      unknownZone,
    })),
    ({ entry, start, end }) => [entry.uid.slice(0, 300), entry.room, entry.title, start, end].join('\n'),
  ).sort(
    (a, b) =>
      compareText(a.start, b.start) ||
      TITLE_ORDER.compare(a.entry.title, b.entry.title) ||
      compareText(a.entry.uid, b.entry.uid),
  );
  return { occurrences, skipped: uniqueBy(skipped, ({ title, reason }) => `${reason} ${title}`) };
}
