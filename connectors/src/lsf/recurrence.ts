// What LSF means by a rule, where that is not what the rule says.
import { addDays, calendarWeekOf, type Day, weekdayOf } from '@hftl/shared/time/days';
import { timesByRule } from '../ical/dates.ts';
import { Budget, reasonOf } from '../ical/limits.ts';
import { dayOf } from '../ical/stamps.ts';
import type { Series, Timing } from './calendar-mend.ts';

const BYDAY = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

export function fallsOn({ start, rule }: Timing, weekday: number): boolean {
  const days = rule?.pattern.BYDAY;
  return days
    ? days.includes(BYDAY[weekday - 1] ?? '')
    : rule?.frequency === 'DAILY' || weekdayOf(dayOf(start)) === weekday;
}

/** DTSTART can be the semester's first Monday, with the real weekday only in BYDAY. */
export function firstRuleDay({ start, rule }: Timing): Day {
  const week = Array.from({ length: 7 }, (_, offset) => addDays(dayOf(start), offset));
  return week.find((day) => rule?.pattern.BYDAY?.includes(BYDAY[weekdayOf(day) - 1] ?? '')) ?? dayOf(start);
}

/** `INTERVAL=2` stands both for "every 14 days" and for "even or odd weeks". Null unless a week 53 parts the two. */
export function fortnightReadings(
  { schedule, timing }: Series,
  budget = new Budget(),
): { every14Days: Day[]; byWeekNumber: Day[] } | null {
  const rule = timing?.rule;
  if (typeof schedule === 'string' || rule?.frequency !== 'WEEKLY' || rule.pattern.INTERVAL !== '2' || rule.count)
    return null;
  const horizon = { today: dayOf(schedule.start), budget };
  const daysEvery = (INTERVAL: string): Day[] =>
    timesByRule({ ...rule, pattern: { ...rule.pattern, INTERVAL } }, schedule, horizon).map(dayOf);
  const parity = (day: Day): number => calendarWeekOf(day).week % 2;
  try {
    const every14Days = daysEvery('2');
    const [first] = every14Days;
    if (!first) return null;
    const byWeekNumber = daysEvery('1').filter((day) => day >= first && parity(day) === parity(first));
    return String(byWeekNumber) === String(every14Days) ? null : { every14Days, byWeekNumber };
  } catch (failure) {
    reasonOf(failure);
    return null;
  }
}

/** The days of a series that goes by week number, else null. Unless told, it takes the reading that ends on its last day. */
export function daysByWeekNumber(series: Series, budget: Budget, byWeekNumber?: boolean): Day[] | null {
  const days = fortnightReadings(series, budget)?.byWeekNumber;
  const until = series.timing?.rule?.until;
  return days && (byWeekNumber ?? days.at(-1) === (until && dayOf(until.wall))) ? days : null;
}
