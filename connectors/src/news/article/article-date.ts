// Finds the date of an article near its headline. Dates further away belong to the text or to other articles.
import type { Day } from '@hftl/shared/time/days';
import { type Element, isTag, isText } from 'domhandler';
import { textOf } from '../../pages/html.ts';
import { closest, elementsIn, type Outline, parentOf, widen } from '../outline.ts';
import { dayInHeadline, isDateLine, publishedDay } from '../published.ts';
import type { ArticleHeadline } from './article-headline.ts';

const LONGEST_BYLINE_LETTERS = 120;

function isInText({ prev, next }: Element): boolean {
  return [prev, next].some((node) => node && isText(node) && node.data.trim());
}

/** Short elements just before or after the headline. */
function bylines(headline: Element, scope: Element, outline: Outline): Element[] {
  const { offset: start, letters: length } = outline.of(headline);
  const isByline = (element: Element): boolean => {
    const { offset, letters } = outline.of(element);
    const gap = offset < start ? start - offset - letters : offset - start - length;
    return letters < LONGEST_BYLINE_LETTERS && gap < 20 && !isInText(element) && !outline.contains(element, headline);
  };
  const found: Element[] = [];
  for (let inner: Element | undefined = headline; inner && inner !== scope; inner = parentOf(inner)) {
    found.push(...(inner.parent?.children.filter(isTag).filter(isByline).slice(0, 50) ?? []));
  }
  return found;
}

/** The date in a line just above the article, or a bare date just below it. */
function dayBeside(article: Element, outline: Outline): Day | null {
  const { letters, first } = outline.of(article);
  const outermost = widen(article, (parent) => outline.of(parent).letters === letters);
  const siblings = outermost.parent?.children.filter(isTag).filter((one) => outline.of(one).letters > 0) ?? [];
  const above = siblings.findLast((one) => outline.of(one).last < first);
  const below = siblings.find((one) => outline.of(one).first > first);
  const lines = [
    above && outline.of(above).letters < 80 && above.name !== 'header' ? above : [],
    below && isDateLine(textOf(below)) && !/^stand/i.test(textOf(below)) ? below : [],
  ];
  return publishedDay(lines.flat());
}

/** The date nearest to the headline, within the element that holds most of the text or right beside it. */
export function dayNear({ element: headline, title }: ArticleHeadline, scope: Element, outline: Outline): Day | null {
  const holdsText = (element: Element): boolean =>
    element === scope || outline.of(element).prose * 2 > outline.of(scope).prose;
  const article = closest(parentOf(headline), holdsText) ?? scope;
  const { offset } = outline.of(headline);
  // What stands well before the headline is a menu or a box of other news.
  const parts = article.children.filter(
    (node) =>
      !isTag(node) || outline.contains(node, headline) || outline.of(node).offset + LONGEST_BYLINE_LETTERS > offset,
  );
  return (
    dayInHeadline(headline, title) ??
    publishedDay(bylines(headline, article, outline)) ??
    publishedDay(parts, headline) ??
    dayBeside(article, outline)
  );
}

/** Elements near the top that only say the date, which the app shows by itself. */
export function dateLines(date: Day | null, start: Element, scope: Element, outline: Outline): Element[] {
  return elementsIn(scope.children).filter((element) => {
    const { letters, offset } = outline.of(element);
    const isNear = letters > 0 && letters < 50 && offset - outline.of(start).offset < 300;
    const isData = isInText(element) || /^(td|th|li|dt|dd)$/.test(element.name);
    return isNear && !isData && isDateLine(textOf(element)) && publishedDay([element]) === date;
  });
}
