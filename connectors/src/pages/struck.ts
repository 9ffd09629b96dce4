// Struck-out text is no longer valid. It is shown as such, or left out where only plain text can be shown.
import { type AnyNode, Element, isTag, isText, type ParentNode } from 'domhandler';
import { linesOf } from './html.ts';
import { LINE_THROUGH } from './struck-styles.ts';

const STRIKE_TAG = /^(s|del|strike)$/;
/** Linked style sheets are not fetched, but Bootstrap, Tailwind and text editors name their class for what it does. */
const STRIKE_CLASS = /(^|\s)((text-(decoration-)?)?line-?through|(text-)?strike(-?through)?|durchgestrichen)(\s|$)/i;

export function isStruck({ name, attribs }: Element): boolean {
  return STRIKE_TAG.test(name) || LINE_THROUGH.test(attribs.style ?? '') || STRIKE_CLASS.test(attribs.class ?? '');
}

/** The line runs through all that a struck element holds, such as each cell of a row. */
export function isInStruck(node: AnyNode): boolean {
  return (isTag(node) && isStruck(node)) || (node.parent !== null && isInStruck(node.parent));
}

/** Like `linesOf`, but only the words that are not struck out. */
export function validLinesOf(node: AnyNode | undefined, skip?: (element: Element) => boolean): string[] {
  return !node || isInStruck(node) ? [] : linesOf(node, (element) => isStruck(element) || Boolean(skip?.(element)));
}

export function validTextOf(node: AnyNode | undefined, skip?: (element: Element) => boolean): string {
  return validLinesOf(node, skip).join(' ');
}

/** Whether plain text has markup left in it that strikes words out. A text about "the <del> tag" does not close it. */
export function hasStrikeTags(text: string): boolean {
  const hasStrikeStyle = /<\w+ [^<>]{0,200}line-through/i.test(text) && /<\/\w+>/.test(text);
  return hasStrikeStyle || (/<(s|del|strike)[\s>]/i.test(text) && /<\/(s|del|strike)>/i.test(text));
}

/** Puts each piece of struck-out text in an `s` of its own, since a link, a row or several blocks may be struck. */
export function markStruck(parent: ParentNode, isWithin = false): void {
  parent.children = parent.children.map((node) => {
    if (isTag(node)) {
      markStruck(node, isWithin || isStruck(node));
      if (STRIKE_TAG.test(node.name)) node.name = 'span';
    }
    if (!isWithin || !isText(node) || !node.data.trim()) return node;
    const mark = new Element('s', {}, [node]);
    mark.parent = parent;
    node.parent = mark;
    return mark;
  });
}
