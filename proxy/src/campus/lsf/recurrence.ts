import { addDays, calendarWeekOf, type Day, weekdayOf } from '@hftl/shared/days';
import ical from 'node-ical';
import type { Timing } from './calendar-mend.ts';

/** No series is followed further than this, whatever its rule says. */
const MAX_SERIES_DAYS = 400;
const DAY_RULE_PARTS = ['FREQ', 'INTERVAL', 'COUNT', 'BYDAY', 'BYMONTHDAY', 'BYMONTH', 'BYSETPOS', 'WKST'];

/** node-ical sees only days, at noon UTC, so that neither the server's zone nor a clock change can move one. */
function expand(firstDay: Day, lastDay: Day, rule: Record<string, string>): Day[] {
  if (lastDay < firstDay) return [];
  const noon = (day: Day): string => `${day.replaceAll('-', '')}T120000Z`;
  const parts = DAY_RULE_PARTS.filter((part) => rule[part]).map((part) => `${part}=${rule[part]}`);
  if (!rule.COUNT) parts.push(`UNTIL=${noon(lastDay)}`);
  const lines = ['BEGIN:VEVENT', 'UID:series', `DTSTART:${noon(firstDay)}`, `RRULE:${parts.join(';')}`, 'END:VEVENT'];
  const event = ical.sync.parseICS(['BEGIN:VCALENDAR', ...lines, 'END:VCALENDAR'].join('\r\n')).series;
  if (event?.type !== 'VEVENT') throw new RangeError('The rule is not readable.');
  return ical
    .expandRecurringEvent(event, { from: new Date(firstDay), to: new Date(addDays(lastDay, 1)) })
    .map(({ start }) => start.toISOString().slice(0, 10));
}

/**
 * `INTERVAL=2` stands both for "every 14 days" and for "even or odd calendar weeks", which part after a week 53.
 * The plan's word for the rhythm decides; without one, the reading that ends on the series' last day.
 */
function fortnightlyDays(firstDay: Day, lastDay: Day, rule: Record<string, string>, rhythm: string | null): Day[] {
  const every14Days = expand(firstDay, lastDay, rule);
  const parity = (day: Day): number => calendarWeekOf(day).week % 2;
  const [first] = every14Days;
  if (!first || every14Days.every((day) => parity(day) === parity(first))) return every14Days;
  const byWeekNumber = expand(first, lastDay, { ...rule, INTERVAL: '1' }).filter(
    (day) => parity(day) === parity(first),
  );
  const saysWeekNumber = /^(un)?ger/i.test(rhythm ?? '');
  const endsOnLastDay = byWeekNumber.at(-1) === lastDay && weekdayOf(lastDay) === weekdayOf(first);
  return saysWeekNumber || endsOnLastDay ? byWeekNumber : every14Days;
}

function ruleDays({ start, rule, lastDay }: Timing, rhythm: string | null): Day[] {
  const firstDay = start.slice(0, 10);
  if (!rule) return [firstDay];
  if (!/^(DAILY|WEEKLY|MONTHLY|YEARLY)$/.test(rule.FREQ ?? '')) throw new RangeError('No lecture repeats that often.');
  const horizon = addDays(firstDay, MAX_SERIES_DAYS);
  const end = lastDay && lastDay < horizon ? lastDay : horizon;
  const isFortnightly = rule.FREQ === 'WEEKLY' && rule.INTERVAL === '2' && !rule.COUNT;
  return isFortnightly ? fortnightlyDays(firstDay, end, rule, rhythm) : expand(firstDay, end, rule);
}

/** The days on which a series takes place. Null where its rule cannot be read. */
export function daysOf(timing: Timing, rhythm: string | null): Day[] | null {
  try {
    return [...ruleDays(timing, rhythm), ...timing.extraDays].filter((day) => !timing.excludedDays.includes(day));
  } catch {
    return null;
  }
}
