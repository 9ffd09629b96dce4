// A student's calendar address. A phone fetches it through the tunnel, or sends it here if the student has agreed to that.
// It is never stored or logged.

import { currentWords } from '@hftl/shared/campus-words';
import { CalendarSetup, PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import { WithPage } from '@hftl/shared/protocol/report';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { CalendarQueue } from '../calendar-reader/queue.ts';
import { networkOf } from '../services/network.ts';
import { clientAddress, requireEncryption } from './client.ts';
import { type Api, CampusParams, FAILURES, type FindServices } from './context.ts';

export function ownCalendarRoutes(
  api: Api,
  findServices: FindServices,
  { queue, now }: { queue: CalendarQueue; now: () => number },
): void {
  api.get(
    '/api/:campus/calendar-setup',
    { schema: { params: CampusParams, response: { 200: CalendarSetup, ...FAILURES } } },
    async ({ params }) => findServices(params.campus).calendarSetup(),
  );

  const admit = async (request: FastifyRequest): Promise<void> => queue.admit(networkOf(clientAddress(request)));
  api.post(
    '/api/:campus/personal-timetable',
    {
      onRequest: [requireEncryption('A calendar address'), admit],
      schema: {
        params: CampusParams,
        body: WithPage.extend({ address: z.string().max(2048) }),
        response: { 200: PersonalTimetable, ...FAILURES },
      },
    },
    async (request, reply): Promise<never> => {
      const { portal, download } = findServices(request.params.campus).service('personal-timetable');
      const file = await download(request.body.address);
      const job = { ...file, system: portal.system, today: campusDayAt(now()), words: currentWords() };
      const json = await queue.read(networkOf(clientAddress(request)), job);
      // Fastify types a handler by its schema and does not know that this text fits it.
      return reply.type('application/json; charset=utf-8').send(json as never) as never;
    },
  );
}
