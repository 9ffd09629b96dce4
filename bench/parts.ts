// The benchmark's parts, by the names that `npm run bench -- NAME` takes.
import type { Figure } from './harness.ts';

export interface Part {
  /** The heading in docs/performance.md under which its rows stand. */
  table: string;
  /** A part that yields its figures one by one keeps the earlier ones where a later one fails. */
  measure: () => Promise<Figure[] | AsyncIterable<Figure>>;
  /** It is ended after this long. */
  minutes: number;
  /** It has a clock of its own, so it may share the machine with a part that times nothing. */
  isSimulated?: boolean;
}

const [APP, SEALED, PROXY, COHORT] = ['The app', 'Sealed sign-in', 'The proxy', 'Cohort signal'];

export const PARTS: Record<string, Part> = {
  sizes: { table: APP, minutes: 2, measure: async () => (await import('./sizes.ts')).sizes() },
  'warm-start': { table: APP, minutes: 5, measure: async () => (await import('./warm-start.ts')).warmStart() },
  search: { table: APP, minutes: 3, measure: async () => (await import('./search.ts')).search() },
  'grade-search': { table: APP, minutes: 3, measure: async () => (await import('./grade-search.ts')).gradeSearch() },
  refresh: { table: APP, minutes: 2, measure: async () => (await import('./refresh.ts')).refresh() },
  'grade-check': { table: APP, minutes: 1, measure: async () => (await import('./grade-check.ts')).gradeCheck() },
  sealed: { table: SEALED, minutes: 3, measure: async () => (await import('./sealed.ts')).sealed() },
  'sealed-rush': {
    table: SEALED,
    minutes: 4,
    measure: async () => (await import('./rush.ts')).rush('sealed', 'withHint'),
  },
  'sealed-first-rush': {
    table: SEALED,
    minutes: 5,
    measure: async () => (await import('./rush.ts')).rush('sealed', 'firstOfDay'),
  },
  tunnels: { table: SEALED, minutes: 4, measure: async () => (await import('./tunnels.ts')).tunnels() },
  throughput: { table: PROXY, minutes: 4, measure: async () => (await import('./throughput.ts')).throughput() },
  rush: { table: PROXY, minutes: 4, measure: async () => (await import('./rush.ts')).rush('proxy', 'withHint') },
  'first-rush': {
    table: PROXY,
    minutes: 5,
    measure: async () => (await import('./rush.ts')).rush('proxy', 'firstOfDay'),
  },
  'odd-pages': { table: PROXY, minutes: 3, measure: async () => (await import('./odd-pages.ts')).oddPages() },
  scale: { table: PROXY, minutes: 6, measure: async () => (await import('./scale.ts')).scale() },
  relay: { table: PROXY, minutes: 8, measure: async () => (await import('./relay.ts')).relay() },
  soak: { table: PROXY, minutes: 8, measure: async () => (await import('./soak.ts')).soak() },
  'cohort-small': {
    table: COHORT,
    minutes: 15,
    isSimulated: true,
    measure: async () => (await import('./cohort.ts')).cohort('small'),
  },
  'cohort-large': {
    table: COHORT,
    minutes: 15,
    isSimulated: true,
    measure: async () => (await import('./cohort.ts')).cohort('large'),
  },
};
