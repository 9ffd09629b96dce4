// The cohort signal's SQL: which devices await a topic, which have reported its result, and which were asked to confirm it.
import { createHash } from 'node:crypto';
import type { Schedule } from '@hftl/shared/protocol/push';
import type { Sql, Statement } from './sql.ts';
import { whileSignalIsOn } from './store.ts';

export interface Member {
  id: string;
  service: string;
  schedule: Schedule;
  createdAt: number;
  /** When it was last asked to confirm a report on this topic. */
  askedAt: number | null;
}

export interface Report {
  topic: string;
  device: string;
  reportedAt: number;
  /** How many more devices may be woken to confirm it. */
  asksLeft: number;
}

export type Reporter = Pick<Member, 'createdAt' | 'askedAt'>;

/** A cool-down outlasts the devices that awaited its topic, so only a hash of its name is stored. */
export const hashName = (name: string): string => `#${createHash('sha256').update(name).digest('base64url')}`;

export class CohortSignalStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  async listMembers(topic: string): Promise<Member[]> {
    const rows = await this.sql.query<Omit<Member, 'schedule'> & { schedule: string }>(
      `SELECT id, service, schedule, created_at AS "createdAt", asked_at AS "askedAt"
        FROM topics JOIN devices ON id = topics.device LEFT JOIN witnesses USING (topic, device)
        WHERE topic = $1 ORDER BY id`,
      topic,
    );
    return rows.map((row) => ({ ...row, schedule: JSON.parse(row.schedule) as Schedule }));
  }

  /** Returns false while the last cool-down of this name still runs. Of several replicas, only one gets true. */
  async startCoolDown(name: string, now: number, coolDownMs: number): Promise<boolean> {
    const mark =
      'INSERT INTO firings VALUES ($1, $2) ON CONFLICT (topic) DO UPDATE SET fired_at = $2 WHERE firings.fired_at <= $3 RETURNING topic';
    return (await this.sql.query(mark, hashName(name), now, now - coolDownMs)).length > 0;
  }

  /** A device has one report per topic, however often it repeats it. */
  async addReport({ topic, device, reportedAt, asksLeft }: Report): Promise<void> {
    const add = `INSERT INTO reports SELECT $2, id, $3, $4, $3 ${whileSignalIsOn(this.sql)} ON CONFLICT DO NOTHING`;
    await this.sql.query(add, device, topic, reportedAt, asksLeft);
  }

  /** Takes the reports that are due and moves them on in the same statement, so only one replica follows each up. */
  claimReports(now: number, nextAt: number): Promise<Report[]> {
    return this.sql.query<Report>(
      `WITH due AS MATERIALIZED (SELECT topic, device FROM reports WHERE due_at <= $1 LIMIT 100 ${this.sql.skipLocked})
      UPDATE reports SET due_at = $2 WHERE (topic, device) IN (SELECT topic, device FROM due)
      RETURNING topic, device, reported_at AS "reportedAt", asks_left AS "asksLeft"`,
      ...[now, nextAt],
    );
  }

  listReporters(topic: string): Promise<Reporter[]> {
    return this.sql.query<Reporter>(
      `SELECT created_at AS "createdAt", asked_at AS "askedAt"
        FROM reports JOIN devices ON id = reports.device LEFT JOIN witnesses USING (topic, device) WHERE topic = $1`,
      topic,
    );
  }

  /** Records who was asked. A report with no asks left is no longer followed up, but can still confirm a later one. */
  noteAsked({ topic, device, asksLeft }: Report, witnesses: string[], now: number): Promise<void> {
    const note = `INSERT INTO witnesses SELECT $2, id, $3 ${whileSignalIsOn(this.sql)}
      ON CONFLICT (topic, device) DO UPDATE SET asked_at = $3`;
    const update = `UPDATE reports SET asks_left = $3, due_at = CASE WHEN $3 > 0 THEN due_at END
      WHERE topic = $1 AND device = $2`;
    return this.sql.transaction([
      ...witnesses.map((witness): Statement => [note, witness, topic, now]),
      [update, topic, device, asksLeft],
    ]);
  }

  closeReports(topic: string): Promise<void> {
    return this.sql.transaction(
      [],
      [
        ['DELETE FROM reports WHERE topic = $1', topic],
        ['DELETE FROM witnesses WHERE topic = $1', topic],
      ],
    );
  }

  forgetBefore(time: number): Promise<void> {
    return this.sql.transaction(
      [],
      [
        ['DELETE FROM firings WHERE fired_at < $1', time],
        ['DELETE FROM reports WHERE reported_at < $1', time],
        ['DELETE FROM witnesses WHERE asked_at < $1', time],
      ],
    );
  }
}
