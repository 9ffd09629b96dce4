// A campus's programmes and their plans, whichever of its sources they come from.
import { isDeepStrictEqual } from 'node:util';
import type { TimetableSource } from '@hftl/connectors/plans/source';
import { uniqueBy } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/protocol/errors';
import type { MissingPart, Programme, ProgrammeList } from '@hftl/shared/protocol/timetable';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { type Semester, semesterOf } from '@hftl/shared/time/semesters';
import type { PlanSources } from '@hftl/shared/timetable/plan-join';
import type { Selection, Source } from '@hftl/shared/timetable/plan-selection';
import type { ServiceContext } from '../site.ts';
import { CachedSource } from './cached-source.ts';
import { type CachedPlan, PlanCache, type PlanOptions } from './plan-cache.ts';

interface FoundProgramme {
  programme: Programme;
  at: CachedSource;
}

/** The joined list is as old as its oldest part. */
function joinLists(a: ProgrammeList, b: ProgrammeList): ProgrammeList {
  return {
    programmes: uniqueBy([...a.programmes, ...b.programmes], ({ id }) => id),
    fetchedAt: Date.parse(a.fetchedAt) < Date.parse(b.fetchedAt) ? a.fetchedAt : b.fetchedAt,
    stale: a.stale || b.stale,
  };
}

export class TimetableService {
  readonly cachedSources: CachedSource[];
  private readonly context: ServiceContext;
  private readonly unlisted: PlanCache;
  private readonly startedAt = new Date().toISOString();

  /** `sources` must not be empty. Those that the `previous` service had too keep their caches. */
  constructor(context: ServiceContext, sources: TimetableSource[], previous?: TimetableService) {
    this.context = context;
    this.unlisted = new PlanCache(context, 1);
    this.cachedSources = sources.map(
      (source) =>
        previous?.cachedSources.find((cached) => isDeepStrictEqual(cached.source.settings, source.settings)) ??
        new CachedSource(context, source),
    );
  }

  async programmes(deadline?: number): Promise<ProgrammeList> {
    return (await Promise.all(this.cachedSources.map((source) => source.programmes(deadline)))).reduce(joinLists);
  }

  runningSemester(): Semester {
    return semesterOf(campusDayAt(this.context.now()));
  }

  /** One source after the other, so that a long list of calendars does not crowd out students' requests. */
  async probe(): Promise<void> {
    for (const source of this.cachedSources) await source.probe();
  }

  private async find(wanted: Source, options: PlanOptions): Promise<FoundProgramme | undefined> {
    for (const at of this.cachedSources) {
      const programme = await at.find(wanted, options);
      if (programme) return { programme, at };
    }
    return undefined;
  }

  private async require(wanted: Source, options: PlanOptions): Promise<FoundProgramme> {
    const found = await this.find(wanted, options);
    if (!found) throw new AppError('not-found', 'The campus lists no such programme.');
    return found;
  }

  async programme(source: Source, options: PlanOptions): Promise<Programme> {
    return (await this.require(source, options)).programme;
  }

  async sources(
    source: Source,
    extras: Required<Selection>['extras'],
    options: PlanOptions,
  ): Promise<PlanSources<CachedPlan>> {
    const own = await this.plan(source, options);
    const added = extras.map(async (extra) => ({
      plan: await ((await this.find(extra, options)) ? this.plan(extra, options) : this.unlistedPlan(options)),
      course: extra.course,
      replaces: extra.replaces,
    }));
    return { own, added: await Promise.all(added) };
  }

  /** An added course whose programme is not known is a gap since the server's start: an error for a day, then named. */
  private unlistedPlan(options: PlanOptions): Promise<CachedPlan> {
    const gap: MissingPart = {
      semester: this.runningSemester(),
      what: 'dates',
      code: 'page-not-understood',
      message: 'The campus does not list the programme of an added course.',
      series: [{ title: null, weekday: null, start: null }],
      since: this.startedAt,
    };
    return this.unlisted.get('unlisted', async () => ({ events: [], unscheduled: [], missing: [gap] }), options);
  }

  async plan(source: Source, options: PlanOptions = {}): Promise<CachedPlan> {
    const { programme, at } = await this.require(source, options);
    return at.plan(programme, source.semester, options);
  }
}
