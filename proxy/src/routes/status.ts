// The status for uptime monitors, and the route on which phones tell how their checks ended.
import { AppError } from '@hftl/shared/protocol/errors';
import { CheckEnding, Connection, Status } from '@hftl/shared/protocol/status';
import { VERSION } from '@hftl/shared/version';
import { z } from 'zod';
import { Limiter } from '../limiter.ts';
import { networkOf } from '../services/network.ts';
import type { Monitors } from '../services/status/campus-monitor.ts';
import type { RelayMonitor } from '../services/status/relay-monitor.ts';
import { clientAddress, describeConnection } from './client.ts';
import { type Api, CampusParams, FAILURES } from './context.ts';

/** In 15 minutes. A whole campus may share one address. */
const ENDINGS_PER_ADDRESS = 300;

export function statusRoutes(api: Api, monitors: Monitors, relayMonitor: RelayMonitor | undefined): void {
  api.get('/api/status', { schema: { response: { 200: Status, 503: Status } } }, async (_, reply) => {
    const [campuses, relay] = await Promise.all([monitors.status(), relayMonitor?.status()]);
    // The phones' counts decide nothing, since anybody can send them. Nor does the relay: without it only push fails.
    const parts = campuses.flatMap((campus) => Object.values(campus.parts));
    // A slow first look is no outage. As a 503, it would raise an alarm after each restart.
    const status = (['failing', 'pending'] as const).find((one) => parts.some(({ state }) => state === one)) ?? 'ok';
    return reply
      .status(status === 'failing' ? 503 : 200)
      .header('cache-control', 'no-store')
      .send({ status, version: VERSION, campuses, relay });
  });

  api.get('/api/connection', { schema: { response: { 200: Connection } } }, async (request, reply) =>
    reply.header('cache-control', 'no-store').send(describeConnection(request)),
  );

  const limiter = new Limiter({ endings: ENDINGS_PER_ADDRESS });
  const Counted = z.object({ counted: z.literal(true) });
  api.post(
    '/api/:campus/check-ending',
    { schema: { params: CampusParams, body: CheckEnding, response: { 200: Counted, ...FAILURES } } },
    async (request) => {
      if (!limiter.allowance(networkOf(clientAddress(request))).take('endings'))
        throw new AppError('rate-limited', 'This address has told of too many checks.');
      monitors.countCheck(request.params.campus, request.body);
      return { counted: true as const };
    },
  );
}
