// Where a page says that its news are: feeds, and links named Aktuelles, News or Presse.
import { uniqueBy } from '@hftl/shared/collections';
import type { Transport } from '../../http/transport.ts';
import { type HtmlPage, linksIn, textOf, webUrl } from '../../pages/html.ts';
import { tidy } from '../../pages/text.ts';
import { isFile } from '../item.ts';
import { targetOf } from './headlines.ts';

const NEWS = '(aktuelles|news|nachrichten|neuigkeiten|meldungen)';
const PRESS = '(presse-?(mitteilungen|meldungen|informationen)|press releases)';
/** The likeliest first. A page named "Presse" often holds only the press office's address. */
const LINK_NAMES = [
  `(zu |zur )?(alle|allen|mehr|weitere|all|more) (aktuellen? )?(${NEWS}|${PRESS})( an\\p{L}+| lesen| im überblick)?`,
  `(aktuelle |campus[ -]?|hochschul-?|uni-?|latest )?${NEWS}`,
  `(aktuell|(aktuelle )?${PRESS}|(zum )?(news|presse|nachrichten)[ -]?(room|portal|archiv|blog)|(zur )?(news|nachrichten)[ -]?übersicht)`,
  `${NEWS}( ?[&+/,] ?| und | and | aus ).{3,30}|.{3,20}( ?[&+/] ?| und | and )${NEWS}`,
  'presse?(stelle|(,| [&+/]| und| and|-) .{3,35})?',
].map((name) => new RegExp(`^\\P{L}*(${name})\\P{L}*$`, 'iu'));
const NEWS_PATH = new RegExp(`/(${NEWS}|${PRESS})(\\.\\w+|/|/index\\.\\w+)?$`, 'i');
const NEWS_FEED = /aktuell|news|nachricht|neuigkeit|meldung|presse/i;
const COMMENT_FEED = /kommentar|comment/i;
const OTHER_FEED = /veranstaltung|event|termin|[ck]alend|stellen|job|mensa|speise|störung/i;
const FEED_ADDRESS = /[/.](rss|atom|feed)2?(\.xml|\.php|\/)?$|[?&](type=(9818|100)|feed=\w+|format=feed)(&|$)/i;

function rankFeeds(feeds: { url: URL; name: string }[]): string[] {
  const described = feeds.map(({ url, name }) => ({ url: url.href, words: `${name} ${url.pathname}${url.search}` }));
  const wanted = described.filter(
    ({ words }) => !COMMENT_FEED.test(words) && (NEWS_FEED.test(words) || !OTHER_FEED.test(words)),
  );
  const named = wanted.filter(({ words }) => NEWS_FEED.test(words));
  return [...new Set([...named, ...wanted].map(({ url }) => url))];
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
    .filter(({ element, url }) => targetOf(page, element) && !isFile(url.href))
    .map(({ element, url }) => ({
      url,
      name: textOf(element) || tidy(element.attribs['aria-label'] ?? element.attribs.title ?? ''),
    }));
  const byDepth = links.toSorted((a, b) => a.url.pathname.split('/').length - b.url.pathname.split('/').length);
  const pages = [
    ...LINK_NAMES.flatMap((words) => byDepth.filter(({ name }) => name.length < 60 && words.test(name))),
    ...byDepth.filter(({ url }) => NEWS_PATH.test(url.pathname)),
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
export function twinOf(address: string): string {
  return address.replace(/^(https?:\/\/)(www\.)?/i, (_, scheme: string, www?: string) =>
    www ? scheme : `${scheme}www.`,
  );
}

/** Sites link to themselves with and without `www.`. Such a link is opened at the host that the profile names. */
export function withinReach(transport: Transport, address: string): string | undefined {
  return [address, twinOf(address)].find((spelling) => transport.reaches(spelling));
}
