// The statements of taking turns: when each device may and must be woken, and when each topic needs a look.
import type { Schedule } from '@hftl/shared/protocol/push';
import type { Sql, Statement } from './sql.ts';

export interface Taker {
  id: string;
  schedule: Schedule;
  createdAt: number;
  restedAt: number;
}

export interface Rest {
  /** The device has no turn before this. */
  restedAt: number;
  /** It has one then, whether a topic needs it or not. */
  overdueAt: number;
}

const TAKERS =
  'SELECT id, schedule, created_at AS "createdAt", rested_at AS "restedAt" FROM turns JOIN devices ON id = turns.device';
const BATCH = 200;

export class TurnStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** A device that takes turns already keeps its times. */
  async enrol(device: string, { restedAt, overdueAt }: Rest): Promise<void> {
    const enrol = 'INSERT INTO turns SELECT id, $2, $3 FROM devices WHERE id = $1 ON CONFLICT DO NOTHING';
    await this.sql.query(enrol, device, restedAt, overdueAt);
  }

  withdraw(device: string): Promise<void> {
    return this.sql.transaction(
      [],
      [
        ['DELETE FROM turns WHERE device = $1', device],
        ["DELETE FROM wakeups WHERE device = $1 AND reason = 'turn'", device],
      ],
    );
  }

  /** If the device takes turns, each of its topics is looked at from now on. */
  async watchTopicsOf(device: string, gapMs: number): Promise<void> {
    const watch = `INSERT INTO looks SELECT topic, $2, 0 FROM topics JOIN turns USING (device) WHERE device = $1
      ORDER BY topic ON CONFLICT DO NOTHING`;
    await this.sql.query(watch, device, gapMs);
  }

  async unwatch(topic: string): Promise<void> {
    await this.sql.transaction([], [['DELETE FROM looks WHERE topic = $1', topic]]);
  }

  async dueTopics(now: number): Promise<string[]> {
    const due = 'SELECT topic FROM looks WHERE due_at <= $1 ORDER BY due_at, topic LIMIT $2';
    return (await this.sql.query<{ topic: string }>(due, now, BATCH)).map(({ topic }) => topic);
  }

  /** True for exactly one caller per look, across all replicas. */
  async claimLook(topic: string, now: number, gapMs: number): Promise<boolean> {
    const claim = 'UPDATE looks SET gap_ms = $3, due_at = $4 WHERE topic = $1 AND due_at <= $2 RETURNING topic';
    return (await this.sql.query(claim, topic, now, gapMs, now + gapMs)).length > 0;
  }

  async putOff(topic: string, now: number, dueAt: number): Promise<void> {
    await this.sql.query('UPDATE looks SET due_at = $3 WHERE topic = $1 AND due_at <= $2', topic, now, dueAt);
  }

  /** The device's topics that were last looked at before `time`. */
  topicsUnseenSince(device: string, time: number): Promise<{ topic: string; createdAt: number }[]> {
    const unseen = `SELECT topic, created_at AS "createdAt" FROM topics JOIN looks USING (topic) JOIN devices ON id = device
      WHERE device = $1 AND due_at - gap_ms < $2 ORDER BY topic`;
    return this.sql.query(unseen, device, time);
  }

  noteLook(topics: string[], now: number): Promise<void> {
    const note = 'UPDATE looks SET due_at = $2 + gap_ms WHERE topic = $1';
    return this.sql.transaction(topics.map((topic): Statement => [note, topic, now]));
  }

  takersOf(topic: string): Promise<Taker[]> {
    return this.takers(`${TAKERS} JOIN topics ON topics.device = id WHERE topic = $1 ORDER BY id`, topic);
  }

  overdueTakers(now: number): Promise<Taker[]> {
    return this.takers(`${TAKERS} WHERE overdue_at <= $1 ORDER BY overdue_at, id LIMIT $2`, now, BATCH);
  }

  /** True for exactly one caller per rest, across all topics and replicas. */
  async claimTurn(device: string, now: number, { restedAt, overdueAt }: Rest): Promise<boolean> {
    const claim =
      'UPDATE turns SET rested_at = $3, overdue_at = $4 WHERE device = $1 AND rested_at <= $2 RETURNING device';
    return (await this.sql.query(claim, device, now, restedAt, overdueAt)).length > 0;
  }

  private async takers(...statement: Statement): Promise<Taker[]> {
    const rows = await this.sql.query<Omit<Taker, 'schedule'> & { schedule: string }>(...statement);
    return rows.map((row) => ({ ...row, schedule: JSON.parse(row.schedule) as Schedule }));
  }
}
