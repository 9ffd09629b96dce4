import type { Timetable } from '@hftl/shared/protocol/timetable';
import { mergePlan } from '@hftl/shared/timetable/plan-merge';
import { partialPath } from '../sync/timetable/timetable.ts';
import { resourceAt } from './resource.ts';
import { type LiveResource, useResource } from './use-refresh.ts';

/** A programme's or room's plan, in which what an answer lacks keeps its stored value. */
export function usePlan(path: string): LiveResource<Timetable> {
  resourceAt<Timetable>(path, 'events').inParts = { path: partialPath(path), merge: mergePlan };
  return useResource<Timetable>(path, 'events');
}
