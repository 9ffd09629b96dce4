// Finds dates and times of day in a page's text.
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { type Day, makeDay, weekdayOf } from '@hftl/shared/time/days';
import { MONTH } from '../words/months.ts';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

const DATE_FORMS = [
  /(?<!\d)(?<year>\d{4})[-/](?<month>\d\d)[-/](?<day>\d\d)(?!\d)/gu,
  /(?<![\d.])(?<day>\d\d?)\. ?(?<month>\d\d?)\.(?<year> ?\d{4}|\d\d)(?!\d|:\d)/gu,
  /(?<!\d)(?<day>\d\d?)(?:\.|st|nd|rd|th)?[ -]?(?<month>\p{L}{3,9})\.?,?[ -](?<year>\d{4}|\d\d)(?!\d|[:.]\d)/gu,
  /(?<month>\p{L}{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/gu,
  /(?<!\d)(?<day>\d\d?)-(?<month>\d\d?)-(?<year>\d{4})/gu,
  /\b(?<weekday>[A-Z][a-z]{2}), (?<month>\d\d)\/(?<day>\d\d)\/(?<year>\d{4})/gu,
];

const NAMED_ZONES: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, mez: 1, cest: 2, mesz: 2 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
};

export function fullYear(digits: string): number {
  const year = Number(digits);
  if (year >= 100) return year;
  return year + (year < 70 ? 2000 : 1900);
}

function dayFrom({ year = '', month = '', day = '' }: Record<string, string | undefined>): Day | null {
  const monthNumber = Number(month) || MONTH.meaningOf(month) || 0;
  return makeDay(fullYear(year), monthNumber, Number(day));
}

/** Drupal writes `Thu, 03/05/2026`. The weekday shows which number is the month. Null if it fits both readings. */
function dayByWeekday(parts: Record<string, string | undefined>): Day | null {
  const readings = new Set([dayFrom(parts), dayFrom({ ...parts, month: parts.day, day: parts.month })]);
  const [day = null, other] = [...readings].filter((one) => one && WEEKDAYS[weekdayOf(one) - 1] === parts.weekday);
  return other ? null : day;
}

export interface WrittenDay {
  day: Day;
  start: number;
  end: number;
}

/** Every date in a text with its place, in order. `03/05/2024` is not read: it could be March or May. */
export function locateDays(text: string): WrittenDay[] {
  return DATE_FORMS.flatMap((form) => [...text.matchAll(form)])
    .sort((a, b) => a.index - b.index)
    .flatMap(({ groups, index, 0: written }) => {
      const day = groups?.weekday ? dayByWeekday(groups) : dayFrom(groups ?? {});
      return day ? [{ day, start: index, end: index + written.length }] : [];
    });
}

export function findDay(text: string): Day | null {
  return locateDays(text)[0]?.day ?? null;
}

/** The day on campus of an RFC 822 or ISO 8601 time stamp. Without a zone it is the day as written. */
export function dayOfTimestamp(text: string): Day | null {
  const day = findDay(text);
  const time = /(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)?\s*(?:(?:GMT|UTC)?([+-])(\d\d):?(\d\d)?|([a-z]{1,4})\b)/i.exec(text);
  if (!day || !time) return day;
  const [, hour, minute, sign, zoneHours, zoneMinutes = '0', zoneName = ''] = time;
  const offset = sign
    ? Number(`${sign}1`) * (Number(zoneHours) + Number(zoneMinutes) / 60)
    : NAMED_ZONES[zoneName.toLowerCase()];
  if (offset === undefined) return day;
  return campusDayAt(Date.parse(day) + ((Number(hour) - offset) * 60 + Number(minute)) * 60_000);
}

/** Every time of day in a text, as `08:15`. Parts of a date are no times. */
export function findTimes(text: string): string[] {
  return [...text.matchAll(/(?<![\d.:])([01]?\d|2[0-4])(?::([0-5]\d)|\.([0-5]\d)(?!\.))(?!\d)/g)].map(
    ([, hour = '', colonMinute, dotMinute]) => `${hour.padStart(2, '0')}:${colonMinute ?? dotMinute}`,
  );
}
