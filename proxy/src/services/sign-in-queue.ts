// In a rush, students wait before their login and not in the middle of it, which keeps sessions few and short.

import { AppError, NoTurn } from '@hftl/shared/protocol/errors';
import type { Place, Waiting } from '@hftl/shared/protocol/grade-check';
import { LRUCache } from 'lru-cache';
import type { Claim, Turns } from '../tunnel/gate.ts';

/** The app gives up after 120 seconds, and must then assume that its password went out. The queue answers before. */
const MAX_WAIT_MS = 100_000;
const MAX_WAITING = 2000;
/** After so many students at the screen have overtaken a background check, it goes next. */
const MAX_OVERTAKES = 3;
/** A sign-on gives its turn back for each question. So often it goes first after one, since a typed code soon expires. */
const MAX_RETURNS = 3;
const RETURN_WITHIN_MS = 5 * 60_000;

interface Waiter extends Claim {
  start: (isLent: boolean) => void;
  isReturning: boolean;
}

/** The sign-ins at one campus, sealed or through the proxy. */
export class SignInQueue implements Turns {
  private readonly turns: number;
  /** One address leaves the rest to others, so that a lecture hall or a hoarder does not hold them up. */
  private readonly turnsPerAddress: number;
  /** In the order of arrival. */
  private readonly waiting = new Set<Waiter>();
  private readonly running = new Set<Waiter>();
  private readonly underWay = new Set<Promise<unknown>>();
  /** How many turns a tunnel's ticket has had. */
  private readonly served = new LRUCache<string, number>({ max: MAX_WAITING, ttl: RETURN_WITHIN_MS });
  private overtakes = 0;

  constructor(turns: number) {
    this.turns = turns;
    this.turnsPerAddress = Math.max(1, turns - Math.ceil(turns / 8));
  }

  take<Value>(claim: Claim, visit: (isLent: boolean) => Promise<Value>): Promise<Value> {
    if (this.waiting.size >= MAX_WAITING)
      throw new AppError('rate-limited', 'Too many logins are waiting for this campus.');
    const ticket = claim.address && claim.ticket;
    const turnsHad = (ticket && this.served.get(ticket)) || 0;
    const waiter: Waiter = { ...claim, start: () => undefined, isReturning: turnsHad > 0 && turnsHad <= MAX_RETURNS };
    const turn = this.wait(waiter)
      .then((isLent) => {
        if (ticket) this.served.set(ticket, (this.served.get(ticket) ?? 0) + 1);
        return visit(isLent);
      })
      .finally(() => {
        this.underWay.delete(turn);
        this.running.delete(waiter);
        this.startNext();
      });
    this.underWay.add(turn);
    return turn;
  }

  isAwaitedByOtherThan(address: string): boolean {
    return [...this.waiting].some((waiter) => waiter.address !== address);
  }

  /** A background check that a screen asks after is one no more. */
  askAfter(ticket: NonNullable<Place['ticket']>, isFromBackground = false): Waiting {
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

  /** Settles when every visit has signed out, also one whose client has left. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.underWay);
  }

  private wait(waiter: Waiter): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(waiter);
        reject(new NoTurn());
      }, MAX_WAIT_MS);
      waiter.start = (isLent) => {
        clearTimeout(timer);
        resolve(isLent);
      };
      this.waiting.add(waiter);
      this.startNext();
    });
  }

  private startNext(): void {
    while (this.running.size < this.turns) {
      const held = new Map<string | undefined, number>();
      for (const { address } of this.running) held.set(address, (held.get(address) ?? 0) + 1);
      const entitled = this.choose(({ address }) => !address || (held.get(address) ?? 0) < this.turnsPerAddress);
      const next = entitled ?? this.choose(({ mayBorrow }) => mayBorrow?.() ?? false);
      if (!next) return;
      this.waiting.delete(next);
      this.running.add(next);
      next.start(!entitled);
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
