// The `rds` servlet, through which both QIS and HISinOne sign in and out.

import type { Transport } from '../http/transport.ts';
import { type HtmlPage, linksIn } from '../pages/html.ts';

export const LOGIN_QUERY = 'state=user&type=0';

/** A page of the servlet, by a pattern for each parameter that names it. */
export type ServletPage = Record<string, RegExp>;

/** The login, the start page, the sign-out, and the menus except those for exam registration (`prf…`). */
const COMMON_PAGES: ServletPage[] = [
  { state: /^user$/, type: /^[0134]?$/ },
  { state: /^change$/, type: /^1$/, next: /^menu\.vm$/, moduleParameter: /^(?!prf)/i },
];

function matches({ searchParams }: URL, wanted: ServletPage): boolean {
  return Object.entries(wanted).every(([name, pattern]) => {
    const values = searchParams.getAll(name);
    return (values.length ? values : ['']).every((value) => pattern.test(value));
  });
}

export function isReadOnlyInServlet(url: URL, further: ServletPage[] = []): boolean {
  // Every action needs a query, so an address without one is a start page.
  return url.search === '' || [...COMMON_PAGES, ...further].some((wanted) => matches(url, wanted));
}

/** A sign-on may start and end at any address of the portal, except those at which QIS and HISinOne can change data. */
export function isCallback({ pathname, searchParams }: URL): boolean {
  return !/\/(rds|[\w.]+Servlet)\b|\.(xhtml|faces)\b/.test(pathname) && !searchParams.has('_flowId');
}

/** The servlet's address on the host that holds the session. */
export function servletOf(entryUrl: string, start?: HtmlPage): string {
  return start && new URL(start.url).searchParams.has('state') ? start.url : entryUrl.replace(/\/pages\/.*/, '/rds');
}

export function findLogoutLink(transport: Transport, start: HtmlPage | undefined): string | undefined {
  const isLogout = (url: URL): boolean =>
    url.searchParams.get('category') === 'auth.logout' && isReadOnlyInServlet(url);
  const link = start && linksIn(start).find(({ url }) => isLogout(url))?.url.href;
  return link && transport.reaches(link) ? link : undefined;
}
