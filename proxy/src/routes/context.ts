import { randomInt } from 'node:crypto';
import type { Server } from 'node:http';
import { crc32 } from 'node:zlib';
import { Failure } from '@hftl/shared/protocol/basics';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { CampusServices } from '../services/campus-services.ts';
import { networkOf } from '../services/network.ts';

export type Api = FastifyInstance<
  Server,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** Throws `not-found` for a campus that is not served. */
export type FindServices = (id: string) => CampusServices;

const CLIENT_SEED = randomInt(2 ** 32);

/** Whose share of a cache a request takes. Caches keep this for long, so it is 20 bits of a hash and not the address. */
export const clientOf = ({ request }: FastifyReply): string => String(crc32(networkOf(request.ip), CLIENT_SEED) >>> 12);

export const CampusParams = z.object({ campus: z.string() });

export const FAILURES = { '4xx': Failure, '5xx': Failure };

/** Options of a route that answers with `sendPrepared`, which compresses by itself. */
export function publicRoute<Request, Answer>(
  request: Request,
  answer: Answer,
): { compress: false; schema: Request & { response: { 200: Answer } } } {
  return { compress: false, schema: { ...request, response: { 200: answer, ...FAILURES } } };
}
