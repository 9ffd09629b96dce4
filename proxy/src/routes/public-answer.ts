// Many students get the same public answer, so it is serialised and compressed once and not for each request, which
// would cost many times as much. Fastify's plugins do the rest: `etag` answers 304, and `compress` unpacks the body for
// a client that takes no gzip.
import { hash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { AGE_HEADER } from '@hftl/shared/protocol/age-header';
import type { FastifyReply, RouteShorthandOptions } from 'fastify';
import type { z } from 'zod';
import { FAILURES } from './context.ts';

export interface RenderedAnswer {
  gzip: Buffer;
  headers: { 'content-type': string; etag: string; vary: string; [AGE_HEADER]?: string };
}

/** With these options, the plugin passes a compressed body of any size on as it is. */
export const PRECOMPRESSED: RouteShorthandOptions['compress'] = {
  encodings: ['gzip'],
  inflateIfDeflated: true,
  threshold: 1,
  syncThreshold: Number.POSITIVE_INFINITY,
};

/** The options of a route that answers with `sendJson`. */
export function publicRoute<Request, Answer>(
  request: Request,
  answer: Answer,
): { compress: RouteShorthandOptions['compress']; schema: Request & { response: { 200: Answer } } } {
  return { compress: PRECOMPRESSED, schema: { ...request, response: { 200: answer, ...FAILURES } } };
}

/** The ETag is made from `content`: the body without its time stamps, which change though nothing is new. */
export function render(type: string, body: string, content: string): RenderedAnswer {
  return {
    // A result that is smaller than zlib's chunk keeps the whole chunk in memory, which is 16 kB by default.
    gzip: gzipSync(body, { chunkSize: 4096 }),
    headers: {
      'content-type': `${type}; charset=utf-8`,
      etag: `W/"${hash('sha1', content, 'base64url')}"`,
      vary: 'accept-encoding',
    },
  };
}

const renderedJson = new WeakMap<object, RenderedAnswer>();

/** The result is kept for as long as the object `answer` exists, which is usually as long as a cache holds it. */
export function renderJson<Answer extends object>(schema: z.ZodType<Answer>, answer: Answer): RenderedAnswer {
  const known = renderedJson.get(answer);
  if (known) return known;
  const checked: { fetchedAt?: string } = schema.parse(answer);
  const { fetchedAt, ...content } = checked;
  const rendered = render('application/json', JSON.stringify(checked), JSON.stringify(content));
  if (fetchedAt) rendered.headers[AGE_HEADER] = fetchedAt;
  renderedJson.set(answer, rendered);
  return rendered;
}

/** The return type is `never` because Fastify expects an object that fits the route's schema, and these are its bytes. */
export function sendRendered(reply: FastifyReply, { gzip, headers }: RenderedAnswer): never {
  // The plugin never sees the body of a HEAD request, which would then name the compressed length but no encoding.
  return reply.headers(headers).send(reply.request.method === 'HEAD' ? gunzipSync(gzip) : gzip) as never;
}

export function sendJson<Answer extends object>(reply: FastifyReply, schema: z.ZodType<Answer>, answer: Answer): never {
  return sendRendered(reply, renderJson(schema, answer));
}
