import { AppError } from '@hftl/shared/protocol/errors';
import { ProgrammeList, Timetable } from '@hftl/shared/protocol/timetable';
import { isShown, KEY_LENGTH, MAX_EXTRAS, readSelection, type Selection } from '@hftl/shared/timetable/plan-selection';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { FairCache } from '../services/fair-cache.ts';
import { FeedPieces } from '../services/feed-pieces.ts';
import { gzipOf, tagOf } from '../services/pieces.ts';
import { joinSources, type PlanSources } from '../services/selected-plan.ts';
import { type Api, CampusParams, clientOf, type FindServices, publicRoute } from './context.ts';
import { PreparedJson, preparedOf, sendJson, sendPrepared, sendTagged } from './prepared.ts';

const SELECTIONS_ROOM = { maxEntries: 5000, maxBytes: 32_000_000 };
/** Calendar apps give up on a slow answer. After this long, the feed takes the copy that it has. */
const FEED_PATIENCE_MS = 1500;

const EXTRA = `[\\w-]{${KEY_LENGTH + 1},40}(\\.(20|1\\d|[1-9]))?`;

const PlanRequest = {
  params: CampusParams.extend({ programme: z.string() }),
  querystring: z.object({
    semester: z.coerce.number().int().min(1).max(20).optional(),
    hide: z
      .string()
      .regex(new RegExp(`^([\\w-]{${KEY_LENGTH}}){0,500}$`), `must be keys of ${KEY_LENGTH} characters each`)
      .optional(),
    add: z
      .string()
      .regex(new RegExp(`^${EXTRA}(,${EXTRA}){0,${MAX_EXTRAS - 1}}$`), `must name at most ${MAX_EXTRAS} courses`)
      .optional(),
    remote: z.enum(['0', '1']).optional(),
  }),
};

const PartialPlanRequest = {
  ...PlanRequest,
  querystring: PlanRequest.querystring.extend({
    partial: z.enum(['0', '1']).optional().describe('With 1, the client keeps its own copy of what is `missing`.'),
  }),
};

/** It follows from the plans' tags, so that a 304 needs no body, and a body outlasts a fetch that found nothing new. */
function selectionTag({ own, added }: PlanSources, { hidden, hideRemote }: Required<Selection>): string {
  const courses = added.map(({ plan, course }) => course + preparedOf(Timetable, plan).tag);
  return tagOf(`${preparedOf(Timetable, own).tag} ${courses} ${hidden} ${hideRemote}`);
}

export function timetableRoutes(api: Api, servicesOf: FindServices): void {
  const selections = new FairCache<PreparedJson>(SELECTIONS_ROOM);
  const feeds = new FeedPieces();

  const sendSelection = (reply: FastifyReply, sources: PlanSources, selection: Required<Selection>): never => {
    const tag = selectionTag(sources, selection);
    const { fetchedAt } = sources.own;
    const prepare = (): PreparedJson => {
      const plan = joinSources(sources);
      return new PreparedJson(
        Timetable.parse({ ...plan, events: plan.events.filter((event) => isShown(event, selection)) }),
      );
    };
    return sendJson(reply, tag, fetchedAt, (isCompressed) => {
      const client = clientOf(reply);
      const known = selections.get(tag, client);
      const bytesBefore = known?.bytesHeld;
      const json = known ?? prepare();
      const body = json.body(fetchedAt, isCompressed);
      if (json.bytesHeld !== bytesBefore) selections.set(tag, json, json.bytesHeld, client);
      return body;
    });
  };

  api.get('/api/:campus/programmes', publicRoute({ params: CampusParams }, ProgrammeList), async ({ params }, reply) =>
    sendPrepared(reply, ProgrammeList, await servicesOf(params.campus).service('timetable').programmes()),
  );

  api.get(
    '/api/:campus/timetable/:programme',
    publicRoute(PartialPlanRequest, Timetable),
    async ({ params, query }, reply) => {
      const source = { programme: params.programme, semester: query.semester };
      const timetable = servicesOf(params.campus).service('timetable');
      const wishes = { partial: query.partial === '1', client: clientOf(reply) };
      if (!query.add && !query.hide && query.remote !== '0')
        return sendPrepared(reply, Timetable, await timetable.plan(source, wishes));
      const selection = readSelection(query);
      return sendSelection(reply, await timetable.sources(source, selection.extras, wishes), selection);
    },
  );

  api.get(
    '/ical/:campus/:programme.ics',
    { compress: false, schema: PlanRequest },
    async ({ params, query }, reply) => {
      const timetable = servicesOf(params.campus).service('timetable');
      const selection = readSelection(query);
      const client = clientOf(reply);
      try {
        const source = { programme: params.programme, semester: query.semester };
        const wishes = { client, deadline: performance.now() + FEED_PATIENCE_MS, doubtsEmpty: true };
        const programme = await timetable.programme(source, wishes);
        const sources = await timetable.sources(source, selection.extras, wishes);
        const pieces = feeds.of({ campus: params.campus, programme, client }, sources, selection);
        // An empty calendar would wipe the phone's copy, and a campus in trouble can show an empty plan.
        if (!pieces) throw new AppError('campus-unreachable', 'The campus shows no dates for this programme.');
        return sendTagged(reply, {
          type: 'text/calendar; charset=utf-8',
          tag: tagOf(pieces.map(({ contentTag }) => contentTag).join('')),
          body: (isCompressed) => (isCompressed ? gzipOf(pieces) : Buffer.concat(pieces.map(({ plain }) => plain))),
        });
      } catch (failure) {
        // Calendar apps keep their copy and try again on a 503.
        if (failure instanceof AppError && failure.code !== 'not-found')
          throw new AppError(failure.code, failure.message, 503);
        throw failure;
      }
    },
  );
}
