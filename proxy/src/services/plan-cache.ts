import type { SemesterPlan } from '@hftl/connectors/lsf/join';
import type { Freshness } from '@hftl/shared/protocol/basics';
import { AppError, isErrorCode } from '@hftl/shared/protocol/errors';
import type { MissingPart, Timetable } from '@hftl/shared/protocol/timetable';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { semesterOf } from '@hftl/shared/time/semesters';
import { withGapAges } from '@hftl/shared/timetable/plan-gaps';
import { fillFromStored } from '@hftl/shared/timetable/plan-merge';
import { BELIEVED_AFTER_MS, hasFailed, oldestFetch } from '@hftl/shared/timetable/plan-parts';
import type { PublicCache } from './public-cache.ts';
import { type Revisions, revise } from './revisions.ts';
import { cacheFor, type ServiceContext } from './site.ts';

export type CachedPlan = Timetable & { revisions?: Revisions };

/** The latest reading, and the same filled up from earlier ones. */
type Entry = SemesterPlan & { merged: CachedPlan; firstReadAt: number };

export interface PlanWishes {
  /** The client keeps its own copy of what is `missing`. */
  partial?: boolean;
  /** By `performance.now()`. From then on, a copy is better than waiting. */
  deadline?: number;
  /** The client deletes what an answer lacks. So an empty semester is an error until it has been watched for a day. */
  doubtsEmpty?: boolean;
}

const holdsBack = (part: MissingPart): boolean => hasFailed(part) && !part.lasting;

function lacksRunningSemester({ emptySemesters = [], merged }: Entry, today: Day): boolean {
  const running = semesterOf(today);
  return emptySemesters.includes(running) && !merged.events.some(({ semester }) => semester === running);
}

/** Plans for two kinds of client: one that is told what is missing, and one that gets a whole plan or an error. */
export class PlanCache {
  private readonly now: () => number;
  private readonly startedAt = Date.now();
  private readonly entries: PublicCache<Entry>;
  /** The same object for each caller, because an answer is serialised once per object. */
  private readonly filledUp = new WeakMap<Entry, CachedPlan>();

  constructor(context: ServiceContext, maxEntries: number) {
    this.now = context.now;
    this.entries = cacheFor(context, context.limits.timetableCacheSeconds, maxEntries);
  }

  async get(key: string, read: () => Promise<SemesterPlan>, wishes: PlanWishes = {}): Promise<CachedPlan> {
    const { partial, deadline, doubtsEmpty } = wishes;
    const entry = await this.entries.get(
      key,
      async (previous) => {
        const stored = previous?.merged;
        const fetched = withGapAges(stored, { ...(await read()), fetchedAt: new Date().toISOString(), stale: false });
        const merged = fillFromStored(stored, fetched);
        const revisions = await revise(merged.events, stored?.events, stored?.revisions);
        return { ...fetched, merged: { ...merged, revisions }, firstReadAt: previous?.firstReadAt ?? Date.now() };
      },
      { deadline, isPartial: ({ missing = [] }) => missing.some(holdsBack) },
    );
    if (partial) return entry;
    const failure = entry.merged.missing?.find(holdsBack);
    if (failure) throw new AppError(isErrorCode(failure.code) ? failure.code : 'internal', failure.message);
    // A plan that begins with the next semester is normal for new students, so only a new server doubts it.
    const watchedSince = entry.merged.events.length > 0 ? this.startedAt : entry.firstReadAt;
    const isNew = Date.now() - watchedSince < BELIEVED_AFTER_MS;
    if (doubtsEmpty && isNew && lacksRunningSemester(entry, campusDayAt(this.now())))
      throw new AppError('campus-unreachable', 'The campus shows no dates for the running semester.');
    return this.wholeOf(entry);
  }

  private wholeOf(entry: Entry & Freshness): CachedPlan {
    const { merged, fetchedAt, stale } = entry;
    const age = merged.kept ? { fetchedAt: oldestFetch(merged), stale: true } : { fetchedAt, stale };
    const whole = this.filledUp.get(entry) ?? { ...merged, ...age };
    this.filledUp.set(entry, whole);
    return whole;
  }
}
