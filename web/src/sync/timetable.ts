// The one path by which the timetable is fetched and compared, for the page and for the service worker.
import type { Timetable } from '@hftl/shared/api';
import { comparePlans, type PlanChange } from '@hftl/shared/plan-changes';
import { type Selection, selectionQuery } from '@hftl/shared/plan-selection';
import { apiPath, callApi } from '../api/client.ts';
import { type Saved, saveAnswer } from '../storage/answers.ts';
import { type PlanChoice, readSettings, writeSetting } from '../storage/settings.ts';

const MAX_CHANGES = 200;

/** Courses are hidden on the device, so that hiding one works offline. */
export function planPath(campus: string, { programme, semester }: PlanChoice, { extras }: Selection = {}): string {
  return apiPath(campus, 'timetable', programme) + selectionQuery({ semester, extras });
}

export function changesBetween(previous: Timetable | undefined, current: Timetable): PlanChange[] {
  return Array.isArray(previous?.events) ? comparePlans(previous.events, current.events, Date.now()) : [];
}

/** The latest change of a date takes the place of earlier ones; those that lie in the past are dropped. */
export function withChanges(unread: PlanChange[] = [], changes: PlanChange[]): PlanChange[] {
  const isCurrent = ({ event }: PlanChange): boolean =>
    Date.parse(event.end) > Date.now() &&
    changes.every((change) => change.event.id !== event.id && change.before?.id !== event.id);
  return [...unread.filter(isCurrent), ...changes].slice(0, MAX_CHANGES);
}

export async function noteChanges(campus: string, { previous, answer }: Saved<Timetable>): Promise<PlanChange[]> {
  const changes = changesBetween(previous, answer);
  if (changes.length > 0)
    await writeSetting(`changes:${campus}`, withChanges((await readSettings())[`changes:${campus}`], changes));
  return changes;
}

export async function checkPlan(campus: string, path: string): Promise<PlanChange[]> {
  return noteChanges(campus, await saveAnswer(path, await callApi<Timetable>(path)));
}
