// Downloads the pages of a Rapla calendar. Its owner decides whether they show weeks or months, and some servers give
// only one at a time, so each answer decides what is asked next.
import { addDays, type Day, daysBetween, firstOfMonth, mondayOf } from '@hftl/shared/time/days';
import type { Page } from '../http/transport.ts';
import { readHtml } from '../pages/html.ts';
import { unexpectedPage } from '../pages/page-state.ts';
import { pageAddress } from './addresses.ts';

const WEEKS_BACK = 2;
/** This reaches over a DHBW student's three months at their company, into the next term. */
const WEEKS_AHEAD = 18;

/** Only counts the tables. The pages are read later, when no connection waits for that. */
const countTables = ({ text }: Page, kind: 'week' | 'month'): number =>
  text.match(new RegExp(`<table\\s[^<>]{0,200}\\b${kind}_table\\b`, 'gi'))?.length ?? 0;

export async function fetchPages(open: (address: URL) => Promise<Page>, pasted: URL, today: Day): Promise<Page[]> {
  const end = addDays(mondayOf(today), 7 * WEEKS_AHEAD);
  const pages: Page[] = [];
  let day = addDays(mondayOf(today), -7 * WEEKS_BACK);
  let count = 1;
  while (day < end) {
    const page = await open(pageAddress(pasted, day, count));
    const [weeks, months] = [countTables(page, 'week'), countTables(page, 'month')];
    if (weeks + months === 0) throw unexpectedPage(readHtml(page), 'a week or a month of Rapla');
    pages.push(page);
    day = weeks > 0 ? addDays(day, 7 * weeks) : firstOfMonth(day, months);
    count = Math.ceil(daysBetween(day, end) / (weeks > 0 ? 7 : 28));
  }
  return pages;
}
