// The cohort signal. What the proxy saw at the campus wakes a topic at once; what a phone reports needs a second device.
import { DAY_MS } from '@hftl/shared/time/days';
import { quietUntil } from '@hftl/shared/time/quiet-hours';
import type { Spend } from './allowances.ts';
import { showsEveryPush } from './push-services.ts';
import type { Member, Report, SignalStore } from './signal-store.ts';
import type { RelayStore } from './store.ts';
import { type Clock, HOUR_MS, isEstablished, MINUTE_MS } from './timing.ts';

const COOL_DOWN_MS = 6 * HOUR_MS;
const SPREAD_MS = 4 * MINUTE_MS;
const REPORT_LIFETIME_MS = DAY_MS;
const WITNESSES = { atOnce: 2, perReport: 6, patienceMs: 3 * MINUTE_MS };

/** Lowest for a device that is known to sign in by itself, highest for one where the student would notice. */
const burdenOf = ({ service, schedule }: Member): number =>
  showsEveryPush(service) ? 2 : schedule.grades || schedule.turns ? 0 : 1;

interface SignalParts {
  relayStore: RelayStore;
  store: SignalStore;
  spend: Spend;
  clock: Clock;
}

export class Signal {
  private readonly relayStore: RelayStore;
  private readonly store: SignalStore;
  private readonly spend: Spend;
  private readonly clock: Clock;

  constructor({ relayStore, store, spend, clock }: SignalParts) {
    this.relayStore = relayStore;
    this.store = store;
    this.spend = spend;
    this.clock = clock;
  }

  /** The proxy itself saw the result that `device` awaited. */
  async seen(device: string, topic: string): Promise<void> {
    if (!(await this.store.markFired(topic, this.clock.now(), COOL_DOWN_MS))) return;
    const others = (await this.store.membersOf(topic)).filter(({ id }) => id !== device);
    await this.fire(topic, others);
  }

  /** `device` says that the result it awaited has come. The next `tick` follows that up. */
  async reported(device: string, topic: string): Promise<void> {
    const now = this.clock.now();
    const reporter = (await this.store.membersOf(topic)).find(({ id }) => id === device);
    if (!reporter || !(await this.spend(device, 'report'))) return;
    // New devices cost nothing to make, so all of them together get one round of witnesses per cool-down.
    const mayAsk = isEstablished(reporter, now) || (await this.store.markFired(`asked ${topic}`, now, COOL_DOWN_MS));
    await this.store.addReport({ topic, device, reportedAt: now, asksLeft: mayAsk ? WITNESSES.perReport : 0 });
  }

  async tick(): Promise<void> {
    const now = this.clock.now();
    for (const report of await this.store.claimReports(now, now + WITNESSES.patienceMs)) {
      const reporters = await this.store.reportersOf(report.topic);
      const isConfirmed =
        (reporters.length > 1 && reporters.some(({ askedAt }) => askedAt !== null)) ||
        reporters.filter((reporter) => isEstablished(reporter, now)).length > 1;
      if (isConfirmed) await this.fireOnHearsay(report.topic);
      else if (reporters.length > 0) await this.askWitnesses(report);
    }
  }

  sweep(): Promise<void> {
    return this.store.forgetBefore(this.clock.now() - REPORT_LIFETIME_MS);
  }

  /** Its cool-down is its own, so that a lie never holds back what the proxy sees. Reports wait for its end. */
  private async fireOnHearsay(topic: string): Promise<void> {
    if (!(await this.store.markFired(`reported ${topic}`, this.clock.now(), COOL_DOWN_MS))) return;
    const members: Member[] = [];
    for (const member of await this.store.membersOf(topic))
      if (await this.spend(member.id, 'hearsay')) members.push(member);
    await this.fire(topic, members);
  }

  /** They leave the topic, so each is woken once. One whose result is still missing joins again with its check. */
  private async fire(topic: string, members: Member[]): Promise<void> {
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
    const members = report.asksLeft > 0 ? await this.store.membersOf(report.topic) : [];
    const unasked = members.filter(({ id, askedAt }) => id !== report.device && (askedAt ?? 0) < report.reportedAt);
    const established = unasked.filter((member) => isEstablished(member, now));
    // While an established device is left, even a sleeping one, a liar's new devices are not asked.
    const candidates = (established.length > 0 ? established : unasked)
      .filter(({ schedule }) => !quietUntil(now, schedule.quiet))
      .map((member) => ({ id: member.id, rank: burdenOf(member) + this.clock.random() }))
      .sort((a, b) => a.rank - b.rank);
    const witnesses: string[] = [];
    for (const { id } of candidates) {
      if (witnesses.length === Math.min(WITNESSES.atOnce, report.asksLeft)) break;
      if (await this.spend(id, 'witness')) witnesses.push(id);
    }
    const asksLeft = unasked.length > 0 ? report.asksLeft - witnesses.length : 0;
    await this.store.noteAsked({ ...report, asksLeft }, witnesses, now);
    await this.relayStore.wakeOnce(
      'signal',
      witnesses.map((id) => [id, now]),
    );
  }
}
