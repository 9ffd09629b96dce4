// Runs jobs step by step on a reader thread. A step ends when its job waits for the campus again, or is done.
import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import type { Page } from '@hftl/connectors/http/transport';
import { type Outcome, type Progress, pack, type Step, unpack } from './messages.ts';
import type { CampusAccess, Job, PlainAnswer, Reader } from './reader.ts';

interface Run extends Progress {
  /** The requests that wait for their answer, by number. */
  waiting: Map<number, (answer: Outcome<PlainAnswer>) => void>;
}

function startRun(runJob: Reader, job: Job, wantsPages: boolean): Run {
  const run: Run = { requests: [], waiting: new Map() };
  let count = 0;
  const send: CampusAccess['send'] = async ({ url, form, ...request }, purpose) => {
    count += 1;
    run.requests.push({ ...request, number: count, purpose, url: url.href, form: form?.toString() });
    return unpack(await new Promise<Outcome<PlainAnswer>>((resolve) => run.waiting.set(count, resolve)));
  };
  const pages: Page[] = [];
  void pack(runJob(job, { send, onPage: wantsPages ? (page) => pages.push(page) : undefined })).then((outcome) => {
    run.end = { outcome, pages };
  });
  return run;
}

/** Answers each step that the server sends with one `Progress`. */
export function takeSteps(runJob: Reader): void {
  const runs = new Map<number, Run>();

  async function takeStep(id: number, step: Step): Promise<Progress> {
    if (step === 'drop') {
      runs.delete(id);
      return { requests: [] };
    }
    if ('job' in step) runs.set(id, startRun(runJob, step.job, step.wantsPages));
    const run = runs.get(id) as Run;
    if ('answer' in step) {
      run.waiting.get(step.number)?.(step.answer);
      run.waiting.delete(step.number);
    }
    // A job waits for nothing but the campus, so one turn of the event loop takes it as far as it can go.
    do await setImmediate();
    while (!run.end && run.waiting.size === 0);
    if (run.end) runs.delete(id);
    return { requests: run.requests.splice(0), end: run.end };
  }

  parentPort?.on('message', async ([id, step]: [number, Step]) => parentPort?.postMessage(await takeStep(id, step)));
  parentPort?.postMessage('ready');
}
