// Checks and reads a menu's days, meals and prices. `feed.ts` gives them the API's shape, so this serves both formats.
import type { Meal, MenuDay, PriceGroup, Prices } from '@hftl/shared/protocol/mensa';
import { type Day, makeDay } from '@hftl/shared/time/days';
import { decodeHTML } from 'entities/decode';
import { loadHtml } from '../pages/load.ts';
import { hasStrikeTags, validTextOf } from '../pages/struck.ts';
import { fold, tidy } from '../pages/text.ts';

/** The keys of each price group in the API, in the feed, and at Studentenwerk Dresden. */
const PRICE_KEYS: Record<PriceGroup, string[]> = {
  students: ['students', 'student', 'studierende'],
  employees: ['employees', 'employee', 'bedienstete'],
  pupils: ['pupils', 'pupil', 'schueler'],
  others: ['others', 'other', 'gaeste'],
};
const EUROS = /^(?:€|EUR)? ?(\d+(?:[.,]\d{1,2}0*)?) ?(?:€|EUR)?$/;

export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** Menus are scraped from web pages, so entities and strike tags may be left in them. Other angle brackets are text. */
function readText(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  if (hasStrikeTags(String(value))) return validTextOf(loadHtml(String(value), 'fragment').root()[0]);
  return tidy(String(value).replace(/(?:&#?\w+;)+/g, (entities) => decodeHTML(entities)));
}

function readEuros(value: unknown): number | null {
  const euros = typeof value === 'number' ? value : Number(EUROS.exec(readText(value))?.[1]?.replace(',', '.'));
  return Number.isFinite(euros) && euros > 0 ? euros : null;
}

function readPrices(value: unknown): Prices {
  const given = Object.entries(fieldsOf(value));
  const priceFor = (group: PriceGroup): number | null =>
    readEuros(given.find(([key]) => PRICE_KEYS[group].includes(fold(key)))?.[1]);
  return {
    students: priceFor('students'),
    employees: priceFor('employees'),
    pupils: priceFor('pupils'),
    others: priceFor('others'),
  };
}

function readMeal(value: unknown): Meal | undefined {
  const { name, category, prices, notes, soldout } = fieldsOf(value);
  if (typeof name !== 'string' || !readText(name)) return undefined;
  return {
    name: readText(name),
    category: readText(category) || null,
    prices: readPrices(prices),
    notes: [notes].flat().map(readText).filter(Boolean),
    ...(soldout === true && { soldOut: true }),
  };
}

export function readDate(value: unknown): Day | null {
  const [, year, month, day] = /^(2\d{3})-(\d\d)-(\d\d)$/.exec(readText(value)) ?? [];
  return makeDay(Number(year), Number(month), Number(day));
}

/** All entries that have this date, as one day. */
export function readDay(date: Day, entries: unknown[]): MenuDay {
  const parts = entries.map(fieldsOf);
  if (parts.some(({ closed }) => closed === true || closed === 'true')) return { date, closed: true, meals: [] };
  const listed = parts.flatMap(({ meals }) => meals ?? []);
  const meals = listed.flatMap((meal) => readMeal(meal) ?? []);
  if (meals.length === listed.length) return { date, closed: false, meals };
  return { date, closed: false, meals, gap: meals.length > 0 ? 'meals' : 'day' };
}
