// WordPress, Plone and others mark the element that holds an article's text.
// Such text is taken whole, without Readability.
import type { Element } from 'domhandler';
import { BLOCK_TAG, type HtmlPage, textOf } from '../../pages/html.ts';
import { classAndId, closest, elementsIn, isHeading, type Outline } from '../outline.ts';
import { statedDay } from '../published.ts';

const MARKED_TEXT = ['.entry-content, .wp-block-post-content', '#parent-fieldname-text', '[itemprop=articleBody]'];
const LEAD_NAME = /(^|[\s_-])(lead|teaser|intro|subtitle|subheadline|documentdescription)(\s|$)/;
const BYLINE_NAME = /byline|author|avatar|(^|[\s_-])meta(\s|$)/;
/** In letters. */
const SHORTEST_UNNAMED_LEAD_LETTERS = 40;
const LONGEST_HEAD_LETTERS = 800;
const LONGEST_BYLINE_LETTERS = 80;

export const isNamedAsLead = (element: Element): boolean => LEAD_NAME.test(classAndId(element));

/** The marked element. Teasers can have the same class, so it must be the only one and closely follow the headline. */
export function findMarkedText({ $ }: HtmlPage, outline: Outline, headline: Element | undefined): Element | undefined {
  if (!headline) return undefined;
  const { last, offset, letters } = outline.of(headline);
  return MARKED_TEXT.map((selector) => $(selector).toArray() as Element[])
    .flatMap((found) => (found.length === 1 ? found : []))
    .find(
      (text) => outline.of(text).first > last && outline.of(text).offset - offset - letters <= LONGEST_HEAD_LETTERS,
    );
}

/** Whether little running text follows the marked element. Some sites mark only the first of several blocks. */
export function isWholeText(text: Element, scope: Element, outline: Outline): boolean {
  const { last, prose, letters } = outline.of(text);
  const hasMore = (element: Element): boolean =>
    outline.of(element).prose * 4 > prose ||
    (element.name === 'p' && element.parent === text.parent && outline.of(element).prose > 0);
  return (
    letters > 0 &&
    outline.contains(scope, text) &&
    !outline.elements.slice(last + 1, outline.of(scope).last + 1).some(hasMore)
  );
}

/** The lead and pictures between a headline and the marked text. `rest` is the page without its boilerplate. */
export function leadAbove(text: Element, headline: Element | undefined, outline: Outline, rest: Outline): Element[] {
  if (!headline) return [];
  const [from, to] = [outline.of(headline), outline.of(text)];
  if (to.offset - from.offset - from.letters > LONGEST_HEAD_LETTERS) return [];
  const isLead = (element: Element): boolean => {
    const { letters, prose } = rest.of(element);
    if (/^(figure|img)$/.test(element.name) || isHeading(element)) return true;
    if (/^(ul|ol|table)$/.test(element.name)) return prose >= SHORTEST_UNNAMED_LEAD_LETTERS;
    if (!/^(p|div)$/.test(element.name) || letters === 0) return false;
    if (isNamedAsLead(element)) return true;
    return (
      prose >= SHORTEST_UNNAMED_LEAD_LETTERS &&
      !(letters < LONGEST_BYLINE_LETTERS && statedDay(textOf(element))) &&
      !elementsIn(element.children).some(({ name }) => BLOCK_TAG.test(name) && name !== 'br')
    );
  };
  const isByline = (element: Element): boolean =>
    BYLINE_NAME.test(classAndId(element)) && !outline.contains(element, text);
  const lead: Element[] = [];
  for (const element of outline.elements.slice(from.last + 1, Math.max(to.first, 0))) {
    const before = lead.at(-1);
    if (rest.of(element).first < 0 || outline.contains(element, text) || (before && outline.contains(before, element)))
      continue;
    if (isLead(element) && !closest(element, isByline)) lead.push(element);
  }
  return lead;
}
