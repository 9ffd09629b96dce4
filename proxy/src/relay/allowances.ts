// What bounds a lie: how much one device may say in a day, and how often others' words may wake it.
import { DAY_MS } from '@hftl/shared/time/days';
import type { Sql } from './sql.ts';

const PER_DAY = {
  /** Its reports that a result has come. */
  report: 10,
  /** Its checks that put off another device's turn. */
  look: 6,
  /** Wake-ups to confirm a report. */
  witness: 2,
  /** Wake-ups after a confirmed report. */
  hearsay: 4,
};

/** Uses up one for this UTC day. False if none is left. */
export type Spend = (device: string, kind: keyof typeof PER_DAY) => Promise<boolean>;

export function allowancesIn(sql: Sql, now: () => number): Spend {
  const spend = `INSERT INTO allowances SELECT id, $2, $3, 1 FROM devices WHERE id = $1 ON CONFLICT (device, kind)
    DO UPDATE SET used = CASE WHEN allowances.day = $3 THEN allowances.used + 1 ELSE 1 END, day = $3
    WHERE allowances.day <> $3 OR allowances.used < $4 RETURNING device`;
  return async (device, kind) =>
    (await sql.query(spend, device, kind, Math.floor(now() / DAY_MS), PER_DAY[kind])).length > 0;
}
