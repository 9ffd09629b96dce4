// The checks of `hftl-app doctor` for timetables: the programmes, one plan of each source, and the rooms.
import { AppError } from '@hftl/shared/protocol/errors';
import type { Programme, Timetable } from '@hftl/shared/protocol/timetable';
import type { CampusServices } from '../services/campus-services.ts';
import type { CachedSource } from '../services/plans/cached-source.ts';
import type { Step, Verdict } from './step.ts';

/** Programmes that are no longer taught stay in the list, with an empty plan. */
const PLANS_TRIED = 5;

function judgePlan({ name, isOneClass }: Programme, { events, unscheduled, missing = [] }: Timetable): Verdict {
  const found = `${events.length} dates in "${name}"`;
  const unread = missing.find(({ lasting }) => lasting);
  if (unread) return { warning: `${found}. ${unread.message}` };
  if (!isOneClass) return { found };
  if (unscheduled.length > 0)
    return { warning: `${found}, but the dates of these cannot be read: ${unscheduled.join(', ')}` };
  const isOver = events.every(({ end }) => Date.parse(end) < Date.now());
  return isOver ? { warning: `${found}, all in the past. The class may have a new address.` } : { found };
}

async function tryPlans(source: CachedSource): Promise<Verdict> {
  const listed = await source.programmes().catch(() => null);
  if (!listed) return { skipped: 'it needs the programmes' };
  const tried = listed.programmes.slice(0, PLANS_TRIED);
  for (const programme of tried) {
    const plan = await source.plan(programme);
    if (plan.events.length > 0) return judgePlan(programme, plan);
  }
  throw new AppError(
    'page-not-understood',
    `There are no dates in ${tried.map(({ name }) => `"${name}"`).join(', ')}.`,
  );
}

async function tryRooms(campus: CampusServices): Promise<Verdict> {
  const [first, ...others] = (await campus.service('rooms').list()).rooms;
  const { events } = await campus.service('rooms').plan(first?.id ?? '');
  return { found: `${others.length + 1} rooms; ${events.length} dates in "${first?.name}"` };
}

export function timetableSteps(campus: CampusServices): Step[] {
  const { features } = campus.describe();
  if (!features.includes('timetable'))
    return [{ name: 'plan', run: async () => ({ skipped: 'each student pastes a calendar address in the app' }) }];
  const timetable = campus.service('timetable');
  const countProgrammes: Step['run'] = async () => ({
    found: `${(await timetable.programmes()).programmes.length} programmes`,
  });
  return [
    { name: 'programmes', run: countProgrammes },
    ...timetable.cachedSources.map((source) => ({ name: 'plan', run: () => tryPlans(source) })),
    ...(features.includes('rooms') ? [{ name: 'rooms', run: () => tryRooms(campus) }] : []),
  ];
}
