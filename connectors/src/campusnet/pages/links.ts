// Takes CampusNet's addresses apart. Each holds the session number, so none may be logged or leave the connector.
import type { Element } from 'domhandler';
import { type HtmlPage, linksIn } from '../../pages/html.ts';

/** Dresden's CampusNet, "selma", writes `/APP/NAME/arguments`. All others put both into the query. */
const SHORT_FORM = /\/APP\/([A-Z_]+)(?:\/(.*))?$/;

/** The name of the page that an address asks for, such as `COURSERESULTS`. */
export function programOf(url: URL): string | null {
  return url.searchParams.get('PRGNAME') ?? SHORT_FORM.exec(url.pathname)?.[1] ?? null;
}

export const isPageAddress = (url: URL): boolean => Boolean(programOf(url)) || /\/mgrq(ispi|cgi)/i.test(url.pathname);

/** The session number, the menu id, and then the page's own arguments. Each starts with `-N` (number) or `-A` (text). */
export function argumentsOf(url: URL): string[] {
  return (url.searchParams.get('ARGUMENTS') ?? SHORT_FORM.exec(url.pathname)?.[2] ?? '').split(',');
}

export const ownArgumentsOf = (url: URL): string[] => argumentsOf(url).slice(2).filter(Boolean);

/** Labels and menu ids differ by campus and language, so a link is found only by its program. */
export function findLink(page: HtmlPage, program: string, scope?: Element): URL | null {
  return linksIn(page, scope).find(({ url }) => programOf(url) === program)?.url ?? null;
}

/** A Klassenspiegel is named by a kind and a number, as in `MOFF-300000000000004`. Both outlast the session. */
export function distributionIdOf(address: string): string | null {
  const [kind = '', number = ''] = ownArgumentsOf(new URL(address));
  const id = `${kind.slice(2)}-${number.slice(2)}`;
  return /^[A-Z]{2,8}-\d{1,20}$/.test(id) ? id : null;
}
