// One reader thread. It takes one step at a time, so that a step which overruns its time or the heap is known.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import type { Progress, Step } from './messages.ts';

export interface ThreadLimits {
  /** A step ends once this time has passed, both on the clock and on the processor. */
  stepMs: number;
  heapMegabytes: number;
  /** The thread gives its memory back after this long without work. */
  idleMs: number;
}

/** With "overran", this step cost the thread its life. With "lost", the run's thread had ended before this step. */
export type StepResult = Progress | 'overran' | 'lost';

const CHECK_EVERY_MS = 100;
/** The part of the heap that takes new objects. By default, V8 lets it grow to 48 MB. */
const YOUNG_MEGABYTES = 3;

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export class ReaderThread {
  private readonly file: string | URL;
  private readonly limits: ThreadLimits;
  private readonly oneAtATime = pLimit(1);
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;
  private runs = 0;

  constructor(file: string | URL, limits: ThreadLimits) {
    this.file = file;
    this.limits = limits;
  }

  /** Returns the function that takes the steps of a new run. */
  newRun(): (step: Step) => Promise<StepResult> {
    this.runs += 1;
    const id = this.runs;
    let home: Worker | undefined;
    return (step) =>
      this.oneAtATime(async () => {
        home ??= this.worker ?? (await this.start());
        return home === this.worker ? this.take(home, id, step) : 'lost';
      });
  }

  private async start(): Promise<Worker> {
    const worker = new Worker(this.file, {
      resourceLimits: { maxOldGenerationSizeMb: this.limits.heapMegabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    worker.on('error', () => this.stop(worker));
    await once(worker, 'message');
    this.worker = worker;
    return worker;
  }

  private stop(worker: Worker): void {
    void worker.terminate();
    if (this.worker === worker) this.worker = undefined;
  }

  private async take(worker: Worker, id: number, step: Step): Promise<StepResult> {
    clearTimeout(this.idle);
    const deadline = new AbortController();
    // A machine that is busy with other work must not make a page too large. So the process must have run that long.
    const { stepMs } = this.limits;
    const [clockEnd, cpuEnd] = [performance.now() + stepMs, cpuMs() + stepMs];
    const isOver = (): boolean => performance.now() >= clockEnd && cpuMs() >= cpuEnd;
    const timer = setInterval(() => isOver() && deadline.abort(), CHECK_EVERY_MS);
    try {
      worker.postMessage([id, step]);
      const [progress] = await once(worker, 'message', { signal: deadline.signal });
      return progress;
    } catch (failure) {
      this.stop(worker);
      const { code } = failure as NodeJS.ErrnoException;
      if (code === 'ABORT_ERR' || code === 'ERR_WORKER_OUT_OF_MEMORY') return 'overran';
      throw failure;
    } finally {
      clearInterval(timer);
      // A thread without work must not keep the process from ending.
      worker.unref();
      this.idle = setTimeout(() => this.stop(worker), this.limits.idleMs).unref();
    }
  }
}
