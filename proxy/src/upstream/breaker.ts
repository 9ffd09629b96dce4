// Circuit breakers: after repeated failures, a campus server gets no requests for a while.
import { NotSent } from '@hftl/connectors/http/send';
import { AppError } from '@hftl/shared/protocol/errors';
import {
  BrokenCircuitError,
  ConsecutiveBreaker,
  circuitBreaker,
  ExponentialBackoff,
  handleType,
  noJitterGenerator,
} from 'cockatiel';

/** Runs a request. During a pause it throws the last failure instead, as a `NotSent`. */
export type Breaker = <Value>(request: () => Promise<Value>) => Promise<Value>;

/** The pause doubles while the server stays down, up to twelve times `pauseMs`. */
export function createBreaker(failuresInARow: number, pauseMs: number, counts: (error: AppError) => boolean): Breaker {
  const policy = circuitBreaker(handleType(AppError, counts), {
    breaker: new ConsecutiveBreaker(failuresInARow),
    halfOpenAfter: new ExponentialBackoff({
      initialDelay: pauseMs,
      maxDelay: 12 * pauseMs,
      generator: noJitterGenerator,
    }),
  });
  return (request) =>
    policy.execute(request).catch((failure: unknown) => {
      if (!(failure instanceof BrokenCircuitError)) throw failure;
      const { code, message, status } = (policy.lastFailure as { error: AppError }).error;
      throw new NotSent(code, message, status);
    });
}
