// Turns any failure into the API's error body.
import { pageOf } from '@hftl/connectors/http/failed-page';
import { AppError } from '@hftl/shared/protocol/errors';
import { WithPage } from '@hftl/shared/protocol/report';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { StorageFault } from '../relay/storage-fault.ts';

function asAppError(failure: FastifyError): AppError | null {
  if (failure instanceof AppError) return failure;
  if (failure.validation) {
    const causes = failure.validation.map(
      ({ instancePath, message }) => `${instancePath.slice(1) || failure.validationContext}: ${message}`,
    );
    return new AppError('bad-request', causes.join('; '));
  }
  if (failure.statusCode === 413) return new AppError('too-large', 'The request body is too large.');
  // Fastify's own messages can quote the request, so only its code is passed on.
  if (failure.code?.startsWith('FST_ERR_CTP'))
    return new AppError('bad-request', 'The body must be JSON, sent as application/json.');
  if (failure.statusCode && failure.statusCode < 500)
    return new AppError('bad-request', `The request is malformed (${failure.code ?? failure.name}).`);
  return null;
}

/** Logs the route's pattern and never its address or body, which can hold secrets. */
export function sendFailure(failure: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const known = asAppError(failure);
  const route = request.routeOptions.url;
  if (!known)
    request.log.error({ route, type: failure.name, stack: failure.stack?.match(/^ +at .*/gm) }, 'unexpected failure');
  // Calendar apps ask for the feed of a closed part for years, and its 503 is no news. `serve` itself logs a fault
  // of the data folder, once for all requests.
  else if (known.status >= 500 && known.code !== 'campus-closed' && !(known instanceof StorageFault))
    request.log.warn({ route, code: known.code }, known.message);
  const error = known ?? new AppError('internal', 'The proxy failed. Its log has the place.');
  // The page goes only to the student whose page it is, for a report that the phone builds.
  const page = WithPage.safeParse(request.body).data?.withPage ? pageOf(failure) : undefined;
  return reply
    .status(error.status)
    .header('cache-control', 'no-store')
    .type('application/json; charset=utf-8')
    .send({ error: { ...error.toBody().error, page } });
}
