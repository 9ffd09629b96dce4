// Navigates QIS from the start page to the lists of results or exams: through the menu, then the tree of degrees.
// `asi` is the session token that every link must carry.

import { uniqueBy } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { ListHint } from '@hftl/shared/protocol/grade-check';
import { HINT_LIMITS } from '@hftl/shared/protocol/hint-limits';
import { findHisState, unexpectedHisPage } from '../his/page-state.ts';
import { type HtmlPage, linksIn } from '../pages/html.ts';
import type { PortalSession } from '../sign-in/portal-session.ts';
import { isFlatListLink, isListLink, isMenuLink, isTreeLink, nodeOf, type QisSection } from './links.ts';
import { addressIn } from './portal.ts';
import { readTree, type TreeLink } from './tree.ts';

export const EXAM_MENU =
  'state=change&type=1&moduleParameter=studyPOSMenu&nextdir=change&next=menu.vm&subdir=applications&xml=menu&purge=y';
const TREE_FOLDER: Record<QisSection, string> = { notenspiegelStudent: 'notenspiegel', examsinfosStudent: 'examsinfo' };
const MAX_MENUS = 4;
const MAX_BRANCHES = 20;

async function openSignedIn(session: PortalSession, url: string): Promise<HtmlPage> {
  const page = await session.open(url);
  const state = findHisState(page);
  if (state && state !== 'signed-in') throw unexpectedHisPage(page, 'the menu');
  return page;
}

function entriesOn(page: HtmlPage, section: QisSection): URL[] {
  const urls = linksIn(page).map(({ url }) => url);
  const tree = urls.find((url) => isTreeLink(url, section));
  if (tree) return [tree];
  const lists = urls.filter((url) => isListLink(url, section));
  return uniqueBy(lists.length || section !== 'notenspiegelStudent' ? lists : urls.filter(isFlatListLink), nodeOf);
}

/** The section's tree, or its lists where the menu links straight to them. */
async function findEntries(session: PortalSession, section: QisSection): Promise<URL[]> {
  const onStart = entriesOn(session.start, section);
  if (onStart.length > 0) return onStart;

  const startLinks = linksIn(session.start).map(({ url }) => url);
  const menuName = (url: URL): string | null => url.searchParams.get('moduleParameter');
  const offered = startLinks.filter(isMenuLink);
  const examMenu = offered.find((url) => menuName(url) === 'studyPOSMenu') ?? new URL(addressIn(session, EXAM_MENU));
  const seenLinks = [...startLinks];
  for (const menu of uniqueBy([examMenu, ...offered], menuName).slice(0, MAX_MENUS)) {
    const page = await openSignedIn(session, menu.href);
    const entries = entriesOn(page, section);
    if (entries.length > 0) return entries;
    seenLinks.push(...linksIn(page).map(({ url }) => url));
  }

  const asi = seenLinks.map((url) => url.searchParams.get('asi')).find(Boolean);
  if (!asi) throw new AppError('page-not-understood', `No menu of the portal links to ${section}.`);
  const folder = `qispos/${TREE_FOLDER[section]}/student`;
  return [new URL(addressIn(session, `state=${section}&next=tree.vm&nextdir=${folder}&menuid=${section}&asi=${asi}`))];
}

const isWithin = (node: string, outer: string): boolean => node === outer || node.startsWith(`${outer}|`);

async function listsOfTree(session: PortalSession, treeUrl: string, section: QisSection): Promise<TreeLink[]> {
  const lists: TreeLink[] = [];
  const branches: TreeLink[] = [];
  const opened = new Set<string>();
  for (let url: string | undefined = treeUrl; url; ) {
    const page = await openSignedIn(session, url);
    const tree = readTree(page, section);
    if (tree.lists.length + tree.closedBranches.length === 0) throw unexpectedHisPage(page, 'a tree of degrees');
    lists.push(...tree.lists);
    branches.unshift(...tree.closedBranches);
    const next = branches.find(({ node }) => !opened.has(node) && !lists.some((list) => isWithin(node, list.node)));
    if (next && opened.add(next.node).size > MAX_BRANCHES) {
      throw new AppError('page-not-understood', `The tree of degrees has more than ${MAX_BRANCHES} branches.`);
    }
    url = next?.url;
  }
  if (lists.length === 0) throw new AppError('page-not-understood', 'The opened tree of degrees links to no list.');
  // A degree's list already holds the results of the programmes under it.
  const unique = uniqueBy(lists, ({ node }) => node);
  return unique.filter((list) => !unique.some((outer) => outer !== list && isWithin(list.node, outer.node)));
}

/** One list per degree or programme. */
export async function findLists(session: PortalSession, section: QisSection): Promise<TreeLink[]> {
  const entries = await findEntries(session, section);
  const tree = entries.find((url) => isTreeLink(url, section));
  if (tree) return listsOfTree(session, tree.href, section);
  return entries.map((url) => ({ url: url.href, node: nodeOf(url), name: null }));
}

const DEGREE_NODE = /^auswahlBaum(\|(abschluss|studiengang):[\w=,. -]*)+$/;

/** A hint lets the next visit skip the tree. Lists that the menu links to directly need none. */
export function toListHint(lists: Omit<TreeLink, 'url'>[]): ListHint {
  const hint = lists.map(({ node, name }) => ({ node, name }));
  const fits = ({ node, name }: ListHint[number]): boolean =>
    Boolean(name) && DEGREE_NODE.test(node) && Math.max(node.length, name?.length ?? 0) <= HINT_LIMITS.length;
  return hint.length <= HINT_LIMITS.lists && hint.every(fits) ? hint : [];
}

/** A hint comes from a client, so it only fills in the node of an address that is made here. */
export function hintedLists(session: PortalSession, hint: ListHint): TreeLink[] {
  const asi = linksIn(session.start)
    .map(({ url }) => url.searchParams.get('asi'))
    .find(Boolean);
  const query =
    'state=notenspiegelStudent&next=list.vm&nextdir=qispos/notenspiegel/student&createInfos=Y&struct=auswahlBaum&expand=0';
  return asi
    ? toListHint(hint).map((list) => ({
        ...list,
        url: addressIn(session, `${query}&nodeID=${encodeURIComponent(list.node)}&asi=${asi}`),
      }))
    : [];
}
