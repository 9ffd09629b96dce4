// A site that is being rebuilt, or whose database is down, serves a valid list with few items or none.
// Proxy and phone both use this rule to keep their earlier list for a while.
import type { NewsItem } from './protocol/news.ts';

/** After this long, the shorter list is accepted, since the campus may really have cleared its news. */
export const ACCEPT_LOSS_AFTER_MS = 6 * 60 * 60_000;

/** Whether the list has lost more than half of its items and gained none. */
export function looksLikeLoss(before: NewsItem[], now: NewsItem[]): boolean {
  const known = new Set(before.map(({ title }) => title));
  return now.length * 2 < before.length && now.every(({ title }) => known.has(title));
}
