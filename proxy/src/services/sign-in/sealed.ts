// The server's side of a "sealed" sign-in or calendar fetch. The phone encrypts its connection to the campus itself, and
// this server only passes the bytes on through a WebSocket, the "tunnel". So it never sees a password or an address.
import { createHmac, randomBytes } from 'node:crypto';
import type { QueueRequest } from '@hftl/shared/protocol/grade-check';
import type { TunnelSetup } from '@hftl/shared/protocol/sealed';
import type { TunnelEnd } from '@hftl/shared/protocol/tunnel';
import type { WebSocket } from 'ws';
import type { TunnelGate, TunnelRules } from '../../tunnel/gate.ts';
import type { TunnelLimits } from '../../tunnel/limits.ts';
import { httpsTargets } from '../../tunnel/targets.ts';
import type { Warn } from '../../tunnel/tunnel.ts';
import { networkOf } from '../network.ts';

/** One for the whole process, so that an address is still counted as itself after a reload. */
const SECRET = randomBytes(32);

/** What a phone needs to reach one of the campus's portals by itself: a description, and a tunnel to its origins. */
export class SealedService<Setup extends TunnelSetup = TunnelSetup> {
  readonly setup: Setup;
  /** Decides whether one more tunnel may open. */
  private readonly tunnels: TunnelGate;
  private readonly rules: TunnelRules;

  constructor(setup: Setup, origins: string[], tunnels: TunnelGate, limits: TunnelLimits) {
    this.setup = setup;
    this.tunnels = tunnels;
    this.rules = { targets: httpsTargets(origins), limits };
  }

  /** Carries one phone's requests to the campus. Only a keyed hash of the client's address is kept. */
  tunnel(client: WebSocket, address: string, queueRequest: QueueRequest, warn: Warn): Promise<TunnelEnd> {
    const addressKey = createHmac('sha256', SECRET).update(networkOf(address)).digest('base64');
    return this.tunnels.admit(client, this.rules, addressKey, queueRequest, warn);
  }
}
