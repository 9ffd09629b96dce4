// The code that runs on the thread which thread.ts starts. It is bundled as a file of its own.
import { parentPort } from 'node:worker_threads';
import { AppError } from '@hftl/shared/protocol/errors';
import { type CalendarJob, readCalendar } from './read.ts';
import type { Outcome } from './thread.ts';

async function tryReading(job: CalendarJob): Promise<Outcome> {
  try {
    return { json: await readCalendar(job) };
  } catch (failure) {
    if (failure instanceof AppError) return failure.toBody();
    throw failure;
  }
}

parentPort?.on('message', async (job: CalendarJob) => parentPort?.postMessage(await tryReading(job)));
