// Reads one answer of a canteen, an XML feed or JSON from an API, into days with their meals.
import { compareText, groupBy, sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Menu } from '@hftl/shared/protocol/mensa';
import type { Page } from '../http/transport.ts';
import { loadJson, requireAtMost } from '../pages/load.ts';
import { entriesOfFeed } from './feed.ts';
import { fieldsOf, readDate, readDay } from './values.ts';

export type MenuDays = Pick<Menu, 'days' | 'skippedDays'>;

/** A large canteen has 50 a day, and a feed may hold a year. */
const MAX_MEALS = 20_000;

export function parseJson(text: string): unknown {
  const answer = loadJson(text);
  if (answer !== undefined) return answer;
  const cause = text.trim() ? 'neither whole JSON nor an OpenMensa feed' : 'empty';
  throw new AppError('page-not-understood', `The page is no menu: it is ${cause}.`);
}

function entriesOfAnswer({ text, url }: Page): unknown[] {
  const answer = parseJson(text);
  if (!Array.isArray(answer)) {
    if ('date' in fieldsOf(answer)) return [answer];
    throw new AppError('page-not-understood', 'The page is no menu: it is JSON, but no list of days or meals.');
  }
  if (answer.some((entry) => 'date' in fieldsOf(entry) && !('name' in fieldsOf(entry)))) return answer;
  const date = /\/days\/([^/?#]+)\/meals\b/.exec(url)?.[1];
  if (date) return [{ date, meals: answer }];
  if (answer.length === 0) return [];
  throw new AppError('page-not-understood', 'The menu has no date, nor does its address end in /days/DATE/meals.');
}

/** Reads an OpenMensa feed, or the answer of the API's week, days or day route. */
export function parseMenu(page: Page): MenuDays {
  const entries = page.text.trimStart().startsWith('<') ? entriesOfFeed(page.text) : entriesOfAnswer(page);
  requireAtMost(
    MAX_MEALS,
    'meals',
    sumOf(entries, (entry) => [fieldsOf(entry).meals].flat().length),
  );
  const byDate = groupBy(entries, (entry) => readDate(fieldsOf(entry).date));
  const days = [...byDate].flatMap(([date, parts]) => (date ? readDay(date, parts) : []));
  if (entries.length > 0 && days.every(({ gap }) => gap === 'day')) {
    const missing = days.length > 0 ? 'meal with a name' : 'date of the form 2026-01-31';
    throw new AppError('page-not-understood', `The menu has no ${missing}.`);
  }
  return { days: days.sort((a, b) => compareText(a.date, b.date)), skippedDays: byDate.get(null)?.length ?? 0 };
}
