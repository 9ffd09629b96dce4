// Limits how many sign-ins run at a campus at once; each place is called a turn. In a rush, students wait before their
// login and not in the middle of it, which keeps the campus's sessions few and short.

import { AppError, NoTurn } from '@hftl/shared/protocol/errors';
import type { QueueRequest, Waiting } from '@hftl/shared/protocol/grade-check';
import { LRUCache } from 'lru-cache';
import type { TurnRequest } from '../../tunnel/gate.ts';

/** The app gives up after 120 seconds, and must then assume that its password went out. The queue answers before. */
const MAX_WAIT_MS = 100_000;
const MAX_WAITING = 2000;
/** After this many students at the screen have overtaken a background check, it goes next. */
const MAX_OVERTAKES = 3;
/** A sign-on gives up its turn while the student types a code. Codes expire, so it then goes first, up to this often. */
const MAX_RETURNS = 3;
const RETURN_WITHIN_MS = 5 * 60_000;
const QUICK_FOR_MS = 15_000;

interface Waiter extends TurnRequest {
  start: () => void;
  isReturning: boolean;
}

/** The sign-ins at one campus, sealed or through the proxy. */
export class SignInQueue {
  private turns = 0;
  /** The share of one address's tunnels. The rest is kept free, so that a lecture hall or an abuser blocks nobody. */
  private turnsPerAddress = 0;
  /** In the order of arrival. */
  private readonly waiting = new Set<Waiter>();
  private readonly running = new Set<Waiter>();
  private readonly underWay = new Set<Promise<unknown>>();
  /** How many turns a tunnel's ticket has had. */
  private readonly served = new LRUCache<string, number>({ max: MAX_WAITING, ttl: RETURN_WITHIN_MS });
  /** Addresses whose last tunnel ended within `loanMs`. They may borrow turns beyond their share. */
  private readonly quickAddresses = new LRUCache<string, true>({ max: MAX_WAITING, ttl: QUICK_FOR_MS });
  private overtakes = 0;

  constructor(turns: number) {
    this.setTurns(turns);
  }

  /** With fewer turns than before, the running sign-ins keep theirs. */
  setTurns(turns: number): void {
    this.turns = turns;
    this.turnsPerAddress = Math.max(1, turns - Math.ceil(turns / 8));
    this.startNext();
  }

  take<Value>(request: TurnRequest, signIn: () => Promise<Value>): Promise<Value> {
    if (this.waiting.size >= MAX_WAITING)
      throw new AppError('rate-limited', 'Too many logins are waiting for this campus.');
    const ticket = request.tunnel && request.ticket;
    const turnsHad = (ticket && this.served.get(ticket)) || 0;
    const waiter: Waiter = { ...request, start: () => undefined, isReturning: turnsHad > 0 && turnsHad <= MAX_RETURNS };
    const turn = this.wait(waiter)
      .then(() => {
        if (ticket) this.served.set(ticket, (this.served.get(ticket) ?? 0) + 1);
        return request.tunnel ? this.runTunnel(request.tunnel, signIn) : signIn();
      })
      .finally(() => {
        this.underWay.delete(turn);
        this.running.delete(waiter);
        this.startNext();
      });
    this.underWay.add(turn);
    return turn;
  }

  /** The ticket's place in the queue. Once the student watches a queued background check, it gets a student's priority. */
  position(ticket: NonNullable<QueueRequest['ticket']>, isFromBackground = false): Waiting {
    let ahead = 0;
    for (const waiter of this.waiting) {
      if (waiter.ticket === ticket) {
        waiter.background &&= isFromBackground;
        return { waiting: true, ahead };
      }
      if (!waiter.background) ahead += 1;
    }
    // A ticket that is not known here may be at another replica, whose queue is much like this one.
    const isRunning = [...this.running].some((waiter) => waiter.ticket === ticket);
    return { waiting: !isRunning && ahead > 0, ahead: null };
  }

  /** Settles when every sign-in has signed out, also one whose client has left. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.underWay);
  }

  private wait(waiter: Waiter): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(waiter);
        reject(new NoTurn());
      }, MAX_WAIT_MS);
      waiter.start = () => {
        clearTimeout(timer);
        resolve();
      };
      this.waiting.add(waiter);
      this.startNext();
    });
  }

  /** A slow tunnel is ended if its address holds more than its share while someone else waits. */
  private runTunnel<Value>(tunnel: Required<TurnRequest>['tunnel'], signIn: () => Promise<Value>): Promise<Value> {
    const { address } = tunnel;
    let isQuick = true;
    const timer = setInterval(() => {
      isQuick = false;
      this.quickAddresses.delete(address);
      const othersWait = [...this.waiting].some((waiter) => waiter.tunnel?.address !== address);
      if (othersWait && (this.turnsHeld().get(address) ?? 0) > this.turnsPerAddress) tunnel.end();
    }, tunnel.loanMs);
    return signIn().finally(() => {
      clearInterval(timer);
      if (isQuick) this.quickAddresses.set(address, true);
    });
  }

  /** By address. */
  private turnsHeld(): Map<string | undefined, number> {
    const held = new Map<string | undefined, number>();
    for (const { tunnel } of this.running) held.set(tunnel?.address, (held.get(tunnel?.address) ?? 0) + 1);
    return held;
  }

  private startNext(): void {
    while (this.running.size < this.turns) {
      const held = this.turnsHeld();
      const next =
        this.choose(({ tunnel }) => !tunnel || (held.get(tunnel.address) ?? 0) < this.turnsPerAddress) ??
        this.choose(({ tunnel }) => this.quickAddresses.has(tunnel?.address ?? ''));
      if (!next) return;
      this.waiting.delete(next);
      this.running.add(next);
      next.start();
    }
  }

  private choose(isEligible: (waiter: Waiter) => boolean): Waiter | undefined {
    const eligible = [...this.waiting].filter(isEligible);
    const returning = eligible.find(({ isReturning }) => isReturning);
    if (returning) return returning;
    const atScreen = eligible.find(({ background }) => !background);
    const inBackground = eligible.find(({ background }) => background);
    if (!inBackground) return atScreen;
    const isOvertaken = atScreen !== undefined && this.overtakes < MAX_OVERTAKES;
    this.overtakes = isOvertaken ? this.overtakes + 1 : 0;
    return isOvertaken ? atScreen : inBackground;
  }
}
