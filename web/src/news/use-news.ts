import { useEffect } from 'preact/hooks';
import { apiPath } from '../api/client.ts';
import { resourceAt } from '../data/resource.ts';
import { type LiveResource, useResource } from '../data/use-refresh.ts';
import { keepWholeList, type StoredNews, storeFirstArticles } from '../sync/news.ts';

/** Loads the list of news. After each refresh it also stores the first articles, for reading offline. */
export function useNews(campus: string): LiveResource<StoredNews> {
  const path = apiPath(campus, 'news');
  resourceAt<StoredNews>(path, 'items').inParts = { path, merge: keepWholeList };
  const news = useResource<StoredNews>(path, 'items');
  const fresh = news.loading || news.problem || news.answer?.stale ? undefined : news.answer;
  useEffect(() => {
    // An article that could not be stored is fetched when it is opened.
    if (fresh) storeFirstArticles(campus, fresh.items).catch(() => undefined);
  }, [campus, fresh]);
  return news;
}
