// The server's own looks at a campus. They go through the caches that students use, and never sign in.
import { setTimeout as wait } from 'node:timers/promises';
import { isClosed, type Part } from '../../profiles/closed.ts';
import type { CampusServices } from '../campus-services.ts';

/** Rejects if the part cannot be read. */
export type Look = () => Promise<unknown>;

/** Each part that the profile has, with the look at it or the reason why there is none. */
export function partsOf(campus: CampusServices): Map<string, Look | 'closed' | 'personal'> {
  const { profile } = campus;
  const { news, grades, timetable, mensa } = profile;
  const parts = new Map<string, Look | 'closed' | 'personal'>();
  const add = (name: Part | 'rooms', part: Part, isPublic = true): void => {
    if (isClosed(profile, part)) parts.set(name, 'closed');
    else parts.set(name, isPublic ? () => campus.withWords(async () => campus.service(name).probe()) : 'personal');
  };
  if (news) add('news', 'news');
  if (grades) add('grades', 'grades');
  if (timetable) add('timetable', 'timetable', campus.describe().features.includes('timetable'));
  if (timetable?.system === 'lsf' && timetable.rooms) add('rooms', 'timetable');
  if (mensa) add('mensa', 'mensa');
  return parts;
}

/** Node runs a timer at once if its delay is longer than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Repeats one look until it is stopped. The pause counts from a look's end, so two never overlap. */
export class Probe {
  private readonly look: Look;
  private readonly pauseMs: number;
  private readonly onResult: (failure: Error | undefined) => void;
  private timer: NodeJS.Timeout;
  private firstLook: Promise<void> | undefined;
  private isStopped = false;

  constructor(look: Look, pauseSeconds: number, onResult: (failure: Error | undefined) => void) {
    this.look = look;
    this.pauseMs = Math.min(pauseSeconds * 1000, LONGEST_TIMER_MS);
    this.onResult = onResult;
    // The first look waits too, so that a server which keeps restarting does not call the campus each time.
    this.timer = setTimeout(() => this.start(), this.pauseMs).unref();
  }

  /** Takes the first look now, unless it has begun already. Settles when it has ended. */
  start(): Promise<void> {
    this.firstLook ??= this.run();
    return this.firstLook;
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private async run(): Promise<void> {
    clearTimeout(this.timer);
    const failure = await this.look().then(
      () => undefined,
      (thrown: Error) => thrown,
    );
    // A reload or a shutdown cuts the connections of a running look, which is no fault of the campus.
    if (this.isStopped) return;
    this.onResult(failure);
    this.timer = setTimeout(() => this.run(), this.pauseMs).unref();
  }
}

/** Uptime monitors mostly give up after ten seconds. */
const FIRST_LOOK_WAIT_MS = 5000;

/** Starts the probes that have not looked yet, and gives them a few seconds. */
export async function awaitFirstLooks(probes: Probe[]): Promise<void> {
  const looks = Promise.all(probes.map((probe) => probe.start()));
  await Promise.race([looks, wait(FIRST_LOOK_WAIT_MS, undefined, { ref: false })]);
}
