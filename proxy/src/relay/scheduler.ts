import type { Delivery, Sender } from './sender.ts';
import type { Claim, RelayStore, Wakeup } from './store.ts';
import { afterQuietHours, type Clock, MINUTE_MS, nextWake } from './timing.ts';

/** Also the most wake-ups per service that a crash can cost. */
const BATCH = 32;
const MAX_TRIES = 6;

export interface SchedulerParts {
  store: RelayStore;
  sender: Sender;
  clock: Clock;
  services: readonly string[];
  onDelivery?: (outcome: Delivery['outcome']) => void;
}

/** Sends what is due. Each push service has a loop of its own, so a slow one holds up no other. */
export class Scheduler {
  private readonly parts: SchedulerParts;
  private readonly draining = new Map<string, Promise<void>>();
  private readonly pausedUntil = new Map<string, number>();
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

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.allSettled(this.draining.values());
  }

  private async drain(service: string): Promise<void> {
    const { store, clock } = this.parts;
    while (!this.stopped && clock.now() >= (this.pausedUntil.get(service) ?? 0)) {
      const claims = await store.claim(service, clock.now(), BATCH);
      if (claims.length === 0) return;
      await store.reschedule(await Promise.all(claims.map((claim) => this.wake(claim))));
    }
  }

  private async wake({ device, reason, tries }: Claim): Promise<Wakeup> {
    const { store, sender, clock, onDelivery } = this.parts;
    const again = (dueAt: number | null, count = 0): Wakeup => ({ device: device.id, reason, dueAt, tries: count });
    const postponed = reason !== 'test' && afterQuietHours(clock.now(), device.schedule, clock);
    if (postponed) return again(postponed, tries);

    const delivery = await sender.send(device, reason);
    onDelivery?.(delivery.outcome);
    if (delivery.outcome === 'gone') await store.remove(device.id, device.endpoint);
    if (delivery.outcome === 'throttled') {
      const until = clock.now() + delivery.waitMs;
      this.pausedUntil.set(device.service, Math.max(until, this.pausedUntil.get(device.service) ?? 0));
      return again(until, tries);
    }
    if (delivery.outcome === 'failed' && tries + 1 < MAX_TRIES) {
      return again(clock.now() + Math.round(2 ** tries * MINUTE_MS * (1 + clock.random() / 2)), tries + 1);
    }
    return again(nextWake(device.schedule, reason, clock));
  }
}
