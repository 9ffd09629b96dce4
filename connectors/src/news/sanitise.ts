// Turns a campus's HTML into the few safe tags that the app shows.
import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { ARTICLE_TAGS, LINK_SCHEMES } from '@hftl/shared/protocol/article-tags';
import { type ChildNode, Element, isTag, isText, type ParentNode } from 'domhandler';
import sanitizeHtml from 'sanitize-html';
import { isHidden, textOf, webUrl } from '../pages/html.ts';
import { loadHtml, requireAtMost } from '../pages/load.ts';
import { markStruck, validLinesOf } from '../pages/struck.ts';
import { INLINE_TAG } from './outline.ts';

export interface CleanBody {
  html: string;
  /** Without what is struck out. */
  text: string;
  /** `html` refers to these by index and holds no `src`, so nothing loads by itself. */
  imageUrls: string[];
}

export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

/** Each short link repeats the page's address once it is absolute. That could make a string that ends the process. */
const MAX_LINK_CHARACTERS = 5_000_000;

const BLOCK = /^(div|p|ul|ol|dl|table|figure|blockquote|h[1-6])$/;

interface Contents {
  hasText: boolean;
  hasImage: boolean;
  hasBlock: boolean;
}

/**
 * The allow-list removes a `div` but keeps its text, which would then run into the next one's. Paragraphs prevent
 * that.
 */
function wrapLooseText(div: Element): void {
  const isInline = (node: ChildNode): boolean =>
    !isTag(node) || ((INLINE_TAG.test(node.name) || /^(br|img)$/.test(node.name)) && node.children.every(isInline));
  const runs: ChildNode[][] = [[]];
  for (const node of div.children) {
    if (isInline(node)) runs.at(-1)?.push(node);
    else runs.push([node], []);
  }
  div.children = runs.flatMap((run) =>
    run.some((node) => isInline(node) && textOf(node)) ? new Element('p', {}, run) : run,
  );
}

/** Drops what a browser would not show and what would be left empty. The allow-list runs after it. */
function prune(parent: ParentNode): Contents {
  const found = { hasText: false, hasImage: false, hasBlock: false };
  parent.children = parent.children.filter((node) => {
    if (!isTag(node)) {
      found.hasText ||= isText(node) && node.data.trim() !== '';
      return true;
    }
    if (isHidden(node) || (node.name === 'img' && /^[01]$/.test(node.attribs.width ?? ''))) return false;
    const { hasText, hasImage, hasBlock } = prune(node);
    if (!hasText && !hasImage && /^(a|p|li|h[1-6])$/.test(node.name)) return false;
    // A link around an image only enlarges it, and would swallow the tap that loads it.
    if (node.name === 'a' && !hasText) node.name = 'span';
    if (/^(aside|summary|address)$/.test(node.name)) node.name = 'div';
    if (node.name === 'div' && hasText && !hasBlock) node.name = 'p';
    if (node.name === 'div' && hasText) wrapLooseText(node);
    found.hasText ||= hasText;
    found.hasImage ||= hasImage || node.name === 'img';
    found.hasBlock ||= hasBlock || BLOCK.test(node.name);
    return true;
  });
  return found;
}

/** Keeps only the allowed tags and attributes. An unknown tag is unwrapped, so that its text survives. */
export function sanitise(html: string, base: string): CleanBody {
  const imageUrls: string[] = [];
  let linkCharacters = 0;
  const unwrapped = { tagName: 'span', attribs: {} };
  // Wrap it in one element: the parser moves a fragment's top nodes one by one, which is slow if there are many.
  const $ = loadHtml(`<section>${html}`, 'fragment');
  for (const root of $.root()) {
    prune(root);
    markStruck(root);
  }
  const clean = sanitizeHtml(withoutDirectionMarks($.html()), {
    allowedTags: [...ARTICLE_TAGS],
    allowedAttributes: {
      a: ['href'],
      img: ['alt', 'data-image'],
      ol: ['start'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan'],
    },
    allowedSchemes: [...LINK_SCHEMES],
    nonTextTags: ['script', 'style', 'textarea', 'option', 'noscript', 'iframe', 'svg', 'math', 'button', 'xmp'],
    transformTags: {
      // The app's own heading is the h1.
      ...{ h1: 'h2', h3: 'h2', h4: 'h3', h5: 'h3', h6: 'h3' },
      ins: 'u',
      a: (tagName, { href }) => {
        const url = href ? URL.parse(href, base) : null;
        linkCharacters += url?.href.length ?? 0;
        requireAtMost(MAX_LINK_CHARACTERS, 'characters in its links', linkCharacters);
        return url && LINK_SCHEMES.includes(url.protocol.slice(0, -1))
          ? { tagName, attribs: { href: url.href } }
          : unwrapped;
      },
      img: (tagName, attribs) => {
        const url = webUrl(attribs['data-src'], base) ?? webUrl(attribs.src, base);
        return url
          ? { tagName, attribs: { alt: attribs.alt ?? '', 'data-image': String(imageUrls.push(url.href) - 1) } }
          : unwrapped;
      },
    },
  }).trim();
  const lines = validLinesOf(loadHtml(`<section>${clean}`, 'fragment').root()[0]);
  return { html: clean, text: lines.join('\n'), imageUrls };
}
