// A cached answer is checked, serialised and compressed once, not for every student who asks.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';

interface Prepared {
  plain: Buffer;
  gzip: Buffer;
  etag: string;
}

const prepared = new WeakMap<object, Prepared>();

function prepare(answer: object, schema: z.ZodType): Prepared {
  const plain = Buffer.from(JSON.stringify(schema.parse(answer)));
  const result = { plain, gzip: gzipSync(plain), etag: `W/"${createHash('sha1').update(plain).digest('base64url')}"` };
  prepared.set(answer, result);
  return result;
}

export function sendPrepared<Answer extends object>(
  reply: FastifyReply,
  schema: z.ZodType<Answer>,
  answer: Answer,
): never {
  const { plain, gzip, etag } = prepared.get(answer) ?? prepare(answer, schema);
  const compressed = /\bgzip\b(?!;\s*q=0(?!\.\d*[1-9]))/.test(reply.request.headers['accept-encoding'] ?? '');
  const vary = [reply.getHeader('vary'), 'accept-encoding'].filter(Boolean).join(', ');
  reply.headers({
    etag,
    vary,
    'content-type': 'application/json; charset=utf-8',
    ...(compressed && { 'content-encoding': 'gzip' }),
  });
  // Fastify types a handler by its schema and does not know that these bytes fit it.
  return reply.send(compressed ? gzip : plain) as never;
}
