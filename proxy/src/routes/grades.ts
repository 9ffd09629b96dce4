import { Credentials, Distribution, ExamList, Transcript } from '@hftl/shared/api';
import { z } from 'zod';
import { readExams } from '../campus/qis/exams.ts';
import { readDistribution } from '../campus/qis/transcript.ts';
import { type Api, CampusParams, FAILURES, type FindCampus } from './context.ts';

const DistributionRequest = Credentials.extend({ id: z.string().max(64) });

export function gradeRoutes(api: Api, findCampus: FindCampus): void {
  api.post(
    '/api/:campus/grades',
    { schema: { params: CampusParams, body: Credentials, response: { 200: Transcript, ...FAILURES } } },
    ({ params, body }) => findCampus(params.campus).transcript(body),
  );

  api.post(
    '/api/:campus/distribution',
    { schema: { params: CampusParams, body: DistributionRequest, response: { 200: Distribution, ...FAILURES } } },
    ({ params, body }) => findCampus(params.campus).signedIn(body, (session) => readDistribution(session, body.id)),
  );

  api.post(
    '/api/:campus/exams',
    { schema: { params: CampusParams, body: Credentials, response: { 200: ExamList, ...FAILURES } } },
    async ({ params, body }) => ({ exams: await findCampus(params.campus).signedIn(body, readExams) }),
  );
}
