// All that a student's plan is made of: a programme's plan, their own calendars, or both.
import { oldestFetch } from '@hftl/shared/timetable/plan-parts';
import { type LiveResource, useLoadable } from '../../data/use-refresh.ts';
import type { PlanChoice } from '../../storage/settings.ts';
import { isFetched } from '../../sync/timetable/calendar-store.ts';
import type { NextPlan } from '../../sync/timetable/next-plan.ts';
import type { StoredPlan } from '../../sync/timetable/timetable.ts';
import type { Sync } from '../../ui/layout/Screen.tsx';
import { selectionOf } from '../courses/selection.ts';
import { dismissCalendarChanges, type OwnCalendars } from '../own-calendars/own-calendars.ts';
import { joinedPlanOf } from './joined-plan.ts';

export interface ProgrammePlan extends LiveResource<StoredPlan> {
  choice: PlanChoice;
}

export interface PlanSources {
  programme?: ProgrammePlan;
  own: OwnCalendars;
  next?: NextPlan;
}

export function useProgrammePlan(campusId: string, choice: PlanChoice): ProgrammePlan {
  return { ...useLoadable(joinedPlanOf(campusId, choice, selectionOf(campusId))), choice };
}

export async function dismissChanges(campusId: string, { programme, own }: PlanSources): Promise<void> {
  // Where this cannot be stored, the changes simply stay on screen.
  await Promise.allSettled([
    programme && joinedPlanOf(campusId, programme.choice, selectionOf(campusId)).dismissChanges(),
    own.calendars.length > 0 && dismissCalendarChanges(campusId),
  ]);
}

/**
 * The age and refresh action for the header. The age is that of the oldest fetched source. Imported files count only if
 * there is no other source.
 */
export function headerSync({ programme, own }: PlanSources): Sync {
  const fetched = [programme?.answer ?? [], own.calendars.filter(isFetched).map(({ plan }) => plan)].flat();
  const [fetchedAt] = (fetched.length > 0 ? fetched : own.calendars.map(({ plan }) => plan)).map(oldestFetch).sort();
  return {
    loading: Boolean(programme?.loading) || own.loading,
    answer: fetchedAt ? { fetchedAt, stale: programme?.answer?.stale } : undefined,
    problem: programme?.problem ?? own.calendars.find(({ failure }) => failure && !own.loading)?.failure,
    refresh: () => Promise.all([programme?.refresh(), own.refresh()]),
  };
}
