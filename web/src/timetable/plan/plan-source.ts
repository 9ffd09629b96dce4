// All that a student's plan is made of: a programme's plan, their own calendars, or both.
import type { Timetable } from '@hftl/shared/protocol/timetable';
import { oldestFetch } from '@hftl/shared/timetable/plan-parts';
import { resourceAt } from '../../data/resource.ts';
import { changeSetting } from '../../data/state.ts';
import { usePlan } from '../../data/use-plan.ts';
import type { LiveResource } from '../../data/use-refresh.ts';
import type { PlanChoice } from '../../storage/settings.ts';
import { noteChanges, planPath } from '../../sync/timetable/timetable.ts';
import type { Sync } from '../../ui/layout/Screen.tsx';
import { selectionOf } from '../courses/selection.ts';
import { dismissCalendarChanges, type OwnCalendars } from '../own-calendars/own-calendars.ts';

export interface ProgrammePlan extends LiveResource<Timetable> {
  choice: PlanChoice;
}

export interface PlanSources {
  programme?: ProgrammePlan;
  own: OwnCalendars;
}

export function useProgrammePlan(campusId: string, choice: PlanChoice): ProgrammePlan {
  const path = planPath(campusId, choice, selectionOf(campusId));
  resourceAt<Timetable>(path, 'events').onSaved = (saved) => noteChanges(campusId, saved);
  return { ...usePlan(path), choice };
}

export async function dismissChanges(campusId: string, { programme, own }: PlanSources): Promise<void> {
  if (programme) await changeSetting(`changes:${campusId}`, undefined);
  // Where this cannot be stored, the changes simply stay on screen.
  if (own.calendars.length > 0) await dismissCalendarChanges(campusId).catch(() => undefined);
}

/**
 * The age and refresh action for the header. The age is that of the oldest fetched source. Imported files count only if
 * there is no other source.
 */
export function headerSync({ programme, own }: PlanSources): Sync {
  const fetched = [
    programme?.answer ?? [],
    own.calendars.filter(({ address }) => address).map(({ plan }) => plan),
  ].flat();
  const [fetchedAt] = (fetched.length > 0 ? fetched : own.calendars.map(({ plan }) => plan)).map(oldestFetch).sort();
  return {
    loading: Boolean(programme?.loading) || own.loading,
    answer: fetchedAt ? { fetchedAt } : undefined,
    refresh: () => Promise.all([programme?.refresh(), own.refresh()]),
  };
}
