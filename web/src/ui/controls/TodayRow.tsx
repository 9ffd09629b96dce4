import { DAY_MS, type Day, daysBetween } from '@hftl/shared/time/days';
import type { JSX } from 'preact';
import { todayText } from '../../i18n/de/today.ts';
import { formatAge, formatDay } from '../../i18n/format.ts';
import { Icon, type IconName } from './Icon.tsx';

interface TodayRowProps {
  icon: IconName;
  title: string;
  detail?: string;
  href: string;
  isNews?: boolean;
  /** The title is a campus's text, and is cut at the line's end like the detail. */
  isLong?: boolean;
}

/** For stored data older than this, the "Heute" card shows the age. */
const OLD_COPY_MS = 2 * DAY_MS;

export function ageIfOld(fetched: number, now: number, say: (age: string) => string): string | false {
  return now - fetched > OLD_COPY_MS && say(formatAge(fetched, now));
}

/** "heute", "morgen", or a short date. */
export function dayInWords(day: Day, today: Day): string {
  return (
    todayText.days[daysBetween(today, day)] ?? formatDay(day, { weekday: 'short', day: 'numeric', month: 'numeric' })
  );
}

/** One row of the "Heute" card on the start screen. It links to the screen with the full information. */
export function TodayRow({ icon, title, detail, href, isNews, isLong }: TodayRowProps): JSX.Element {
  return (
    <a class={isNews ? 'row today-row is-news' : 'row today-row'} href={href}>
      <Icon name={icon} />
      <span class="row-text">
        <span class={isLong ? 'row-title today-title' : 'row-title'}>{title}</span>{' '}
        {detail && <span class="row-detail today-title">{detail}</span>}
      </span>
    </a>
  );
}
