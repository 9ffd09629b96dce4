// A cached answer is checked, serialised and compressed once, not for every student who asks.
import { gunzipSync } from 'node:zlib';
import { ACCEPT_AGE_HEADER, AGE_HEADER } from '@hftl/shared/protocol/age-header';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { gzipOf, ownCopy, type Piece, pieceOf } from '../services/pieces.ts';

const TAKES_GZIP = /\bgzip\b(?!;\s*q=0(?!\.\d*[1-9]))/;

/** An answer's JSON. `fetchedAt` is kept apart, because it changes while the content does not. */
export class PreparedJson {
  private readonly content: Piece;
  private latest: { fetchedAt: string | undefined; gzip: Buffer; plain?: Buffer } | undefined;

  constructor(checked: object) {
    this.content = pieceOf(Buffer.from(JSON.stringify({ ...checked, fetchedAt: undefined }).slice(0, -1)));
  }

  get tag(): string {
    return this.content.tag;
  }

  get bytesHeld(): number {
    return this.content.deflated.length + (this.latest?.gzip.length ?? 0) + (this.latest?.plain?.length ?? 0);
  }

  body(fetchedAt: string | undefined, isCompressed: boolean): Buffer {
    if (!this.latest || this.latest.fetchedAt !== fetchedAt) {
      const end = fetchedAt ? `,"fetchedAt":${JSON.stringify(fetchedAt)}}` : '}';
      this.latest = { fetchedAt, gzip: ownCopy(gzipOf([this.content, pieceOf(Buffer.from(end))])) };
    }
    if (isCompressed) return this.latest.gzip;
    this.latest.plain ??= gunzipSync(this.latest.gzip);
    return this.latest.plain;
  }
}

interface Tagged {
  type: string;
  tag: string;
  /** Not called where the client has this tag already. */
  body: (isCompressed: boolean) => Buffer;
}

export function sendTagged(reply: FastifyReply, { type, tag, body }: Tagged, vary = 'accept-encoding'): never {
  const { headers } = reply.request;
  const byCors = reply.getHeader('vary');
  reply.header('etag', `W/"${tag}"`).header('vary', byCors ? `${byCors}, ${vary}` : vary);
  // Fastify types a handler by its schema and does not know that these bytes fit it.
  if (headers['if-none-match']?.includes(`"${tag}"`)) return reply.code(304).send() as never;
  const isCompressed = TAKES_GZIP.test(headers['accept-encoding'] ?? '');
  const bytes = body(isCompressed);
  if (isCompressed) reply.header('content-encoding', 'gzip');
  return reply.header('content-type', type).send(bytes) as never;
}

/** A client that reads the age from the body, as the first release's app does, gets a new body with each new age. */
export function sendJson(reply: FastifyReply, tag: string, fetchedAt: string | undefined, body: Tagged['body']): never {
  const isAgeApart = reply.request.headers.accept === ACCEPT_AGE_HEADER;
  if (fetchedAt && isAgeApart) reply.header(AGE_HEADER, fetchedAt);
  const whole = fetchedAt && !isAgeApart ? `${tag}@${fetchedAt}` : tag;
  return sendTagged(reply, { type: 'application/json; charset=utf-8', tag: whole, body }, 'accept, accept-encoding');
}

const prepared = new WeakMap<object, PreparedJson>();

export function preparedOf<Answer extends object>(schema: z.ZodType<Answer>, answer: Answer): PreparedJson {
  const known = prepared.get(answer);
  if (known) return known;
  const json = new PreparedJson(schema.parse(answer));
  prepared.set(answer, json);
  return json;
}

export function sendPrepared<Answer extends object>(
  reply: FastifyReply,
  schema: z.ZodType<Answer>,
  answer: Answer,
): never {
  const json = preparedOf(schema, answer);
  const { fetchedAt } = answer as { fetchedAt?: string };
  return sendJson(reply, json.tag, fetchedAt, (isCompressed) => json.body(fetchedAt, isCompressed));
}
