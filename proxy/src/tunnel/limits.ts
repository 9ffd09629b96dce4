// How much a sealed sign-in's tunnel may use, by itself and together with others.
import { LIMIT_WINDOW_MS } from '../limiter.ts';

export interface Amounts {
  connections: number;
  bytes: number;
}

/** "The tunnel" in docs/sign-in.md gives the reasons for the figures. */
export interface TunnelLimits {
  /** Open at once in one tunnel. */
  streams: number;
  /** Until the first connection, so that a silent client soon gives its turn back. */
  firstConnectMs: number;
  idleMs: number;
  lifetimeMs: number;
  /** A tunnel beyond its address's share of the turns is ended after this long, if someone else waits. */
  loanMs: number;
  uploadBytes: number;
  perTunnel: Amounts;
  windowMs: number;
  perAddress: Amounts & { tunnels: number };
  perCampus: Amounts & { tunnels: number };
}

const MB = 1_000_000;

export function tunnelLimitsFor({ timeoutMs, maxBytes }: { timeoutMs: number; maxBytes: number }): TunnelLimits {
  return {
    streams: 6,
    firstConnectMs: 10_000,
    // The phone's own deadline comes first, and names the cause better.
    idleMs: timeoutMs + 5000,
    lifetimeMs: Math.max(120_000, 4 * timeoutMs),
    loanMs: 15_000,
    uploadBytes: 2 * MB,
    perTunnel: { connections: 150, bytes: Math.max(4 * maxBytes, 4 * MB) },
    windowMs: LIMIT_WINDOW_MS,
    perAddress: { tunnels: 1500, connections: 8000, bytes: 2000 * MB },
    perCampus: { tunnels: 3000, connections: 60_000, bytes: 15_000 * MB },
  };
}
