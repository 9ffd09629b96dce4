// Reads an article's page: finds the headline, removes the site's boilerplate, then reads the date and the text.
import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import { type Element, isTag } from 'domhandler';
import { type HtmlPage, textOf } from '../../pages/html.ts';
import { unexpectedPage } from '../../pages/page-state.ts';
import { dayInTitle, shownHeadlineText, withoutOwnDate } from '../list/headlines.ts';
import { findRepeatedLinks, type RepeatedLinks } from '../list/repeated-links.ts';
import { declaresArticle, readMetadata, TYPO3_ARTICLE } from '../metadata.ts';
import {
  classAndId,
  closest,
  detach,
  elementsIn,
  isContent,
  isHeading,
  Outline,
  siblingsOutwards,
} from '../outline.ts';
import { correctedDay, dayInAddress, publishedDay } from '../published.ts';
import { type CleanBody, sanitise } from '../sanitise.ts';
import { openAccordions } from './accordions.ts';
import { dateLines, dayNear } from './article-date.ts';
import { findArticleHeadline, statedTitle } from './article-headline.ts';
import { findLeftovers, findOtherContent } from './boilerplate.ts';
import { extractBody } from './extract.ts';
import { findMarkedText, isWholeText, leadAbove } from './marked-text.ts';
import { ERROR_PHRASES, ERROR_TITLES, ERROR_WORDS } from './words.ts';

export interface ParsedArticle extends CleanBody {
  title: string;
  date: string | null;
  /** Words of the headline are struck out. A feed's title has often lost the tags that say so. */
  isTitleCorrected?: true;
}

/** These three lengths count letters of running text. */
const SHORTEST_TEXT_LETTERS = 40;
const SHORTEST_UNDATED_TEXT_LETTERS = 150;
const LONGEST_LEAD_LETTERS = 400;
const MOST_TEASERS = 4;
const LEAD_OR_CAPTION = /teaser|lead|intro|subheader|caption|copyright|credit|news-(single-)?img/;

/** "Seite nicht gefunden", "Fehler 404" or "404 | Hochschule", but not "500 neue Studierende". */
function isErrorTitle(title: string): boolean {
  const isErrorName = (text: string): boolean => ERROR_TITLES.matches(text.replace(/(?<!\W)\W+$/, ''));
  const [, before, after = ''] = /^(.*?)\b(?:40[34]|50[023])\b(.*)$/.exec(title) ?? [];
  const opensWithStatus = before !== undefined && (!before || isErrorName(before)) && /^(\W*$|\s*[-–:|])/.test(after);
  return opensWithStatus || ERROR_WORDS.matches(after) || isErrorName(title) || ERROR_PHRASES.matches(title);
}

function findFirstWithText({ $ }: HtmlPage, selectors: string[]): Element | undefined {
  return selectors.flatMap((selector) => $(selector).toArray() as Element[]).find((element) => textOf(element));
}

/** Whether the element has running text that is neither a lead nor a picture's credit. */
function hasBody(element: Element, outline: Outline): boolean {
  const isAside = (inner: Element): boolean =>
    LEAD_OR_CAPTION.test(classAndId(inner)) && outline.of(inner).letters < 500 && inner !== element;
  const asides = elementsIn([element], isAside).flatMap(({ children }) =>
    children.filter((child) => isTag(child) && isAside(child)),
  );
  return outline.of(element).prose - sumOf(asides, (aside) => outline.of(aside).prose) >= SHORTEST_TEXT_LETTERS;
}

/** Whether an `article` element holds only title and lead, while a longer text with no heading follows it. */
function isOnlyHead(element: Element, outline: Outline): boolean {
  const { prose } = outline.of(element);
  const next = siblingsOutwards(element, 'next', element.parent).find((node) => outline.of(node).letters > 0);
  if (element.name !== 'article' || prose > LONGEST_LEAD_LETTERS || !next || outline.of(next).prose <= prose)
    return false;
  return !elementsIn([next]).some(
    (inner) => isHeading(inner) && outline.of(inner).offset < outline.of(next).offset + 50,
  );
}

/**
 * Whether the list outweighs the page's own text. `whole` is the page before, and `rest` after, teasers were
 * removed.
 */
function isOnlyList(
  { nodes, items, isInSidebar }: RepeatedLinks,
  scope: Element,
  whole: Outline,
  rest: Outline,
): boolean {
  const proseOf = (outline: Outline): number =>
    sumOf(nodes, (node) => (isTag(node) && outline.contains(scope, node) ? outline.of(node).prose : 0));
  const own = rest.of(scope).prose - proseOf(rest);
  return proseOf(items.length > MOST_TEASERS && !isInSidebar ? whole : rest) > own;
}

/** The part of the page in which the text must be. */
function findScope(start: Element, marked: Element | undefined, outline: Outline): Element {
  const holdsText = (element: Element): boolean =>
    isContent(element) && hasBody(element, outline) && !isOnlyHead(element, outline);
  const around = closest(start, (element) => element.name === 'body' || holdsText(element)) ?? start;
  // Some templates mark only the headline, and have the text beside it.
  return marked && (hasBody(marked, outline) || !hasBody(around, outline)) ? marked : around;
}

function shareWords(one: string, other: string): boolean {
  const words = new Set(one.toLowerCase().match(/\p{L}{5,}/gu));
  return one === other || (other.toLowerCase().match(/\p{L}{5,}/gu) ?? []).some((word) => words.has(word));
}

/** `selector` is the profile's for the article, and `listedTitle` what the list called it. */
export function parseArticle(page: HtmlPage, selector?: string, listedTitle?: string): ParsedArticle {
  openAccordions(page);
  const metadata = readMetadata(page);
  const marked = findFirstWithText(page, selector ? [selector] : TYPO3_ARTICLE);
  const isDeclared = marked !== undefined || declaresArticle(page);
  const whole = new Outline(page);
  const headline = findArticleHeadline(page, whole, { metadata, listedTitle, marked });
  const title = headline?.title ?? (statedTitle(metadata) || listedTitle);
  const start =
    headline?.element ?? marked ?? findFirstWithText(page, ['[itemprop=articleBody]', 'main', 'article', 'body']);
  // The address of a withdrawn article often leads to the list, the home page or "not found".
  const isExpected = listedTitle !== undefined && shareWords(title ?? '', listedTitle);
  const isOtherPage = !isDeclared && !isExpected && (listedTitle !== undefined || isErrorTitle(title ?? ''));
  if (!title || !start || isOtherPage) throw unexpectedPage(page, 'a news article');
  const list = isDeclared || isExpected ? null : findRepeatedLinks(page, whole);

  // Sites make a subheading's id from its words. An id such as "related-work" must not mark it as boilerplate.
  page.$(':is(h2, h3, h4, h5, h6)[id]:not(#comments, #reply-title)').removeAttr('id');
  const text = findMarkedText(page, whole, headline?.element);
  detach(findOtherContent(page, whole, start, text).filter((node) => !(isTag(node) && whole.contains(node, marked))));
  const outline = new Outline(page);
  const scope = (selector && marked) || findScope(start, marked, outline);
  if (page.breaksOff && whole.endsWith(scope))
    throw new AppError('page-not-understood', 'The page is cut off in the middle of the article.');
  if (list && isOnlyList(list, scope, whole, outline)) throw unexpectedPage(page, 'a news article, only a list');

  const isMarked = scope === marked;
  const date =
    (isMarked ? publishedDay([scope], headline?.element) : null) ??
    metadata.published ??
    (headline ? dayNear(headline, scope, outline) : publishedDay([scope])) ??
    dayInAddress(new URL(page.url)) ??
    dayInTitle(title);
  const validDate = correctedDay(date, [scope], headline?.element);
  const shown = headline && shownHeadlineText(headline.element);
  // Text above the headline belongs to the site. Pictures there may belong to the article.
  const above = headline && !isMarked ? siblingsOutwards(headline.element, 'prev', scope) : [];
  const head = headline ? [headline.element, ...above.filter((node) => textOf(node))] : [];
  detach([...head, ...dateLines(date, start, scope, outline), ...findLeftovers(scope, outline, whole)]);
  const rest = new Outline(page);
  const source = isMarked ? scope : text && isWholeText(text, scope, rest) ? text : undefined;

  // Every page has a heading and some words. The fewer signs of an article it has, the longer its text must be.
  const shortest =
    isDeclared || (source && date) ? 0 : date || isExpected ? SHORTEST_TEXT_LETTERS : SHORTEST_UNDATED_TEXT_LETTERS;
  const body = source
    ? sanitise(page.$.html([...leadAbove(source, headline?.element, outline, rest), ...source.children]), page.base)
    : extractBody(page, scope);
  if ((!body.text && body.imageUrls.length === 0) || rest.of(scope).prose < shortest)
    throw unexpectedPage(page, 'the title and text of an article');
  return {
    title: withoutOwnDate(validDate, shown || title),
    date: validDate,
    ...(shown && { isTitleCorrected: true }),
    ...body,
  };
}
