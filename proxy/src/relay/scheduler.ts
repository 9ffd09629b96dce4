// Sends the wake-ups that are due, and plans the next one or a retry.
import { throttlesPerDevice } from './push-services.ts';
import type { Delivery, Sender } from './sender.ts';
import type { DueWakeup, RelayStore, Subscriber, Wakeup } from './store.ts';
import { afterQuietHours, type Clock, MINUTE_MS, nextWake } from './timing.ts';

/** How many wake-ups are taken from the database at once. A crash loses at most this many per push service. */
const BATCH = 32;
const MAX_TRIES = 6;

export interface SchedulerParts {
  store: RelayStore;
  sender: Sender;
  clock: Clock;
  services: readonly string[];
  onDelivery?: (delivery: Delivery, service: string) => void;
}

/** Each push service has a loop of its own, so a slow one holds up no other. */
export class Scheduler {
  private readonly parts: SchedulerParts;
  private readonly draining = new Map<string, Promise<void>>();
  private readonly pausedUntil = new Map<string, number>();
  private readonly tests = new Map<string, Promise<Delivery>>();
  private stopped = false;

  constructor(parts: SchedulerParts) {
    this.parts = parts;
  }

  /** Starts the loop of each service that has none running, and settles when those have ended. */
  async tick(): Promise<void> {
    const idle = this.parts.services.filter((service) => !this.draining.has(service));
    for (const service of idle)
      this.draining.set(
        service,
        this.drain(service).finally(() => this.draining.delete(service)),
      );
    await Promise.all(idle.map((service) => this.draining.get(service)));
  }

  /** Sent at once and only once, since the student waits for the outcome. A device has one under way at most. */
  async sendTest(device: Subscriber): Promise<Delivery> {
    if (this.isPaused(device.service)) return { outcome: 'throttled' };
    const test = this.tests.get(device.id) ?? this.deliver(device, 'test').finally(() => this.tests.delete(device.id));
    this.tests.set(device.id, test);
    return test;
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.allSettled(this.draining.values());
  }

  private isPaused(service: string): boolean {
    return this.parts.clock.now() < (this.pausedUntil.get(service) ?? 0);
  }

  private async deliver(device: Subscriber, reason: DueWakeup['reason']): Promise<Delivery> {
    const { store, sender, onDelivery } = this.parts;
    const delivery = await sender.send(device, reason);
    onDelivery?.(delivery, device.service);
    if (delivery.outcome === 'gone') await store.remove(device.id, device.endpoint);
    return delivery;
  }

  private async drain(service: string): Promise<void> {
    const { store, clock } = this.parts;
    while (!this.stopped && !this.isPaused(service)) {
      const claims = await store.claim(service, clock.now(), BATCH);
      if (claims.length === 0) return;
      await store.reschedule(await Promise.all(claims.map((claim) => this.wake(claim))));
    }
  }

  private async wake({ device, reason, tries }: DueWakeup): Promise<Wakeup> {
    const { clock } = this.parts;
    const again = (dueAt: number | null, count = 0): Wakeup => ({ device: device.id, reason, dueAt, tries: count });
    const postponed = reason !== 'test' && afterQuietHours(clock.now(), device.schedule, clock);
    if (postponed) return again(postponed, tries);

    const { outcome, waitMs = 0 } = await this.deliver(device, reason);
    const pausesService = outcome === 'throttled' && !throttlesPerDevice(device.service);
    if (pausesService)
      this.pausedUntil.set(device.service, Math.max(clock.now() + waitMs, this.pausedUntil.get(device.service) ?? 0));
    if ((outcome === 'failed' || outcome === 'throttled') && tries + 1 < MAX_TRIES) {
      const backOffMs = Math.round(2 ** tries * MINUTE_MS * (1 + clock.random() / 2));
      return again(clock.now() + (pausesService && tries === 0 ? waitMs : Math.max(waitMs, backOffMs)), tries + 1);
    }
    return again(nextWake(device.schedule, reason, clock));
  }
}
