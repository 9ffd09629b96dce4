// What the demo server expects of each site that it runs.
import type { Day } from '@hftl/shared/time/days';

/** The pages that a test can replace with a file. */
export type PageName =
  | 'login'
  | 'login-answer'
  | 'menu'
  | 'tree'
  | 'grades'
  | 'distribution'
  | 'exams'
  | 'redirect'
  | 'semester'
  | 'details'
  | 'single-exams'
  | 'month'
  | 'week'
  | 'programmes'
  | 'plan'
  | 'plan-list'
  | 'rooms'
  | 'calendar'
  | 'rapla'
  | 'news'
  | 'feed'
  | 'article'
  | 'canteen-week'
  | 'canteen-feed';

export interface SiteRequest {
  url: URL;
  /** Present on a POST. */
  form: URLSearchParams | undefined;
  cookie: string;
  today: Day;
}

export interface SiteAnswer {
  page?: PageName;
  status?: number;
  headers?: Record<string, string>;
  body: string | Uint8Array;
}

/** One of the systems that the demo campus runs. It returns undefined for another site's address. */
export interface DemoSite {
  answer(request: SiteRequest): SiteAnswer | undefined;
}
