// The routes for programmes and their plans, as JSON and as a calendar feed.
import { hash } from 'node:crypto';
import { currentWords } from '@hftl/shared/campus-words';
import { AppError } from '@hftl/shared/protocol/errors';
import { ProgrammeList, Timetable } from '@hftl/shared/protocol/timetable';
import { joinSources, type PlanSources } from '@hftl/shared/timetable/plan-join';
import {
  addPattern,
  hidePattern,
  isShown,
  KEY_LENGTH,
  MAX_EXTRAS,
  readSelection,
} from '@hftl/shared/timetable/plan-selection';
import { readProgress } from '@hftl/shared/timetable/study-semesters';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { feedEvents, renderFeed, withoutRevisions } from '../services/plans/calendar-feed.ts';
import { findFeedPlans } from '../services/plans/feed-plans.ts';
import type { CachedPlan } from '../services/plans/plan-cache.ts';
import { type Api, CampusParams, type FindServices } from './context.ts';
import {
  PRECOMPRESSED,
  publicRoute,
  type RenderedAnswer,
  render,
  renderJson,
  sendJson,
  sendRendered,
} from './public-answer.ts';

/** Calendar apps give up on a slow answer. After this long, the feed takes the copy that it has. */
const FEED_DEADLINE_MS = 1500;

const PlanRequest = {
  params: CampusParams.extend({ programme: z.string() }),
  querystring: z.object({
    semester: z.coerce.number().int().min(1).max(20).optional(),
    hide: z.string().regex(hidePattern(), `must be keys of ${KEY_LENGTH} characters each`).optional(),
    add: z.string().regex(addPattern(), `must name at most ${MAX_EXTRAS} courses`).optional(),
    remote: z.enum(['0', '1']).optional(),
  }),
};

const PartialPlanRequest = {
  ...PlanRequest,
  querystring: PlanRequest.querystring.extend({
    partial: z.enum(['0', '1']).optional().describe('With 1, the client keeps its own copy of what is `missing`.'),
  }),
};

const FeedRequest = {
  ...PlanRequest,
  querystring: PlanRequest.querystring
    .extend({
      term: z
        .string()
        .regex(/^2\d{3}[SW]$/, 'must be a semester, such as 2026W or 2027S')
        .optional(),
      follow: z
        .string()
        .regex(new RegExp(`^(20|1\\d|[1-9])(\\.[\\w-]{${KEY_LENGTH}})?$`), 'must be a study semester from 1 to 20')
        .optional(),
    })
    .refine(({ term, follow }) => term || !follow, { path: ['follow'], message: 'needs term' }),
};

/** A text that changes whenever one of the plans changes, but not when a fetch finds nothing new. */
function versionOfPlans({ own, added }: PlanSources<CachedPlan>): string {
  const version = (plan: CachedPlan): string => `${renderJson(Timetable, plan).headers.etag}${plan.revisions?.latest}`;
  // The campus's words decide which dates a selection takes for remote ones.
  const words = hash('sha1', JSON.stringify(currentWords() ?? {}));
  return [words, version(own), ...added.map(({ plan, course }) => course + version(plan))].join();
}

export function timetableRoutes(api: Api, findServices: FindServices, feedDeadlineMs = FEED_DEADLINE_MS): void {
  // Clients can make up any number of selections, so these have a cache of their own, apart from the campus's pages.
  const selections = new LRUCache<string, RenderedAnswer, () => Promise<RenderedAnswer>>({
    max: 5000,
    maxSize: 32_000_000,
    sizeCalculation: ({ gzip }, key) => gzip.buffer.byteLength + key.length,
    // Callers still get their answer if its key is evicted while it is written.
    ignoreFetchAbort: true,
    fetchMethod: (_key, _previous, { context: renderAnswer }) => renderAnswer(),
  });

  api.get('/api/:campus/programmes', publicRoute({ params: CampusParams }, ProgrammeList), async ({ params }, reply) =>
    sendJson(reply, ProgrammeList, await findServices(params.campus).service('timetable').programmes()),
  );

  api.get(
    '/api/:campus/timetable/:programme',
    publicRoute(PartialPlanRequest, Timetable),
    async ({ params, query, url }, reply) => {
      const source = { programme: params.programme, semester: query.semester };
      const timetable = findServices(params.campus).service('timetable');
      const options = { partial: query.partial === '1' };
      if (!query.add && !query.hide && query.remote !== '0')
        return sendJson(reply, Timetable, await timetable.plan(source, options));
      const selection = readSelection(query);
      const sources = await timetable.sources(source, selection.extras, options);
      const renderPlan = async (): Promise<RenderedAnswer> => {
        const plan = joinSources(sources);
        return renderJson(Timetable, { ...plan, events: plan.events.filter((event) => isShown(event, selection)) });
      };
      const key = `${url} ${sources.own.fetchedAt} ${versionOfPlans(sources)}`;
      return sendRendered(reply, await selections.forceFetch(key, { context: renderPlan }));
    },
  );

  api.get(
    '/ical/:campus/:programme.ics',
    { compress: PRECOMPRESSED, schema: FeedRequest },
    async ({ params, query, url }, reply) => {
      const selection = readSelection(query);
      try {
        const timetable = findServices(params.campus).service('timetable');
        const source = { programme: params.programme, semester: query.semester };
        const options = { deadline: performance.now() + feedDeadlineMs, distrustsEmpty: true };
        const progress = query.follow ? readProgress(query.follow) : undefined;
        const running = timetable.runningSemester();
        const plans = await findFeedPlans(
          timetable,
          { source, selection, term: query.term, progress },
          running,
          options,
        );
        // An empty calendar would wipe the phone's copy, and a campus in trouble can show an empty plan.
        const name = plans.find(({ sources, gives }) => sources.own.events.some(gives))?.name;
        if (name === undefined)
          throw new AppError('campus-unreachable', 'The campus shows no dates for this programme.');
        const renderCalendar = async (): Promise<RenderedAnswer> => {
          const events = plans.flatMap((plan) => feedEvents(plan.sources, plan.selection).filter(plan.gives));
          const feed = await renderFeed(params.campus, name, events);
          return render('text/calendar', feed, withoutRevisions(feed));
        };
        const key = `${url} ${name} ${running} ${plans.map(({ sources }) => versionOfPlans(sources))}`;
        return sendRendered(reply, await selections.forceFetch(key, { context: renderCalendar }));
      } catch (failure) {
        // Calendar apps keep their copy and try again on a 503.
        if (failure instanceof AppError && failure.code !== 'not-found')
          throw new AppError(failure.code, failure.message, 503);
        throw failure;
      }
    },
  );
}
