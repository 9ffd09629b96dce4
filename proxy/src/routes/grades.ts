// The routes that sign in to the campus with a student's password: grades, Klassenspiegel, exams and timetable.

import { createHash } from 'node:crypto';
import { SignOnStop } from '@hftl/connectors/http/single-sign-on';
import { AppError } from '@hftl/shared/protocol/errors';
import { GradesAnswer, GradesRequest, SignedInRequest, Ticket, Waiting } from '@hftl/shared/protocol/grade-check';
import { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import { Evidence } from '@hftl/shared/protocol/report';
import { Distribution, ExamList } from '@hftl/shared/protocol/results';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Relay } from '../relay/relay.ts';
import type { GradeService } from '../services/sign-in/grades.ts';
import { LoginGuard } from '../services/sign-in/login-guard.ts';
import { clientAddress, requireEncryption } from './client.ts';
import { type Api, CampusParams, FAILURES, type FindServices } from './context.ts';

interface LoginRequest {
  params: { campus: string };
  body: SignedInRequest & { have?: string };
}

export function gradeRoutes(api: Api, findServices: FindServices, relay: Relay | undefined): void {
  const guard = new LoginGuard(() => relay?.proofKey);
  const requireOffer = async ({ params }: FastifyRequest): Promise<void> => {
    const campus = findServices((params as LoginRequest['params']).campus);
    campus.service('grades');
    if (campus.signOnHost) throw new SignOnStop('sealed-only');
    if (!campus.signInWays.includes('proxy'))
      throw new AppError('not-offered', 'This server takes no passwords. Sign in sealed.');
  };
  const route = <Body, Answer>(body: Body, answer: Answer) => ({
    onRequest: [requireOffer, requireEncryption('A password')],
    schema: { params: CampusParams, body, response: { 200: answer, ...FAILURES } },
  });

  const signedIn = <Value>(
    { params, body }: LoginRequest,
    reply: FastifyReply,
    read: (grades: GradeService) => Promise<Value>,
  ): Promise<Value> => {
    const campus = findServices(params.campus);
    const grades = campus.service('grades');
    // The app checks this too, but the profile can change between its look at the campus and this request.
    const agreed = body.hosts ?? campus.formerHosts;
    const added = campus.signInHosts.filter((host) => !agreed.includes(host));
    if (added.length > 0)
      throw new AppError(
        'trust-changed',
        `The sign-in now reaches ${added.join(', ')}. To agree, add that to "hosts".`,
      );
    const caller = { address: clientAddress(reply.request), proof: body.proof ?? body.have };
    const login = async (): Promise<Value> => {
      if (reply.raw.destroyed) throw new AppError('bad-request', 'The client left before its turn.');
      return read(grades);
    };
    const place = { ticket: body.ticket, background: body.background };
    return guard.attempt(params.campus, body, caller, login, (work) => grades.queue.take(place, work));
  };

  api.post('/api/:campus/grades', route(GradesRequest, GradesAnswer), async (request, reply) => {
    const { have, hint, round, partial, device } = request.body;
    const transcript = await signedIn(request, reply, (grades) =>
      grades.transcript(request.body, { hint, round, partial }),
    );
    const topics = relay?.topicsForResults(request.params.campus, transcript.results) ?? { awaited: [], graded: [] };
    const isPartial = Boolean(transcript.missing?.length);
    // Not awaited: the answer must not depend on the relay's database.
    if (device)
      relay
        ?.observe(device, { ...topics, isPartial })
        .catch(() => request.log.warn('The cohort signal could not reach its database.'));
    const answer = { ...transcript, topics: topics.awaited };
    const digest = createHash('sha256').update(JSON.stringify(answer)).digest('base64url').slice(0, 22);
    // The app stores the version and sends it back, so it also carries the proof that this phone has signed in.
    const version = digest + guard.proofFor(request.params.campus, request.body);
    return version === have ? { unchanged: true as const } : { ...answer, version };
  });

  api.post(
    '/api/:campus/distribution',
    route(SignedInRequest.extend({ id: z.string().max(64) }), Distribution),
    (request, reply) => signedIn(request, reply, (grades) => grades.distribution(request.body, request.body.id)),
  );

  api.post(
    '/api/:campus/results-page',
    route(SignedInRequest.extend({ degree: z.string().max(64).optional() }), Evidence.pick({ page: true })),
    async (request, reply) => ({
      page: await signedIn(request, reply, (grades) => grades.resultsPage(request.body, request.body.degree)),
    }),
  );

  api.post(
    '/api/:campus/queue',
    {
      schema: {
        params: CampusParams,
        body: z.object({ ticket: Ticket, background: z.boolean().optional() }),
        response: { 200: Waiting, ...FAILURES },
      },
    },
    async ({ params, body }) =>
      findServices(params.campus).service('grades').queue.position(body.ticket, body.background),
  );

  api.post('/api/:campus/portal-timetable', route(SignedInRequest, PersonalTimetable), async (request, reply) => {
    if (!findServices(request.params.campus).describe().timetableInPortal)
      throw new AppError('not-found', 'The portal of this campus holds no timetables.');
    const plan = await signedIn(request, reply, (grades) => grades.timetable(request.body));
    return { ...plan, fetchedAt: new Date().toISOString(), stale: false };
  });

  api.post('/api/:campus/exams', route(SignedInRequest, ExamList), async (request, reply) => ({
    exams: await signedIn(request, reply, (grades) => grades.exams(request.body)),
  }));
}
