// The demo's canteens, in the two formats of OpenMensa.
import { addDays, type Day, mondayOf, weekdayOf } from '@hftl/shared/time/days';
import { html, type Markup } from '../markup.ts';
import type { DemoSite, SiteAnswer, SiteRequest } from '../site.ts';
import { CAFETERIA_COUNTERS, type DemoMeal, MAIN_COUNTERS, mealsOn } from './dishes.ts';

export const CANTEEN_API_PATH = '/openmensa/api/v2/canteens/1';
export const CANTEEN_FEED_PATH = '/openmensa/cafeteria.xml';

const FRIDAY = 5;

/** Weekends are left out, as in many real canteen feeds. */
function workdays(from: Day, span: number): Day[] {
  return Array.from({ length: span }, (_, index) => addDays(from, index)).filter((day) => weekdayOf(day) <= FRIDAY);
}

function feedMeal({ category, name, notes, prices }: DemoMeal): Markup {
  return html`<category name="${category}"><meal><name>${name}</name>${notes.map((note) => html`<note>${note}</note>`)}
<price role="student">${prices.students.toFixed(2)}</price></meal></category>`;
}

function feed(today: Day): string {
  const days = workdays(mondayOf(today), 14).map((day) => {
    const content = weekdayOf(day) === FRIDAY ? html`<closed/>` : mealsOn(day, CAFETERIA_COUNTERS).map(feedMeal);
    return html`<day date="${day}">${content}</day>`;
  });
  return html`<?xml version="1.0" encoding="UTF-8"?>
<openmensa version="2.1" xmlns="http://openmensa.org/open-mensa-v2"><canteen>${days}</canteen></openmensa>`.source;
}

/** One canteen in an OpenMensa API, and one with a feed, which has only the student's price and is closed on Fridays. */
export class DemoMensa implements DemoSite {
  answer({ url, today }: SiteRequest): SiteAnswer | undefined {
    if (url.pathname === CANTEEN_FEED_PATH)
      return { page: 'canteen-feed', headers: { 'content-type': 'application/xml' }, body: feed(today) };
    if (url.pathname !== `${CANTEEN_API_PATH}/meals`) return undefined;
    const week = workdays(today, 7).map((date) => ({ date, closed: false, meals: mealsOn(date, MAIN_COUNTERS) }));
    return { page: 'canteen-week', headers: { 'content-type': 'application/json' }, body: JSON.stringify(week) };
  }
}
