// From the headlines of one template to the entries around them.
import type { Day } from '@hftl/shared/time/days';
import { type AnyNode, type Element, isTag } from 'domhandler';
import { type HtmlPage, textOf } from '../../pages/html.ts';
import { validLinesOf } from '../../pages/struck.ts';
import { isMoreLink, shorten } from '../item.ts';
import { closest, elementsIn, isHeading, namesOf, type Outline, widen } from '../outline.ts';
import { dayInAddress, dayInHeadline, hasVagueDate, isDateLine, publishedDay, statedDay } from '../published.ts';
import { dayInTitle, type Headline, isTitled, targetOf, titleOn } from './headlines.ts';

export interface Entry extends Headline {
  /** For a notice that has no link, the list's own address. */
  url: URL;
  isLinked: boolean;
  /** The outermost element that holds this headline and no other of its group. */
  root: Element;
  /** The root, and in a list without an element for each entry, the neighbours that belong to it. */
  nodes: AnyNode[];
  /** Its section's heading stands above this: its root, or in a flat list that of the first entry. */
  opener: Element;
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
  const leads = first && second && /^\d/.test(first) === /^\d/.test(second) ? roots.map(dateBefore) : [];
  const following = roots.map((root, index) =>
    neighbours(root, 'next', all).filter((node) => node !== leads[index + 1]),
  );
  const usual = following.slice(0, -1).reduce((most, { length }) => Math.max(most, length), 0);
  return roots.map((root, index) => [leads[index] ?? [], root, following[index]?.slice(0, usual) ?? []].flat());
}

/** For a headline that is no link: a link that says "mehr", or nothing, or the only one under a heading. */
function onwardUrl(page: HtmlPage, nodes: AnyNode[], { title, element: headline }: Headline): URL | null {
  const links = elementsIn(nodes).filter((element) => element.name === 'a' && targetOf(page, element));
  const saysMore = (link: Element): boolean =>
    isMoreLink(textOf(link)) || /more|mehr|stretched/.test(namesOf(link)) || textOf(link).includes(title);
  const isSole = isHeading(headline) && new Set(links.map(({ attribs }) => attribs.href)).size === 1;
  const sole = isSole && !closest(links[0], (outer) => isTitled(outer) && outer !== links[0]) ? links[0] : undefined;
  return targetOf(page, links.find(saysMore) ?? links.find((link) => !textOf(link)) ?? sole);
}

function isPost(nodes: AnyNode[], url: URL): boolean {
  const isMarked = (element: Element): boolean =>
    (POST_NAME.test(namesOf(element)) && !/type-(?!post|news|article)/.test(namesOf(element))) ||
    /(BlogPosting|NewsArticle)$/.test(element.attribs.itemtype ?? '');
  return POST_ADDRESS.test(url.pathname + url.search) || elementsIn(nodes).some(isMarked);
}

export function entriesOf(page: HtmlPage, outline: Outline, group: Headline[]): Entry[] {
  const roots = group.map(({ element }, index) =>
    widen(
      element,
      (parent) => ![group[index - 1], group[index + 1]].some((other) => outline.holds(parent, other?.element)),
    ),
  );
  const extents = withNeighbours(roots);
  return group.map((headline, index) =>
    entryOf(page, headline, roots[index] ?? headline.element, extents[index] ?? []),
  );
}

/** It knows no date from the title yet; `withTitleDates` adds that. */
export function entryOf(page: HtmlPage, headline: Headline, root: Element, nodes: AnyNode[]): Entry {
  const link = headline.url ?? onwardUrl(page, nodes, headline);
  const url = link ?? new URL(page.url);
  const date =
    publishedDay([root], headline.element) ??
    dayInHeadline(headline.element, headline.written) ??
    publishedDay(nodes, headline.element) ??
    (link && dayInAddress(link));
  const isNews = date !== null || hasVagueDate(nodes) || isPost(nodes, url);
  return { ...headline, url, isLinked: link !== null, root, opener: root, nodes, date, isNews };
}

/** A title's date counts last, unless the list dates its entries that way: all have one, and at most half another. */
export function withTitleDates(entries: Entry[]): Entry[] {
  const days = entries.map(({ written }) => dayInTitle(written));
  const isHabit = days.every(Boolean) && entries.filter(({ date }) => !date).length * 2 >= entries.length;
  return entries.map((entry, index) => {
    const date = (isHabit ? null : entry.date) ?? days[index] ?? null;
    return { ...entry, date, title: titleOn(date, entry.written), isNews: entry.isNews || date !== null };
  });
}

export function teaserOf({ nodes, element: headline }: Entry): string | null {
  const isExtra = (element: Element): boolean =>
    element === headline ||
    isHeading(element) ||
    /^(time|figure|figcaption)$/.test(element.name) ||
    /(^|[\s_-])(meta|copyright|credit|caption|tags|categor\w+|author|(document)?byline)(\s|$)/.test(namesOf(element)) ||
    (element.name === 'a' && isMoreLink(textOf(element))) ||
    (/^(b|strong|span|em|small)$/.test(element.name) && isDateLine(textOf(element)));
  const lines = nodes.flatMap((node) => validLinesOf(node, isExtra));
  const teaser = lines.find((line) => line.split(' ').length >= 5 && !(line.length < 80 && statedDay(line)));
  return shorten(teaser?.replace(/^[|•·:–— -]+/, '') ?? '');
}
