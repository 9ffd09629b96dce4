import { NotSent } from '@hftl/connectors/http/send';
import type { AppError } from '@hftl/shared/protocol/errors';

const FAILURES_IN_A_ROW = 5;
const LONGEST_PAUSE_FACTOR = 12;

/** Leaves a server that keeps failing alone for a while. The pause doubles while it stays down. */
export class Breaker {
  private readonly pauseMs: number;
  private failures = 0;
  private pause: { until: number; factor: number; cause: AppError } | undefined;

  constructor(pauseMs: number) {
    this.pauseMs = pauseMs;
  }

  /** Throws the last failure again during a pause, as that of a request which never left. */
  check(): void {
    if (!this.pause || Date.now() >= this.pause.until) return;
    const { code, message, status } = this.pause.cause;
    throw new NotSent(code, message, status);
  }

  succeeded(): void {
    this.failures = 0;
    this.pause = undefined;
  }

  failed(cause: AppError): void {
    this.failures += 1;
    // Requests that were under way when the pause began do not lengthen it.
    if (
      (this.failures < FAILURES_IN_A_ROW && cause.code !== 'rate-limited') ||
      (this.pause && Date.now() < this.pause.until)
    )
      return;
    const factor = Math.min((this.pause?.factor ?? 0.5) * 2, LONGEST_PAUSE_FACTOR);
    this.pause = { until: Date.now() + this.pauseMs * factor, factor, cause };
  }
}
