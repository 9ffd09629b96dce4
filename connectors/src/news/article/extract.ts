/// <reference path="./readability-dom.d.ts" />
// Finds an article's text where the page does not mark it, with Mozilla's Readability.
//
// Readability rewrites what it keeps, and drops buttons, boxes and the styles that strike words out.
// So it is only asked
// where the text starts and ends. All between those two places is then taken from the page itself.
import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import { Readability } from '@mozilla/readability';
import JSDOMParser from '@mozilla/readability/JSDOMParser.js';
import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { type HtmlPage, isHidden, linesOf } from '../../pages/html.ts';
import { isInStruck, isStruck } from '../../pages/struck.ts';
import { classAndId, closest, detach, elementsIn, parentOf, siblingsOutwards } from '../outline.ts';
import { type CleanBody, escapeText, sanitise } from '../sanitise.ts';
import { isNamedAsLead } from './marked-text.ts';

/** The attributes by which Readability judges an element. */
const ATTRIBUTES = ['class', 'id', 'role', 'itemprop', 'href', 'src', 'data-src', 'colspan', 'rowspan'];
const NO_TEXT = /^(svg|math|iframe|object|video|audio|select|textarea|button|input|meta|link|base|source|wbr)$/;
/** Readability would end a paragraph at these tags, because it does not know them. */
const UNKNOWN_INLINE_TAG = /^(s|del|strike|u|ins|tt|big|nobr)$/;
/** Readability's time grows with the number of elements times their depth. */
const MAX_ELEMENTS = 6000;
const MAX_DEPTH = 40;

/** The texts and images that Readability keeps, in page order. Its own small DOM reads only XML, so we write that. */
function findReadableNodes(scope: Element, base: string): AnyNode[] {
  const nodes: AnyNode[] = [];
  const numbered = (node: AnyNode): string => ` data-node="${nodes.push(node) - 1}"`;
  const toXml = (node: AnyNode, depth: number): string => {
    if (isText(node)) return node.data.trim() ? `<span${numbered(node)}>${escapeText(node.data)}</span>` : ' ';
    if (!isTag(node) || isHidden(node)) return '';
    const inner = node.children.map((child) => toXml(child, depth + 1)).join('');
    if (UNKNOWN_INLINE_TAG.test(node.name) || (depth > MAX_DEPTH && node.children.some(isTag))) return inner;
    const name = /^(?!html$|body$|form$)[a-z][a-z0-9]*$/.test(node.name) ? node.name : 'div';
    const attributes = ATTRIBUTES.filter((key) => key in node.attribs && depth > 0)
      .map((key) => ` ${key}="${escapeText(node.attribs[key] ?? '')}"`)
      .join('');
    return `<${name}${attributes}${name === 'img' ? numbered(node) : ''}>${inner}</${name}>`;
  };
  const document = new JSDOMParser().parse(`<html><head><title/></head><body>${toXml(scope, 0)}</body></html>`, base);
  // Campus notices are short. Below this length, Readability tries again and takes in more of the page.
  const html = new Readability(document, { charThreshold: 100, disableJSONLD: true }).parse()?.content ?? '';
  const kept = new Set(html.match(/(?<= data-node=")\d+/g)?.map(Number));
  return nodes.filter((_, index) => kept.has(index));
}

/** Cuts `scope` down to what stands from `first` to `last`, and returns that as HTML. */
function cutBetween({ $ }: HtmlPage, scope: Element, first: AnyNode, last: AnyNode): string {
  const isContainer = (element: Element): boolean =>
    element === scope || (/^(div|section|article|td)$/.test(element.name) && $.contains(element, last));
  const container = closest(parentOf(first), isContainer) ?? scope;
  const outside = [...siblingsOutwards(first, 'prev', container), ...siblingsOutwards(last, 'next', container)];
  // An empty cell stays, or the columns of a table would shift.
  detach(outside.filter((node) => !(isTag(node) && /^t[dh]$/.test(node.name) && linesOf(node).length === 0)));
  return isInStruck(container) ? `<del>${$.html(container)}</del>` : $.html(container);
}

/** The lead and the lines of running text, without captions and without links that stand alone. */
function findParagraphs(scope: Element): string[] {
  const linkTexts = new Set(elementsIn([scope]).flatMap((element) => (element.name === 'a' ? linesOf(element) : [])));
  const isLeftOut = (element: Element): boolean =>
    isStruck(element) || /caption|copyright|credit/.test(element.name + classAndId(element));
  const lead = new Set(linesOf(elementsIn(scope.children).find(isNamedAsLead), isLeftOut).slice(0, 2));
  return linesOf(scope, isLeftOut).filter(
    (line) => (lead.has(line) || (line.length >= 40 && line.split(' ').length >= 7)) && !linkTexts.has(line),
  );
}

/** The article's text within `scope`. This changes the page. */
export function extractBody(page: HtmlPage, scope: Element): CleanBody {
  const { $, base } = page;
  detach(elementsIn(scope.children).filter(({ name }) => NO_TEXT.test(name)));
  if (elementsIn([scope]).length > MAX_ELEMENTS)
    throw new AppError('too-large', `The article has more than ${MAX_ELEMENTS} elements.`);
  const paragraphs = findParagraphs(scope);
  const wholeHtml = $(scope).html() ?? '';
  const [first, ...others] = findReadableNodes(scope, base);
  const html = first ? cutBetween(page, scope, first, others.at(-1) ?? first) : '';

  // Readability picks one block. So it misses a lead above that block, and the rest of a text that is set in many.
  const kept = new Set(sanitise(html, base).text.split('\n'));
  const start = paragraphs.findIndex((line) => kept.has(line));
  const lost = paragraphs.slice(start + 1).filter((line) => !kept.has(line));
  const countLetters = (lines: string[]): number => sumOf(lines, ({ length }) => length);
  const isArticleOnly = /^(article|main)$/.test(scope.name) || scope.attribs.role === 'main';
  if (isArticleOnly && countLetters(lost) * 5 > countLetters(paragraphs)) return sanitise(wholeHtml, base);
  const lead = start < 0 ? paragraphs : paragraphs.slice(0, start);
  return sanitise(lead.map((line) => `<p>${escapeText(line)}</p>`).join('') + html, base);
}
