// Helpers to walk a page, and `Outline`, which measures the place and the amount of text of each element in one pass.
import { type AnyNode, type Element, hasChildren, isTag, isText, type Text } from 'domhandler';
import { type HtmlPage, isHidden } from '../pages/html.ts';

interface Extent {
  /** Its own number among the visible elements, and that of its last descendant. */
  first: number;
  last: number;
  /** How many letters of the page stand before it. */
  offset: number;
  letters: number;
  /** How many of its letters are running text, which excludes links, headings and short lines. */
  prose: number;
}

const UNSEEN: Extent = { first: -1, last: -2, offset: 0, letters: 0, prose: 0 };
const SHORTEST_PROSE_CHARS = 25;
const LABEL_TAG = /^(a|h\d|figcaption|select|button)$/;
export const INLINE_TAG =
  /^(a|b|strong|i|em|u|s|del|ins|strike|mark|span|font|small|big|su[bp]|abbr|code|q|time|nobr|wbr)$/;
const MENU_NAME = /(^|\s)(navigation|contentinfo|menu|menubar|navi?|breadcrumbs?|pagination|pager)(\s|$)/;
const SIDEBAR_NAME =
  /(^|\s)(complementary|sidebar|side-?bar-\S+|marginal\w*|secondary|widget-area|(site-|page-)?foot(er)?|footer-\S+|fuss(zeile)?)(\s|$)/;

export const isHeading = ({ name }: Element): boolean => /^h[1-6]$/.test(name);

export const parentOf = ({ parent }: AnyNode): Element | undefined => (parent && isTag(parent) ? parent : undefined);

/** Whether the element is marked as the page's main content. */
export function isContent({ name, attribs }: Element): boolean {
  return (
    /^(article|main)$/.test(name) ||
    attribs.role === 'main' ||
    /^((main-?)?content|main|inhalt)$/i.test(attribs.id ?? '')
  );
}

/** An element's class, id and role as one text. Classes such as `category-events` or `has-sidebar` are left out. */
export function classAndId({ attribs }: Element): string {
  return `${attribs.class ?? ''} ${attribs.id ?? ''} ${attribs.role ?? ''}`
    .replace(/(?<!\S)(category|tag)-\S+|(?<![^\s_-])(has|with|without|no)-\S+/g, '')
    .toLowerCase();
}

/** The visible elements in and below `nodes`, in page order. */
export function elementsIn(nodes: AnyNode[], skip?: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  const visit = (node: AnyNode): void => {
    if (!isTag(node) || isHidden(node) || skip?.(node)) return;
    found.push(node);
    node.children.forEach(visit);
  };
  nodes.forEach(visit);
  return found;
}

/** The element itself or the nearest one around it that passes the test. */
export function closest(start: Element | undefined, test: (element: Element) => boolean): Element | undefined {
  let element = start;
  while (element && !test(element)) element = parentOf(element);
  return element;
}

/** Climbs from `start` for as long as the parent passes the test, and returns the element where it stops. */
export function widen(start: Element, test: (parent: Element) => boolean): Element {
  const parent = parentOf(start);
  return parent && test(parent) ? widen(parent, test) : start;
}

/** All that stands before or after `start` within `outer`: its siblings on that side, then its parent's, and so on. */
export function siblingsOutwards(start: AnyNode, side: 'prev' | 'next', outer: AnyNode | null): AnyNode[] {
  const found: AnyNode[] = [];
  for (let inner: AnyNode | null = start; inner && inner !== outer; inner = inner.parent) {
    for (let node = inner[side]; node; node = node[side]) found.push(node);
  }
  return found;
}

/** Takes nodes out of the tree, in one step for each parent however many children it loses. */
export function detach(nodes: AnyNode[]): void {
  const leaving = new Set(nodes);
  for (const parent of new Set(nodes.flatMap((node) => node.parent ?? []))) {
    parent.children = parent.children.filter((child) => !leaving.has(child));
    parent.children.forEach((child, index, siblings) => {
      child.prev = siblings[index - 1] ?? null;
      child.next = siblings[index + 1] ?? null;
    });
  }
}

/** The text nodes of all lines that are long enough to be running text. */
function proseIn(root: AnyNode): Set<AnyNode> {
  const prose = new Set<AnyNode>();
  let line: Text[] = [];
  const endLine = (): void => {
    const written = line.map(({ data }) => data).join('');
    // The bars and commas between links do not add up to a sentence.
    const filler = line.length > 1 ? /[\s|,·•/›»>–-]+/g : /\s+/g;
    if (written.replace(filler, '').length >= SHORTEST_PROSE_CHARS) for (const piece of line) prose.add(piece);
    line = [];
  };
  const visit = (node: AnyNode): void => {
    if (isText(node)) line.push(node);
    if (!hasChildren(node) || (isTag(node) && isHidden(node))) return;
    const name = isTag(node) ? node.name : '';
    const isBlock = !INLINE_TAG.test(name);
    if (isBlock) endLine();
    if (!LABEL_TAG.test(name)) node.children.forEach(visit);
    if (isBlock) endLine();
  };
  visit(root);
  return prose;
}

export class Outline {
  readonly elements: Element[] = [];
  private readonly extents = new Map<AnyNode, Extent>();

  constructor({ $ }: HtmlPage) {
    let letters = 0;
    let prose = 0;
    const visit = (node: AnyNode, running: Set<AnyNode>): void => {
      if (isText(node)) {
        const length = node.data.replace(/\s+/g, '').length;
        letters += length;
        if (running.has(node)) prose += length;
      }
      if (!hasChildren(node) || (isTag(node) && isHidden(node))) return;
      const before = { first: this.elements.length, offset: letters, prose };
      if (isTag(node)) this.elements.push(node);
      for (const child of node.children) visit(child, running);
      const last = this.elements.length - 1;
      this.extents.set(node, { ...before, last, letters: letters - before.offset, prose: prose - before.prose });
    };
    for (const root of $.root()) visit(root, proseIn(root));
  }

  /** The node's place and size. A hidden or removed node has the size 0. */
  of(node: AnyNode | undefined): Extent {
    return (node && this.extents.get(node)) ?? UNSEEN;
  }

  get page(): Extent {
    return this.of(this.elements[0]);
  }

  /** Whether no text of the page follows the element. */
  endsWith(element: Element): boolean {
    return this.of(element).offset + this.of(element).letters >= this.page.letters;
  }

  contains(outer: Element, inner: Element | undefined): boolean {
    const { first } = this.of(inner);
    return first >= this.of(outer).first && first <= this.of(outer).last;
  }

  private isNamed(element: Element, name: RegExp): boolean {
    // A wrapper around most of the page may have a class such as `sidebar` only because it has one inside.
    const { letters, prose } = this.of(element);
    const isWrapper = letters * 2 > this.page.letters && prose >= this.page.prose * 0.7 && prose > 0;
    return element.name !== 'body' && !isWrapper && name.test(classAndId(element));
  }

  isMenu(element: Element): boolean {
    return element.name === 'nav' || this.isNamed(element, MENU_NAME);
  }

  /** Footers count as sidebars too. */
  isSidebar(element: Element): boolean {
    return /^(aside|footer)$/.test(element.name) || this.isNamed(element, SIDEBAR_NAME);
  }

  /** The innermost element that holds both. */
  commonAncestor(one: Element, other: Element | undefined): Element {
    return closest(one, (element) => this.contains(element, other)) ?? one;
  }
}
