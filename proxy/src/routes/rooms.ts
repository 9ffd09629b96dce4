import { FreeRooms, RoomList, Timetable } from '@hftl/shared/protocol/timetable';
import { z } from 'zod';
import { type Api, CampusParams, FAILURES, type FindServices } from './context.ts';
import { publicRoute, sendJson } from './public-answer.ts';

const FreeQuery = z.object({
  building: z.string(),
  at: z.iso
    .datetime({ local: true, precision: -1 })
    .length(16)
    .optional()
    .describe('Campus time, such as 2026-11-11T10:00. Default: now.'),
});

export function roomRoutes(api: Api, findServices: FindServices): void {
  api.get('/api/:campus/rooms', publicRoute({ params: CampusParams }, RoomList), async ({ params }, reply) =>
    sendJson(reply, RoomList, await findServices(params.campus).service('rooms').list()),
  );

  api.get(
    '/api/:campus/rooms/:id',
    publicRoute({ params: CampusParams.extend({ id: z.string() }) }, Timetable),
    async ({ params }, reply) =>
      sendJson(reply, Timetable, await findServices(params.campus).service('rooms').plan(params.id)),
  );

  api.get(
    '/api/:campus/free-rooms',
    { schema: { params: CampusParams, querystring: FreeQuery, response: { 200: FreeRooms, ...FAILURES } } },
    async ({ params, query }) => ({
      rooms: await findServices(params.campus).service('rooms').states(query.building, query.at),
    }),
  );
}
