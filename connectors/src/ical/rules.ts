// Recurrence rules. rrule-temporal sees wall times as if they were UTC, so no zone or clock change can move a date.
import type { WallTime } from '@hftl/shared/time/campus-time';
import { DAY_MS } from '@hftl/shared/time/days';
import { RRuleTemporal } from 'rrule-temporal';
import { BadEvent, type Budget, MAX_SERIES_STEPS } from './limits.ts';
import { MINUTE_MS, readStamp, type Stamp, UTC, wallInUtc } from './stamps.ts';

/** `patience`: the periods in which a rule must match once. `cost`: the steps of one period of a rule that filters. */
const FREQUENCIES = {
  MINUTELY: { periodMs: MINUTE_MS, patience: 60, cost: 20 },
  HOURLY: { periodMs: 60 * MINUTE_MS, patience: 170, cost: 10 },
  DAILY: { periodMs: DAY_MS, patience: 370, cost: 4 },
  WEEKLY: { periodMs: 7 * DAY_MS, patience: 54, cost: 20 },
  MONTHLY: { periodMs: 28 * DAY_MS, patience: 48, cost: 10 },
  YEARLY: { periodMs: 365 * DAY_MS, patience: 12, cost: 20 },
};

export interface Rule {
  frequency: keyof typeof FREQUENCIES;
  /** INTERVAL, WKST and the BY… parts, as RFC 5545 spells them. */
  pattern: Record<string, string>;
  count: number | null;
  until: Stamp | null;
}

/** Both ends count. */
export interface Span {
  from: WallTime;
  to: WallTime;
}

const within =
  (least: number, most: number) =>
  (item: string): boolean =>
    /^[+-]?\d+$/.test(item) &&
    item.length < 6 &&
    Number(item) >= least &&
    Number(item) <= most &&
    (least === 0 || Number(item) !== 0);

const IS_VALID: Record<string, (item: string) => boolean> = {
  INTERVAL: within(1, 9999),
  WKST: (item) => /^(MO|TU|WE|TH|FR|SA|SU)$/.test(item),
  BYDAY: (item) => /^([+-]?(0?[1-9]|[1-4]\d|5[0-3]))?(MO|TU|WE|TH|FR|SA|SU)$/.test(item),
  BYMONTH: within(1, 12),
  BYMONTHDAY: within(-31, 31),
  BYYEARDAY: within(-366, 366),
  BYWEEKNO: within(-53, 53),
  BYSETPOS: within(-366, 366),
  BYHOUR: within(0, 23),
  BYMINUTE: within(0, 59),
  RSCALE: (item) => item === 'GREGORIAN',
  SKIP: (item) => /^(OMIT|BACKWARD|FORWARD)$/.test(item),
};
const STEPS_PER_SEARCH = 10;
/** What a rule's lists of weeks, days and hours may add to the search for its first date. */
const MAX_LIST_STEPS = 1000;
const MAX_CANDIDATES = 5 * MAX_SERIES_STEPS;

const isFrequency = (word: string): word is Rule['frequency'] => Object.hasOwn(FREQUENCIES, word);

/** Empty parts and stray commas are passed over. A part that is not understood could move dates, so it is a fault. */
export function readRule(text: string): Rule {
  const parts = text
    .toUpperCase()
    .replace(/[\s\\]/g, '')
    .split(';')
    .map((part) => part.split('='))
    .map(([name = '', list = '']) => [name, [...new Set(list.split(','))].filter(Boolean).join()] as const)
    .filter(([name, list]) => list && !/^(X-|BYSECOND$)/.test(name));
  const { FREQ = '', COUNT, UNTIL, ...pattern }: Record<string, string> = Object.fromEntries(parts);
  // Some programs write COUNT=-1 or COUNT=0 for "not counted".
  const count = COUNT === undefined || COUNT === '-1' || (COUNT === '0' && UNTIL) ? null : Number(COUNT);
  const isValid = Object.entries(pattern).every(([name, list]) =>
    list.split(',').every((item) => IS_VALID[name]?.(item)),
  );
  if (!isFrequency(FREQ) || !isValid || (count !== null && !(Number.isInteger(count) && count > 0)))
    throw new BadEvent('unreadable-rule');
  return { frequency: FREQ, pattern, count, until: UNTIL ? readStamp(UNTIL) : null };
}

/** Such a rule matches in every period, or nearly. */
function isPlain({ frequency, pattern }: Rule): boolean {
  const plainPart = frequency === 'WEEKLY' ? /^(INTERVAL|WKST|BYDAY)$/ : /^(INTERVAL|WKST)$/;
  return Object.keys(pattern).every((name) => plainPart.test(name));
}

/** An estimate from measurements of rrule-temporal. */
function stepsPerPeriod(rule: Rule): number {
  if (isPlain(rule)) return 1;
  const items = (name: string, otherwise = 0): number => rule.pattern[name]?.split(',').length ?? otherwise;
  const weeks = items('BYWEEKNO') * (rule.pattern.BYMONTHDAY ? 5 : 1);
  const days = weeks * items('BYDAY', 7) + items('BYYEARDAY') + items('BYSETPOS');
  const steps = FREQUENCIES[rule.frequency].cost + items('BYMONTHDAY') + 6 * days;
  return steps * items('BYHOUR', 1) * items('BYMINUTE', 1);
}

/** A dear rule is followed for fewer periods, so that no one series can use up the budget. */
const mostPeriodsOf = (rule: Rule): number => Math.floor(MAX_SERIES_STEPS / Math.max(1, stepsPerPeriod(rule) / 5));

function periodsIn({ frequency, pattern }: Rule, { from, to }: Span): number {
  return Math.ceil((UTC(to) - UTC(from)) / FREQUENCIES[frequency].periodMs / Number(pattern.INTERVAL ?? 1)) + 2;
}

/** Null where the search does not end within `periods`. */
function search(rule: Rule, start: WallTime, periods: number, goal: Span | number): WallTime[] | null {
  const compact = (wall: WallTime): string => `${wall.replace(/[-:]/g, '')}00Z`;
  const end = typeof goal === 'number' ? { COUNT: goal } : { UNTIL: compact(goal.to) };
  const parts = Object.entries({ FREQ: rule.frequency, ...rule.pattern, ...end }).map((part) => part.join('='));
  try {
    const dates = new RRuleTemporal({
      rruleString: `DTSTART:${compact(start)}\nRRULE:${parts.join(';')}`,
      maxIterations: periods,
      maxCandidateEvaluations: MAX_CANDIDATES,
    });
    const found =
      typeof goal === 'number' ? dates.all() : dates.between(new Date(UTC(goal.from)), new Date(UTC(goal.to)), true);
    return found.map(({ epochMilliseconds }) => wallInUtc(epochMilliseconds));
  } catch (failure) {
    if (/^Maximum /.test((failure as Error).message)) return null;
    throw new BadEvent('unreadable-rule');
  }
}

/** Asked first, because the search for a date that never comes, such as 30 February, has no end of its own. */
export function everMatches(rule: Rule, start: WallTime, budget: Budget): boolean {
  if (isPlain(rule)) return true;
  const { patience, cost } = FREQUENCIES[rule.frequency];
  const steps = stepsPerPeriod(rule);
  const periods = Math.min(patience, Math.floor(MAX_LIST_STEPS / (steps - cost)));
  if (periods === 0) throw new BadEvent('too-many-dates');
  const [first] = search(rule, start, periods, 1) ?? [];
  budget.spend(steps * Math.min(periods, first ? periodsIn(rule, { from: start, to: first }) : periods));
  return first !== undefined;
}

/** The times that the rule gives in `span`. `until` is left to the caller, who knows the zones. */
export function ruleTimes(rule: Rule, start: WallTime, span: Span, budget: Budget): WallTime[] {
  const from = rule.count || span.from < start ? start : span.from;
  if (span.to < from) return [];
  const periods = periodsIn(rule, { from, to: span.to });
  const mostPeriods = mostPeriodsOf(rule);
  if (rule.count ? rule.count > MAX_SERIES_STEPS : periods > mostPeriods) throw new BadEvent('too-many-dates');
  const allowed = Math.max(1, Math.min(periods, mostPeriods));
  const found = search(rule, start, allowed + 2, rule.count ?? { from, to: span.to });
  const searched = found && rule.count ? periodsIn(rule, { from, to: found.at(-1) ?? from }) : allowed;
  budget.spend(STEPS_PER_SEARCH + Math.max(Math.min(searched, allowed) * stepsPerPeriod(rule), found?.length ?? 0));
  // COUNT and UNTIL together break the standard; the earlier end counts.
  if (!found && rule.count && rule.until) return ruleTimes({ ...rule, count: null }, start, span, budget);
  if (!found || found.length > MAX_SERIES_STEPS) throw new BadEvent('too-many-dates');
  return found.filter((wall) => wall <= span.to);
}
