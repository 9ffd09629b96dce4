// Picks an article's headline from a page's headings, which also name the site, its sections and other articles.
import type { Element } from 'domhandler';
import { type HtmlPage, textOf } from '../../pages/html.ts';
import { headlineText, isMarkedAsTitle, linkTarget, withoutDate } from '../list/headlines.ts';
import type { Metadata } from '../metadata.ts';
import { classAndId, closest, elementsIn, isContent, isHeading, type Outline } from '../outline.ts';
import { isDateLine } from '../published.ts';
import { INSTITUTIONS, SECTION_NAMES, TEASER_HEADINGS, WORDS_WITHIN_NAMES } from './words.ts';

export interface ArticleHeadline {
  element: Element;
  /** It still includes any date that opens or ends it. */
  title: string;
}

const SEPARATOR = /\s+(?:[|–—·•»:-]|::)\s+|:\s+/;
const SITE_NAME = /(^|\s)(site-?(title|name|branding)|logo|brand|navbar-brand)(\s|$)/;

export const isTeaserHeading = (text: string): boolean => TEASER_HEADINGS.matches(text.replace(/(?<!\W)\W+$/, ''));

/** "Fakultät für Physik", but not "Hochschule feiert Jubiläum". */
function isCampusName(text: string): boolean {
  const words = text.split(' ');
  const isInstitution = (word: string): boolean => {
    const match = INSTITUTIONS.find(word);
    return match?.meaning === 'ending' || match?.before === '';
  };
  return (
    words.slice(0, 2).some(isInstitution) &&
    !/[:!?\d]/.test(text) &&
    words.slice(1).every((word) => !/^\p{Ll}/u.test(word) || WORDS_WITHIN_NAMES.matches(word))
  );
}

const comparable = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Each run of a title's parts, since any may be the headline: "Wahl | HSB" gives "wahl", "wahlhsb" and "hsb". */
function titleVariants(title: string): string[] {
  const parts = title.split(SEPARATOR).slice(0, 8).map(comparable);
  return parts.flatMap((_, from) =>
    parts.slice(from).map((_part, count) => parts.slice(from, from + count + 1).join('')),
  );
}

/** The title in the page's metadata, without the site's name. */
export function statedTitle({ titles, siteName }: Metadata): string {
  const isOwn = (part: string): boolean => part !== siteName && !SECTION_NAMES.matches(part) && !isCampusName(part);
  return (
    titles
      .map((title) =>
        title
          .split(/\s+(?:[|–—·•»-]|::)\s+/)
          .filter(isOwn)
          .join(' – '),
      )
      .find(Boolean) ?? ''
  );
}

/** Whether an element is or holds a link to another page, which an article's own headline does not. */
export function linksElsewhere(page: HtmlPage, element: Element, outline: Outline): boolean {
  const isOutward = (link: Element): boolean =>
    link.name === 'a' &&
    outline.of(link).letters * 2 > outline.of(element).letters &&
    !/bookmark/.test(link.attribs.rel ?? '') &&
    linkTarget(page, link) !== null;
  return closest(element, isOutward) !== undefined || elementsIn(element.children).some(isOutward);
}

interface Clues {
  metadata: Metadata;
  /** What the list called the article. */
  listedTitle?: string;
  /** The element that TYPO3 or the profile marks as the article. */
  marked?: Element;
}

/** Each heading gains or loses points by the `signs` below, and the best one above zero wins. */
export function findArticleHeadline(page: HtmlPage, outline: Outline, clues: Clues): ArticleHeadline | undefined {
  const { metadata, listedTitle, marked } = clues;
  const titles = [listedTitle ?? [], metadata.titles].flat();
  const variants = new Set(titles.flatMap(titleVariants));
  const starts = titles
    .map((title) => comparable(title.split(SEPARATOR)[0] ?? ''))
    .filter(({ length }) => length >= 20);
  const opensPost = (heading: Element | undefined, above: Element): boolean => {
    if (!heading || !isHeading(heading)) return false;
    const content = closest(heading, isContent);
    return (
      variants.has(comparable(textOf(heading))) ||
      (content !== undefined && !outline.contains(content, above) && titles.every((title) => !SEPARATOR.test(title)))
    );
  };
  const candidates = outline.elements.flatMap((element, index) => {
    const { letters, last } = outline.of(element);
    const isBold = /^(b|strong)$/.test(element.name);
    if (letters === 0 || letters > 300 || !(isMarkedAsTitle(element) || isBold)) return [];
    if (!isHeading(element) && elementsIn(element.children).some(isHeading)) return [];
    const written = headlineText(element);
    const whole = withoutDate(written);
    // A subtitle may share the heading with the title.
    const parts = [
      written,
      whole,
      textOf(element, (inner) => inner !== element),
      ...elementsIn(element.children).map((part) => textOf(part)),
    ];
    const stated = parts.find(
      (text) => variants.has(comparable(text)) && text.length * 4 > whole.length && /\p{L}/u.test(text),
    );
    const title = stated ?? whole;
    const isStated = stated !== undefined || starts.some((start) => comparable(whole).startsWith(start));
    if (!title || isDateLine(title) || (!isStated && isBold)) return [];
    const next = outline.elements.slice(last + 1, index + 60);
    const untilHeading = next.findIndex((other) => isHeading(other) && other.name <= element.name);
    const isMarked = marked !== undefined && outline.contains(marked, element);
    const isInContent = closest(element, ({ name }) => name === 'main' || name === 'article') !== undefined;
    const follower = next.find((other) => isHeading(other) || (other.name === 'p' && outline.of(other).prose > 0));
    // A blog's name is in its pages' titles too. It is short, and the post's own heading comes before any text.
    const isBlogName =
      !isMarked &&
      !isInContent &&
      title !== listedTitle &&
      title.split(' ').length <= 2 &&
      opensPost(follower, element);
    const signs: [boolean, number][] = [
      [isStated, 6],
      [listedTitle !== undefined && [title, whole].map(comparable).includes(comparable(listedTitle)), 3],
      [isMarked, 4],
      [element.name === 'h1', 2.5],
      [element.name === 'h2', 1],
      [!isHeading(element), -1.5],
      [/headline/.test(element.attribs.itemprop ?? '') || /entry-title|firstheading/.test(classAndId(element)), 1],
      [isInContent, 1],
      [next.slice(0, untilHeading < 0 ? undefined : untilHeading).some((other) => outline.of(other).prose > 50), 2],
      [linksElsewhere(page, element, outline), isStated ? -4 : -7],
      [closest(element, (outer) => outline.isMenu(outer) || outline.isSidebar(outer)) !== undefined, -7],
      [SECTION_NAMES.matches(title) || title === metadata.siteName || SITE_NAME.test(classAndId(element)), -10],
      [isBlogName || isCampusName(title) || isTeaserHeading(title), -8],
    ];
    const score = signs.reduce((sum, [applies, points]) => sum + (applies ? points : 0), 0);
    return [{ element, title: title === whole ? written : title, score }];
  });
  return candidates.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
}
