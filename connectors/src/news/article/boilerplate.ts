// Finds the boilerplate around and inside an article: menus, sidebars, comments, teasers and share buttons.
import { type AnyNode, type Element, isTag } from 'domhandler';
import { type HtmlPage, textOf } from '../../pages/html.ts';
import { isMarkedAsTitle } from '../list/headlines.ts';
import {
  classAndId,
  closest,
  elementsIn,
  isHeading,
  type Outline,
  parentOf,
  siblingsOutwards,
  widen,
} from '../outline.ts';
import { publishedDay } from '../published.ts';
import { isTeaserHeading, linksElsewhere } from './article-headline.ts';

const OTHER_CONTENT =
  /related|(^|\s)comments?(-area|-list|-respond)?(\s|$)|cookie|consent|reply-title|post-navigation|prev-?next/;
const ATTACHMENTS = /related-(files|downloads|documents)|news-related-links/;
const LEFTOVER_NAME =
  /backlink|news-(single|list)-category|timedata|news-list-date|sharing|share-|shariff|social-?(media|icons|links)|addtoany|sharedaddy|author-?(box|bio)|(post|entry)-(tags|views)|printfriendly|(^|\s)(share|footer|(entry|post)-meta|sr-only|visually-?hidden|screen-reader-text)(\s|$)|breadcrumb|wp-block-file__button/;
const LONGEST_TEASER_LETTERS = 600;

/** A linked heading directly above running text, with no box of its own, is a subheading and not a teaser. */
function isSubheading({ $ }: HtmlPage, card: Element, outline: Outline): boolean {
  const next = $(card).next()[0];
  return isHeading(card) && next?.name === 'p' && outline.of(next).prose > 0;
}

/** A teaser opens with a headline that links elsewhere. A single one may be part of the text, so two are needed. */
function findTeasers(page: HtmlPage, outline: Outline, headline: Element | undefined, text?: Element): Element[] {
  const cards = outline.elements
    .filter(
      (element) => isMarkedAsTitle(element) && outline.of(element).letters > 0 && outline.of(element).letters < 300,
    )
    .filter((element) => !outline.contains(element, headline) && linksElsewhere(page, element, outline))
    .map((element) =>
      widen(element, (parent) => {
        const { letters, offset } = outline.of(parent);
        return (
          letters < LONGEST_TEASER_LETTERS &&
          outline.of(element).offset - offset < 50 &&
          !outline.contains(parent, headline)
        );
      }),
    )
    .filter((card) =>
      text && outline.contains(text, card) ? publishedDay([card]) : !isSubheading(page, card, outline),
    );
  return cards.length >= 2 ? cards : [];
}

/** TYPO3 keeps an article's files and links in one box with related news. Only the related news are removed. */
function withoutAttachments(box: Element): AnyNode[] {
  const isAttached = (element: Element): boolean => ATTACHMENTS.test(classAndId(element));
  if (closest(box, isAttached)) return [];
  const others = box.children.filter((child) => !(isTag(child) && isAttached(child)));
  return others.length < box.children.length ? others : [box];
}

/**
 * Menus, sidebars and teasers. They are removed before the date is read, since they have dates of their own.
 * In the element that is marked as the `text`, a box or a linked heading is the author's.
 */
export function findOtherContent(page: HtmlPage, outline: Outline, headline?: Element, text?: Element): AnyNode[] {
  const isOwnBox = (element: Element): boolean =>
    element.name === 'aside' &&
    text !== undefined &&
    outline.contains(text, element) &&
    !/sidebar|widget|newsletter/.test(classAndId(element));
  const isOwnFooter = (element: Element): boolean =>
    /footer/.test(element.name + classAndId(element)) &&
    closest(element, (outer) => /article|news-single/.test(outer.name + classAndId(outer)) && outer.name !== 'body') !==
      undefined;
  const isOther = (element: Element): boolean =>
    !outline.contains(element, headline) &&
    (outline.isMenu(element) ||
      (outline.isSidebar(element) && !isOwnFooter(element) && !isOwnBox(element)) ||
      OTHER_CONTENT.test(classAndId(element)));
  const lists = outline.elements
    .filter((element) => isHeading(element) && outline.of(element).letters < 50 && isTeaserHeading(textOf(element)))
    .map((heading) => widen(heading, (parent) => outline.of(parent).letters === outline.of(heading).letters))
    .filter(
      (start) =>
        outline.of(start).first > outline.of(headline).first || !outline.contains(parentOf(start) ?? start, headline),
    )
    .slice(0, 10);
  return [
    ...outline.elements.filter(isOther).flatMap(withoutAttachments),
    ...findTeasers(page, outline, headline, text),
    ...lists.flatMap((start) => [start, ...siblingsOutwards(start, 'next', start.parent)]),
  ];
}

/**
 * What is removed after the date was read: share buttons, links back, tags, and a last heading whose teasers are gone.
 * `whole` is the page before the teasers were removed.
 */
export function findLeftovers(scope: Element, outline: Outline, whole: Outline): Element[] {
  const { prose } = outline.of(scope);
  const endOf = (element: Element, within: Outline): number => within.of(element).offset + within.of(element).letters;
  const hasLostSection = (heading: Element): boolean => {
    const header = widen(heading, (parent) => whole.of(parent).letters === whole.of(heading).letters);
    // A heading with a number, such as a day or a room, is information even with nothing below it.
    return endOf(parentOf(header) ?? header, whole) > endOf(heading, whole) && !/\d/.test(textOf(heading));
  };
  const isLeftover = (element: Element): boolean =>
    /^(form|footer)$/.test(element.name) ||
    LEFTOVER_NAME.test(classAndId(element)) ||
    (isHeading(element) && prose > 0 && endOf(element, outline) === endOf(scope, outline) && hasLostSection(element));
  return elementsIn(scope.children).filter(
    (element) => isLeftover(element) && outline.of(element).prose <= Math.max(prose / 2, 60),
  );
}
