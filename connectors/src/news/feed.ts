// Reads the items of an RSS, RDF or Atom feed. Common faults of campus feeds are mended first.
import { AppError } from '@hftl/shared/protocol/errors';
import { parseFeed } from 'feedsmith';
import type { Page } from '../http/transport.ts';
import { dayOfTimestamp } from '../pages/dates.ts';
import { webUrl } from '../pages/html.ts';
import { requireAtMost, requireReadableXml } from '../pages/load.ts';
import { hasStrikeTags } from '../pages/struck.ts';
import { tidy } from '../pages/text.ts';
import { type ListedItem, MAX_LISTED_ITEMS, plainText, shorten } from './item.ts';
import { escapeText } from './sanitise.ts';
import { titleFromHtml } from './shown-title.ts';

interface RawItem {
  /** As it is shown. */
  title: string;
  /** Its text as the feed has it, for the item's id. */
  rawTitle: string;
  link?: string;
  date?: string;
  /** These two are HTML. */
  summary?: string;
  content?: string;
}

const FEED_START = /<(rss|rdf:RDF|(?:\w+:)?feed)[\s>]/i;
/**
 * The XML parser decodes entities outside CDATA only, and does not say which part of a title was CDATA. So an entity in
 * a title's CDATA gets this character in place of its `&`. Unicode reserves the character for a program's own use.
 */
const CDATA_AMPERSAND = '\ufdd0';
const ENDS_IN_TITLE = /<(\w+:)?title(\s[^<>]*)?>[^<]*$/;

/** The content decides, because feeds come with any media type, and a feed's address may answer with an error page. */
export function isFeed(text: string): boolean {
  const start = text.search(FEED_START);
  return start >= 0 && !/<(script|pre|textarea|code)[\s>]/i.test(text.slice(0, start));
}

/** Cuts off what a page template put around the feed, escapes a bare `&` or `<`, and marks entities in CDATA titles. */
function mend(text: string): string {
  const start = FEED_START.exec(text);
  const end = text.toLowerCase().lastIndexOf(`</${start?.[1]?.toLowerCase()}>`);
  if (!start || end < 0) throw new AppError('page-not-understood', 'The feed is cut off.');
  return text
    .slice(start.index, text.indexOf('>', end) + 1)
    .replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|&(?!#?\w+;)|<(?![\w/!?])|<\d/g, (found, at: number, xml: string) => {
      if (!found.startsWith('<![')) return found === '&' ? '&amp;' : found.replace('<', '&lt;');
      const isTitle = ENDS_IN_TITLE.test(xml.slice(Math.max(at - 300, 0), at));
      return isTitle ? found.replace(/&(?=#?\w+;)/g, CDATA_AMPERSAND) : found;
    });
}

/** The parser silently skips a damaged tag and the items around it. So we count the tags and compare. */
function isDamaged(xml: string, itemsRead: number): boolean {
  const markup = xml.replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)/g, '');
  const count = (tag: string): number => markup.match(new RegExp(tag, 'gi'))?.length ?? 0;
  const opened = (name: string): number => count(`<${name}(\\s[^<>]*)?(?<!/)>`);
  const isPaired = (name: string): boolean => opened(name) === count(`</${name}\\s*>`);
  const item = '((atom|a10|rss):)?(item|entry)';
  const blank = count(`<${item}>(\\s*<(?!/?${item}\\b)[^<>]*>){0,40}\\s*</${item}>`);
  const titlesExpected = itemsRead + 1 + opened('(image|textinput|source)');
  return (
    ![item, 'title', 'pubDate', 'description'].every(isPaired) ||
    opened('link') < count('</link\\s*>') ||
    opened(item) > itemsRead + blank ||
    (itemsRead === 0 && (opened('title') > titlesExpected || opened('guid') > 0))
  );
}

interface AtomText {
  type?: string;
  value?: string;
}

const isHtml = (text: AtomText | undefined): boolean => /html/i.test(text?.type ?? '');

/** Each entity is decoded once. A title without a type is text, but some sites leave a headline's strike tags in it. */
function readTitle({ type, value = '' }: AtomText = {}): Pick<RawItem, 'title' | 'rawTitle'> {
  const rawTitle = value.replaceAll(CDATA_AMPERSAND, '&');
  if (isHtml({ type })) return { title: titleFromHtml(rawTitle), rawTitle: plainText(rawTitle) };
  if (!type && hasStrikeTags(rawTitle)) return { title: titleFromHtml(rawTitle), rawTitle };
  return { title: plainText(escapeText(value).replaceAll(CDATA_AMPERSAND, '&')), rawTitle };
}

/** Atom says whether a text is HTML. Some feeds forget to, and only their tags show it. */
function atomTextToHtml(text: AtomText | undefined): string {
  const value = text?.value ?? '';
  return isHtml(text) || (!text?.type && /<\/\w+>|<(br|img)\b/i.test(value)) ? value : escapeText(value);
}

function readItems(xml: string): RawItem[] {
  const { format, feed } = parseFeed(xml);
  if (format === 'atom') {
    return (feed.entries ?? []).map(({ title, links, id, published, updated, summary, content }) => ({
      ...readTitle(title),
      link: links?.find(({ rel }) => !rel || rel === 'alternate')?.href ?? (id?.startsWith('http') ? id : undefined),
      date: published ?? updated,
      summary: atomTextToHtml(summary),
      content: atomTextToHtml(content),
    }));
  }
  if (format === 'json') return [];
  return (feed.items ?? []).map((item) => {
    const guid = 'guid' in item && item.guid?.isPermaLink !== false ? item.guid?.value : undefined;
    return {
      ...readTitle({ value: item.title }),
      link: item.link ?? (guid?.startsWith('http') ? guid : undefined),
      date: ('pubDate' in item ? item.pubDate : undefined) ?? item.dc?.dates?.[0],
      summary: item.description,
      content: item.content?.encoded,
    };
  });
}

/** Only for ids, which were always made from a title that is decoded once more. They must not change. */
const decodeEntities = (text: string): string => plainText(text.replaceAll('<', '&lt;'));

/** A full address stays as the feed wrote it; only a relative one is rewritten. */
function itemUrl(link: string | undefined, base: string): string | null {
  const written = link?.trim().replaceAll('&amp;', '&') ?? '';
  const url = webUrl(written, base);
  return url && /^https?:\/\/\S+$/.test(written) ? written : (url?.href ?? null);
}

/** Reads RSS, RDF or Atom, in the feed's order. */
export function parseFeedItems({ text, url }: Page): ListedItem[] {
  const xml = mend(text);
  requireReadableXml(xml);
  requireAtMost(MAX_LISTED_ITEMS, 'items', xml.match(/<\/(\w+:)?(item|entry)>/g)?.length ?? 0);
  let items: RawItem[];
  try {
    items = readItems(xml);
  } catch (failure) {
    if (failure instanceof AppError) throw failure;
    throw new AppError('page-not-understood', 'The feed is not readable as RSS, RDF or Atom.');
  }
  const base = webUrl(/^<[^>]*xml:base=["']([^"']+)/.exec(xml)?.[1], url)?.href ?? url;
  const listed = items.flatMap(({ title, rawTitle, link, date, summary, content }) => {
    const html = content || summary;
    const teaser = shorten(plainText(summary || content || ''));
    const shownTitle = title || teaser;
    if (!shownTitle) return [];
    const day = dayOfTimestamp(tidy(date ?? ''));
    return {
      title: shownTitle,
      url: itemUrl(link, base),
      date: day,
      teaser,
      identity: { title: decodeEntities(rawTitle) || teaser || shownTitle, date: day },
      body: html ? { html, complete: Boolean(content) } : null,
    };
  });
  if (isDamaged(xml, items.length) || (items.length > 0 && listed.length === 0))
    throw new AppError('page-not-understood', 'The feed is damaged: not all of its items can be read.');
  return listed;
}
