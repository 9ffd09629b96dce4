// Reads a list whose items can be selected directly: by a profile's selectors, or by the class names of TYPO3's two
// news extensions, tt_news and EXT:news.
import type { Element } from 'domhandler';
import { findDay } from '../../pages/dates.ts';
import { type HtmlPage, type Link, linksIn, textOf, webUrl } from '../../pages/html.ts';
import { requireAtMost } from '../../pages/load.ts';
import { validTextOf } from '../../pages/struck.ts';
import { isMoreLink, type ListedItem, MAX_LISTED_ITEMS, type PageList, shorten } from '../item.ts';
import { closest, elementsIn, isHeading, parentOf } from '../outline.ts';
import { correctedDay, isDateLine, publishedDay } from '../published.ts';
import { shownTextOf } from '../shown-title.ts';
import { isMarkedAsTitle, isNamedAsExtra, withoutDate } from './headlines.ts';

/** CSS selectors from a profile, for a site that is not TYPO3 or has its own template. */
export interface NewsSelectors {
  item?: string;
  title?: string;
  date?: string;
  teaser?: string;
  article?: string;
}

/** Tried in order, so that a page's main list wins over a short one in its sidebar. */
const ITEM_SELECTORS = [
  '.news-list-item',
  '.news-list-view .article, .news-list-view article, .news [class*=articletype-]',
  '.news-latest-item',
  '.news-list-view [itemtype$=Article], .news-list-view .news-item, .news-list .news-item, .news-list article, .news-list .article',
];
const EMPTY_LIST = '.no-news-found, .news-list-view:not(:has(a)), .news-list-container:not(:has(a))';

/** An item's title. A site may set category and date as headings too, or give the title only a class. */
function likeliestHeading(item: Element): Element | undefined {
  const isLink = ({ name }: Element): boolean => name === 'a';
  const isLinked = (element: Element): boolean =>
    Boolean(closest(element, isLink)) || elementsIn([element]).some(isLink);
  const penalty = (element: Element): number =>
    (isHeading(element) ? Number(element.name[1]) : 30) +
    (isNamedAsExtra(element) ? 50 : 0) +
    (isLinked(element) ? 0 : 10);
  return elementsIn(item.children)
    .filter(
      (element) =>
        isHeading(element) ||
        (isMarkedAsTitle(element) && isLinked(element) && !elementsIn(element.children).some(isMarkedAsTitle)),
    )
    .filter((element) => textOf(element) && !isDateLine(textOf(element)))
    .sort((a, b) => penalty(a) - penalty(b))[0];
}

/** An item often links three times: from its image, its heading and "mehr". */
function findHeadline(
  page: HtmlPage,
  item: Element,
  selector = '[itemprop=headline]',
): { headline?: Element; url: URL | null } {
  const { $ } = page;
  const links = linksIn(page, item);
  const wrappingUrl = webUrl($(item).closest('a').attr('href'), page.base);
  const isWorded = ({ element }: Link): boolean => textOf(element) !== '' && !isMoreLink(textOf(element));
  const heading = $(item).find(selector)[0] ?? likeliestHeading(item);
  if (!heading) {
    // A category's link is short. A teaser may be a longer link than the title, but comes after it.
    const worded = links.filter(isWorded);
    const [longest] = worded.toSorted((a, b) => textOf(b.element).length - textOf(a.element).length);
    const link = worded.find(({ url }) => url.href === longest?.url.href);
    return { headline: link?.element, url: link?.url ?? null };
  }
  const inside = linksIn(page, heading).find(isWorded);
  const around = links.find(({ element }) => element === heading || $.contains(element, heading));
  const more = links.find(({ element }) => isMoreLink(textOf(element)));
  return {
    headline: inside?.element ?? heading,
    url: (inside ?? around)?.url ?? wrappingUrl ?? (more ?? links[0])?.url ?? null,
  };
}

function readItem(page: HtmlPage, item: Element, selectors: NewsSelectors): ListedItem[] {
  const { $ } = page;
  const { headline, url } = findHeadline(page, item, selectors.title);
  const isExtra = (element: Element): boolean =>
    $(element).is('time, [class*=-date], [class*=morelink], [class*=category]') ||
    (element.name === 'a' && isMoreLink(textOf(element)));
  const isBesideTitle = (element: Element): boolean =>
    element !== headline && (isExtra(element) || isNamedAsExtra(element));
  const written = textOf(headline, isBesideTitle);
  if (!written) return [];
  const shown = shownTextOf(headline, isBesideTitle);
  const date = (selectors.date && findDay(textOf($(item).find(selectors.date)[0]))) || publishedDay([item], headline);
  // Where an item has a date of its own, one in its title is that of an event.
  const title = date ? written : withoutDate(written);
  const identity = { title, date: date ?? findDay(written.replace(title, ' ')) };
  const teasers = [
    ...$(item).find(selectors.teaser ?? '[itemprop=description], .teaser-text, [class*=subheader]'),
    ...$(item).find('p'),
  ];
  const teaser = teasers
    .map((element) => validTextOf(element, isExtra))
    .find((text) => text && text !== validTextOf(headline, isBesideTitle));
  return [
    {
      title: date ? shown : withoutDate(shown),
      url: url?.href ?? null,
      date: correctedDay(identity.date, [item], headline),
      teaser: shorten(teaser ?? ''),
      identity,
      body: null,
    },
  ];
}

/** Null where the page has no such list. */
export function readMarkedList(
  page: HtmlPage,
  selectors: NewsSelectors,
  counts: (item: Element) => boolean = () => true,
): PageList | null {
  for (const selector of selectors.item ? [selectors.item] : ITEM_SELECTORS) {
    const marked = new Set(page.$(selector).toArray() as Element[]);
    const elements = [...marked].filter(
      (item) => !closest(parentOf(item), (outer) => marked.has(outer)) && counts(item),
    );
    requireAtMost(MAX_LISTED_ITEMS, 'items', elements.length);
    const items = elements.flatMap((item) => readItem(page, item, selectors));
    if (items.length > 0) return { items, elements };
  }
  return null;
}

export function saysListIsEmpty({ $, lacksEnd }: HtmlPage): boolean {
  return !lacksEnd && $(EMPTY_LIST).length > 0;
}
