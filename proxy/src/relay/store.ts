// The SQL for devices and their wake-ups. The relay keeps endpoints, times and hashed topics, and nothing that names a person.
import type { Schedule, Subscription, WakeReason } from '@hftl/shared/protocol/push';
import type { Sql, Statement } from './sql.ts';

/** A device with a push subscription. `service` is the push service at which its endpoint lies. */
export interface Subscriber extends Pick<Subscription, 'endpoint' | 'keys' | 'schedule'> {
  id: string;
  service: string;
}

export interface Wakeup {
  device: string;
  reason: WakeReason;
  /** Null if no wake-up is planned. */
  dueAt: number | null;
  tries: number;
}

export interface DueWakeup {
  device: Subscriber;
  reason: WakeReason;
  tries: number;
}

export interface RepeatingWakeup {
  reason: WakeReason;
  everyMs: number | null;
  dueAt: number | null;
}

/** A subscription changes about eight of SQLite's pages. */
const PROBE_BYTES = 8 * 4096;

type SubscriberRow = Omit<Subscriber, 'keys' | 'schedule'> & Subscriber['keys'] & { schedule: string };

const toSubscriber = ({ id, endpoint, service, p256dh, auth, schedule }: SubscriberRow): Subscriber => ({
  ...{ id, endpoint, service },
  keys: { p256dh, auth },
  schedule: JSON.parse(schedule) as Schedule,
});

/** Ends each transaction in which a device may leave a topic, so that no other table goes on naming it. */
const DROP_UNUSED_TOPICS: Statement[] = [
  ['DELETE FROM looks WHERE NOT EXISTS (SELECT 1 FROM topics WHERE topic = looks.topic)'],
  ['DELETE FROM reports WHERE NOT EXISTS (SELECT 1 FROM topics WHERE topic = reports.topic)'],
  [
    `DELETE FROM witnesses WHERE NOT EXISTS (SELECT 1 FROM topics WHERE topic = witnesses.topic AND device = witnesses.device)
      AND NOT EXISTS (SELECT 1 FROM reports WHERE topic = witnesses.topic AND device = witnesses.device)`,
  ],
];

function keepOnly(table: 'topics' | 'reports', device: string, topics: string[]): Statement {
  const others = topics.map((_, index) => ` AND topic <> $${index + 2}`).join('');
  return [`DELETE FROM ${table} WHERE device = $1${others}`, device, ...topics];
}

/** Ends an INSERT that links device `$1` to a topic. A check may end after the student has switched the signal off. */
export const whileSignalIsOn = ({ forShare }: Sql): string => `FROM devices WHERE id = $1 AND signal = 1 ${forShare}`;

export class RelayStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** Returns the stored secret of this name. If there is none yet, `candidate` is stored. */
  async secret(name: string, candidate: string): Promise<string> {
    await this.sql.query('INSERT INTO secrets VALUES ($1, $2) ON CONFLICT DO NOTHING', name, candidate);
    const [row] = await this.sql.query<{ value: string }>('SELECT value FROM secrets WHERE name = $1', name);
    return row?.value ?? candidate;
  }

  /** Rejects if the database takes no write. A full disk may still take a small one, so this is a subscription's size. */
  probe(): Promise<void> {
    return this.sql.transaction([
      ["INSERT INTO secrets VALUES ('probe', $1)", 'x'.repeat(PROBE_BYTES)],
      ["DELETE FROM secrets WHERE name = 'probe'"],
    ]);
  }

  async hasSecret(name: string): Promise<boolean> {
    return (await this.sql.query('SELECT 1 FROM secrets WHERE name = $1', name)).length > 0;
  }

  async countDevices(): Promise<number> {
    return (await this.sql.query<{ count: number }>('SELECT COUNT(*) AS count FROM devices'))[0]?.count ?? 0;
  }

  async devicesWith(id: string, endpoint = ''): Promise<Subscriber[]> {
    return (
      await this.sql.query<SubscriberRow>('SELECT * FROM devices WHERE id = $1 OR endpoint = $2', id, endpoint)
    ).map(toSubscriber);
  }

  /**
   * Adds or updates a device. A wake-up with an unchanged interval keeps its time, so opening the app does not delay
   * it.
   */
  save(
    { id, endpoint, keys, service, schedule }: Subscriber,
    repeats: RepeatingWakeup[],
    { signal, topics }: { signal: boolean; topics: string[] | undefined },
    now: number,
  ): Promise<void> {
    const saveDevice = `INSERT INTO devices VALUES ($1, $2, $3, $4, $5, $6, $7, $7, $8) ON CONFLICT (id) DO UPDATE SET
      service = $5, schedule = $6, seen_at = $7, signal = $8`;
    // A statement of its own, because the file is erased only after one that changed a row.
    const replaceAddress = `UPDATE devices SET endpoint = $2, p256dh = $3, auth = $4
      WHERE id = $1 AND (endpoint <> $2 OR p256dh <> $3 OR auth <> $4)`;
    const saveRepeat = `INSERT INTO wakeups VALUES ($1, $2, $3, $4, $5, 0) ON CONFLICT (device, reason) DO UPDATE SET
      every_ms = $4, due_at = CASE WHEN wakeups.every_ms = $4 THEN wakeups.due_at ELSE $5 END`;
    const kept = signal ? topics : [];
    return this.sql.transaction(
      [
        [saveDevice, id, endpoint, keys.p256dh, keys.auth, service, JSON.stringify(schedule), now, Number(signal)],
        ...repeats.map(({ reason, everyMs, dueAt }): Statement => [saveRepeat, id, reason, service, everyMs, dueAt]),
        ['UPDATE wakeups SET service = $2 WHERE device = $1 AND service <> $2', id, service],
        ...this.addTopics(id, kept ?? []),
      ],
      [
        [replaceAddress, id, endpoint, keys.p256dh, keys.auth],
        ...(kept ? [keepOnly('reports', id, kept), keepOnly('topics', id, kept), ...DROP_UNUSED_TOPICS] : []),
      ],
    );
  }

  /** Deletes the device. If `endpoint` is given, it does so only if the device still has that endpoint. */
  remove(id: string, endpoint: string | null = null): Promise<void> {
    const remove = 'DELETE FROM devices WHERE id = $1 AND endpoint = COALESCE($2, endpoint)';
    return this.sql.transaction([], [[remove, id, endpoint], ...DROP_UNUSED_TOPICS]);
  }

  async awaitedTopics(device: string): Promise<string[]> {
    return (await this.sql.query<{ topic: string }>('SELECT topic FROM topics WHERE device = $1', device)).map(
      ({ topic }) => topic,
    );
  }

  setTopics(device: string, topics: string[]): Promise<void> {
    return this.sql.transaction(this.addTopics(device, topics), [
      keepOnly('topics', device, topics),
      ...DROP_UNUSED_TOPICS,
    ]);
  }

  private addTopics(device: string, topics: string[]): Statement[] {
    const insert = `INSERT INTO topics SELECT id, $2 ${whileSignalIsOn(this.sql)} ON CONFLICT DO NOTHING`;
    return topics.map((topic) => [insert, device, topic]);
  }

  /** Moves a device's planned wake-ups to these times, unless they come sooner anyway. */
  bringForward(device: string, wakeups: Pick<Wakeup, 'reason' | 'dueAt'>[]): Promise<void> {
    const update = 'UPDATE wakeups SET due_at = $3 WHERE device = $1 AND reason = $2 AND due_at > $3';
    return this.sql.transaction(wakeups.map(({ reason, dueAt }) => [update, device, reason, dueAt]));
  }

  /** Adds one-off wake-ups; one that already waits stays as it is. With `topic`, the devices leave it. */
  wakeOnce(reason: WakeReason, times: [device: string, dueAt: number][], topic?: string): Promise<void> {
    const wake = `INSERT INTO wakeups SELECT id, $2, service, NULL, $3, 0 FROM devices WHERE id = $1
      ON CONFLICT (device, reason) DO UPDATE SET due_at = COALESCE(wakeups.due_at, $3)`;
    const leave = 'DELETE FROM topics WHERE device = $1 AND topic = $2';
    return this.sql.transaction(
      times.map(([device, dueAt]) => [wake, device, reason, dueAt]),
      topic ? [...times.map(([device]): Statement => [leave, device, topic]), ...DROP_UNUSED_TOPICS] : [],
    );
  }

  /** Takes due wake-ups and moves them on in the same statement: no replica, and no restart, sends one twice. */
  async claim(service: string, now: number, limit: number): Promise<DueWakeup[]> {
    const claimed = await this.sql.query<Omit<Wakeup, 'dueAt'>>(
      `WITH due AS MATERIALIZED (
        SELECT device, reason FROM wakeups WHERE service = $1 AND due_at <= $2 ORDER BY due_at LIMIT $3 ${this.sql.skipLocked})
      UPDATE wakeups SET due_at = $2 + every_ms WHERE (device, reason) IN (SELECT device, reason FROM due) RETURNING device, reason, tries`,
      ...[service, now, limit],
    );
    if (claimed.length === 0) return [];
    const ids = claimed.map(({ device }) => device);
    const rows = await this.sql.query<SubscriberRow>(
      `SELECT * FROM devices WHERE id IN (${ids.map((_, index) => `$${index + 1}`)})`,
      ...ids,
    );
    return claimed.flatMap(({ device, ...claim }) =>
      rows.filter(({ id }) => id === device).map((row) => ({ ...claim, device: toSubscriber(row) })),
    );
  }

  /** Sets the next times. A null `dueAt` changes nothing, so a signal that arrived during the sending is kept. */
  reschedule(wakeups: Wakeup[]): Promise<void> {
    const update = 'UPDATE wakeups SET due_at = COALESCE($3, due_at), tries = $4 WHERE device = $1 AND reason = $2';
    return this.sql.transaction(
      wakeups.map(({ device, reason, dueAt, tries }) => [update, device, reason, dueAt, tries]),
    );
  }

  forgetBefore(time: number): Promise<void> {
    return this.sql.transaction([], [['DELETE FROM devices WHERE seen_at < $1', time], ...DROP_UNUSED_TOPICS]);
  }
}
