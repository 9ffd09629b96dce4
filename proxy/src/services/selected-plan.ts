// Joins a programme's plan with the single courses that a student has added from other plans.
import { withDistinctIds } from '@hftl/connectors/lsf/join';
import { compareText, uniqueBy } from '@hftl/shared/collections';
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import type { Timetable } from '@hftl/shared/protocol/timetable';
import type { CachedPlan } from './plan-cache.ts';

export interface PlanSources {
  own: CachedPlan;
  added: { plan: CachedPlan; course: string }[];
}

/** Keeps one copy of a date that two plans list. */
function withoutDuplicates(events: TimetableEvent[]): TimetableEvent[] {
  return withDistinctIds(uniqueBy(events, ({ id, room }) => `${id} ${room}`));
}

function onlyCourse(plan: Timetable, course: string): Timetable {
  return {
    ...plan,
    events: plan.events.filter(({ courseKey }) => courseKey === course).map((event) => ({ ...event, extra: true })),
    missing: plan.missing?.map((part) => ({ ...part, course })),
  };
}

export function joinSources({ own, added }: PlanSources): Timetable {
  if (added.length === 0) return own;
  const plans = [own, ...added.map(({ plan, course }) => onlyCourse(plan, course))];
  const missing = plans.flatMap((plan) => plan.missing ?? []);
  return {
    ...own,
    stale: plans.some(({ stale }) => stale),
    events: withoutDuplicates(plans.flatMap((plan) => plan.events)).sort((a, b) => compareText(a.start, b.start)),
    ...(missing.length > 0 && { missing }),
  };
}
