// Every parser gets its markup or JSON through here, so these limits bound what a page can make it build.
// The largest real page that we know has 150 kB and under 2,000 elements.
import { sumOf } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import { type Cheerio, type CheerioAPI, load } from 'cheerio';
import { select } from 'cheerio-select';
import { type AnyNode, Element, type ParentNode } from 'domhandler';
import { Parser, type Token, Tokenizer } from 'parse5';
import { adapter, type Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';

/** The HTML parser needs up to 32 bytes for each character. */
const MAX_HTML_CHARACTERS = 5_000_000;
const MAX_ELEMENTS = 80_000;
/** An element has two tags, and a comment has one. */
const MAX_TAGS = 2 * MAX_ELEMENTS;
/** Parsing takes quadratic time in the depth, and our walks through a page call themselves for each level. */
const MAX_DEPTH = 400;
const MAX_ATTRIBUTES = 200_000;
/** A stray quotation mark turns each word of a long description into an attribute, so a real tag can have hundreds. */
const MAX_ATTRIBUTES_IN_TAG = 1000;
/**
 * The parser moves what is misplaced, such as text between a table's rows. Each move takes a step for each neighbour.
 * A sloppy table has thousands of moves, but they are among few neighbours.
 */
const MAX_MOVE_STEPS = 100_000_000;

const EMBEDDED_FILE_START = /(?<=["'(]data:[\w/+.-]{1,60};base64,)/;
const EMBEDDED_FILE_END = /[^\w+/=]|$/;

/** An editor who pastes a photo into a text adds megabytes to the page. The app shows no such picture. */
export function withoutEmbeddedFiles(text: string): string {
  if (!text.includes(';base64,')) return text;
  // One pattern for the whole file could overflow the stack of the pattern matcher.
  const [before = '', ...parts] = text.split(EMBEDDED_FILE_START);
  return before + parts.map((part) => part.slice(part.search(EMBEDDED_FILE_END))).join('');
}

/** Throws `too-large` if `count` is past the limit. */
export function requireAtMost(limit: number, what: string, count: number): void {
  if (count > limit) throw new AppError('too-large', `The page has more than ${limit} ${what}.`);
}

function requireFewSigns(text: string, sign: string, what: string): void {
  if (text.length > MAX_TAGS) requireAtMost(MAX_TAGS, what, text.split(sign, MAX_TAGS + 2).length - 1);
}

function requireShallow(depth: number): void {
  if (depth > MAX_DEPTH) throw new AppError('too-large', `The page is nested more than ${MAX_DEPTH} levels deep.`);
}

/** Cheerio's own `find` compares each child with all others first, which takes a minute for 50,000 children. */
function withLinearFind($: CheerioAPI, xmlMode: boolean): CheerioAPI {
  const { find } = $.prototype;
  $.prototype.find = function (this: Cheerio<AnyNode>, selector: unknown): Cheerio<Element> {
    if (typeof selector !== 'string') return find.call(this, selector);
    const root = $.root()[0];
    const found = this.toArray().flatMap((scope) => select(selector, scope, { context: [scope], root, xmlMode }));
    // `end()` and `addBack()` go back to `prevObject`.
    return Object.assign($([...new Set(found)]), { prevObject: this });
  };
  return $;
}

/** The tokenizer compares each attribute with all earlier ones of its tag, before a tree adapter can count them. */
class BoundedTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    super._leaveAttrName();
    requireAtMost(MAX_ATTRIBUTES_IN_TAG, 'attributes in one tag', (this.currentToken as Token.TagToken).attrs.length);
  }
}

/** Builds the tree of one page, and throws `too-large` as soon as that passes a limit. */
function boundedTreeAdapter(): typeof adapter {
  let [elements, attributeCount, attributeCharacters, moveSteps, depth] = [0, 0, 0, 0, 0];
  const countMoveIn = (parent: ParentNode | null): void => {
    moveSteps += parent?.children.length ?? 0;
    requireAtMost(MAX_MOVE_STEPS, 'steps of moving what is misplaced', moveSteps);
  };
  return {
    ...adapter,
    // Elements are counted as they are made, since the parser repeats each unclosed `<font>` in every later paragraph.
    // The adapter's own would also keep two tables of namespaces for each element, which double its size.
    createElement: (name, namespace, attributes) => {
      requireAtMost(MAX_ELEMENTS, 'elements', ++elements);
      attributeCount += attributes.length;
      requireAtMost(MAX_ATTRIBUTES, 'attributes', attributeCount);
      // Repeats share their memory until they are written out. One string that is far past a thread's heap ends the
      // whole process, and not only that thread.
      attributeCharacters += sumOf(attributes, ({ name, value }) => name.length + value.length);
      requireAtMost(MAX_HTML_CHARACTERS, 'characters in attributes', attributeCharacters);
      const attribs = Object.fromEntries(attributes.map((one) => [one.name, one.value]));
      return Object.assign(new Element(name, attribs), { namespace });
    },
    adoptAttributes: ({ attribs }, attributes) => {
      for (const { name, value } of attributes) attribs[name] ??= value;
    },
    insertBefore: (parent, node, next) => {
      countMoveIn(parent);
      adapter.insertBefore(parent, node, next);
    },
    insertTextBefore: (parent, text, next) => {
      countMoveIn(parent);
      adapter.insertTextBefore(parent, text, next);
    },
    detachNode: (node) => {
      countMoveIn(node.parent);
      adapter.detachNode(node);
    },
    onItemPush: () => requireShallow(++depth),
    onItemPop: () => {
      depth -= 1;
    },
  };
}

export function loadHtml(whole: string, kind: 'document' | 'fragment' = 'document'): CheerioAPI {
  const text = withoutEmbeddedFiles(whole);
  requireAtMost(MAX_HTML_CHARACTERS, 'characters', text.length);
  requireFewSigns(text, '<', 'tags');
  const options = { treeAdapter: boundedTreeAdapter() };
  const parser: Parser<Htmlparser2TreeAdapterMap> =
    kind === 'document' ? new Parser(options) : Parser.getFragmentParser(null, options);
  parser.tokenizer = new BoundedTokenizer(parser.options, parser);
  parser.tokenizer.write(text, true);
  return withLinearFind(load(kind === 'document' ? parser.document : parser.getFragment()), false);
}

/** Call this before an XML parser gets the text. What stands in CDATA is only text to that parser. */
export function requireReadableXml(text: string): void {
  const markup = text.replace(/<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)/gs, '');
  requireFewSigns(markup, '<', 'tags');
  const open: string[] = [];
  for (const [, endMark, name = '', emptyMark] of markup.matchAll(/<(\/?)([\w:.-]+)(?:\s[^<>]*?)?(\/?)>/g)) {
    // An end tag also closes what was left open inside, such as a `<br>` in a feed's text.
    if (endMark && open.includes(name)) open.length = open.lastIndexOf(name);
    else if (!endMark && !emptyMark && !/^(br|hr|img)$/i.test(name)) requireShallow(open.push(name));
  }
}

export function loadXml(text: string): CheerioAPI {
  requireReadableXml(text);
  return withLinearFind(load(text, { xml: true }), true);
}

/** Returns undefined for a text that is no JSON. */
export function loadJson(text: string): unknown {
  requireFewSigns(text, '{', 'objects');
  requireFewSigns(text, '[', 'lists');
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
