// Widens each headline of a group to its entry: the elements around it that hold its date, link and teaser.
import type { Day } from '@hftl/shared/time/days';
import { type AnyNode, type Element, isTag } from 'domhandler';
import { type HtmlPage, textOf } from '../../pages/html.ts';
import { requireAtMost } from '../../pages/load.ts';
import { validLinesOf } from '../../pages/struck.ts';
import { isMoreLink, MAX_LISTED_ITEMS, shorten } from '../item.ts';
import { classAndId, closest, elementsIn, isHeading, type Outline, widen } from '../outline.ts';
import { dayInAddress, dayInHeadline, hasVagueDate, isDateLine, publishedDay, statedDay } from '../published.ts';
import { dayInTitle, type Headline, isMarkedAsTitle, linkTarget, withoutOwnDate } from './headlines.ts';

export interface ListEntry extends Headline {
  /** For a notice that has no link, the list's own address. */
  url: URL;
  isLinked: boolean;
  /** The outermost element that holds this headline and no other of its group. */
  root: Element;
  /** The root, and in a list without an element for each entry, the neighbours that belong to it. */
  nodes: AnyNode[];
  /** Where to look for the section's heading: above the root, or above the first root if entries have no wrapper. */
  sectionStart: Element;
  date: Day | null;
  /** It has a date, or is marked as a blog's post. */
  isNews: boolean;
}

const POST_NAME = /(^|\s)(type-post|post-\d+|node--type-(news|article)|node-(news|article))(\s|$)/;
const POST_ADDRESS = /\/(19|20)\d\d\/[01]\d\/[^/]*\p{L}|tx_(tt)?news.{0,12}news(%5D|\])=/u;
const MOST_NEIGHBOURS = 40;

function neighbours(root: Element, side: 'prev' | 'next', roots: Set<AnyNode>): AnyNode[] {
  const found: AnyNode[] = [];
  for (let node = root[side]; node && !roots.has(node) && found.length < MOST_NEIGHBOURS; node = node[side]) {
    if (textOf(node) || isTag(node)) found.push(node);
  }
  return found;
}

/** Where entries follow each other with no element around them, what lies between two belongs to one of them. */
function withNeighbours(roots: Element[]): AnyNode[][] {
  const all = new Set<AnyNode>(roots);
  const dateBefore = (root: Element): AnyNode | undefined => {
    const node = neighbours(root, 'prev', all).find((one) => textOf(one));
    const text = textOf(node);
    return text.length <= 60 && statedDay(text) ? node : undefined;
  };
  // Only the first entry shows whether a date between two headlines opens an entry or ends one.
  const [first, second] = roots.slice(0, 2).map((root) => textOf(dateBefore(root)));
  const datesBefore = first && second && /^\d/.test(first) === /^\d/.test(second) ? roots.map(dateBefore) : [];
  const following = roots.map((root, index) =>
    neighbours(root, 'next', all).filter((node) => node !== datesBefore[index + 1]),
  );
  const usual = following.slice(0, -1).reduce((most, { length }) => Math.max(most, length), 0);
  return roots.map((root, index) => [datesBefore[index] ?? [], root, following[index]?.slice(0, usual) ?? []].flat());
}

/** Finds the link of a headline that has none: one that says "mehr", one without text, or the entry's only link. */
function findArticleUrl(page: HtmlPage, nodes: AnyNode[], { title, element: headline }: Headline): URL | null {
  const links = elementsIn(nodes).filter((element) => element.name === 'a' && linkTarget(page, element));
  const saysMore = (link: Element): boolean =>
    isMoreLink(textOf(link)) || /more|mehr|stretched/.test(classAndId(link)) || textOf(link).includes(title);
  const isSole = isHeading(headline) && new Set(links.map(({ attribs }) => attribs.href)).size === 1;
  const sole =
    isSole && !closest(links[0], (outer) => isMarkedAsTitle(outer) && outer !== links[0]) ? links[0] : undefined;
  return linkTarget(page, links.find(saysMore) ?? links.find((link) => !textOf(link)) ?? sole);
}

function isPost(nodes: AnyNode[], url: URL): boolean {
  const isMarked = (element: Element): boolean =>
    (POST_NAME.test(classAndId(element)) && !/type-(?!post|news|article)/.test(classAndId(element))) ||
    /(BlogPosting|NewsArticle)$/.test(element.attribs.itemtype ?? '');
  return POST_ADDRESS.test(url.pathname + url.search) || elementsIn(nodes).some(isMarked);
}

export function buildEntries(page: HtmlPage, outline: Outline, group: Headline[]): ListEntry[] {
  requireAtMost(MAX_LISTED_ITEMS, 'items', group.length);
  const roots = group.map(({ element }, index) =>
    widen(
      element,
      (parent) => ![group[index - 1], group[index + 1]].some((other) => outline.contains(parent, other?.element)),
    ),
  );
  const extents = withNeighbours(roots);
  return group.map((headline, index) =>
    buildEntry(page, headline, roots[index] ?? headline.element, extents[index] ?? []),
  );
}

/** Builds an entry. A date in its title is not used yet; `withTitleDates` adds that. */
export function buildEntry(page: HtmlPage, headline: Headline, root: Element, nodes: AnyNode[]): ListEntry {
  const link = headline.url ?? findArticleUrl(page, nodes, headline);
  const url = link ?? new URL(page.url);
  const date =
    publishedDay([root], headline.element) ??
    dayInHeadline(headline.element, headline.written) ??
    publishedDay(nodes, headline.element) ??
    (link && dayInAddress(link));
  const isNews = date !== null || hasVagueDate(nodes) || isPost(nodes, url);
  return { ...headline, url, isLinked: link !== null, root, sectionStart: root, nodes, date, isNews };
}

/**
 * Uses the date in a title if the entry has no other. If all titles have one and most entries no other, it always
 * wins.
 */
export function withTitleDates(entries: ListEntry[]): ListEntry[] {
  const days = entries.map(({ written }) => dayInTitle(written));
  const allUseTitleDates = days.every(Boolean) && entries.filter(({ date }) => !date).length * 2 >= entries.length;
  return entries.map((entry, index) => {
    const date = (allUseTitleDates ? null : entry.date) ?? days[index] ?? null;
    return { ...entry, date, title: withoutOwnDate(date, entry.written), isNews: entry.isNews || date !== null };
  });
}

export function readTeaser({ nodes, element: headline }: ListEntry): string | null {
  const isExtra = (element: Element): boolean =>
    element === headline ||
    isHeading(element) ||
    /^(time|figure|figcaption)$/.test(element.name) ||
    /(^|[\s_-])(meta|copyright|credit|caption|tags|categor\w+|author|(document)?byline)(\s|$)/.test(
      classAndId(element),
    ) ||
    (element.name === 'a' && isMoreLink(textOf(element))) ||
    (/^(b|strong|span|em|small)$/.test(element.name) && isDateLine(textOf(element)));
  const lines = nodes.flatMap((node) => validLinesOf(node, isExtra));
  const teaser = lines.find((line) => line.split(' ').length >= 5 && !(line.length < 80 && statedDay(line)));
  return shorten(teaser?.replace(/^[|•·:–— -]+/, '') ?? '');
}
