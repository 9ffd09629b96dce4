// Unfolds the tree of results.
import { AppError } from '@hftl/shared/protocol/errors';
import type { Element } from 'domhandler';
import type { HtmlPage } from '../pages/html.ts';
import type { PortalSession } from '../sign-in/portal-session.ts';
import { press } from './buttons.ts';
import { closedNodes } from './grades.ts';
import { resultsPageOf } from './portal.ts';

const MAX_NODES = 120;
const EXPAND_ALL = ['[id$=":expandAll2"]', '[id$=":expandAll"]'];

export async function openWholeTree(session: PortalSession, url: string): Promise<HtmlPage> {
  let page = await session.open(resultsPageOf(url));
  const [expandAll] = EXPAND_ALL.flatMap(
    (selector) => page.$(selector).not('[id*=degreeProgramProgress]').toArray() as Element[],
  );
  if (expandAll) return press(session, page, expandAll);
  // The buttons toggle, so none is pressed twice.
  const pressed = new Set<string | undefined>();
  for (;;) {
    const node = closedNodes(page).find(({ attribs }) => !pressed.has(attribs.name));
    if (!node) return page;
    if (pressed.add(node.attribs.name).size > MAX_NODES)
      throw new AppError('too-large', `The tree has more than ${MAX_NODES} nodes to open one by one.`);
    page = await press(session, page, node);
  }
}
