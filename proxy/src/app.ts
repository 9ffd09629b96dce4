// Builds the application and opens no port, so that tests get exactly what `serve` runs.

import { isDeepStrictEqual } from 'node:util';
import compress from '@fastify/compress';
import cors from '@fastify/cors';
import etag from '@fastify/etag';
import swagger from '@fastify/swagger';
import type { CampusList, Legal } from '@hftl/shared/protocol/about';
import { AGE_HEADER } from '@hftl/shared/protocol/age-header';
import { AppError } from '@hftl/shared/protocol/errors';
import Fastify, { LogController } from 'fastify';
import {
  jsonSchemaTransform,
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from 'fastify-type-provider-zod';
import type { Metrics } from './metrics.ts';
import type { Profile } from './profiles/schema.ts';
import type { Relay } from './relay/relay.ts';
import { aboutRoutes } from './routes/about.ts';
import type { Api, FindServices } from './routes/context.ts';
import { type DemoControls, demoRoutes } from './routes/demo.ts';
import { evidenceRoutes } from './routes/evidence.ts';
import { sendFailure } from './routes/failures.ts';
import { gradeRoutes } from './routes/grades.ts';
import { cachePolicy, securityHeaders } from './routes/headers.ts';
import { invitationRoutes } from './routes/invitation.ts';
import { mensaRoutes } from './routes/mensa.ts';
import { newsRoutes } from './routes/news.ts';
import { ownCalendarRoutes } from './routes/own-calendars.ts';
import { pushRoutes } from './routes/push.ts';
import { roomRoutes } from './routes/rooms.ts';
import { sealedRoutes, UpgradesOnlyToTunnels } from './routes/sealed.ts';
import { statusRoutes } from './routes/status.ts';
import { timetableRoutes } from './routes/timetable.ts';
import { webAppRoutes } from './routes/web-app.ts';
import { type CampusOptions, CampusServices } from './services/campus-services.ts';
import { Invitations } from './services/sign-in/invitations.ts';
import { Monitors } from './services/status/campus-monitor.ts';
import { RelayMonitor } from './services/status/relay-monitor.ts';

export interface AppOptions extends Pick<CampusOptions, 'cacheClock' | 'reader' | 'signIn' | 'tunnelLimits'> {
  profiles: Profile[];
  webRoot?: string;
  relay?: Relay;
  /** The code without which nobody can sign in, open a tunnel or use the relay. */
  invite?: string;
  metrics?: Metrics;
  legal?: Legal;
  assetLinks?: unknown;
  demoControls?: DemoControls;
  /** Origins whose pages may call the API. */
  corsOrigins?: string[];
  /** Addresses of reverse proxies whose X-Forwarded headers count. The default is loopback, and '' is none. */
  trustProxy?: string;
  tls?: { cert: Buffer; key: Buffer };
  logStream?: { write(line: string): void };
  logLevel?: string;
  /** What day it is on campus. */
  now?: () => number;
  /** How long a calendar feed waits for the campus before it serves its copy. */
  feedDeadlineMs?: number;
}

const NO_LEGAL_TEXTS: Legal = { operator: null, imprint: null, privacy: null };

function createServer({ logStream, logLevel = 'warn', trustProxy = 'loopback', tls, metrics }: AppOptions): Api {
  const api: Api = Fastify({
    // Fastify would log each request's address and client. Neither belongs in the log.
    logger: logStream
      ? { level: logLevel, stream: logStream, serializers: { req: ({ method }) => ({ method }) } }
      : false,
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: 16_384,
    requestTimeout: 30_000,
    frameworkErrors: sendFailure,
    // Fastify's own 503 would not have the API's error shape.
    return503OnClosing: false,
    trustProxy: trustProxy || false,
    http: { IncomingMessage: UpgradesOnlyToTunnels },
    ...(tls && { https: { ...tls, IncomingMessage: UpgradesOnlyToTunnels } }),
  }).withTypeProvider<ZodTypeProvider>();
  api.setValidatorCompiler(validatorCompiler);
  api.setSerializerCompiler(serializerCompiler);
  api.setErrorHandler(sendFailure);
  api.addHook('onRequest', (request, reply, done) => {
    reply.headers(securityHeaders(request)).header('cache-control', cachePolicy(request));
    done();
  });
  if (metrics || logLevel === 'info') {
    api.addHook('onResponse', async ({ routeOptions, log }, { statusCode, elapsedTime }) => {
      const labels = { route: routeOptions.url ?? 'other', status: statusCode };
      metrics?.requests.observe(labels, elapsedTime / 1000);
      log.info({ ...labels, ms: Math.round(elapsedTime) }, 'request');
    });
  }
  return api;
}

async function registerPlugins(api: Api, corsOrigins: string[]): Promise<void> {
  if (corsOrigins.length > 0) {
    await api.register(cors, {
      origin: corsOrigins,
      methods: ['GET', 'POST', 'PUT', 'DELETE'],
      exposedHeaders: ['etag', AGE_HEADER],
      maxAge: 86_400,
    });
  }
  await api.register(etag, { weak: true });
  await api.register(compress, { encodings: ['br', 'gzip'], globalDecompression: false });
  await api.register(swagger, {
    openapi: { info: { title: 'HfTL-App', version: '1' } },
    transform: jsonSchemaTransform,
  });
}

export type App = Api & {
  /** Serves the campus with this id by a new profile. Returns false if nothing in it has changed. */
  replaceProfile(profile: Profile): boolean;
};

export async function buildApp(options: AppOptions): Promise<App> {
  const {
    profiles,
    webRoot,
    reader,
    relay,
    invite,
    metrics,
    legal = NO_LEGAL_TEXTS,
    assetLinks,
    demoControls,
    corsOrigins = [],
    now = Date.now,
    signIn = 'both',
    tunnelLimits,
  } = options;
  const serve = (profile: Profile, previous?: CampusServices): CampusServices =>
    new CampusServices(
      profile,
      now,
      {
        signIn,
        tunnelLimits,
        reader,
        cacheClock: options.cacheClock,
        onExchange: (outcome) => metrics?.campusRequests.inc({ campus: profile.id, outcome }),
      },
      previous,
    );
  const campuses = new Map(profiles.map((profile) => [profile.id, serve(profile)]));
  const findServices: FindServices = (id) => {
    const campus = campuses.get(id);
    if (!campus) throw new AppError('not-found', 'This campus is not served here.');
    return campus;
  };

  const api = createServer(options);
  api.addHook('onClose', () => Promise.all([...campuses.values()].map((campus) => campus.close())));
  // This is the last hook before a handler. An earlier one would lose the words while the body is read.
  api.addHook('preHandler', ({ params }, _, done) => {
    const campus = campuses.get((params as { campus?: string }).campus ?? '');
    if (campus) campus.withWords(done);
    else done();
  });
  await registerPlugins(api, corsOrigins);
  const monitors = new Monitors(api.log, now);
  monitors.watch([...campuses.values()]);
  const relayMonitor = relay && new RelayMonitor(() => relay.probe(), now);
  api.addHook('preClose', async () => {
    monitors.stop();
    relayMonitor?.stop();
  });

  const campusList = (): CampusList => ({
    campuses: [...campuses.values()].map((campus) => ({
      ...campus.describe(),
      needsInvitation: invite ? true : undefined,
    })),
    push: Boolean(relay),
    operator: legal.operator,
  });
  invitationRoutes(api, invite ? new Invitations(invite, () => relay?.proofKey) : undefined);
  aboutRoutes(api, { campusList, legal, assetLinks });
  statusRoutes(api, monitors, relayMonitor);
  newsRoutes(api, findServices);
  gradeRoutes(api, findServices, relay);
  await sealedRoutes(api, findServices, {
    corsOrigins,
    onTunnelEnd: (campus, end) => metrics?.tunnels.inc({ campus, end }),
    close: () => Promise.all([...campuses.values()].map((campus) => campus.closeTunnels())),
  });
  timetableRoutes(api, findServices, options.feedDeadlineMs);
  ownCalendarRoutes(api, findServices);
  roomRoutes(api, findServices);
  mensaRoutes(api, findServices);
  evidenceRoutes(api, findServices);
  pushRoutes(api, relay);
  if (demoControls) demoRoutes(api, demoControls);
  await webAppRoutes(api, webRoot, {
    onlyCampus: () => (campuses.size === 1 ? [...campuses.values()][0]?.profile : undefined),
    servesSealed: signIn !== 'proxy',
  });

  const replaceProfile = (profile: Profile): boolean => {
    const previous = findServices(profile.id);
    if (isDeepStrictEqual(profile, previous.profile)) return false;
    const next = serve(profile, previous);
    if (
      previous.formerHosts.length > 0 &&
      !profile.grades?.movedFrom &&
      next.formerHosts.some((host) => !previous.signInHosts.includes(host))
    )
      api.log.warn(
        { campus: profile.id },
        'The sign-in has a new host. Put the old address in grades.movedFrom, or logins from earlier versions follow it unasked.',
      );
    campuses.set(profile.id, next);
    monitors.watch([...campuses.values()]);
    return true;
  };
  return Object.assign(api, { replaceProfile });
}
