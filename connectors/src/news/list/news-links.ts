// Finds where a page points to its news: its feeds, and links named Aktuelles, News or Presse.
import { groupBy, uniqueBy } from '@hftl/shared/collections';
import type { Transport } from '../../http/transport.ts';
import { type HtmlPage, linksIn, textOf, webUrl } from '../../pages/html.ts';
import { tidy } from '../../pages/text.ts';
import { isFile } from '../item.ts';
import { linkTarget } from './headlines.ts';
import { AFTER_ALL_NEWS, BEFORE_ALL_NEWS, FEED_TOPICS, NEWS_LINKS, NEWS_PAGES } from './words.ts';

/** Finds "news" in `/de/news`, `/de/news.html` and `/de/news/index.php`. */
const PAGE_NAME = /\/([^/.]+)(\.\w+|\/|\/index\.\w+)?$/;
/** What joins the parts of "News & Events" or "Presse- und Öffentlichkeitsarbeit". */
const CONJUNCTION = / ?[&+/,] ?|-? (?:und|and|aus) |- /i;
const LONGEST_LINK_TEXT_CHARS = 60;
const LONGEST_JOINED_TEXT_CHARS = 45;
const FEED_ADDRESS = /[/.](rss|atom|feed)2?(\.xml|\.php|\/)?$|[?&](type=(9818|100)|feed=\w+|format=feed)(&|$)/i;

/** The feeds that are named as news, then those with no known topic. */
function rankFeeds(feeds: { url: URL; name: string }[]): string[] {
  const byTopic = groupBy(feeds, ({ url, name }) => FEED_TOPICS.meaningOf(`${name} ${url.pathname}${url.search}`));
  const ranked = [...(byTopic.get('news') ?? []), ...(byTopic.get(undefined) ?? [])];
  return [...new Set(ranked.map(({ url }) => url.href))];
}

/** How likely a link leads to the news, from 1 (most) to 5. Undefined if its text does not speak of news. */
function rankLinkText(text: string): number | undefined {
  if (text.length >= LONGEST_LINK_TEXT_CHARS) return undefined;
  const words = text.replace(/^\P{L}+|\P{L}+$/gu, '');
  const fromAll = BEFORE_ALL_NEWS.find(words)?.after ?? words;
  if (NEWS_LINKS.meaningOf(AFTER_ALL_NEWS.find(fromAll)?.before ?? fromAll) === 1) return 1;
  const [first = '', ...others] = words.split(CONJUNCTION);
  if (others.length === 0 || words.length > LONGEST_JOINED_TEXT_CHARS) return NEWS_LINKS.meaningOf(words);
  if ([first, ...others.slice(-1)].some((part) => NEWS_PAGES.meaningOf(part) === 'news')) return 4;
  return NEWS_LINKS.meaningOf(first) === 5 ? 5 : undefined;
}

/** The feeds in the page's head, those named as news first, without those of comments, events or jobs. */
export function announcedFeeds({ $, base }: HtmlPage): string[] {
  return rankFeeds(
    $('link[rel~=alternate i]')
      .toArray()
      .flatMap(({ attribs }) => {
        const url = /(rss|atom|rdf)\+xml/i.test(attribs.type ?? '') && webUrl(attribs.href, base);
        return url ? [{ url, name: attribs.title ?? '' }] : [];
      }),
  );
}

/** Links to the news and then to feeds, the likeliest first. */
export function newsLinks(page: HtmlPage): string[] {
  const links = linksIn(page)
    .filter(({ element, url }) => linkTarget(page, element) && !isFile(url.href))
    .map(({ element, url }) => ({
      url,
      name: textOf(element) || tidy(element.attribs['aria-label'] ?? element.attribs.title ?? ''),
    }));
  const byDepth = links.toSorted((a, b) => a.url.pathname.split('/').length - b.url.pathname.split('/').length);
  const byRank = groupBy(byDepth, ({ name }) => rankLinkText(name));
  const pages = [
    ...[1, 2, 3, 4, 5].flatMap((rank) => byRank.get(rank) ?? []),
    ...byDepth.filter(({ url }) => NEWS_PAGES.matches(PAGE_NAME.exec(url.pathname)?.[1] ?? '')),
  ];
  const feeds = links.filter(
    ({ url, name }) => /^(rss|atom)\b/i.test(name) || FEED_ADDRESS.test(url.pathname + url.search),
  );
  return uniqueBy([...pages.map(({ url }) => url.href), ...rankFeeds(feeds)], (url) => url.split('#')[0]);
}

/** Where a page that only forwards the browser sends it. */
export function forwardedTo({ $, base }: HtmlPage): string | undefined {
  const target = /^\s*\d\s*[;,]\s*url\s*=\s*['"]?([^'"]+)/i.exec($('meta[http-equiv=refresh i]').attr('content') ?? '');
  return webUrl(target?.[1], base)?.href;
}

/** The same address with `www.` taken off or put on. */
export function toggleWww(address: string): string {
  return address.replace(/^(https?:\/\/)(www\.)?/i, (_, scheme: string, www?: string) =>
    www ? scheme : `${scheme}www.`,
  );
}

/** Sites link to themselves with and without `www.`. Such a link is opened at the host that the profile names. */
export function allowedAddress(transport: Transport, address: string): string | undefined {
  return [address, toggleWww(address)].find((spelling) => transport.reaches(spelling));
}
