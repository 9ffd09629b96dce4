// Reads a campus's news, articles and images, through caches.
import type { Download } from '@hftl/connectors/http/visit';
import type { SiteItem } from '@hftl/connectors/news/site';
import { ACCEPT_LOSS_AFTER_MS, looksLikeLoss } from '@hftl/shared/news-loss';
import type { Freshness } from '@hftl/shared/protocol/basics';
import { AppError } from '@hftl/shared/protocol/errors';
import type { Article } from '@hftl/shared/protocol/news';
import { DAY_MS } from '@hftl/shared/time/days';
import type { Profile } from '../profiles/schema.ts';
import { originsOf } from '../upstream/site-address.ts';
import { type PublicCache, requireCurrent } from './public-cache.ts';
import { cacheFor, read, type ServiceContext } from './site.ts';

// No SVG: it can carry script, and it would be served from the app's origin.
const RASTER_IMAGE = /^image\/(png|jpeg|gif|webp|avif)\b/i;

type ArticlePage = Omit<Article, keyof Freshness>;

export class NewsService {
  private readonly context: ServiceContext;
  private readonly site: NonNullable<Profile['news']>;
  private readonly lists: PublicCache<{ items: SiteItem[] }>;
  private readonly articles: PublicCache<ArticlePage>;
  private readonly images: PublicCache<Download>;
  /** Since when the campus has listed far fewer items than the cached copy has. */
  private lossSince: number | undefined;
  private found: { url: string; searchedAt: number; edition: number } | undefined;

  constructor(context: ServiceContext, site: NonNullable<Profile['news']>) {
    this.context = context;
    this.site = site;
    this.lists = cacheFor(context, 'newsCacheSeconds', 1);
    this.articles = cacheFor(context, 'newsCacheSeconds', 100, 8_000_000);
    this.images = cacheFor(context, 'newsCacheSeconds', 100, 16_000_000);
  }

  /** Where the list was found. Undefined before the first reading, and after one that failed. */
  get listUrl(): string | undefined {
    return this.found?.url;
  }

  list(): Promise<Freshness & { items: SiteItem[] }> {
    return this.lists.get('list', async (lastGood) => {
      // A list that the campus has abandoned never fails, so the search is repeated once a day.
      const {
        found,
        context: { edition },
      } = this;
      const known = found?.edition === edition && this.context.now() - found.searchedAt < DAY_MS ? found : undefined;
      this.found = undefined;
      const { url, items, isStandIn } = await read(this.context, 'news', this.site, known?.url);
      // A list that suddenly shrinks is more likely a broken page than deleted news, so it is accepted only if it lasts.
      const before = lastGood?.items ?? [];
      if (looksLikeLoss(before, items) || (isStandIn && items.length < before.length)) {
        this.lossSince ??= this.context.now();
        if (this.context.now() - this.lossSince < ACCEPT_LOSS_AFTER_MS)
          throw new AppError('page-not-understood', 'The news list has suddenly lost items.');
      }
      this.lossSince = undefined;
      if (!isStandIn) this.found = url === known?.url ? known : { url, searchedAt: this.context.now(), edition };
      return { items };
    });
  }

  async probe(): Promise<void> {
    requireCurrent(await this.list());
  }

  async article(id: string): Promise<Article> {
    const item = (await this.list()).items.find((one) => one.id === id);
    if (!item) throw new AppError('not-found', 'The news list has no such article.');
    const load = async (lastGood: ArticlePage | undefined): Promise<ArticlePage> => {
      const article = await read(this.context, 'article', this.site, item);
      if (lastGood?.complete && !article.complete)
        throw new AppError('page-not-understood', 'The page of the article can no longer be read.');
      return { id, url: item.url, ...article };
    };
    return this.articles.get(id, load);
  }

  async image(id: string, index: number): Promise<Download> {
    const image = (await this.article(id)).images[index];
    if (!image?.relayed) throw new AppError('not-found', 'The article has no such image on the campus.');
    const load = async (): Promise<Download> => {
      const download = await this.context.upstream.visit(originsOf(this.site), 'public').download(image.url);
      if (RASTER_IMAGE.test(download.contentType)) return download;
      throw new AppError('page-not-understood', 'The file is not a PNG, JPEG, GIF, WebP or AVIF image.');
    };
    return this.images.get(image.url, load);
  }
}
