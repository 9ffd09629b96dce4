// Builds the addresses of a Rapla calendar from the one that a student has pasted. Today's servers write
// `/rapla/calendar?key=…&salt=…`, and older ones `/rapla?key=…` or `/rapla?page=calendar&user=…&file=…`.
import type { Day } from '@hftl/shared/time/days';

/** The `internal_` pages ask for a staff login, and the same query works without that word. */
export const VIEW_PATH = /(?:\/(?:internal_)?(calendar|ical)(?:\.csv)?)?\/?$/;
const PATH = new RegExp(`(?<=/rapla)${VIEW_PATH.source}`);

/** These choose the days. "today", "next" and "prev" stay in the address after a click, and would move ours. */
export const VIEW_PARAMETERS = ['day', 'month', 'year', 'pages', 'today', 'next', 'prev', 'goto', 'page', 'complete'];

/** Copies the rest of the query as it was written, because older servers encode an umlaut in `file` as Latin-1. */
function addressOf(pasted: URL, page: 'calendar' | 'ical', added: string): URL {
  const url = new URL(pasted);
  const hasPageInPath = PATH.exec(url.pathname)?.[1];
  // A link that was copied from a page's source has "&amp;".
  const kept = url.search
    .slice(1)
    .split(/&(?:amp;)?/)
    .filter((part) => part && !VIEW_PARAMETERS.includes(part.replace(/=.*/, '')));
  // On an older server, a key stands for the page too.
  const needsPage = !hasPageInPath && (page === 'ical' || !url.searchParams.has('key'));
  url.pathname = url.pathname.replace(PATH, hasPageInPath ? `/${page}` : '');
  url.search = [...(needsPage ? [`page=${page}`] : []), ...kept, added].join('&');
  return url;
}

/** Without `complete`, Rapla exports only courses with a date in the next weeks, and the others would look cancelled. */
export function exportAddress(pasted: URL): URL | undefined {
  return PATH.test(pasted.pathname) ? addressOf(pasted, 'ical', 'complete=true') : undefined;
}

/** The address of `count` weeks or months, of which the first holds `day`. */
export function pageAddress(pasted: URL, day: Day, count: number): URL {
  const [year, month, dayOfMonth] = day.split('-').map(Number);
  return addressOf(pasted, 'calendar', `day=${dayOfMonth}&month=${month}&year=${year}&pages=${count}`);
}
