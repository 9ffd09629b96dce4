// Parses a page, and reads its visible text and its links.
import type { CheerioAPI } from 'cheerio';
import { type AnyNode, type Element, hasChildren, isTag, isText, type ParentNode, type Text } from 'domhandler';
import type { Page } from '../http/transport.ts';
import { loadHtml } from './load.ts';
import { inlineStruckStyles } from './struck-styles.ts';
import { tidy } from './text.ts';

export interface HtmlPage {
  $: CheerioAPI;
  /** The page as it came, for a report. */
  source: Page;
  url: string;
  /** What relative links start from. */
  base: string;
  refresh?: Page['refresh'];
  /** The text ends inside a table, so rows may be missing though all that is there can be read. */
  isCutOff: boolean;
  /** The page has no `</body>`. Sloppy pages lack it too, so this only makes an empty list count as an error. */
  lacksEnd: boolean;
  /** The page has no `</body>` and leaves a block such as a `div` open too, so it was most likely cut off. */
  breaksOff: boolean;
}

export interface Link {
  url: URL;
  element: Element;
}

export const BLOCK_TAG = /^(br|hr|p|div|li|dt|dd|tr|td|th|h[1-6]|table|ul|ol|blockquote|figcaption|section|option)$/;
const UNSEEN_TAG = /^(script|style|noscript|template|head|logout)$/;

export const hasClass = ({ attribs }: Element, name: string): boolean =>
  (attribs.class ?? '').split(/\s+/).includes(name);

/** A sloppy page may leave a table open, but it still ends its body. */
function endsInside(text: string, tagNames: string): boolean {
  const marks = new RegExp(`</?(${tagNames})\\b|</(body|html)\\b`, 'gi');
  const tags = text.replace(/<!--.*?(-->|$)|<script\b.*?(<\/script|$)/gis, '').match(marks) ?? [];
  const opened = (depth: number, tag: string): number =>
    tag[1] !== '/' ? depth + 1 : /body|html/i.test(tag) ? 0 : Math.max(depth - 1, 0);
  return tags.reduce(opened, 0) > 0;
}

export function readHtml(source: Page): HtmlPage {
  const { text, url, refresh } = source;
  const $ = loadHtml(text);
  if (/line-through/i.test(text)) inlineStruckStyles($);
  const lacksEnd = /<body\b/i.test(text) && !/<\/(body|html)\b/i.test(text);
  return {
    $,
    source,
    url,
    refresh,
    base: webUrl($('base[href]').attr('href'), url)?.href ?? url,
    isCutOff: endsInside(text, 'table'),
    lacksEnd,
    breaksOff: lacksEnd && endsInside(text, 'div|ul|ol|dl|table|main|section|article|a|h[1-6]'),
  };
}

/** Null for anything but an http or https address. */
export function webUrl(href: string | undefined, base: string): URL | null {
  const url = href?.trim() ? URL.parse(href.trim(), base) : null;
  return url && /^https?:$/.test(url.protocol) ? url : null;
}

/** Searches by hand, because cheerio would compile its selector again for each row of a table. */
export function anchorsIn(parent: ParentNode | undefined, found: Element[] = []): Element[] {
  for (const child of parent?.children ?? []) {
    if (!isTag(child)) continue;
    if (child.name === 'a') found.push(child);
    anchorsIn(child, found);
  }
  return found;
}

export function linksIn({ $, base }: HtmlPage, scope?: Element): Link[] {
  return anchorsIn(scope ?? $.root()[0]).flatMap((element) => {
    const url = webUrl(element.attribs.href, base);
    return url ? [{ url, element }] : [];
  });
}

export function isHidden({ name, attribs }: Pick<Element, 'name' | 'attribs'>): boolean {
  return UNSEEN_TAG.test(name) || 'hidden' in attribs || /display\s*:\s*none/i.test(attribs.style ?? '');
}

/** The visible text, one entry per block or line break. It includes struck-out words; `validLinesOf` does not. */
export function linesOf(
  node: AnyNode | undefined,
  skip?: (element: Element) => boolean,
  read = (text: Text): string => text.data,
): string[] {
  const collect = (current: AnyNode): string => {
    if (isText(current)) return read(current).replace(/\n/g, ' ');
    if (!hasChildren(current) || (isTag(current) && (isHidden(current) || skip?.(current)))) return '';
    const inner = current.children.map(collect).join('');
    return isTag(current) && BLOCK_TAG.test(current.name) ? `\n${inner}\n` : inner;
  };
  return node ? collect(node).split('\n').map(tidy).filter(Boolean) : [];
}

export function textOf(node: AnyNode | undefined, skip?: (element: Element) => boolean): string {
  return linesOf(node, skip).join(' ');
}

export function pageText({ $ }: HtmlPage): string {
  return textOf($('body')[0]);
}

/** `base` with its query replaced. */
export function withQuery(base: string, query: string): string {
  const url = new URL(base);
  url.search = query;
  url.hash = '';
  return url.href;
}
