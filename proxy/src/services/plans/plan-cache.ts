// Caches plans, and fills the parts that the campus failed to deliver from earlier copies.
import type { SemesterPlan } from '@hftl/connectors/plans/source';
import type { Freshness } from '@hftl/shared/protocol/basics';
import { isErrorCode } from '@hftl/shared/protocol/error-codes';
import { AppError } from '@hftl/shared/protocol/errors';
import type { MissingPart, Timetable } from '@hftl/shared/protocol/timetable';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { Day } from '@hftl/shared/time/days';
import { semesterOf } from '@hftl/shared/time/semesters';
import { withGapAges } from '@hftl/shared/timetable/plan-gaps';
import { fillFromStored } from '@hftl/shared/timetable/plan-merge';
import { ACCEPT_MISSING_AFTER_MS, hasFailed, oldestFetch } from '@hftl/shared/timetable/plan-parts';
import { type PublicCache, requireCurrent } from '../public-cache.ts';
import { cacheFor, type ServiceContext } from '../site.ts';
import { type Revisions, revise } from './revisions.ts';

export type CachedPlan = Timetable & { revisions?: Revisions };

/** What the campus delivered last. `merged` is the same plan with its missing parts filled from earlier readings. */
type PlanReading = SemesterPlan & { merged: CachedPlan; firstReadAt: number };

export interface PlanOptions {
  /** Return the plan with its `missing` parts named, for a client that keeps its own copy of them. */
  partial?: boolean;
  /** A time by `performance.now()`. After it, the last good copy is returned while the fetch goes on. */
  deadline?: number;
  /**
   * A calendar app deletes every date that an answer lacks. With this, a running semester without dates is an error
   * during the first day on which the plan is cached.
   */
  distrustsEmpty?: boolean;
}

const blocksPlan = (part: MissingPart): boolean => hasFailed(part) && !part.lasting;

function requireNoFailedPart({ missing }: Pick<Timetable, 'missing'>): void {
  const failure = missing?.find(blocksPlan);
  if (failure) throw new AppError(isErrorCode(failure.code) ? failure.code : 'internal', failure.message);
}

function lacksRunningSemester({ emptySemesters = [], merged }: PlanReading, today: Day): boolean {
  const running = semesterOf(today);
  return emptySemesters.includes(running) && !merged.events.some(({ semester }) => semester === running);
}

/** Without the option `partial`, a caller gets a whole plan or an error. */
export class PlanCache {
  private readonly now: () => number;
  private readonly startedAt = Date.now();
  private readonly readings: PublicCache<PlanReading>;
  /** Each caller gets the same object, because an answer is serialised once per object. */
  private readonly completePlans = new WeakMap<PlanReading, CachedPlan>();
  /** The plan with dates that the campus delivered last. */
  private latest: { key: string; read: () => Promise<SemesterPlan> } | undefined;

  constructor(context: ServiceContext, maxEntries: number) {
    this.now = context.now;
    this.readings = cacheFor(context, 'timetableCacheSeconds', maxEntries);
  }

  async get(key: string, read: () => Promise<SemesterPlan>, options: PlanOptions = {}): Promise<CachedPlan> {
    const { partial, deadline, distrustsEmpty } = options;
    const reading = await this.readings.get(
      key,
      async (previous) => {
        const stored = previous?.merged;
        const fetched = withGapAges(stored, { ...(await read()), fetchedAt: new Date().toISOString(), stale: false });
        const merged = fillFromStored(stored, fetched);
        const revisions = await revise(merged.events, stored?.events, stored?.revisions);
        if (fetched.events.length > 0 && !fetched.missing?.some(blocksPlan)) this.latest = { key, read };
        return { ...fetched, merged: { ...merged, revisions }, firstReadAt: previous?.firstReadAt ?? Date.now() };
      },
      { deadline, isPartial: ({ missing = [] }) => missing.some(blocksPlan) },
    );
    if (partial) return reading;
    requireNoFailedPart(reading.merged);
    // A plan that begins with the next semester is normal for new students, so only a new server doubts it.
    const watchedSince = reading.merged.events.length > 0 ? this.startedAt : reading.firstReadAt;
    const isNew = Date.now() - watchedSince < ACCEPT_MISSING_AFTER_MS;
    if (distrustsEmpty && isNew && lacksRunningSemester(reading, campusDayAt(this.now())))
      throw new AppError('campus-unreachable', 'The campus shows no dates for the running semester.');
    return this.completePlan(reading);
  }

  /**
   * Throws if plans cannot be read. One plan stands for all: the one that was delivered last, since it is likely to be
   * cached. If there is none, or the campus no longer lists it, `readAny` picks one.
   */
  async probe(
    isListed: (key: string) => boolean,
    readAny: (options: PlanOptions) => Promise<CachedPlan>,
  ): Promise<void> {
    const options = { partial: true };
    const { latest } = this;
    const plan = await (latest && isListed(latest.key) ? this.get(latest.key, latest.read, options) : readAny(options));
    requireCurrent(plan);
    requireNoFailedPart(plan);
  }

  private completePlan(reading: PlanReading & Freshness): CachedPlan {
    const { merged, fetchedAt, stale } = reading;
    const age = merged.kept ? { fetchedAt: oldestFetch(merged), stale: true } : { fetchedAt, stale };
    const whole = this.completePlans.get(reading) ?? { ...merged, ...age };
    this.completePlans.set(reading, whole);
    return whole;
  }
}
