// Fills a fetched menu up from the stored copy. A "gap" stands for meals that could not be read.
import type { MenuDay } from './protocol/mensa.ts';

/** If a day of the fresh menu failed to load, it keeps its meals from the earlier menu and is marked as outdated. */
export function keepKnownMeals<Week extends { days: MenuDay[] }>(before: Week | undefined, fresh: Week): Week {
  const days = fresh.days.map((day): MenuDay => {
    const meals = day.gap === 'day' && before?.days.find(({ date }) => date === day.date)?.meals;
    return meals && meals.length > 0 ? { ...day, meals, gap: 'outdated' } : day;
  });
  return { ...fresh, days };
}
