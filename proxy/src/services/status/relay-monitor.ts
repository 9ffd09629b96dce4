// Knows whether the relay's database takes writes. It tries one, since a quiet server may go for hours without any.
import { AppError } from '@hftl/shared/protocol/errors';
import type { PartStatus } from '@hftl/shared/protocol/status';
import { awaitFirstLooks, type Look, Probe } from './probe.ts';

const PROBE_SECONDS = 60;

export class RelayMonitor {
  private readonly probe: Probe;
  private part: PartStatus = { state: 'pending' };

  constructor(tryWrite: Look, now: () => number) {
    const record = (failure: Error | undefined): void => {
      const state = failure ? 'failing' : 'ok';
      const since = this.part.state === state ? this.part.since : new Date(now()).toISOString();
      this.part = { state, since, ...(failure instanceof AppError && failure.toBody().error) };
    };
    this.probe = new Probe(tryWrite, PROBE_SECONDS, record);
  }

  stop(): void {
    this.probe.stop();
  }

  /** Only the first call makes the server write, so asking often costs the disk nothing. */
  async status(): Promise<PartStatus> {
    await awaitFirstLooks([this.probe]);
    return this.part;
  }
}
