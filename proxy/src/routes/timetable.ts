import { ProgrammeList, Timetable } from '@hftl/shared/api';
import { AppError } from '@hftl/shared/errors';
import { z } from 'zod';
import { renderCalendarFeed } from '../calendar-feed.ts';
import { type Api, CampusParams, FAILURES, type FindCampus } from './context.ts';

const PlanRequest = {
  params: CampusParams.extend({ programme: z.string() }),
  querystring: z.object({ semester: z.coerce.number().int().min(1).max(20).optional() }),
};

export function timetableRoutes(api: Api, findCampus: FindCampus): void {
  api.get(
    '/api/:campus/programmes',
    { schema: { params: CampusParams, response: { 200: ProgrammeList, ...FAILURES } } },
    ({ params }) => findCampus(params.campus).programmes(),
  );

  api.get(
    '/api/:campus/timetable/:programme',
    { schema: { ...PlanRequest, response: { 200: Timetable, ...FAILURES } } },
    ({ params, query }) => findCampus(params.campus).timetable(params.programme, query.semester),
  );

  api.get('/ical/:campus/:programme.ics', { schema: PlanRequest }, async ({ params, query }, reply) => {
    const campus = findCampus(params.campus);
    try {
      const { name } = await campus.programme(params.programme);
      const { events } = await campus.timetable(params.programme, query.semester);
      return reply.type('text/calendar; charset=utf-8').send(renderCalendarFeed(params.campus, name, events));
    } catch (failure) {
      // Calendar apps keep their copy and try again on a 503.
      if (failure instanceof AppError && failure.status >= 500) throw new AppError(failure.code, failure.message, 503);
      throw failure;
    }
  });
}
