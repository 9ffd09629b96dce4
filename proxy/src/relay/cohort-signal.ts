// The cohort signal: when one student gets an exam's result, the devices of all who await that exam (its topic) are woken.
// A result that the proxy saw itself wakes them at once. A result that a phone only reports may be a lie, so a few other
// devices, the witnesses, are woken first, and one of them must report it too.
import { DAY_MS } from '@hftl/shared/time/days';
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import type { CohortSignalStore, Member, Report } from './cohort-signal-store.ts';
import type { UseDailyLimit } from './daily-limits.ts';
import { showsEveryPush } from './push-services.ts';
import type { RelayStore } from './store.ts';
import { type Clock, HOUR_MS, isEstablished, MINUTE_MS } from './timing.ts';

/** A topic wakes its devices at most once in this time. */
const COOL_DOWN_MS = 6 * HOUR_MS;
/** Wake-ups are spread over this time, so that the campus does not get all logins at once. */
const SPREAD_MS = 4 * MINUTE_MS;
const REPORT_LIFETIME_MS = DAY_MS;
const WITNESSES = { atOnce: 2, perReport: 6, waitMs: 3 * MINUTE_MS };

/** Ranks witnesses: 0 for a device that signs in by itself anyway, 2 for one whose student would see the push. */
const wakeUpCost = ({ service, schedule }: Member): number =>
  showsEveryPush(service) ? 2 : schedule.grades || schedule.turns ? 0 : 1;

interface SignalParts {
  relayStore: RelayStore;
  store: CohortSignalStore;
  useDailyLimit: UseDailyLimit;
  clock: Clock;
}

export class CohortSignal {
  private readonly relayStore: RelayStore;
  private readonly store: CohortSignalStore;
  private readonly useDailyLimit: UseDailyLimit;
  private readonly clock: Clock;

  constructor({ relayStore, store, useDailyLimit, clock }: SignalParts) {
    this.relayStore = relayStore;
    this.store = store;
    this.useDailyLimit = useDailyLimit;
    this.clock = clock;
  }

  /** The proxy itself saw the result that `device` awaited. */
  async seen(device: string, topic: string): Promise<void> {
    if (!(await this.store.startCoolDown(topic, this.clock.now(), COOL_DOWN_MS))) return;
    const others = (await this.store.listMembers(topic)).filter(({ id }) => id !== device);
    await this.wakeMembers(topic, others);
  }

  /** `device` says that the result it awaited has come. The next `tick` follows that up. */
  async reported(device: string, topic: string): Promise<void> {
    const now = this.clock.now();
    const reporter = (await this.store.listMembers(topic)).find(({ id }) => id === device);
    if (!reporter || !(await this.useDailyLimit(device, 'report'))) return;
    // Anyone can register many new devices, so all new ones together get one round of witnesses per cool-down.
    const mayAsk =
      isEstablished(reporter, now) || (await this.store.startCoolDown(`asked ${topic}`, now, COOL_DOWN_MS));
    await this.store.addReport({ topic, device, reportedAt: now, asksLeft: mayAsk ? WITNESSES.perReport : 0 });
  }

  /** For each report that is due, wakes the whole topic if it is confirmed, and else asks more witnesses. */
  async tick(): Promise<void> {
    const now = this.clock.now();
    for (const report of await this.store.claimReports(now, now + WITNESSES.waitMs)) {
      const reporters = await this.store.listReporters(report.topic);
      const isConfirmed =
        (reporters.length > 1 && reporters.some(({ askedAt }) => askedAt !== null)) ||
        reporters.filter((reporter) => isEstablished(reporter, now)).length > 1;
      if (isConfirmed) await this.wakeAfterReports(report.topic);
      else if (reporters.length > 0) await this.askWitnesses(report);
    }
  }

  sweep(): Promise<void> {
    return this.store.forgetBefore(this.clock.now() - REPORT_LIFETIME_MS);
  }

  /** Reports have a cool-down of their own, so that a false one never delays a result that the proxy sees. */
  private async wakeAfterReports(topic: string): Promise<void> {
    if (!(await this.store.startCoolDown(`reported ${topic}`, this.clock.now(), COOL_DOWN_MS))) return;
    const members: Member[] = [];
    for (const member of await this.store.listMembers(topic))
      if (await this.useDailyLimit(member.id, 'hearsay')) members.push(member);
    await this.wakeMembers(topic, members);
  }

  /**
   * The woken devices leave the topic, so each is woken once. If its result is still missing, a device joins again with
   * its next check.
   */
  private async wakeMembers(topic: string, members: Member[]): Promise<void> {
    const spread = (): number => this.clock.now() + Math.round(this.clock.random() * SPREAD_MS);
    await this.relayStore.wakeOnce(
      'signal',
      members.map(({ id }) => [id, spread()]),
      topic,
    );
    await this.store.closeReports(topic);
  }

  private async askWitnesses(report: Report): Promise<void> {
    const now = this.clock.now();
    const members = report.asksLeft > 0 ? await this.store.listMembers(report.topic) : [];
    const unasked = members.filter(({ id, askedAt }) => id !== report.device && (askedAt ?? 0) < report.reportedAt);
    const established = unasked.filter((member) => isEstablished(member, now));
    // New devices may belong to the liar, so they are asked only when no established one is left, asleep or not.
    const candidates = (established.length > 0 ? established : unasked)
      .filter(({ schedule }) => !quietUntil(now, schedule.quiet))
      .map((member) => ({ id: member.id, rank: wakeUpCost(member) + this.clock.random() }))
      .sort((a, b) => a.rank - b.rank);
    const witnesses: string[] = [];
    for (const { id } of candidates) {
      if (witnesses.length === Math.min(WITNESSES.atOnce, report.asksLeft)) break;
      if (await this.useDailyLimit(id, 'witness')) witnesses.push(id);
    }
    const asksLeft = unasked.length > 0 ? report.asksLeft - witnesses.length : 0;
    await this.store.noteAsked({ ...report, asksLeft }, witnesses, now);
    await this.relayStore.wakeOnce(
      'signal',
      witnesses.map((id) => [id, now]),
    );
  }
}
