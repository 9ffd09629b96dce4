// With `serve --invite`: which routes need a pass, and the route that gives one for the code.
import { Admission, InvitationRequest } from '@hftl/shared/protocol/invitation';
import type { FastifyRequest } from 'fastify';
import type { Invitations } from '../services/sign-in/invitations.ts';
import { clientAddress, requireEncryption } from './client.ts';
import { type Api, FAILURES } from './context.ts';

/** Reading is open to all, except for these. */
const CLOSED_READS = [
  '/api/:campus/sealed',
  '/api/:campus/calendar-setup',
  '/api/:campus/tunnel',
  '/api/push/subscription',
  '/api/push/topics',
];
/** Every other route that takes something needs a pass, so a new one is closed from the start. */
const OPEN_WRITES = [
  'POST /api/invitation',
  // A student whose invitation has ended must still be able to delete their data.
  'DELETE /api/push/subscription',
  'DELETE /api/site-data',
  // The app asks for its place in the queue every few seconds, with a ticket that only a sign-in has.
  'POST /api/:campus/queue',
  'POST /api/:campus/check-ending',
];

function needsPass(method: string, url: string): boolean {
  if (method === 'OPTIONS') return false;
  return method === 'GET' || method === 'HEAD' ? CLOSED_READS.includes(url) : !OPEN_WRITES.includes(`${method} ${url}`);
}

/** Call this before any other route is added. Without `invitations`, everybody gets in. */
export function invitationRoutes(api: Api, invitations: Invitations | undefined): void {
  if (invitations) {
    // A browser lets a WebSocket set only this one header. An address would end up in a reverse proxy's access log.
    const requirePass = async ({ headers }: FastifyRequest): Promise<void> =>
      invitations.requirePass(headers['invitation-pass']?.toString() ?? headers['sec-websocket-protocol']);
    api.addHook('onRoute', (route) => {
      // It goes first, so that a stranger uses up no limit and their body is never read.
      if ([route.method].flat().some((method) => needsPass(method, route.url)))
        route.onRequest = [requirePass, ...[route.onRequest ?? []].flat()];
    });
  }
  api.post(
    '/api/invitation',
    {
      onRequest: requireEncryption('An invitation code'),
      schema: { body: InvitationRequest, response: { 200: Admission, ...FAILURES } },
    },
    async (request) => invitations?.admit(request.body, clientAddress(request)) ?? {},
  );
}
