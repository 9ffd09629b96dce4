// Recurrence rules (RRULE). rrule-temporal expands them, because ical.js gets some wrong without an error (week numbers,
// a yearly 29 February) and never returns from others. It sees wall times as UTC, so no clock change can move a date.
import type { WallTime } from '@hftl/shared/time/campus-time';
import { RRuleTemporal } from 'rrule-temporal';
import { BadEvent, MAX_REPETITIONS } from './limits.ts';
import { type DateValue, readDateValue, UTC, wallInUtc } from './values.ts';

export interface Rule {
  frequency: string;
  /** INTERVAL, WKST and the BY… parts, as RFC 5545 spells them. */
  pattern: Record<string, string>;
  count: number | null;
  until: DateValue | null;
}

/** Both ends belong to it. */
export interface Span {
  from: WallTime;
  to: WallTime;
}

/** A rule that gives no date in so many minutes, hours, days and so on is taken to give none at all. */
const PERIODS_TO_FIRST_DATE: Record<string, number> = {
  MINUTELY: 60,
  HOURLY: 170,
  DAILY: 370,
  WEEKLY: 54,
  MONTHLY: 48,
  YEARLY: 12,
};

/** The library works out a whole year at once, which takes seconds for a rule that names every minute. */
const MOST_TIMES_A_DAY = 48;

const between = (least: number, most: number) => (item: string) =>
  /^[+-]?\d+$/.test(item) && Number(item) >= least && Number(item) <= most && (least === 0 || Number(item) !== 0);

/** rrule-temporal ignores an unknown part or a value such as BYMONTH=13, and would then give wrong dates. */
const IS_VALID: Record<string, (item: string) => boolean> = {
  COUNT: between(1, Number.POSITIVE_INFINITY),
  INTERVAL: between(1, 9999),
  WKST: (item) => /^(MO|TU|WE|TH|FR|SA|SU)$/.test(item),
  BYDAY: (item) => /^([+-]?(0?[1-9]|[1-4]\d|5[0-3]))?(MO|TU|WE|TH|FR|SA|SU)$/.test(item),
  BYMONTH: between(1, 12),
  BYMONTHDAY: between(-31, 31),
  BYYEARDAY: between(-366, 366),
  BYWEEKNO: between(-53, 53),
  BYSETPOS: between(-366, 366),
  BYHOUR: between(0, 23),
  BYMINUTE: between(0, 59),
  RSCALE: (item) => item === 'GREGORIAN',
  SKIP: (item) => /^(OMIT|BACKWARD|FORWARD)$/.test(item),
};

/** Empty parts and stray commas are passed over. Of a part that is given twice, the last counts. */
export function readRule(text: string): Rule {
  const parts = text
    .split(';')
    .map((part) => part.split('='))
    .map(([name = '', list = '']) => [name, [...new Set(list.split(','))].filter(Boolean).join()] as const)
    .filter(([name, list]) => list && !/^(X-|BYSECOND$)/.test(name));
  const { FREQ = '', UNTIL, ...others }: Record<string, string> = Object.fromEntries(parts);
  const isValid = Object.entries(others).every(([name, list]) =>
    list.split(',').every((item) => IS_VALID[name]?.(item)),
  );
  if (!isValid || !PERIODS_TO_FIRST_DATE[FREQ]) throw new BadEvent('unreadable-rule');
  const { COUNT, ...pattern } = others;
  const [hours = 1, minutes = 1] = [pattern.BYHOUR, pattern.BYMINUTE].map((list) => list?.split(',').length);
  if (hours * minutes > MOST_TIMES_A_DAY) throw new BadEvent('too-many-dates');
  return { frequency: FREQ, pattern, count: Number(COUNT) || null, until: UNTIL ? readDateValue(UNTIL) : null };
}

/** Null where the search has not ended after `maxIterations` periods. */
function search(rule: Rule, start: WallTime, maxIterations: number, span?: Span): WallTime[] | null {
  const compact = (wall: WallTime): string => `${wall.replace(/[-:]/g, '')}00Z`;
  const parts = { FREQ: rule.frequency, ...rule.pattern, COUNT: rule.count, UNTIL: span && compact(span.to) };
  const text = Object.entries(parts).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
  try {
    const dates = new RRuleTemporal({
      rruleString: `DTSTART:${compact(start)}\nRRULE:${text.join(';')}`,
      maxIterations,
      maxCandidateEvaluations: 5 * MAX_REPETITIONS,
    });
    const found =
      span && !rule.count ? dates.between(new Date(UTC(span.from)), new Date(UTC(span.to)), true) : dates.all();
    return found.map(({ epochMilliseconds }) => wallInUtc(epochMilliseconds));
  } catch (failure) {
    if (/^Maximum /.test((failure as Error).message)) return null;
    throw new BadEvent('unreadable-rule');
  }
}

/** Ask this before `expandRule`, so that the search for a date that never comes, such as 30 February, ends early. */
export function everMatches(rule: Rule, start: WallTime): boolean {
  return Boolean(search({ ...rule, count: 1 }, start, PERIODS_TO_FIRST_DATE[rule.frequency] ?? 0)?.length);
}

/** The times that the rule gives in `span`. The caller works `rule.until` into the span, since that needs the zones. */
export function expandRule(rule: Rule, start: WallTime, span: Span): WallTime[] {
  if (span.to < start || span.to < span.from) return [];
  const found = search(rule, start, MAX_REPETITIONS + 2, span);
  if (!found || found.length > MAX_REPETITIONS) throw new BadEvent('too-many-dates');
  return found;
}
