// Works out the days of a canteen's week. A "gap" stands for meals that could not be read.
import type { MenuDay } from '@hftl/shared/protocol/mensa';
import { addDays, type Day, weekdayOf } from '@hftl/shared/time/days';

const FRIDAY = 5;

const servesMeals = ({ meals, gap }: MenuDay): boolean => meals.length > 0 || gap !== undefined;
export const isUnknown = (day: MenuDay): boolean => !day.closed && !servesMeals(day);

/** The seven days from `today`, with a weekend day only where it has meals. A day that is not listed is unknown. */
export function weekFrom(today: Day, days: MenuDay[]): MenuDay[] {
  return Array.from({ length: 7 }, (_, index) => addDays(today, index))
    .map((date) => days.find((day) => day.date === date) ?? { date, closed: false, meals: [] })
    .filter((day) => weekdayOf(day.date) <= FRIDAY || servesMeals(day));
}
