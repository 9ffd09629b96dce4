import type { NewsItem, NewsList } from '@hftl/shared/api';
import { apiPath, callApi } from '../api/client.ts';
import { saveAnswer } from '../storage/answers.ts';

/** The items that are new since the stored list. A list that shares none with it was rebuilt, not filled. */
export async function checkNews(campus: string): Promise<NewsItem[]> {
  const path = apiPath(campus, 'news');
  const { answer, previous } = await saveAnswer(path, await callApi<NewsList>(path));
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
