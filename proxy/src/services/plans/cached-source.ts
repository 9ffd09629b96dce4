// One source of timetables, such as an LSF or a class's calendar, behind its caches.
import type { TimetableSource } from '@hftl/connectors/plans/source';
import type { Programme, ProgrammeList } from '@hftl/shared/protocol/timetable';
import type { Source } from '@hftl/shared/timetable/plan-selection';
import { mayHaveStudySemester } from '@hftl/shared/timetable/study-semesters';
import { type PublicCache, requireCurrent } from '../public-cache.ts';
import { cacheFor, type ServiceContext } from '../site.ts';
import { type CachedPlan, PlanCache, type PlanOptions } from './plan-cache.ts';

const cacheKey = ({ programme, semester }: Source): string => `${programme} ${semester}`;

export class CachedSource {
  readonly source: TimetableSource;
  private readonly lists: PublicCache<{ programmes: Programme[] }>;
  private readonly plans: PlanCache;
  /** The programmes whose plan was read before. One that drops off the campus's list must not become a 404. */
  private readonly knownProgrammes = new Map<string, Programme>();

  constructor(context: ServiceContext, source: TimetableSource) {
    this.source = source;
    this.lists = cacheFor(context, 'timetableCacheSeconds', 1);
    this.plans = new PlanCache(context, 300);
  }

  programmes(deadline?: number): Promise<ProgrammeList> {
    return this.lists.get('list', async () => ({ programmes: await this.source.programmes() }), { deadline });
  }

  async find(wanted: Source, { deadline }: PlanOptions): Promise<Programme | undefined> {
    const { programmes } = await this.programmes(deadline);
    return programmes.find(({ id }) => id === wanted.programme) ?? this.knownProgrammes.get(cacheKey(wanted));
  }

  async plan(programme: Programme, studySemester?: number, options: PlanOptions = {}): Promise<CachedPlan> {
    const semester = programme.isOneClass ? undefined : studySemester;
    const key = cacheKey({ programme: programme.id, semester });
    if (semester && !mayHaveStudySemester(programme, semester) && !this.knownProgrammes.has(key)) {
      const { fetchedAt, stale } = await this.programmes(options.deadline);
      return { fetchedAt, stale, events: [], unscheduled: [] };
    }
    this.knownProgrammes.set(key, programme);
    return this.plans.get(key, () => this.source.plan(programme, semester), options);
  }

  async probe(): Promise<void> {
    const list = await this.programmes();
    requireCurrent(list);
    const [first] = list.programmes;
    const isListed = (key: string): boolean =>
      list.programmes.some(({ id }) => id === this.knownProgrammes.get(key)?.id);
    if (first) await this.plans.probe(isListed, (options) => this.plan(first, undefined, options));
  }
}
