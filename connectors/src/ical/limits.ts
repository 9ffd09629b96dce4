// What one calendar may cost. It comes from a student or a foreign server, and others wait while it is read.

import { AppError } from '@hftl/shared/protocol/errors';
import type { SkipReason } from '@hftl/shared/protocol/own-calendar';

export const MAX_EVENTS = 10_000;
export const MAX_DATES = 50_000;
/** The most dates of one series, and the most days, weeks or months that its rule is followed for. */
export const MAX_SERIES_STEPS = 10_000;
/** One step is about the work of finding one date of a plain weekly rule. */
const MAX_STEPS = 200_000;

export function tooLarge(what: string): AppError {
  return new AppError('too-large', `The calendar has ${what}. Export a shorter period or fewer calendars.`);
}

/** A fault of one event, which must not cost the others. */
export class BadEvent extends Error {
  readonly reason: SkipReason;

  constructor(reason: SkipReason) {
    super(reason);
    this.reason = reason;
  }
}

/** Passes on any failure but a bad event's. */
export function reasonOf(failure: unknown): SkipReason {
  if (failure instanceof BadEvent) return failure.reason;
  throw failure;
}

/** Counts work and not time, so a busy server refuses no other files than an idle one. */
export class Budget {
  private steps = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw tooLarge('more repetitions and exceptions than can be worked out quickly');
  }
}
