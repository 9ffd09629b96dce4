// Builds the application and opens no port, so that tests get exactly what `serve` runs.
import compress from '@fastify/compress';
import cors from '@fastify/cors';
import etag from '@fastify/etag';
import helmet from '@fastify/helmet';
import { CampusList } from '@hftl/shared/api';
import { AppError } from '@hftl/shared/errors';
import Fastify, { type FastifyRequest } from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Profile } from './profiles/schema.ts';
import type { Api, FindCampus } from './routes/context.ts';
import { sendFailure } from './routes/failures.ts';
import { gradeRoutes } from './routes/grades.ts';
import { newsRoutes } from './routes/news.ts';
import { timetableRoutes } from './routes/timetable.ts';
import { webAppRoutes } from './routes/web-app.ts';
import { ServedCampus } from './served-campus.ts';

export interface AppOptions {
  profiles: Profile[];
  webRoot?: string;
  /** Origins whose pages may call the API. */
  corsOrigins?: string[];
  logStream?: { write(line: string): void };
}

const SELF = ["'self'"];
const NONE = ["'none'"];
const CONTENT_SECURITY_POLICY = {
  defaultSrc: NONE,
  scriptSrc: SELF,
  styleSrc: SELF,
  imgSrc: SELF,
  connectSrc: SELF,
  manifestSrc: SELF,
  workerSrc: SELF,
  baseUri: NONE,
  formAction: NONE,
  frameAncestors: NONE,
};

function cachePolicy({ method, url }: FastifyRequest): string {
  if (method === 'POST') return 'no-store';
  return url.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache';
}

export async function buildApp({ profiles, webRoot, corsOrigins = [], logStream }: AppOptions): Promise<Api> {
  const campuses = new Map(profiles.map((profile) => [profile.id, new ServedCampus(profile)]));
  const findCampus: FindCampus = (id) => {
    const campus = campuses.get(id);
    if (!campus) throw new AppError('not-found', 'This campus is not served here.');
    return campus;
  };

  const api: Api = Fastify({
    // Requests are logged at "info", with address and client. Neither belongs in the log.
    logger: logStream ? { level: 'warn', stream: logStream } : false,
    bodyLimit: 16_384,
    requestTimeout: 30_000,
    frameworkErrors: sendFailure,
  }).withTypeProvider<ZodTypeProvider>();
  api.setValidatorCompiler(validatorCompiler);
  api.setSerializerCompiler(serializerCompiler);
  api.setErrorHandler(sendFailure);
  api.addHook('onRequest', async (request, reply) => void reply.header('cache-control', cachePolicy(request)));
  api.addHook('onClose', () => Promise.all([...campuses.values()].map((campus) => campus.close())));

  await api.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: CONTENT_SECURITY_POLICY },
    frameguard: { action: 'deny' },
    hsts: { includeSubDomains: false },
  });
  if (corsOrigins.length > 0)
    await api.register(cors, { origin: corsOrigins, exposedHeaders: ['etag'], maxAge: 86_400 });
  await api.register(etag, { weak: true });
  await api.register(compress, { encodings: ['br', 'gzip'], globalDecompression: false });

  api.get('/api/health', { schema: { response: { 200: z.object({ status: z.literal('ok') }) } } }, async () => ({
    status: 'ok' as const,
  }));
  api.get('/api/campuses', { schema: { response: { 200: CampusList } } }, async () => ({
    campuses: [...campuses.values()].map((campus) => campus.describe()),
  }));
  newsRoutes(api, findCampus);
  gradeRoutes(api, findCampus);
  timetableRoutes(api, findCampus);
  await webAppRoutes(api, webRoot);
  return api;
}
