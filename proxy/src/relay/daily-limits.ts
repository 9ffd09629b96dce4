// A phone can lie to the relay. These limits bound the harm: how often a device is believed in a day, and how often
// what other phones report may wake it.
import { DAY_MS } from '@hftl/shared/time/days';
import type { Sql } from './sql.ts';

/** The keys are stored in the table `allowances`, so they must not be renamed. */
const PER_DAY = {
  /** The device's reports that a result has arrived. */
  report: 10,
  /** The device's own checks that postpone another device's turn. */
  look: 6,
  /** Wake-ups that ask the device to confirm another's report. */
  witness: 2,
  /** Wake-ups after a confirmed report. */
  hearsay: 4,
};

/** Counts one use on this UTC day. Returns false if the limit was already reached. */
export type UseDailyLimit = (device: string, kind: keyof typeof PER_DAY) => Promise<boolean>;

export function dailyLimits(sql: Sql, now: () => number): UseDailyLimit {
  const countOne = `INSERT INTO allowances SELECT id, $2, $3, 1 FROM devices WHERE id = $1 ON CONFLICT (device, kind)
    DO UPDATE SET used = CASE WHEN allowances.day = $3 THEN allowances.used + 1 ELSE 1 END, day = $3
    WHERE allowances.day <> $3 OR allowances.used < $4 RETURNING device`;
  return async (device, kind) =>
    (await sql.query(countOne, device, kind, Math.floor(now() / DAY_MS), PER_DAY[kind])).length > 0;
}
