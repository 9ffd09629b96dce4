import { type Signal, signal } from '@preact/signals';
import type { gradesText } from '../../i18n/de/grades.ts';

export interface Search {
  query: string;
  filter: keyof typeof gradesText.filters;
}

const EVERYTHING: Search = { query: '', filter: 'all' };

/** Kept outside the component, so that the search is still there when the student comes back from a result. */
export const search: Signal<Search> = signal(EVERYTHING);

export function clearSearch(): void {
  search.value = EVERYTHING;
}
