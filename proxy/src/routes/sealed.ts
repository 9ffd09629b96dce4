// The two routes of a sealed sign-in: the portal's description, and the WebSocket that tunnels the phone's TLS to it.
import { IncomingMessage } from 'node:http';
import websocket from '@fastify/websocket';
import { AppError } from '@hftl/shared/protocol/errors';
import { Ticket } from '@hftl/shared/protocol/grade-check';
import { SealedSetup } from '@hftl/shared/protocol/sealed';
import type { TunnelEnd } from '@hftl/shared/protocol/tunnel';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { SealedService } from '../services/sign-in/sealed.ts';
import { clientAddress } from './client.ts';
import { type Api, CampusParams, FAILURES, type FindServices } from './context.ts';

const TunnelQuery = z.object({
  /** A tunnel reaches either the sign-in hosts or, with this, the hosts of calendar addresses. */
  to: z.literal('calendars').optional(),
  ticket: Ticket.optional(),
  background: z.enum(['0', '1']).optional(),
});
type TunnelQuery = z.infer<typeof TunnelQuery>;

const TUNNEL_PATH = /^\/api\/[^/]+\/tunnel(\?|$)/;
/** Well above the size of one TLS record. */
const MAX_MESSAGE_BYTES = 131_072;
/** A client that does not answer our close keeps its socket no longer than this. */
const CLOSE_TIMEOUT_MS = 2000;

/**
 * Once anything listens for upgrades, Node hands it every request that offers one. Some clients offer HTTP/2 with
 * each plain request, and must still get an ordinary answer.
 */
export class UpgradesOnlyToTunnels extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return (
      this.offersUpgrade && (this.method === 'CONNECT' || (this.method === 'GET' && TUNNEL_PATH.test(this.url ?? '')))
    );
  }

  set upgrade(offers: boolean) {
    this.offersUpgrade = offers;
  }
}

interface SealedRouteOptions {
  corsOrigins: string[];
  onTunnelEnd?: (campus: string, reason: TunnelEnd) => void;
  /** Lets the running tunnels finish. */
  close: () => Promise<unknown>;
}

export async function sealedRoutes(api: Api, findServices: FindServices, options: SealedRouteOptions): Promise<void> {
  const { corsOrigins, onTunnelEnd, close } = options;
  const sealedAt = (campus: string): SealedService<SealedSetup> => {
    const services = findServices(campus);
    // For a closed portal this throws the error that says so.
    if (services.signInHosts.length > 0) services.service('grades');
    const { sealed } = services;
    if (!sealed) throw new AppError('not-offered', 'This server offers no sealed sign-in for this campus.');
    return sealed;
  };
  const tunnelsAt = (campus: string, { to }: TunnelQuery): SealedService => {
    if (to !== 'calendars') return sealedAt(campus);
    const services = findServices(campus);
    // This throws for a closed portal.
    services.service('personal-timetable');
    if (!services.sealedCalendars) throw new AppError('not-offered', 'This server offers no sealed calendars here.');
    return services.sealedCalendars;
  };
  api.get(
    '/api/:campus/sealed',
    { schema: { params: CampusParams, response: { 200: SealedSetup, ...FAILURES } } },
    async ({ params }) => sealedAt(params.campus).setup,
  );

  // Browsers let any page open a WebSocket, so the server must check the page's origin itself.
  const requireOwnPage = ({ headers: { origin }, host }: FastifyRequest): void => {
    const page = URL.parse(origin ?? '');
    if (origin === undefined || corsOrigins.includes(origin)) return;
    if (page && page.host === URL.parse(`${page.protocol}//${host}`)?.host) return;
    throw new AppError('bad-request', 'A tunnel is only for pages of this server, or of a --cors-origin.', 403);
  };

  // In a scope of its own, so that the plugin's hooks cost the other routes nothing.
  await api.register(async (scope) => {
    const limits = { maxPayload: MAX_MESSAGE_BYTES, closeTimeout: CLOSE_TIMEOUT_MS };
    // Each tunnel handles its own errors; the default would log them.
    await scope.register(websocket, {
      options: limits,
      preClose: async () => void (await close()),
      errorHandler: () => undefined,
    });
    scope.get<{ Params: { campus: string }; Querystring: TunnelQuery }>(
      '/api/:campus/tunnel',
      {
        websocket: true,
        schema: { querystring: TunnelQuery },
        preValidation: async (request) => {
          tunnelsAt(request.params.campus, request.query);
          requireOwnPage(request);
        },
      },
      async (client, request) => {
        const {
          params: { campus },
          query,
          log,
        } = request;
        const queueRequest = { ticket: query.ticket, background: query.background === '1' };
        const reason = await tunnelsAt(campus, query).tunnel(client, clientAddress(request), queueRequest, (message) =>
          log.warn({ campus }, message),
        );
        onTunnelEnd?.(campus, reason);
      },
    );
  });
}
