// The push relay wakes phones, so that they check for new grades and timetable changes. It learns neither.
// A topic is a keyed hash that stands for one exam. A device awaits a topic until it has that exam's result.

import { createHash, createHmac, randomBytes } from 'node:crypto';
import { type FoundTopics, type Topics, topicsAfter } from '@hftl/shared/grades/exam-topics';
import { AppError } from '@hftl/shared/protocol/errors';
import type { HeldTopics, PushReport, Subscription, WakeReason } from '@hftl/shared/protocol/push';
import type { Result } from '@hftl/shared/protocol/results';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { DAY_MS } from '@hftl/shared/time/days';
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import { generateVAPIDKeys } from 'web-push';
import { CheckRota } from './check-rota.ts';
import { CheckRotaStore } from './check-rota-store.ts';
import { CohortSignal } from './cohort-signal.ts';
import { CohortSignalStore } from './cohort-signal-store.ts';
import { dailyLimits } from './daily-limits.ts';
import { migrate } from './migrations.ts';
import { findPushService, KNOWN_SERVICES, requireSendable, showsEveryPush } from './push-services.ts';
import { Scheduler, type SchedulerParts } from './scheduler.ts';
import { type Sender, type Vapid, webPushSender } from './sender.ts';
import type { Sql } from './sql.ts';
import { asRelayFailure } from './storage-fault.ts';
import { RelayStore } from './store.ts';
import { afterQuietHours, type Clock, HOUR_MS, nextWake, wakeInterval } from './timing.ts';
import { hashTopics } from './topics.ts';

export interface RelayOptions extends Pick<SchedulerParts, 'onDelivery'> {
  sql: Sql;
  /** How a push service can reach the operator: an https or mailto address. */
  contact: string;
  /** For a database that has no keys yet. Without them, it gets random ones. */
  firstKeys?: Omit<Vapid, 'subject'>;
  extraOrigins?: string[];
  maxDevices?: number;
  clock?: Clock;
  makeSender?: (vapid: Vapid) => Sender;
  /** The database had no key, so no subscription from before can work. */
  onNewKey?: () => void;
}

interface Running {
  publicKey: string;
  topicSecret: string;
  proofKey: string;
  sender: Sender;
  scheduler: Scheduler;
}

const DEFAULT_MAX_DEVICES = 200_000;

const FORGET_AFTER_MS = 90 * DAY_MS;
const REPEATING: WakeReason[] = ['grades', 'timetable'];

/** Only the hash is stored, so a copy of the database gives no power over a subscription. */
const deviceId = (token: string): string => createHash('sha256').update(token).digest('base64url');

export class Relay {
  private readonly options: RelayOptions;
  private readonly store: RelayStore;
  private readonly clock: Clock;
  private readonly signal: CohortSignal;
  private readonly rota: CheckRota;
  private starting: Promise<Running> | undefined;
  private running: Running | undefined;
  private timer: NodeJS.Timeout | undefined;
  private sweptAt = Number.NEGATIVE_INFINITY;

  constructor(options: RelayOptions) {
    this.options = options;
    this.store = new RelayStore(options.sql);
    this.clock = options.clock ?? { now: Date.now, random: Math.random };
    const parts = {
      relayStore: this.store,
      useDailyLimit: dailyLimits(options.sql, () => this.clock.now()),
      clock: this.clock,
    };
    this.signal = new CohortSignal({ ...parts, store: new CohortSignalStore(options.sql) });
    this.rota = new CheckRota({ ...parts, store: new CheckRotaStore(options.sql) });
  }

  /** Migrates and loads the keys. After a failure, the next call tries again. */
  ready(): Promise<Running> {
    this.starting ??= this.prepare().catch((failure: unknown) => {
      this.starting = undefined;
      throw failure;
    });
    return this.starting;
  }

  run(everyMs: number, onFailure: (failure: unknown) => void): void {
    this.timer = setInterval(() => this.tick().catch(onFailure), everyMs);
  }

  /** Does what is due: deletes old rows once an hour, follows up reports, hands out turns and sends pushes. */
  async tick(): Promise<void> {
    const { scheduler } = await this.ready();
    if (this.clock.now() - this.sweptAt > HOUR_MS) {
      this.sweptAt = this.clock.now();
      await this.store.forgetBefore(this.sweptAt - FORGET_AFTER_MS);
      await this.signal.sweep();
    }
    await this.signal.tick();
    await this.rota.tick();
    await scheduler.tick();
  }

  async subscribe(token: string, subscription: Subscription): Promise<void> {
    const { endpoint, keys, topics, signal = topics?.length !== 0 } = subscription;
    const service = findPushService(endpoint, this.options.extraOrigins ?? []);
    requireSendable(subscription);
    // Safari shows every push to the student, so it takes no turns.
    const schedule = { ...subscription.schedule, ...(showsEveryPush(service) && { turns: undefined }) };
    await this.ready();
    const id = deviceId(token);
    const existing = await this.store.devicesWith(id, endpoint);
    if (existing.some((device) => device.id !== id))
      throw new AppError('bad-request', 'endpoint: belongs to another device.');
    if (
      existing.length === 0 &&
      (await this.store.countDevices()) >= (this.options.maxDevices ?? DEFAULT_MAX_DEVICES)
    ) {
      throw new AppError('rate-limited', 'The relay has as many devices as it may take.');
    }
    const repeats = REPEATING.map((reason) => ({
      reason,
      everyMs: wakeInterval(schedule, reason),
      dueAt: nextWake(schedule, reason, this.clock),
    }));
    await this.store.save({ id, endpoint, keys, schedule, service }, repeats, { signal, topics }, this.clock.now());
    const [before] = existing;
    if (before && JSON.stringify(before.schedule.quiet) !== JSON.stringify(schedule.quiet)) {
      // Wake-ups that the former quiet hours put off come forward. The scheduler puts off those that fall in the new ones.
      const now = this.clock.now();
      const wasQuiet = quietUntil(now, before.schedule.quiet);
      const signals = wasQuiet
        ? [{ reason: 'signal', dueAt: afterQuietHours(now, schedule, this.clock) ?? now } as const]
        : [];
      await this.store.bringForward(id, [...repeats, ...signals]);
    }
    await this.rota.subscribed(id, schedule);
  }

  async unsubscribe(token: string): Promise<void> {
    await this.ready();
    await this.store.remove(deviceId(token));
  }

  /** False once the push service has called its endpoint dead, or the device was forgotten. */
  async knows(token: string): Promise<boolean> {
    await this.ready();
    return (await this.store.devicesWith(deviceId(token))).length > 0;
  }

  async sendTest(token: string): Promise<PushReport> {
    const { scheduler } = await this.ready();
    const [device] = await this.store.devicesWith(deviceId(token));
    if (!device) throw new AppError('not-found', 'This device has no subscription.');
    return scheduler.sendTest(device);
  }

  /** Rejects with `relay-unavailable` if the database takes no write. */
  probe(): Promise<void> {
    return this.ready()
      .then(() => this.store.probe())
      .catch((failure) => Promise.reject(asRelayFailure(failure)));
  }

  get isReady(): boolean {
    return this.running !== undefined;
  }

  /** The key for `LoginGuard`'s proofs, which outlasts restarts. It is undefined until the database has answered. */
  get proofKey(): string | undefined {
    return this.running?.proofKey;
  }

  /** The topics of a transcript. This never waits for the database, because grades must work without it. */
  topicsForResults(campus: string, results: readonly Result[]): FoundTopics {
    if (!this.running) return { awaited: [], graded: [] };
    return hashTopics(this.running.topicSecret, campus, results, campusDayAt(this.clock.now()));
  }

  /**
   * Call this after a check through the proxy, with topics from the campus's real answer. An exam that the device
   * awaited and that now has its result wakes the other devices that await it.
   */
  async observe(token: string, topics: FoundTopics): Promise<void> {
    if (this.running) await this.afterCheck(deviceId(token), topics, 'seen');
  }

  async heldTopics(token: string): Promise<HeldTopics> {
    const { topicSecret } = await this.ready();
    return { key: topicSecret, topics: await this.store.awaitedTopics(deviceId(token)) };
  }

  /** Like `observe`, but for a sealed check. The proxy has not seen the result, so the phone's report may be false. */
  async report(token: string, topics: Topics): Promise<void> {
    await this.ready();
    await this.afterCheck(deviceId(token), topics, 'reported');
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.running?.scheduler.stop();
    await this.running?.sender.close();
    await this.options.sql.close();
  }

  private async afterCheck(id: string, found: FoundTopics, how: 'seen' | 'reported'): Promise<void> {
    const before = await this.store.awaitedTopics(id);
    const { awaited, graded } = topicsAfter(before, found);
    for (const topic of graded) await this.signal[how](id, topic);
    if (before.length !== awaited.length || awaited.some((topic) => !before.includes(topic)))
      await this.store.setTopics(id, awaited);
    await this.rota.checked(id);
  }

  private async prepare(): Promise<Running> {
    const { sql, contact, extraOrigins = [], makeSender = webPushSender, onDelivery } = this.options;
    await migrate(sql);
    const hadKey = await this.store.hasSecret('vapid');
    const keys: Omit<Vapid, 'subject'> = JSON.parse(
      await this.store.secret('vapid', JSON.stringify(this.options.firstKeys ?? generateVAPIDKeys())),
    );
    const topicSecret = await this.store.secret('topics', randomBytes(32).toString('base64url'));
    const proofKey = createHmac('sha256', keys.privateKey).update('login proofs').digest('base64url');
    const sender = makeSender({ ...keys, subject: contact });
    const scheduler = new Scheduler({
      store: this.store,
      clock: this.clock,
      services: [...KNOWN_SERVICES, ...extraOrigins],
      sender,
      onDelivery,
    });
    this.running = { publicKey: keys.publicKey, topicSecret, proofKey, sender, scheduler };
    if (!hadKey) this.options.onNewKey?.();
    return this.running;
  }
}
