// Caps on one calendar file, which comes from a student or a foreign server, and the errors for passing them.

import { AppError } from '@hftl/shared/protocol/errors';
import type { SkipReason } from '@hftl/shared/protocol/own-calendar';

export const MAX_LINES = 400_000;
export const MAX_EVENTS = 10_000;
export const MAX_DATES = 50_000;
/** The most dates of one series, and the most days, weeks or months that its rule is followed for. */
export const MAX_REPETITIONS = 10_000;
/** A rule that never matches or never ends takes time but adds no dates, so `MAX_DATES` does not limit those. */
export const MAX_FAILED_RULES = 100;

export function tooLarge(what: string): AppError {
  return new AppError('too-large', `The calendar has ${what}. Export a shorter period or fewer calendars.`);
}

/** A fault of one event. That event is skipped, and the others are still read. */
export class BadEvent extends Error {
  readonly reason: SkipReason;

  constructor(reason: SkipReason) {
    super(reason);
    this.reason = reason;
  }
}

/** Returns what `read` returns, or the reason of the `BadEvent` that it throws. */
export function orSkipReason<Result extends object>(read: () => Result): Result | SkipReason {
  try {
    return read();
  } catch (failure) {
    if (failure instanceof BadEvent) return failure.reason;
    throw failure;
  }
}
