// Reads calendars on a second thread. A large file takes seconds, during which the server must go on answering.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { tooLarge } from '@hftl/connectors/ical/limits';
import { AppError } from '@hftl/shared/protocol/errors';
import type { ReadCalendar } from './read.ts';

export type Outcome = { json: string } | ReturnType<AppError['toBody']>;

const IDLE_MS = 60_000;
/** The reader caps each event, but a file can hold thousands of slow ones. */
const MAX_READING_MS = 10_000;

/** Takes one job at a time. The thread starts when it is needed, and is stopped when it is idle or takes too long. */
export function readingOnThread(workerFile: string | URL, maxMs = MAX_READING_MS): ReadCalendar {
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;
  const stop = (): void => {
    void worker?.terminate();
    worker = undefined;
  };
  return async (job) => {
    clearTimeout(idle);
    worker ??= new Worker(workerFile).on('error', stop);
    worker.postMessage(job);
    const [outcome] = (await once(worker, 'message', { signal: AbortSignal.timeout(maxMs) }).catch((failure) => {
      stop();
      throw failure.name === 'AbortError' ? tooLarge('more repetitions than can be worked out quickly') : failure;
    })) as [Outcome];
    worker.unref();
    idle = setTimeout(stop, IDLE_MS).unref();
    if ('error' in outcome) throw new AppError(outcome.error.code, outcome.error.message);
    return outcome.json;
  };
}
