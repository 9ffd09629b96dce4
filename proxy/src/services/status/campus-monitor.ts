// Knows which parts of each campus can be read, and logs each change once.
import { AppError } from '@hftl/shared/protocol/errors';
import type { CampusStatus, CheckEnding, PartStatus } from '@hftl/shared/protocol/status';
import type { FastifyBaseLogger } from 'fastify';
import type { CampusServices } from '../campus-services.ts';
import { CheckCounts } from './check-counts.ts';
import { awaitFirstLooks, Probe, partsOf } from './probe.ts';

const wasLookedAt = (part?: PartStatus): part is PartStatus => part?.state === 'ok' || part?.state === 'failing';

/** It outlives a reload of the profile, so that an outage keeps its beginning and the phones' counts stay. */
class CampusMonitor {
  readonly checks: CheckCounts;
  private readonly log: FastifyBaseLogger;
  private readonly now: () => number;
  private parts = new Map<string, PartStatus>();
  private probes: Probe[] = [];
  private campus: CampusServices | undefined;

  constructor(log: FastifyBaseLogger, now: () => number) {
    this.log = log;
    this.now = now;
    this.checks = new CheckCounts(now);
  }

  /** Watches these services, in place of the campus's earlier ones. */
  watch(campus: CampusServices): void {
    if (campus === this.campus) return;
    this.campus = campus;
    const earlier = this.parts;
    const parts = new Map<string, PartStatus>();
    this.parts = parts;
    this.stop();
    for (const [name, look] of partsOf(campus)) {
      const known = earlier.get(name);
      if (typeof look === 'string') {
        parts.set(name, { state: look });
        if (known && known.state !== look) this.log.warn({ part: name, state: look }, 'The part is no longer probed.');
        continue;
      }
      parts.set(name, wasLookedAt(known) ? known : { state: 'pending' });
      const probe = new Probe(look, campus.profile.limits.probeSeconds, (failure) => this.record(name, failure));
      this.probes.push(probe);
      // The new profile is probably meant to mend this.
      if (known?.state === 'failing') void probe.start();
    }
  }

  stop(): void {
    for (const probe of this.probes.splice(0)) probe.stop();
  }

  /** Only the first call makes the server look, so asking often costs the campus nothing. */
  async status(): Promise<Omit<CampusStatus, 'id'>> {
    await awaitFirstLooks(this.probes);
    return { parts: Object.fromEntries(this.parts), checks: this.checks.list() };
  }

  private record(part: string, failure: Error | undefined): void {
    const before = this.parts.get(part);
    const state = failure ? 'failing' : 'ok';
    const since = before?.state === state ? before.since : new Date(this.now()).toISOString();
    if (!failure) {
      this.parts.set(part, { state, since });
      // As a warning, because the default log level would else show an outage's beginning and never its end.
      if (before?.state === 'failing') this.log.warn({ part, state }, 'The part can be read again.');
      return;
    }
    // Only an AppError's message is safe to show. Of any other error, the log gets the place.
    const isKnown = failure instanceof AppError;
    const { code, message } = isKnown ? failure : new AppError('internal', 'The proxy failed. Its log has the place.');
    this.parts.set(part, { state, code, message, since });
    const stack = isKnown ? undefined : failure.stack?.match(/^ +at .*/gm);
    if (before?.code !== code) this.log.warn({ part, state, code, stack }, message);
  }
}

/** One monitor for each campus that is served. */
export class Monitors {
  private readonly log: FastifyBaseLogger;
  private readonly now: () => number;
  private byCampus = new Map<string, CampusMonitor>();

  constructor(log: FastifyBaseLogger, now: () => number) {
    this.log = log;
    this.now = now;
  }

  /** Watches these campuses from now on, and no others. */
  watch(campuses: CampusServices[]): void {
    const earlier = this.byCampus;
    this.byCampus = new Map();
    for (const campus of campuses) {
      const { id } = campus.profile;
      const monitor = earlier.get(id) ?? new CampusMonitor(this.log.child({ campus: id }), this.now);
      monitor.watch(campus);
      this.byCampus.set(id, monitor);
    }
    for (const [id, monitor] of earlier) if (!this.byCampus.has(id)) monitor.stop();
  }

  stop(): void {
    for (const monitor of this.byCampus.values()) monitor.stop();
  }

  status(): Promise<CampusStatus[]> {
    return Promise.all([...this.byCampus].map(async ([id, monitor]) => ({ id, ...(await monitor.status()) })));
  }

  countCheck(campus: string, ending: CheckEnding): void {
    const monitor = this.byCampus.get(campus);
    if (!monitor) throw new AppError('not-found', 'This campus is not served here.');
    monitor.checks.add(ending);
  }
}
