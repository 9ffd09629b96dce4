// What a page says about itself: Open Graph, Dublin Core and JSON-LD.
import type { Day } from '@hftl/shared/time/days';
import { dayOfTimestamp } from '../pages/dates.ts';
import type { HtmlPage } from '../pages/html.ts';
import { titleFromText } from './shown-title.ts';

export interface Metadata {
  /** The most reliable comes first. Each may have the site's name before or after it. */
  titles: string[];
  siteName: string;
  published: Day | null;
}

export const TYPO3_ARTICLE = ['.news-single-item', '.news-single .article', '.news-single', '.news-detail'];

function readJsonLdArticle({ $ }: HtmlPage): Record<string, unknown> {
  const articles = $('script[type="application/ld+json"]')
    .toArray()
    .flatMap((script): Record<string, unknown>[] => {
      try {
        return [JSON.parse($(script).text())].flat().flatMap((data) => data['@graph'] ?? data);
      } catch {
        return [];
      }
    })
    .filter((data) => /Article|BlogPosting|PressRelease/.test(JSON.stringify(data?.['@type']) ?? ''));
  // If there are several, they describe the entries of a list and not the page.
  return (articles.length === 1 && articles[0]) || {};
}

export function readMetadata(page: HtmlPage): Metadata {
  const { $ } = page;
  const meta = (name: string): string =>
    titleFromText($(`meta[property="${name}" i], meta[name="${name}" i]`).attr('content') ?? '');
  const linked = readJsonLdArticle(page);
  const [headline = '', datePublished = ''] = [linked.headline, linked.datePublished].map((value) =>
    typeof value === 'string' ? titleFromText(value) : '',
  );
  const stamps = [
    meta('article:published_time'),
    datePublished,
    meta('dcterms.issued'),
    meta('dc.date.issued'),
    $('head > meta[itemprop=datePublished]').attr('content') ?? '',
  ];
  return {
    titles: [
      meta('og:title'),
      headline,
      meta('twitter:title'),
      meta('dc.title'),
      titleFromText($('title').first().text()),
    ].filter(Boolean),
    siteName: meta('og:site_name'),
    published: stamps.map(dayOfTimestamp).find(Boolean) ?? null,
  };
}

/** Whether the markup says that the page is one article. `og:type` is ignored, because many sites set it everywhere. */
export function declaresArticle(page: HtmlPage): boolean {
  const { $ } = page;
  return (
    readMetadata(page).published !== null ||
    $('.news-single-item, .news-single, body.single-post, body.template-newsitem_view').length > 0 ||
    $('[itemprop=articleBody]').length === 1
  );
}
