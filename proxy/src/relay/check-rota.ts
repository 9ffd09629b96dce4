// Students who await the same exam (a topic) take turns to check for its result. When nobody has checked for a while, the
// device whose last turn is longest ago is woken. If it finds the result, the cohort signal wakes the others.
import { groupBy } from '@hftl/shared/collections';
import type { Schedule } from '@hftl/shared/protocol/push';
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import type { CheckRotaStore, RotaMember, TurnTimes } from './check-rota-store.ts';
import type { UseDailyLimit } from './daily-limits.ts';
import type { RelayStore } from './store.ts';
import { afterWakingTime, type Clock, HOUR_MS, isEstablished, MINUTE_MS, wakingDayMs } from './timing.ts';

/** A device gets the `fewest` turns even if no topic needs it, so that its own grades stay current. */
const TURNS_PER_DAY = { most: 6, fewest: 2 };
/** Checking more often would gain little, since the signal's wake-ups are spread over four minutes. */
const SHORTEST_GAP_MS = 5 * MINUTE_MS;
/** When no member is ready, the topic is tried again within this time, because a new member may have joined. */
const LONGEST_WAIT_MS = 3 * HOUR_MS;

interface RotaParts {
  relayStore: RelayStore;
  store: CheckRotaStore;
  useDailyLimit: UseDailyLimit;
  clock: Clock;
}

function timesAfterTurn(now: number, { quiet }: Schedule): TurnTimes {
  const after = (turnsPerDay: number): number => afterWakingTime(now, wakingDayMs(quiet) / turnsPerDay, quiet);
  return { restedAt: after(TURNS_PER_DAY.most), overdueAt: after(TURNS_PER_DAY.fewest) };
}

/** The shortest gap between checks that these devices can keep up all day. */
function gapBetweenChecks(members: RotaMember[]): number {
  const turnsPerMs = members.reduce((sum, { schedule }) => sum + TURNS_PER_DAY.most / wakingDayMs(schedule.quiet), 0);
  return Math.max(SHORTEST_GAP_MS, Math.round(1 / turnsPerMs));
}

/** Adds the earliest time at which each member can have a turn. */
function readyTimes(members: RotaMember[], now: number): (RotaMember & { readyAt: number })[] {
  // Reading a time zone is slow, and most of a cohort has the same quiet hours.
  return [...groupBy(members, ({ schedule }) => JSON.stringify(schedule.quiet)).values()].flatMap((alike) => {
    const awakeAt = quietUntil(now, alike[0].schedule.quiet) ?? now;
    return alike.map((member) => ({ ...member, readyAt: Math.max(awakeAt, member.restedAt) }));
  });
}

export class CheckRota {
  private readonly parts: RotaParts;

  constructor(parts: RotaParts) {
    this.parts = parts;
  }

  async subscribed(device: string, schedule: Schedule): Promise<void> {
    const { store, clock } = this.parts;
    if (!schedule.turns) return store.withdraw(device);
    await store.enrol(device, { ...timesAfterTurn(clock.now(), schedule), restedAt: clock.now() });
    await store.watchTopics(device, SHORTEST_GAP_MS);
  }

  /**
   * A check that a student makes anyway saves the others a turn. A phone can make one up, so only a few a day count.
   */
  async checked(device: string): Promise<void> {
    const { store, useDailyLimit, clock } = this.parts;
    const now = clock.now();
    await store.watchTopics(device, SHORTEST_GAP_MS);
    // The check that a turn causes was counted when the turn was given.
    const unchecked = await store.topicsUncheckedSince(device, now - MINUTE_MS);
    if (unchecked[0] && isEstablished(unchecked[0], now) && (await useDailyLimit(device, 'look')))
      await this.recordCheck(unchecked);
  }

  async tick(): Promise<void> {
    const { store, clock } = this.parts;
    for (const member of await store.overdueMembers(clock.now())) await this.giveTurn(member);
    for (const topic of await store.dueTopics(clock.now())) await this.arrangeCheck(topic);
  }

  private async arrangeCheck(topic: string): Promise<void> {
    const { store, clock } = this.parts;
    const now = clock.now();
    const members = readyTimes(await store.listMembers(topic), now);
    if (members.length === 0) return store.unwatch(topic);
    const ready = members.filter(({ readyAt }) => readyAt <= now).sort((a, b) => a.restedAt - b.restedAt);
    // New devices come last, or a liar could register many, take all the turns and never check.
    const next = ready.find((member) => isEstablished(member, now)) ?? ready[0];
    if (next) {
      if (await store.claimCheck(topic, now, gapBetweenChecks(members))) await this.giveTurn(next);
    } else {
      const soonest = members.reduce((time, { readyAt }) => Math.min(time, readyAt), now + LONGEST_WAIT_MS);
      await store.postpone(topic, now, soonest);
    }
  }

  /** Wakes the device. Its one check counts for all of its topics. */
  private async giveTurn({ id, schedule }: RotaMember): Promise<void> {
    const { relayStore, store, clock } = this.parts;
    const now = clock.now();
    if (!(await store.claimTurn(id, now, timesAfterTurn(now, schedule)))) return;
    await relayStore.wakeOnce('turn', [[id, now]]);
    await this.recordCheck(await store.topicsUncheckedSince(id, now));
  }

  private recordCheck(topics: { topic: string }[]): Promise<void> {
    return this.parts.store.recordCheck(
      topics.map(({ topic }) => topic),
      this.parts.clock.now(),
    );
  }
}
