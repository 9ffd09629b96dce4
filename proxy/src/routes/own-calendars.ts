// A student's calendar address. A phone fetches it through the tunnel, or sends it here if the student has agreed to that.
// It is never stored or logged.

import { sumOf } from '@hftl/shared/collections';
import { CalendarSetup, PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import { WithPage } from '@hftl/shared/protocol/report';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { networkOf } from '../services/network.ts';
import { CalendarQueue } from '../services/plans/calendar-queue.ts';
import { clientAddress, requireEncryption } from './client.ts';
import { type Api, CampusParams, FAILURES, type FindServices } from './context.ts';

export function ownCalendarRoutes(api: Api, findServices: FindServices): void {
  const queue = new CalendarQueue();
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
      const campus = findServices(request.params.campus);
      const calendars = campus.service('personal-timetable');
      const file = await calendars.download(request.body.address);
      const read = (): Promise<string> => campus.withWords(() => calendars.read(file));
      const size = 'pages' in file ? sumOf(file.pages, ({ text }) => text.length) : file.bytes.length;
      const json = await queue.read(networkOf(clientAddress(request)), size, read);
      // Fastify types a handler by its schema and does not know that this text fits it.
      return reply.type('application/json; charset=utf-8').send(json as never) as never;
    },
  );
}
