import type { Day } from '@hftl/shared/days';
import { type Signal, signal } from '@preact/signals';

/** The day that calendars show; undefined for today. It outlasts a step to a room and back, but not a change of section. */
export const shownDay: Signal<Day | undefined> = signal();

export function showDay(day?: Day): void {
  shownDay.value = day;
}
