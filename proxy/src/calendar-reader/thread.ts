// A calendar at the limits takes seconds to read. On a thread of its own it holds up no login and no page.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { AppError } from '@hftl/shared/protocol/errors';
import type { CalendarJob, ReadCalendar } from './read.ts';

export type Outcome = { json: string } | ReturnType<AppError['toBody']>;

const IDLE_MS = 60_000;

/** For one job at a time. The thread starts when needed, also after a crash, and gives its memory back when idle. */
export function readingOnThread(workerFile: string): ReadCalendar {
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;
  const stop = (): void => {
    void worker?.terminate();
    worker = undefined;
  };
  const ask = async (job: CalendarJob): Promise<Outcome> => {
    clearTimeout(idle);
    worker ??= new Worker(workerFile).on('error', stop);
    worker.postMessage(job);
    const [outcome] = await once(worker, 'message');
    worker.unref();
    idle = setTimeout(stop, IDLE_MS).unref();
    return outcome;
  };
  return async (job) => {
    const outcome = await ask(job);
    if ('error' in outcome) throw new AppError(outcome.error.code, outcome.error.message);
    return outcome.json;
  };
}
