// Fetches one page of LSF, and tells a page that is cut off from one that the campus does not offer.
import { AppError } from '@hftl/shared/protocol/errors';
import type { Transport } from '../http/transport.ts';
import { type HtmlPage, readHtml, withQuery } from '../pages/html.ts';

class CutOff extends AppError {}

/** LSF closes every page with its end tags. A page without them is cut off, even if its last table looks whole. */
export async function openPage(transport: Transport, portalUrl: string, query: string): Promise<HtmlPage> {
  const answer = await transport.open(withQuery(portalUrl, query));
  const page = readHtml(answer);
  const endsInHead = /<html\b/i.test(answer.text) && !/<\/(html|body)\b/i.test(answer.text);
  if (page.isCutOff || page.lacksEnd || endsInHead) throw new CutOff('page-not-understood', 'The page is cut off.');
  return page;
}

/** The campus answered in full, but with something else: it may not offer that page at all. */
export function isNotOffered(failure: unknown): boolean {
  return failure instanceof AppError && failure.code === 'page-not-understood' && !(failure instanceof CutOff);
}
