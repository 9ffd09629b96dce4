// Finds the plans that a calendar address stands for today. docs/api.md, "Calendar addresses", describes the query.
import type { TimetableEvent } from '@hftl/shared/protocol/event';
import { addSemesters, type Semester, semestersBetween } from '@hftl/shared/time/semesters';
import type { PlanSources } from '@hftl/shared/timetable/plan-join';
import type { Selection, Source } from '@hftl/shared/timetable/plan-selection';
import { semesterOfDate } from '@hftl/shared/timetable/plan-semesters';
import { type Progress, planAfter } from '@hftl/shared/timetable/study-semesters';
import type { CachedPlan, PlanOptions } from './plan-cache.ts';
import type { TimetableService } from './timetable.ts';

export interface FeedAddress {
  source: Source;
  selection: Selection;
  /** The semester that the address describes. Without it, the address means the same in every semester. */
  term?: Semester;
  /** How far the student has come in `term`. With it, the feed moves on by one study semester in each semester. */
  progress?: Progress;
}

export interface FeedPlan {
  name: string;
  sources: PlanSources<CachedPlan>;
  selection: Selection;
  /** Whether the feed takes this date from this plan. */
  gives(event: TimetableEvent): boolean;
}

export async function findFeedPlans(
  timetable: TimetableService,
  { source, selection, term, progress }: FeedAddress,
  running: Semester,
  options: PlanOptions,
): Promise<FeedPlan[]> {
  const read = async (from: Source, chosen: Selection, how: PlanOptions): Promise<Omit<FeedPlan, 'gives'>> => ({
    name: (await timetable.programme(from, how)).name,
    sources: await timetable.sources(from, chosen.extras ?? [], how),
    selection: chosen,
  });
  if (!term) return [{ ...(await read(source, selection, options)), gives: () => true }];

  const sourceIn = async (semester: Semester): Promise<Source | undefined> => {
    if (!progress) return source;
    // A list by name may have dropped the address's own entry, so only the key of its name is looked for.
    const programmes = progress.nameKey
      ? (await timetable.programmes(options.deadline)).programmes
      : [await timetable.programme(source, options)];
    return planAfter(source.programme, progress, semestersBetween(term, semester), programmes);
  };
  const plans = [running, addSemesters(running, 1)].map(async (semester): Promise<FeedPlan[]> => {
    const from = await sourceIn(semester);
    if (!from) return [];
    const isRunning = semester === running;
    const chosen = semester > term ? { hideRemote: selection.hideRemote } : selection;
    // It is normal for next semester's plan to be empty in the running one.
    const plan = await read(from, chosen, { ...options, distrustsEmpty: isRunning && semester >= term });
    return [{ ...plan, gives: (event) => semesterOfDate(event) <= running === isRunning }];
  });
  return (await Promise.all(plans)).flat();
}
