// LSF's export breaks RFC 5545 in ways of its own (docs/reading-timetables.md lists them). This undoes them.
import { type WallTime, wallTimeAt } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { type Component, textOf } from '../ical/components.ts';
import { type Entry, readEntries } from '../ical/entries.ts';
import type { Rule } from '../ical/rules.ts';
import type { Schedule } from '../ical/schedule.ts';
import { dayOf } from '../ical/stamps.ts';

export interface Series extends Entry {
  /** Null where the export gives no usable date. */
  timing: Timing | null;
}

/** The schedule, in the terms in which LSF's pages speak of it. */
export interface Timing {
  start: WallTime;
  /** Null for a single date. */
  rule: Rule | null;
  excludedDays: Day[];
}

export const isLsfExport = (calendar: Component): boolean => /^QIS-LSF/i.test(textOf(calendar, 'PRODID'));

/** The summary is `[number - ]title[ (lecturers)]`. The bracket stays: it may be part of the title. */
function shortTitle({ summary, type }: Entry): string {
  return summary.replace(/^(?=(?:[^\s\d]*\d){2})\S+ [-–] (?=\S)/, '') || type || '';
}

/** Only the written date counts: LSF ends rules at 23:59 UTC and excludes at 14:00 UTC, whatever the start. */
function mendDates(event: Component): Component {
  const properties = event.properties.flatMap((property) => {
    const { name, value } = property;
    if (name === 'RRULE' && !/FREQ=\w/i.test(value)) return [];
    if (name === 'RRULE') return { ...property, value: value.replace(/UNTIL=(\d{8})?[^;]*/i, 'UNTIL=$1') };
    if (name === 'EXDATE' || name === 'RECURRENCE-ID')
      return { ...property, value: value.match(/\d{4}-?\d\d-?\d\d/g)?.join() ?? '' };
    // A date whose end was never entered has only the "T" and some zeros.
    return name === 'DTEND' && !/^\s*\d{4}/.test(value) ? [] : property;
  });
  return { ...event, properties };
}

function timingOf({ start, zone, rules, excluded }: Schedule): Timing {
  return {
    start: wallTimeAt(zone(start)),
    rule: rules[0] ?? null,
    excludedDays: excluded.map(({ wall }) => dayOf(wall)),
  };
}

export function mendCalendar(calendar: Component): Series[] {
  return readEntries({ ...calendar, children: calendar.children.map(mendDates) }).map((entry) => {
    const { schedule } = entry;
    // Several dates can share a UID without being versions of each other.
    const series = { ...entry, title: shortTitle(entry), sequence: 0 };
    if (typeof schedule === 'string') return { ...series, timing: null };
    // DTSTART can be the semester's first Monday, with the real weekday only in BYDAY.
    return { ...series, schedule: { ...schedule, startCounts: false }, timing: timingOf(schedule) };
  });
}
