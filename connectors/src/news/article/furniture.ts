// What stands around and inside an article without being part of it.
import { type AnyNode, type Element, isTag } from 'domhandler';
import { type HtmlPage, textOf } from '../../pages/html.ts';
import { isTitled } from '../list/headlines.ts';
import {
  closest,
  elementsIn,
  isHeading,
  namesOf,
  type Outline,
  parentOf,
  siblingsOutwards,
  widen,
} from '../outline.ts';
import { publishedDay } from '../published.ts';
import { isTeaserHeading, leadsAway } from './article-headline.ts';

const OTHER_CONTENT =
  /related|(^|\s)comments?(-area|-list|-respond)?(\s|$)|cookie|consent|reply-title|post-navigation|prev-?next/;
const ATTACHMENTS = /related-(files|downloads|documents)|news-related-links/;
const TRIMMING =
  /backlink|news-(single|list)-category|timedata|news-list-date|sharing|share-|shariff|social-?(media|icons|links)|addtoany|sharedaddy|author-?(box|bio)|(post|entry)-(tags|views)|printfriendly|(^|\s)(share|footer|(entry|post)-meta|sr-only|visually-?hidden|screen-reader-text)(\s|$)|breadcrumb|wp-block-file__button/;
const LONGEST_TEASER = 600;

/** A linked heading with no box of its own, above running text. */
function isSubheading({ $ }: HtmlPage, card: Element, outline: Outline): boolean {
  const next = $(card).next()[0];
  return isHeading(card) && next?.name === 'p' && outline.of(next).prose > 0;
}

/** A teaser opens with a headline that links elsewhere. One alone may be a part of the text. */
function teasers(page: HtmlPage, outline: Outline, headline: Element | undefined, text?: Element): Element[] {
  const cards = outline.elements
    .filter((element) => isTitled(element) && outline.of(element).letters > 0 && outline.of(element).letters < 300)
    .filter((element) => !outline.holds(element, headline) && leadsAway(page, element, outline))
    .map((element) =>
      widen(element, (parent) => {
        const { letters, offset } = outline.of(parent);
        return letters < LONGEST_TEASER && outline.of(element).offset - offset < 50 && !outline.holds(parent, headline);
      }),
    )
    .filter((card) => (text && outline.holds(text, card) ? publishedDay([card]) : !isSubheading(page, card, outline)));
  return cards.length >= 2 ? cards : [];
}

/** TYPO3 keeps an article's files and links in one box with related news. */
function withoutAttachments(box: Element): AnyNode[] {
  const isAttached = (element: Element): boolean => ATTACHMENTS.test(namesOf(element));
  if (closest(box, isAttached)) return [];
  const others = box.children.filter((child) => !(isTag(child) && isAttached(child)));
  return others.length < box.children.length ? others : [box];
}

/**
 * Menus, margins and teasers. They go before the date is read, since they have dates of their own.
 * In the element that is marked as the `text`, a box or a linked heading is the author's.
 */
export function otherContent(page: HtmlPage, outline: Outline, headline?: Element, text?: Element): AnyNode[] {
  const isOwnBox = (element: Element): boolean =>
    element.name === 'aside' &&
    text !== undefined &&
    outline.holds(text, element) &&
    !/sidebar|widget|newsletter/.test(namesOf(element));
  const isOwnFooter = (element: Element): boolean =>
    /footer/.test(element.name + namesOf(element)) &&
    closest(element, (outer) => /article|news-single/.test(outer.name + namesOf(outer)) && outer.name !== 'body') !==
      undefined;
  const isOther = (element: Element): boolean =>
    !outline.holds(element, headline) &&
    (outline.isMenu(element) ||
      (outline.isMargin(element) && !isOwnFooter(element) && !isOwnBox(element)) ||
      OTHER_CONTENT.test(namesOf(element)));
  const lists = outline.elements
    .filter((element) => isHeading(element) && outline.of(element).letters < 50 && isTeaserHeading(textOf(element)))
    .map((heading) => widen(heading, (parent) => outline.of(parent).letters === outline.of(heading).letters))
    .filter(
      (start) =>
        outline.of(start).first > outline.of(headline).first || !outline.holds(parentOf(start) ?? start, headline),
    )
    .slice(0, 10);
  return [
    ...outline.elements.filter(isOther).flatMap(withoutAttachments),
    ...teasers(page, outline, headline, text),
    ...lists.flatMap((start) => [start, ...siblingsOutwards(start, 'next', start.parent)]),
  ];
}

/** Share buttons, links back, and a last heading whose teasers are gone. `whole` is the page while it had them. */
export function trimmings(scope: Element, outline: Outline, whole: Outline): Element[] {
  const { prose } = outline.of(scope);
  const endOf = (element: Element, within: Outline): number => within.of(element).offset + within.of(element).letters;
  const hasLostSection = (heading: Element): boolean => {
    const header = widen(heading, (parent) => whole.of(parent).letters === whole.of(heading).letters);
    // One that names a day or a room says something by itself.
    return endOf(parentOf(header) ?? header, whole) > endOf(heading, whole) && !/\d/.test(textOf(heading));
  };
  const isTrimming = (element: Element): boolean =>
    /^(form|footer)$/.test(element.name) ||
    TRIMMING.test(namesOf(element)) ||
    (isHeading(element) && prose > 0 && endOf(element, outline) === endOf(scope, outline) && hasLostSection(element));
  return elementsIn(scope.children).filter(
    (element) => isTrimming(element) && outline.of(element).prose <= Math.max(prose / 2, 60),
  );
}
