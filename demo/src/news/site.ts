// The demo's news, marked up as TYPO3 does it: a list, an RSS feed and a page for each article.
import { addDays, type Day } from '@hftl/shared/time/days';
import { germanDay, html, htmlDocument } from '../markup.ts';
import { NEWS_PATH } from '../paths.ts';
import type { DemoSite, SiteAnswer, SiteRequest } from '../site.ts';
import { ARTICLES, type DemoArticle, PICTURE_PATH } from './articles.ts';
import { drawWaves } from './picture.ts';

const articlePath = ({ slug }: DemoArticle): string => `/de/aktuelles/${slug}.html`;
const publicationDay = ({ daysAgo }: DemoArticle, today: Day): Day => addDays(today, -daysAgo);

function listPage(articles: DemoArticle[], today: Day): string {
  const items = articles.map(
    (
      article,
    ) => html`<div class="news-list-item"><span class="news-list-date">${germanDay(publicationDay(article, today))}</span>
<h3><a href="${articlePath(article)}">${article.title}</a></h3><p>${article.teaser} <span class="news-list-morelink"><a href="${articlePath(article)}">mehr</a></span></p></div>`,
  );
  const feedLink = html`<link rel="alternate" type="application/rss+xml" href="?type=100">`;
  return htmlDocument('Aktuelles', html`<h1>Aktuelles</h1><div class="news-list-container">${items}</div>`, feedLink);
}

function feed(articles: DemoArticle[], today: Day, origin: string): string {
  const items = articles.map(
    (article) => html`<item><title>${article.title}</title><link>${origin}${articlePath(article)}</link>
<description>${html`${article.teaser}`.source}</description><pubDate>${new Date(publicationDay(article, today)).toUTCString()}</pubDate></item>`,
  );
  return html`<?xml version="1.0" encoding="utf-8"?><rss version="2.0"><channel><title>Aktuelles</title>${items}</channel></rss>`
    .source;
}

function articlePage(article: DemoArticle, today: Day): string {
  return htmlDocument(
    article.title,
    html`<div class="news-single-item"><div class="news-single-timedata">${germanDay(publicationDay(article, today))}</div>
<h1>${article.title}</h1><p><strong>${article.teaser}</strong></p>${article.body}<div class="news-single-backlink"><a href="${NEWS_PATH}">Zurück</a></div></div>`,
  );
}

export class DemoNews implements DemoSite {
  readonly articles: DemoArticle[] = [...ARTICLES];

  answer({ url, today }: SiteRequest): SiteAnswer | undefined {
    if (url.pathname === PICTURE_PATH) return { headers: { 'content-type': 'image/png' }, body: drawWaves() };
    if (url.pathname === NEWS_PATH && url.searchParams.get('type') === '100') {
      return {
        page: 'feed',
        headers: { 'content-type': 'application/xml' },
        body: feed(this.articles, today, url.origin),
      };
    }
    if (url.pathname === NEWS_PATH) return { page: 'news', body: listPage(this.articles, today) };
    const article = this.articles.find((one) => articlePath(one) === url.pathname);
    return article && { page: 'article', body: articlePage(article, today) };
  }
}
