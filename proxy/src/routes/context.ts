// What the route files share: the server's type, and the schemas that most routes use.
import type { Server } from 'node:http';
import { Failure } from '@hftl/shared/protocol/basics';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { CampusServices } from '../services/campus-services.ts';

export type Api = FastifyInstance<
  Server,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** Throws `not-found` for a campus that is not served. */
export type FindServices = (id: string) => CampusServices;

export const CampusParams = z.object({ campus: z.string() });

export const FAILURES = { '4xx': Failure, '5xx': Failure };
