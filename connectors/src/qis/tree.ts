// Reads the tree in which QIS lets a student pick a degree before it shows a list.
import { uniqueBy } from '@hftl/shared/collections';
import { unexpectedHisPage } from '../his/page-state.ts';
import { type HtmlPage, type Link, linksIn, textOf } from '../pages/html.ts';
import { requireAtMost } from '../pages/load.ts';
import { isListLink, isTreeLink, nodeOf, type QisSection } from './links.ts';

export interface TreeLink {
  url: string;
  node: string;
  name: string | null;
}

export interface Tree {
  lists: TreeLink[];
  closedBranches: TreeLink[];
}

/** Each link's name is read from the items around it, which it may share with all other links. */
const MAX_LINKS = 500;
/** Nested items can each hold the same long text. Joined whole, they could make a string that ends the process. */
const MAX_LABEL_LENGTH = 500;

/** The labels of the link's own item and those above it: "Bachelor, Informatik". */
function nameOf({ $ }: HtmlPage, { element }: Link): string | null {
  const labels = $(element)
    .parents('li.treelist, .treelist li')
    .toArray()
    .map((item) => textOf(item, ({ name }) => name === 'ul').slice(0, MAX_LABEL_LENGTH))
    .map((label) => label.replace(/^Abschluss:? (\[?\w?\d+\]? )?/, ''));
  return labels.reverse().filter(Boolean).join(', ') || null;
}

/** The links of the tree that stands before the lists. The page's menu counts only where there is no tree. */
export function readTree(page: HtmlPage, section: QisSection): Tree {
  const all = linksIn(page);
  const inTree = all.filter(({ element }) => page.$(element).closest('.treelist').length > 0);
  const pick = (wanted: (url: URL) => boolean): TreeLink[] => {
    const links = uniqueBy(
      (inTree.length ? inTree : all).filter(({ url }) => wanted(url)),
      ({ url }) => nodeOf(url),
    );
    requireAtMost(MAX_LINKS, 'links in its tree', links.length);
    return links.map((link) => ({ url: link.url.href, node: nodeOf(link.url), name: nameOf(page, link) }));
  };
  return {
    lists: pick((url) => isListLink(url, section)),
    closedBranches: pick((url) => isTreeLink(url, section) && url.searchParams.get('expand') === '0'),
  };
}

/** One entry per link that opens a list of results. */
export function parseDegrees(page: HtmlPage): TreeLink[] {
  const { lists, closedBranches } = readTree(page, 'notenspiegelStudent');
  if (lists.length > 0) return lists;
  throw unexpectedHisPage(page, closedBranches.length ? 'a list link until its tree is opened' : 'a tree of degrees');
}
