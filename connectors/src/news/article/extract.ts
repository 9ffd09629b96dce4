/// <reference path="./light-dom.d.ts" />
// Readability on the small DOM that comes with it, which Firefox uses too. That DOM reads only well-formed markup.
import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import { Readability } from '@mozilla/readability';
import JSDOMParser from '@mozilla/readability/JSDOMParser.js';
import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { type HtmlPage, isHidden, linesOf } from '../../pages/html.ts';
import { isInStruck, isStruck, validLinesOf } from '../../pages/struck.ts';
import { elementsIn, namesOf } from '../outline.ts';
import { type CleanBody, escapeText, sanitise } from '../sanitise.ts';
import { isNamedAsLead } from './marked-text.ts';

const ATTRIBUTES = [
  'class',
  'id',
  'role',
  'itemprop',
  'href',
  'src',
  'data-src',
  'alt',
  'width',
  'colspan',
  'rowspan',
  'start',
];
/** Readability ends a paragraph at an inline tag that it does not know. */
const KNOWN_AS = new Map(Object.entries({ s: 'del', strike: 'del', u: 'ins', tt: 'code', big: 'span', nobr: 'span' }));
const NO_TEXT = /^(svg|math|iframe|object|video|audio|select|textarea|button|input|meta|link|base|source|wbr)$/;
/** Readability's time grows with the number of elements times their depth, and faster among siblings. */
const MAX_ELEMENTS = 6000;
const MAX_DEPTH = 40;
/** Unicode reserves this character for a program's own use, so no article holds it. */
const PLACEHOLDER = '\ufdd0';

/** Each of the `spared` blocks is written as a paragraph with only a number, which Readability leaves alone. */
function wellFormed(scope: Element, spared: Element[]): string {
  let elements = 0;
  const write = (node: AnyNode, depth: number): string => {
    // Readability drops styles and rebuilds blocks, so the mark goes on the text itself.
    if (isText(node))
      return isInStruck(node) && node.data.trim() ? `<del>${escapeText(node.data)}</del>` : escapeText(node.data);
    if (!isTag(node) || isHidden(node) || NO_TEXT.test(node.name)) return '';
    if (spared.includes(node)) return `<p>${PLACEHOLDER}${spared.indexOf(node)}</p>`;
    elements += 1;
    if (elements > MAX_ELEMENTS) throw new AppError('too-large', `The article has more than ${MAX_ELEMENTS} elements.`);
    const inner = node.children.map((child) => write(child, depth + 1)).join('');
    if (depth > MAX_DEPTH && node.children.some(isTag)) return inner;
    const name =
      KNOWN_AS.get(node.name) ?? (/^(?!html$|body$|form$)[a-z][a-z0-9]*$/.test(node.name) ? node.name : 'div');
    const attributes = ATTRIBUTES.filter((key) => key in node.attribs && depth > 0)
      .map((key) => ` ${key}="${escapeText(node.attribs[key] ?? '')}"`)
      .join('');
    return /^(br|hr|img)$/.test(name) ? `<${name}${attributes}/>` : `<${name}${attributes}>${inner}</${name}>`;
  };
  return `<html><head><title></title></head><body>${write(scope, 0)}</body></html>`;
}

function extractText({ $, base }: HtmlPage, scope: Element, spared: Element[] = []): string {
  const document = new JSDOMParser().parse(wellFormed(scope, spared), base);
  // Campus notices are short. Below this length Readability tries again and takes more of the page's margins.
  const html = new Readability(document, { charThreshold: 100, disableJSONLD: true }).parse()?.content ?? '';
  return html.replace(new RegExp(`<p>${PLACEHOLDER}(\\d+)</p>`, 'g'), (_, index) =>
    $.html(spared[Number(index)] ?? []),
  );
}

/** The blocks that Readability dropped from between those that it kept, such as a button or a box with the room. */
function droppedBlocks(parent: Element, kept: Set<string>): Element[] {
  const blocks = parent.children.filter(isTag).filter((block) => validLinesOf(block).length > 0);
  const isKept = blocks.map((block) => validLinesOf(block).some((line) => kept.has(line)));
  const [first, last] = [isKept.indexOf(true), isKept.lastIndexOf(true)];
  return blocks.flatMap((block, index) => {
    if (isKept[index]) return droppedBlocks(block, kept);
    return index > first && index < last && /^(div|p|section|ul|ol|table)$/.test(block.name) ? block : [];
  });
}

function extractWholeText(page: HtmlPage, scope: Element): string {
  const html = extractText(page, scope);
  const dropped = droppedBlocks(scope, new Set(sanitise(html, page.base).text.split('\n')));
  return dropped.length > 0 ? extractText(page, scope, dropped) : html;
}

/** Lines of running text, without links that stand alone and without pictures' captions. */
function paragraphsIn(scope: Element): string[] {
  const linkTexts = new Set(elementsIn([scope]).flatMap((element) => (element.name === 'a' ? linesOf(element) : [])));
  const isLeftOut = (element: Element): boolean =>
    isStruck(element) || /caption|copyright|credit/.test(element.name + namesOf(element));
  const lead = new Set(linesOf(elementsIn(scope.children).find(isNamedAsLead), isLeftOut).slice(0, 2));
  return linesOf(scope, isLeftOut).filter(
    (line) => (lead.has(line) || (line.length >= 40 && line.split(' ').length >= 7)) && !linkTexts.has(line),
  );
}

/** Readability keeps one block of text. It loses a lead that stands apart, and parts of a text that is set in many. */
export function extractBody(page: HtmlPage, scope: Element): CleanBody {
  const { $, base } = page;
  const html = extractWholeText(page, scope);
  const body = sanitise(html, base);
  const kept = new Set(body.text.split('\n'));
  const paragraphs = paragraphsIn(scope);
  const start = paragraphs.findIndex((line) => kept.has(line));
  const lost = paragraphs.slice(start + 1).filter((line) => !kept.has(line));
  const lengthOf = (lines: string[]): number => sumOf(lines, ({ length }) => length);
  const isArticleOnly = /^(article|main)$/.test(scope.name) || scope.attribs.role === 'main';
  if (isArticleOnly && lengthOf(lost) * 5 > lengthOf(paragraphs)) return sanitise($(scope).html() ?? '', base);
  const lead = start < 0 ? paragraphs : paragraphs.slice(0, start);
  return lead.length > 0 ? sanitise(lead.map((line) => `<p>${escapeText(line)}</p>`).join('') + html, base) : body;
}
