// The cohort takes turns: when nobody has looked at an exam for a while, the member that has rested longest is woken.
import { groupBy } from '@hftl/shared/collections';
import type { Schedule } from '@hftl/shared/protocol/push';
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import type { Spend } from './allowances.ts';
import type { RelayStore } from './store.ts';
import { afterWakingTime, type Clock, HOUR_MS, isEstablished, MINUTE_MS, wakingDayMs } from './timing.ts';
import type { Rest, Taker, TurnStore } from './turn-store.ts';

/** The fewest keep a device current that awaits no exam, or whose cohort is large or lies. */
const TURNS_PER_DAY = { most: 6, fewest: 2 };
/** Looking more often would gain little, since the signal is spread over four minutes. */
const SHORTEST_GAP_MS = 5 * MINUTE_MS;
/** While all takers sleep or rest, another may join. */
const LONGEST_WAIT_MS = 3 * HOUR_MS;

interface TurnParts {
  relayStore: RelayStore;
  store: TurnStore;
  spend: Spend;
  clock: Clock;
}

function restFrom(now: number, { quiet }: Schedule): Rest {
  const after = (turnsPerDay: number): number => afterWakingTime(now, wakingDayMs(quiet) / turnsPerDay, quiet);
  return { restedAt: after(TURNS_PER_DAY.most), overdueAt: after(TURNS_PER_DAY.fewest) };
}

/** The shortest gap between looks that these devices can keep up all day. */
function gapOf(takers: Taker[]): number {
  const turnsPerMs = takers.reduce((sum, { schedule }) => sum + TURNS_PER_DAY.most / wakingDayMs(schedule.quiet), 0);
  return Math.max(SHORTEST_GAP_MS, Math.round(1 / turnsPerMs));
}

/** When each taker can have a turn. */
function readyTimes(takers: Taker[], now: number): (Taker & { readyAt: number })[] {
  // Reading a time zone is slow, and most of a cohort has the same quiet hours.
  return [...groupBy(takers, ({ schedule }) => JSON.stringify(schedule.quiet)).values()].flatMap((alike) => {
    const awakeAt = quietUntil(now, alike[0].schedule.quiet) ?? now;
    return alike.map((taker) => ({ ...taker, readyAt: Math.max(awakeAt, taker.restedAt) }));
  });
}

export class Turns {
  private readonly parts: TurnParts;

  constructor(parts: TurnParts) {
    this.parts = parts;
  }

  async subscribed(device: string, schedule: Schedule): Promise<void> {
    const { store, clock } = this.parts;
    if (!schedule.turns) return store.withdraw(device);
    await store.enrol(device, { ...restFrom(clock.now(), schedule), restedAt: clock.now() });
    await store.watchTopicsOf(device, SHORTEST_GAP_MS);
  }

  /** Any member's check is a look, and saves the others a turn. It may be made up, so only a few of them count. */
  async checked(device: string): Promise<void> {
    const { store, spend, clock } = this.parts;
    const now = clock.now();
    await store.watchTopicsOf(device, SHORTEST_GAP_MS);
    // The check that a turn causes was counted when the turn was given.
    const unseen = await store.topicsUnseenSince(device, now - MINUTE_MS);
    if (unseen[0] && isEstablished(unseen[0], now) && (await spend(device, 'look'))) await this.noteLook(unseen);
  }

  async tick(): Promise<void> {
    const { store, clock } = this.parts;
    for (const taker of await store.overdueTakers(clock.now())) await this.giveTurn(taker);
    for (const topic of await store.dueTopics(clock.now())) await this.lookAt(topic);
  }

  private async lookAt(topic: string): Promise<void> {
    const { store, clock } = this.parts;
    const now = clock.now();
    const takers = readyTimes(await store.takersOf(topic), now);
    if (takers.length === 0) return store.unwatch(topic);
    const ready = takers.filter(({ readyAt }) => readyAt <= now).sort((a, b) => a.restedAt - b.restedAt);
    // New devices come last, or a liar's could take all the turns and never look.
    const next = ready.find((taker) => isEstablished(taker, now)) ?? ready[0];
    if (next) {
      if (await store.claimLook(topic, now, gapOf(takers))) await this.giveTurn(next);
    } else {
      const soonest = takers.reduce((time, { readyAt }) => Math.min(time, readyAt), now + LONGEST_WAIT_MS);
      await store.putOff(topic, now, soonest);
    }
  }

  /** One turn serves all the device's topics. */
  private async giveTurn({ id, schedule }: Taker): Promise<void> {
    const { relayStore, store, clock } = this.parts;
    const now = clock.now();
    if (!(await store.claimTurn(id, now, restFrom(now, schedule)))) return;
    await relayStore.wakeOnce('turn', [[id, now]]);
    await this.noteLook(await store.topicsUnseenSince(id, now));
  }

  private noteLook(topics: { topic: string }[]): Promise<void> {
    return this.parts.store.noteLook(
      topics.map(({ topic }) => topic),
      this.parts.clock.now(),
    );
  }
}
