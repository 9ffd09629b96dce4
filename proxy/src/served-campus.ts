// One campus as the routes see it: its profile, its way out and its caches.

import type { Article, Campus, Credentials, NewsList, ProgrammeList, Timetable, Transcript } from '@hftl/shared/api';
import { AppError } from '@hftl/shared/errors';
import { fetchProgrammes, type ListedProgramme } from './campus/lsf/programmes.ts';
import { fetchTimetable, type SemesterPlan } from './campus/lsf/timetable.ts';
import { fetchArticle, fetchNews, type SiteArticle, type SiteItem } from './campus/news/site.ts';
import { type QisSession, withQisSession } from './campus/qis/session.ts';
import { readTranscript } from './campus/qis/transcript.ts';
import { fold } from './campus/text.ts';
import type { Profile } from './profiles/schema.ts';
import { type Cached, PublicCache } from './upstream/cache.ts';
import { type Download, Upstream, type Visit } from './upstream/upstream.ts';

type Feature = Campus['features'][number];

const FEATURES: Feature[] = ['news', 'grades', 'timetable'];
// No SVG: it can carry script, and it would be served from the app's origin.
const RASTER_IMAGE = /^image\/(png|jpeg|gif|webp|avif)\b/i;

export class ServedCampus {
  readonly profile: Profile;
  private readonly upstream: Upstream;
  private readonly newsCache: PublicCache<SiteItem[]>;
  private readonly articleCache: PublicCache<SiteArticle>;
  private readonly imageCache: PublicCache<Download>;
  private readonly programmeCache: PublicCache<ListedProgramme[]>;
  private readonly planCache: PublicCache<SemesterPlan>;

  constructor(profile: Profile) {
    const { newsCacheSeconds, timetableCacheSeconds, retrySeconds } = profile.limits;
    const cache = <Value>(seconds: number, maxEntries: number): PublicCache<Value> =>
      new PublicCache({ freshMs: Math.ceil(seconds * 1000), retryMs: Math.ceil(retrySeconds * 1000), maxEntries });
    this.profile = profile;
    this.upstream = new Upstream(profile.limits);
    this.newsCache = cache(newsCacheSeconds, 1);
    this.articleCache = cache(newsCacheSeconds, 100);
    this.imageCache = cache(newsCacheSeconds, 8);
    this.programmeCache = cache(timetableCacheSeconds, 1);
    this.planCache = cache(timetableCacheSeconds, 300);
  }

  describe(): Campus {
    const { id, name, demo } = this.profile;
    return { id, name, demo, features: FEATURES.filter((feature) => this.profile[feature]) };
  }

  async news(): Promise<NewsList> {
    const { value, ...freshness } = await this.newsItems();
    return { items: value, ...freshness };
  }

  async article(id: string): Promise<Article> {
    const item = (await this.newsItems()).value.find((one) => one.id === id);
    if (!item) throw new AppError('not-found', 'The news list has no such article.');
    const { visit, url } = this.enter('news');
    const { value, ...freshness } = await this.articleCache.get(id, () => fetchArticle(visit, item, url));
    const images = value.imageUrls.map((address) => ({ url: address, relayed: visit.reaches(address) }));
    return { ...item, ...value, images, ...freshness };
  }

  async articleImage(id: string, index: number): Promise<Download> {
    const image = (await this.article(id)).images[index];
    if (!image?.relayed) throw new AppError('not-found', 'The article has no such image on the campus.');
    const { value } = await this.imageCache.get(image.url, () => this.enter('news').visit.download(image.url));
    if (!RASTER_IMAGE.test(value.contentType))
      throw new AppError('page-not-understood', 'The file is not a PNG, JPEG, GIF, WebP or AVIF image.');
    return value;
  }

  async programmes(): Promise<ProgrammeList> {
    const { value, ...freshness } = await this.listedProgrammes();
    return { programmes: value, ...freshness };
  }

  async programme(id: string): Promise<ListedProgramme> {
    const programme = (await this.listedProgrammes()).value.find((one) => one.id === id);
    if (!programme) throw new AppError('not-found', 'The campus lists no such programme.');
    return programme;
  }

  async timetable(programmeId: string, studySemester?: number): Promise<Timetable> {
    const programme = await this.programme(programmeId);
    const { value, ...freshness } = await this.planCache.get(`${programmeId} ${studySemester}`, () => {
      const { visit, url } = this.enter('timetable');
      return fetchTimetable(visit, url, programme, studySemester);
    });
    return { ...value, ...freshness };
  }

  async transcript(credentials: Credentials): Promise<Transcript> {
    const { degrees, results } = await this.signedIn(credentials, readTranscript);
    const targets = Object.entries(this.profile.grades?.creditTargets ?? {});
    const targetOf = (name: string | null): number | null =>
      targets.find(([word]) => fold(name ?? '').includes(fold(word)))?.[1] ?? null;
    return { results, degrees: degrees.map((degree) => ({ ...degree, creditTarget: targetOf(degree.name) })) };
  }

  /** Nothing that is read signed in is cached. */
  signedIn<Value>(credentials: Credentials, read: (session: QisSession) => Promise<Value>): Promise<Value> {
    const { visit, url } = this.enter('grades');
    return withQisSession(visit, url, credentials, read);
  }

  close(): Promise<void> {
    return this.upstream.close();
  }

  private newsItems(): Promise<Cached<SiteItem[]>> {
    return this.newsCache.get('list', () => {
      const { visit, url } = this.enter('news');
      return fetchNews(visit, url);
    });
  }

  private listedProgrammes(): Promise<Cached<ListedProgramme[]>> {
    return this.programmeCache.get('list', () => {
      const { visit, url } = this.enter('timetable');
      return fetchProgrammes(visit, url);
    });
  }

  /** Each part reaches only its own origins, so a password cannot end up at the news site. */
  private enter(feature: Feature): { visit: Visit; url: string } {
    const site = this.profile[feature];
    if (!site) throw new AppError('not-found', `The profile of this campus has no "${feature}".`);
    return { url: site.url, visit: this.upstream.visit([site.url, ...site.origins].map((url) => new URL(url).origin)) };
  }
}
