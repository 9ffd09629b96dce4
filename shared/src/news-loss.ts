// A site that is being rebuilt, or whose database is down, serves a well-formed list with little or nothing in it.
import type { NewsItem } from './protocol/news.ts';

/** A campus that has really cleared its news is believed after this long. */
export const LOSS_BELIEVED_AFTER_MS = 6 * 60 * 60_000;

/** The list has lost more than half of its items and gained none. */
export function looksLikeLoss(before: NewsItem[], now: NewsItem[]): boolean {
  const known = new Set(before.map(({ title }) => title));
  return now.length * 2 < before.length && now.every(({ title }) => known.has(title));
}
