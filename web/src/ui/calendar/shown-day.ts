import type { Day } from '@hftl/shared/time/days';
import { type Signal, signal } from '@preact/signals';
import { longAbsences } from '../../data/state.ts';

/** The day that calendars show; undefined for today. It outlasts a change of tabs, but not a long absence. */
export const shownDay: Signal<Day | undefined> = signal();

export function showDay(day?: Day): void {
  shownDay.value = day;
}

longAbsences.subscribe(() => showDay());
