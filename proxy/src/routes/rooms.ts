import { FreeRooms, RoomList, Timetable } from '@hftl/shared/protocol/timetable';
import { z } from 'zod';
import { type Api, CampusParams, clientOf, FAILURES, type FindServices, publicRoute } from './context.ts';
import { sendPrepared } from './prepared.ts';

const FreeQuery = z.object({
  building: z.string(),
  at: z.iso
    .datetime({ local: true, precision: -1 })
    .length(16)
    .optional()
    .describe('Campus time, such as 2026-11-11T10:00. Default: now.'),
});

export function roomRoutes(api: Api, servicesOf: FindServices): void {
  api.get('/api/:campus/rooms', publicRoute({ params: CampusParams }, RoomList), async ({ params }, reply) =>
    sendPrepared(reply, RoomList, await servicesOf(params.campus).service('rooms').list()),
  );

  api.get(
    '/api/:campus/rooms/:id',
    publicRoute({ params: CampusParams.extend({ id: z.string() }) }, Timetable),
    async ({ params }, reply) =>
      sendPrepared(reply, Timetable, await servicesOf(params.campus).service('rooms').plan(params.id, clientOf(reply))),
  );

  api.get(
    '/api/:campus/free-rooms',
    { schema: { params: CampusParams, querystring: FreeQuery, response: { 200: FreeRooms, ...FAILURES } } },
    async ({ params, query }) => ({
      rooms: await servicesOf(params.campus).service('rooms').states(query.building, query.at),
    }),
  );
}
