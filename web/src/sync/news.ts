// Fetches and stores the news, for the page and for the service worker.
import { ACCEPT_LOSS_AFTER_MS, looksLikeLoss } from '@hftl/shared/news-loss';
import type { Article, NewsItem, NewsList } from '@hftl/shared/protocol/news';
import { apiPath, callApi } from '../api/client.ts';
import { problemCodeOf } from '../api/problem.ts';
import { pruneAnswers, saveAnswer } from '../storage/answers.ts';

/** `lossSince` is set while the proxy lists far fewer items than are stored. */
export type StoredNews = NewsList & { lossSince?: string };

const SCREENFUL = 8;

/**
 * Keeps the stored list for a while if the fetched one has suddenly lost most items. The proxy does so too, but forgets
 * its list on a restart.
 */
export function keepWholeList(stored: StoredNews | undefined, fetched: StoredNews): StoredNews {
  if (!Array.isArray(stored?.items) || !looksLikeLoss(stored.items, fetched.items)) return fetched;
  const { lossSince = fetched.fetchedAt } = stored;
  const isAccepted = Date.parse(fetched.fetchedAt) - Date.parse(lossSince) >= ACCEPT_LOSS_AFTER_MS;
  return isAccepted ? fetched : { ...stored, stale: true, lossSince };
}

export function keepWholeArticle(stored: Article | undefined, fetched: Article): Article {
  return stored?.complete && !fetched.complete ? { ...stored, stale: true } : fetched;
}

function savesData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

/** Stores the first articles for reading offline. Those that have left the list go, or they would crowd out plans. */
export async function storeFirstArticles(campus: string, items: NewsItem[]): Promise<void> {
  const paths = items.map(({ id }) => apiPath(campus, 'news', id));
  const stored = await pruneAnswers(apiPath(campus, 'news'), paths);
  if (savesData()) return;
  for (const path of paths.slice(0, SCREENFUL).filter((one) => !stored.includes(one))) {
    try {
      await saveAnswer(path, await callApi<Article>(path), keepWholeArticle);
    } catch (failure) {
      if (['offline', 'proxy-unreachable', 'rate-limited'].includes(problemCodeOf(failure))) return;
    }
  }
}

/**
 * Returns the items that are new since the stored list. If the two lists share no item, the site was probably rebuilt,
 * and nothing counts as new.
 */
export async function checkNews(campus: string): Promise<NewsItem[]> {
  const path = apiPath(campus, 'news');
  const { answer, previous } = await saveAnswer(path, await callApi<StoredNews>(path), keepWholeList);
  const isKnown = ({ id, title }: NewsItem): boolean =>
    Boolean(previous?.items?.some((item) => item.id === id || item.title === title));
  const firstKnown = answer.items.findIndex(isKnown);
  const newestKnown =
    previous?.items
      ?.map(({ date }) => date ?? '')
      .sort()
      .at(-1) ?? '';
  return firstKnown < 0
    ? []
    : answer.items.filter(
        (item, index) => !isKnown(item) && (item.date ? item.date >= newestKnown : index < firstKnown),
      );
}
