import { AppError } from '@hftl/shared/protocol/errors';
import type { Transport } from '../http/transport.ts';
import { type HtmlPage, readHtml, withQuery } from '../pages/html.ts';

class CutOff extends AppError {}

/** LSF's template ends every page, so one that does not end has lost the rest, be it between two tables. */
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
