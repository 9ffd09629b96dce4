// Admits the tunnels to one campus. Each is one sign-in, and waits for the same turns as those through the proxy.

import { NoTurn } from '@hftl/shared/protocol/errors';
import type { Place } from '@hftl/shared/protocol/grade-check';
import type { TunnelEnd } from '@hftl/shared/protocol/tunnel';
import type { WebSocket } from 'ws';
import { Limiter } from '../limiter.ts';
import type { Amounts, TunnelLimits } from './limits.ts';
import { type Target, targetsOf } from './targets.ts';
import { Tunnel, type Warn } from './tunnel.ts';

export interface Claim extends Place {
  /** Given for a tunnel, whose client decides how long it holds its turn. One address has only a share of the turns. */
  address?: string;
  /** Whether it may go beyond that share while nobody else waits. */
  mayBorrow?: () => boolean;
}

export interface Turns {
  /** Throws where too many are waiting, or no turn comes in time. */
  take<Value>(claim: Claim, visit: (isLent: boolean) => Promise<Value>): Promise<Value>;
  isAwaitedByOtherThan(address: string): boolean;
}

export interface GateOptions {
  origins: string[];
  limits: TunnelLimits;
  turns: Turns;
}

interface Address {
  tunnels: number;
  /** How many of its tunnels in a row have ended in good order and in good time. */
  brisk: number;
}

const BRISK_TO_BORROW = 3;

export class TunnelGate {
  private readonly options: GateOptions;
  private readonly targets: Target[];
  private readonly tunnels = new Set<Tunnel>();
  private readonly addresses = new Map<string, Address>();
  private readonly ofAddress: Limiter<keyof Amounts>;
  private readonly ofCampus: Limiter<keyof Amounts>;

  constructor(options: GateOptions) {
    const { perAddress, perCampus, windowMs } = options.limits;
    this.options = options;
    this.targets = targetsOf(options.origins);
    this.ofAddress = new Limiter<keyof Amounts>(perAddress, windowMs);
    this.ofCampus = new Limiter<keyof Amounts>(perCampus, windowMs);
  }

  /** Settles when the tunnel has ended. `addressKey` is the same for all clients behind one address. */
  async admit(client: WebSocket, addressKey: string, place: Place, warn: Warn): Promise<TunnelEnd> {
    const { limits, turns } = this.options;
    const shared = [this.ofAddress.allowance(addressKey), this.ofCampus.allowance('all')];
    const tunnel = new Tunnel(client, { targets: this.targets, limits, shared, warn });
    const address = this.addresses.get(addressKey) ?? { tunnels: 0, brisk: 0 };
    const isFull = address.tunnels >= limits.perAddress.tunnels || this.tunnels.size >= limits.perCampus.tunnels;
    if (isFull || shared.some(({ isUsedUp }) => isUsedUp)) {
      tunnel.end('rate-limited');
      return tunnel.ended;
    }

    address.tunnels += 1;
    this.addresses.set(addressKey, address);
    this.tunnels.add(tunnel);
    const run = async (isLent: boolean): Promise<void> => {
      const start = performance.now();
      const recall = (): void => {
        if (turns.isAwaitedByOtherThan(addressKey)) tunnel.end('rate-limited');
      };
      const timer = isLent ? setInterval(recall, limits.loanMs) : undefined;
      const end = await tunnel.run();
      clearInterval(timer);
      address.brisk = end === 'done' && performance.now() - start < limits.loanMs ? address.brisk + 1 : 0;
    };
    try {
      // A client that has left still counts until its place in the queue has come up.
      await turns.take({ ...place, address: addressKey, mayBorrow: () => address.brisk >= BRISK_TO_BORROW }, run);
    } catch (failure) {
      tunnel.end(failure instanceof NoTurn ? 'no-turn' : 'rate-limited');
    }
    this.tunnels.delete(tunnel);
    address.tunnels -= 1;
    if (address.tunnels === 0) this.addresses.delete(addressKey);
    return tunnel.ended;
  }

  /** Lets the sign-ins that are under way sign out, for at most `graceMs`. */
  async close(graceMs: number): Promise<void> {
    const tunnels = [...this.tunnels];
    for (const tunnel of tunnels) if (!tunnel.isRunning) tunnel.end('going-away');
    const timer = setTimeout(() => tunnels.map((tunnel) => tunnel.end('going-away')), graceMs);
    await Promise.all(tunnels.map(({ ended }) => ended));
    clearTimeout(timer);
  }
}
