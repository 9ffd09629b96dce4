import type { Day } from '@hftl/shared/time/days';
import { commonText } from './de/common.ts';

// Making a formatter takes far longer than using one.
const numberFormats = new Map<string, Intl.NumberFormat>();
const formats = new Map<string, Intl.DateTimeFormat>();

/** Days belong to no time zone, so they read the same wherever the phone is. */
export function formatDay(
  day: Day,
  options: Intl.DateTimeFormatOptions = { day: 'numeric', month: 'long', year: 'numeric' },
): string {
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(commonText.locale, { ...options, timeZone: 'UTC' });
  formats.set(key, format);
  return format.format(Date.parse(day));
}

export function formatNumber(value: number, minimumFractionDigits = 0, maximumFractionDigits = 2): string {
  const key = `${minimumFractionDigits} ${maximumFractionDigits}`;
  const format =
    numberFormats.get(key) ??
    new Intl.NumberFormat(commonText.locale, { minimumFractionDigits, maximumFractionDigits });
  numberFormats.set(key, format);
  return format.format(value);
}

export const formatGrade = (grade: number): string => formatNumber(grade, 1);

export function formatAge(then: number, now: number): string {
  const minutes = Math.floor((now - then) / 60_000);
  if (minutes < 1) return commonText.justNow;
  const relative = new Intl.RelativeTimeFormat(commonText.locale);
  if (minutes < 60) return relative.format(-minutes, 'minute');
  return minutes < 1440
    ? relative.format(-Math.floor(minutes / 60), 'hour')
    : relative.format(-Math.floor(minutes / 1440), 'day');
}

export function joinFacts(...facts: (string | null | undefined | false | 0)[]): string {
  return facts.filter(Boolean).join(' · ');
}
