import type { Server } from 'node:http';
import { Failure } from '@hftl/shared/api';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { ServedCampus } from '../served-campus.ts';

export type Api = FastifyInstance<
  Server,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** Throws `not-found` for a campus that is not served. */
export type FindCampus = (id: string) => ServedCampus;

export const CampusParams = z.object({ campus: z.string() });

export const FAILURES = { '4xx': Failure, '5xx': Failure };
