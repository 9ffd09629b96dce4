// What `hftl-app parse` takes. This stands apart from the parsers, so that `serve` does not load them to list its help.
export const PAGE_KINDS = [
  'page',
  'degrees',
  'grades',
  'standing',
  'distribution',
  'exams',
  'sign-on',
  'programmes',
  'plan',
  'calendar',
  'rooms',
  'news',
  'article',
  'menu',
] as const;

export type PageKind = (typeof PAGE_KINDS)[number];

export const UNKNOWN_URL = 'https://campus.invalid/';
