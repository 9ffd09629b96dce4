// Tells `refresh.ts` how to fetch a public answer of the API, where to store it, and how to merge it with the stored
// copy. Such answers are the news, a plan or a menu.
import type { CampusList } from '@hftl/shared/protocol/about';
import { apiPath, callApi } from '../api/client.ts';
import { Problem } from '../api/problem.ts';
import { answerSlot } from '../storage/answers.ts';
import type { Status } from '../storage/slot.ts';
import { type Dated, isOvertaken } from './age.ts';
import type { Source } from './refresh.ts';

export type Stored<Answer> = Answer & Status & Dated;

export interface AnswerSource<Answer> extends Source<Stored<Answer>> {
  path: string;
  isWhole(answer: Answer | undefined): answer is Stored<Answer>;
}

interface Rules<Answer> {
  /** Names a list that every whole answer has. A copy without it is damaged, and is ignored. */
  list?: keyof Answer;
  /** Is sent with the request, but is no part of the path under which the copy is stored. */
  query?: string;
  merge?(stored: Answer | undefined, fetched: Answer): Answer;
  timeoutMs?: number;
}

export function answerSource<Answer>(
  path: string,
  { list, query, merge, timeoutMs }: Rules<Answer> = {},
): AnswerSource<Answer> {
  const isWhole = (answer: Answer | undefined): answer is Stored<Answer> =>
    list ? Array.isArray(answer?.[list]) : answer !== undefined;
  return {
    path,
    isWhole,
    slot: answerSlot(path),
    async fetch() {
      const url = query ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path;
      const answer = await callApi<Answer>(url, undefined, { timeoutMs });
      if (!isWhole(answer)) throw new Problem('proxy-unreachable');
      return answer;
    },
    merge(stored, fetched) {
      // An answer that is older than the stored copy must not replace it.
      if (stored && isWhole(stored) && isOvertaken(fetched, stored)) return { ...stored, stale: fetched.stale };
      return (merge?.(isWhole(stored) ? stored : undefined, fetched) ?? fetched) as Stored<Answer>;
    },
  };
}

export const campusListSource = (timeoutMs?: number): AnswerSource<CampusList> =>
  answerSource(apiPath('campuses'), { list: 'campuses', timeoutMs });
