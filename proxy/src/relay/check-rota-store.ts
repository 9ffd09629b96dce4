// The rota's SQL. The table `turns` says when each device may and must be woken, and `looks` when each topic is due for a check.
import type { Schedule } from '@hftl/shared/protocol/push';
import type { Sql, Statement } from './sql.ts';

export interface RotaMember {
  id: string;
  schedule: Schedule;
  createdAt: number;
  restedAt: number;
}

export interface TurnTimes {
  /** The device has no turn before this. */
  restedAt: number;
  /** At this time the device gets a turn, whether a topic needs one or not. */
  overdueAt: number;
}

const SELECT_MEMBERS =
  'SELECT id, schedule, created_at AS "createdAt", rested_at AS "restedAt" FROM turns JOIN devices ON id = turns.device';
const BATCH = 200;

export class CheckRotaStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** A device that takes turns already keeps its times. */
  async enrol(device: string, { restedAt, overdueAt }: TurnTimes): Promise<void> {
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

  /** If the device takes turns, puts its topics on the rota. */
  async watchTopics(device: string, gapMs: number): Promise<void> {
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

  /** Moves a due topic on to its next check. Of several replicas, only one gets true. */
  async claimCheck(topic: string, now: number, gapMs: number): Promise<boolean> {
    const claim = 'UPDATE looks SET gap_ms = $3, due_at = $4 WHERE topic = $1 AND due_at <= $2 RETURNING topic';
    return (await this.sql.query(claim, topic, now, gapMs, now + gapMs)).length > 0;
  }

  async postpone(topic: string, now: number, dueAt: number): Promise<void> {
    await this.sql.query('UPDATE looks SET due_at = $3 WHERE topic = $1 AND due_at <= $2', topic, now, dueAt);
  }

  /** The device's topics whose last check was before `time`. */
  topicsUncheckedSince(device: string, time: number): Promise<{ topic: string; createdAt: number }[]> {
    const unchecked = `SELECT topic, created_at AS "createdAt" FROM topics JOIN looks USING (topic) JOIN devices ON id = device
      WHERE device = $1 AND due_at - gap_ms < $2 ORDER BY topic`;
    return this.sql.query(unchecked, device, time);
  }

  recordCheck(topics: string[], now: number): Promise<void> {
    const note = 'UPDATE looks SET due_at = $2 + gap_ms WHERE topic = $1';
    return this.sql.transaction(topics.map((topic): Statement => [note, topic, now]));
  }

  listMembers(topic: string): Promise<RotaMember[]> {
    return this.members(`${SELECT_MEMBERS} JOIN topics ON topics.device = id WHERE topic = $1 ORDER BY id`, topic);
  }

  overdueMembers(now: number): Promise<RotaMember[]> {
    return this.members(`${SELECT_MEMBERS} WHERE overdue_at <= $1 ORDER BY overdue_at, id LIMIT $2`, now, BATCH);
  }

  /** Gives the device a turn if it has rested. Of several callers, only one gets true. */
  async claimTurn(device: string, now: number, { restedAt, overdueAt }: TurnTimes): Promise<boolean> {
    const claim =
      'UPDATE turns SET rested_at = $3, overdue_at = $4 WHERE device = $1 AND rested_at <= $2 RETURNING device';
    return (await this.sql.query(claim, device, now, restedAt, overdueAt)).length > 0;
  }

  private async members(...statement: Statement): Promise<RotaMember[]> {
    const rows = await this.sql.query<Omit<RotaMember, 'schedule'> & { schedule: string }>(...statement);
    return rows.map((row) => ({ ...row, schedule: JSON.parse(row.schedule) as Schedule }));
  }
}
