// Makes a page fit for a report, on the phone and in `doctor`. It keeps what is known to be harmless and replaces all
// else, so that a name in an unexpected place is replaced too.

import { type AnyNode, type Element, isTag, isText, Text } from 'domhandler';
import { GRADE_SYSTEMS, systemOfPage } from '../grade-portal/systems.ts';
import type { Page } from '../http/transport.ts';
import { isFeed } from '../news/feed.ts';
import { type HtmlPage, readHtml, webUrl } from '../pages/html.ts';
import { unwrapPartial } from '../pages/partial.ts';
import { isStruck } from '../pages/struck.ts';
import { GUESS_ATTRIBUTE } from '../results/guess-fields.ts';
import { type CampusWords, GROUP_LEVEL_BY_COLOUR } from '../results/vocabulary.ts';
import { ADDRESS_SYSTEMS } from '../timetables/registry.ts';
import { CHOICES, type Choice, keptCells, keptParts } from './cells.ts';
import { keptHeadings, publicHeadings } from './headings.ts';
import { WORD } from './known-words.ts';
import { findLists } from './lists.ts';
import { findPersonalWords } from './personal.ts';

export interface MaskOptions extends CampusWords {
  /** The user name, and any other words that must not show. Null for a public page. */
  secrets: string[] | null;
  /** The columns that the student leaves in. */
  choices?: readonly Choice[];
}

export interface MaskedPage {
  text: string;
  /** Each text of the page that can still be read. */
  readable: string[];
  /** The choices for which the page has a column. */
  offered: Choice[];
}

const MARKUPS = Object.values(GRADE_SYSTEMS).map(({ report }) => report);

/** The words of addresses, classes and ids by which the connectors find their way. Others can be a name or a status. */
const MARKUP_WORDS = new Set(
  `${MARKUPS.map(({ words }) => words).join(' ')}
  ${Object.values(ADDRESS_SYSTEMS)
    .map(({ pages }) => pages?.markupWords ?? '')
    .join(' ')}
  text password hidden submit button image checkbox radio email get post row col refresh off on username current one time code`
    .toLowerCase()
    .split(/\s+/),
);
const LAYOUT_ATTRIBUTES = /^(colspan|rowspan|type|method|scope|rel|http-equiv|itemprop|hidden|autocomplete)$/;
const ROUTING_PARAMETERS = new Set(MARKUPS.flatMap(({ routingParameters }) => routingParameters));
const NESTED_PARAMETERS = MARKUPS.flatMap(({ nestedParameters = [] }) => nestedParameters);
const DATA_ATTRIBUTES = MARKUPS.flatMap(({ dataAttributes = [] }) => dataAttributes);
const CLASS_PREFIXES = MARKUPS.flatMap(({ classPrefixes = [] }) => classPrefixes);
/** Any other tag may be a mail address that the page forgot to escape. */
const KNOWN_TAGS = new Set(
  `html head title meta link body header footer nav main section article aside div span p br hr pre a img b i u s em strong
  del ins strike sup sub small font center h1 h2 h3 h4 h5 h6 ul ol li dl dt dd table caption colgroup col thead tbody tfoot
  tr th td form fieldset legend label input button select option textarea time figure figcaption blockquote`.split(
    /\s+/,
  ),
);

/** A portal uses these to highlight a failed exam, or the student's own bar in a Klassenspiegel. */
const HIGHLIGHT_TAG = /^(b|strong|i|em|u|font|small|span)$/;

const maskDigits = (text: string): string => text.replace(/\p{N}/gu, '1');
/** Several words become one, or their number would tell "bestanden" from "endgültig nicht bestanden". So would a tick or a dash. */
const maskText = (text: string): string =>
  maskDigits(text)
    .replace(/^\s*\p{Pd}+\s*$/u, 'x')
    .replace(/[\p{L}\p{M}\p{S}]+(?:[\s.-]+[\p{L}\p{M}\p{S}]+)*/gu, 'xxx');
/** A single digit is a level or a page's type. */
const maskMarkup = (value: string): string =>
  value.replace(/\p{N}{2,}/gu, '1').replace(WORD, (word) => (MARKUP_WORDS.has(word.toLowerCase()) ? word : 'xxx'));

/** Even masked, a class that only some rows have would show which exams were failed. */
function knownClasses(value: string): string | undefined {
  const classes = maskMarkup(value.replace(/(?<!Level)\d/gi, '1')).split(/\s+/);
  return (
    classes
      .filter((name) => !name.includes('xxx') || CLASS_PREFIXES.some((prefix) => name.startsWith(prefix)))
      .join(' ') || undefined
  );
}

function maskAddress(address: string, base: string): string {
  const url = webUrl(address, base);
  if (!url) return '#';
  const query = [...url.searchParams].map(([name, value]): [string, string] => {
    if (NESTED_PARAMETERS.includes(name)) return [name, maskMarkup(value.replace(/=[^,|]*/g, '=1'))];
    return ROUTING_PARAMETERS.has(name) ? [name, maskMarkup(value)] : [maskMarkup(name), value && '1'];
  });
  const path = maskMarkup(maskDigits(url.pathname.replace(/;.*/, '')));
  return `https://campus.example${path}?${new URLSearchParams(query)}`;
}

function maskAttribute(name: string, value: string, base: string, isPublic: boolean): string | undefined {
  if (/^(colspan|rowspan)$/.test(name) && /^\d\d?$/.test(value)) return value;
  if (LAYOUT_ATTRIBUTES.test(name)) return isPublic ? value : maskMarkup(maskDigits(value));
  if (/^(href|action)$/.test(name)) return maskAddress(value, base);
  if (name === 'class') return isPublic ? value : knownClasses(value);
  if (/^(id|name)$/.test(name)) return isPublic ? value : maskMarkup(maskDigits(value));
  if (DATA_ATTRIBUTES.includes(name)) return maskMarkup(maskDigits(value));
  if (name === 'alt') return MARKUPS.map(({ maskAlt }) => maskAlt?.(value)).find(Boolean);
  // Any other colour may be the red of a failed exam.
  if (name === 'bgcolor') return value.toLowerCase() in GROUP_LEVEL_BY_COLOUR ? value : undefined;
  return name === 'style' && /display\s*:\s*none/i.test(value) ? 'display:none' : undefined;
}

/** `kept` gives the elements whose text is not masked, but replaced as a whole. */
function maskNodes(
  { $, base }: HtmlPage,
  kept: Map<Element, string>,
  isPublic: boolean,
  keepsLinkTitles = false,
): void {
  const maskChildren = (children: AnyNode[], isReplaced: boolean): AnyNode[] =>
    children.flatMap((node) => {
      if (isText(node)) node.data = isReplaced ? '' : maskText(node.data);
      if (!isTag(node)) return isText(node) ? node : [];
      if (/^(script|style|noscript|template|iframe|svg|base)$/.test(node.name)) return [];
      const attributes = Object.entries(node.attribs).map(([name, value]) => [
        name,
        maskAttribute(name, value, base, isPublic),
      ]);
      if (keepsLinkTitles && node.name === 'a' && node.attribs.title)
        attributes.push(['title', maskText(node.attribs.title)]);
      if (isStruck(node)) attributes.push(['style', 'text-decoration:line-through']);
      node.attribs = Object.fromEntries(attributes.filter(([, value]) => value !== undefined));
      if (!isPublic && !KNOWN_TAGS.has(node.name)) node.name = 'span';
      const text = kept.get(node);
      node.children = maskChildren(node.children, isReplaced || text !== undefined);
      if (text) node.children.unshift(new Text(text));
      const onlyHighlights = HIGHLIGHT_TAG.test(node.name) && Object.keys(node.attribs).length === 0;
      return onlyHighlights && !isPublic ? node.children : node;
    });
  for (const root of $.root()) root.children = maskChildren(root.children, false);
}

/** The parser has closed all tags. A page that was cut off must stay so, or the report would not repeat the fault. */
function toHtml({ $, isCutOff, breaksOff }: HtmlPage): string {
  const html = $.html();
  if (isCutOff) return html.slice(0, html.lastIndexOf('</table>'));
  return breaksOff ? html.replace(/(<\/div>)?<\/body><\/html>$/, '') : html;
}

function maskHtml(page: HtmlPage, { secrets, choices = [], ...words }: MaskOptions): MaskedPage {
  // First choose the texts that stay: the known headings, and the cells that the student leaves in. Then mask all others.
  const lists = secrets ? findLists(page, words) : [];
  const person = findPersonalWords(page, lists, secrets ?? []);
  const headings = secrets ? keptHeadings(lists, person, words) : publicHeadings(page);
  const { describe, keepsLinkTitles } = systemOfPage(page).report;
  const described = describe?.(page, lists, choices);
  const cells = described ? keptParts(described, person, choices) : keptCells(page, lists, person, choices);
  const kept = new Map([...cells, ...headings]);
  maskNodes(page, kept, !secrets, keepsLinkTitles);
  // Masking hides what an unknown column holds, so its heading notes our guess for `doctor`.
  const columns = lists.flatMap((list) => list.columns).filter(({ cells }) => cells.length > 0);
  for (const { heading, known, guessed } of columns)
    if (!known) heading.element.attribs[GUESS_ATTRIBUTE] = guessed ?? '';
  // The student is shown what can still be read. Made-up exam numbers and other placeholders are left out of that.
  const numbers = columns.flatMap(({ known, guessed, cells }) => ((known ?? guessed) === 'number' ? cells : []));
  const madeUpNumbers = new Set(numbers.flatMap(({ element, span }) => (span === 1 ? element : [])));
  for (const [element, [part]] of described ?? []) if (part?.field === 'number') madeUpNumbers.add(element);
  const fields = described
    ? [...described.values()].flat().map(({ field }) => field)
    : columns.map(({ known, guessed }) => known ?? guessed);
  const texts = [...kept].flatMap(([element, text]) =>
    madeUpNumbers.has(element) && /^[\dx\W]+$/.test(text) ? [] : text,
  );
  return {
    text: `<!DOCTYPE html>\n<meta charset="utf-8">\n${toHtml(page)}`,
    readable: [...new Set(texts)].filter((text) => text && !/^(xxx[ \d]*|[1.,]+)$/.test(text)),
    offered: CHOICES.filter((choice) => fields.includes(choice)),
  };
}

function maskCalendar(text: string): string {
  return text.replace(
    /^(?!(?:BEGIN|END|DT\w+|RRULE|EXDATE|RDATE|TZ\w+|VERSION)[:;])([A-Z-]+:)?(.*)$/gm,
    (_, name = '', value: string) => name + maskText(value),
  );
}

export function anonymise(page: Page, options: MaskOptions): MaskedPage {
  const isPublic = !options.secrets;
  if (isPublic && /^[ \t\ufeff]*BEGIN:VCALENDAR/im.test(page.text))
    return { text: maskCalendar(page.text), readable: [], offered: [] };
  if (isPublic && isFeed(page.text)) return { text: page.text, readable: [], offered: [] };
  return maskHtml(readHtml(unwrapPartial(page)), options);
}
