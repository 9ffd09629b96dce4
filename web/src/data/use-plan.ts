import type { Timetable } from '@hftl/shared/protocol/timetable';
import { mergePlan } from '@hftl/shared/timetable/plan-merge';
import { partialPath } from '../sync/timetable/timetable.ts';
import { resourceAt } from './resource.ts';
import { type LiveResource, useResource } from './use-refresh.ts';

/** Loads the plan of a programme or a room. Parts that a fresh answer lacks are kept from the stored copy. */
export function usePlan(path: string): LiveResource<Timetable> {
  resourceAt<Timetable>(path, 'events').inParts = { path: partialPath(path), merge: mergePlan };
  return useResource<Timetable>(path, 'events');
}
