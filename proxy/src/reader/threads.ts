// Runs jobs on two threads beside the server. Usual pages share the quick thread. A job with a large or slow page moves
// to the slow thread, so that it holds up no other student. What overruns that one too is `too-large`.
import { type Outcome, type Step, unpack } from './messages.ts';
import type { CampusAccess, Job, PlainAnswer, Reader } from './reader.ts';
import { Recording, tooHardToRead } from './recording.ts';
import { ReaderThread } from './thread.ts';

export const READER_LIMITS = {
  quick: { stepMs: 2000, heapMegabytes: 256, idleMs: 3_600_000 },
  slow: { stepMs: 10_000, heapMegabytes: 256, idleMs: 60_000 },
  /** A larger answer is read on the slow thread from the start. */
  quickBytes: 500_000,
  /** The answers of all running jobs together. */
  heldBytes: 200_000_000,
};

interface Arrival {
  name: string;
  number: number;
  answer: Outcome<PlainAnswer>;
}

type RunResult =
  | { outcome: Outcome<unknown> }
  | 'lost'
  /** The job is too much for this thread. `at` names the answer that it was to read, if it got that far. */
  | { at: string | undefined };

async function runOn(
  thread: ReaderThread,
  maxBytes: number,
  job: Job,
  recording: Recording,
  onPage: CampusAccess['onPage'],
): Promise<RunResult> {
  const take = thread.newRun();
  const nameOf = recording.newNames();
  const awaited = new Map<string, Promise<Arrival>>();
  let step: Step = { job, wantsPages: Boolean(onPage) };
  let at: string | undefined;
  for (;;) {
    const progress = await take(step);
    if (progress === 'lost') return progress;
    if (progress === 'overran') return { at };
    if (progress.end) {
      for (const page of progress.end.pages) onPage?.(page);
      return progress.end;
    }
    for (const request of progress.requests) {
      const name = nameOf(request);
      const arrival = recording.answerTo(name, request).then((answer) => ({ name, number: request.number, answer }));
      awaited.set(name, arrival);
    }
    const { name, number, answer } = await Promise.race(awaited.values());
    awaited.delete(name);
    at = name;
    if ('value' in answer && answer.value.bytes.length > maxBytes) {
      await take('drop');
      return { at };
    }
    step = { number, answer };
  }
}

/** `workerFile` is the bundled `worker.ts`. A thread starts when it is first needed. */
export function readingOnThreads(workerFile: string | URL, limits = READER_LIMITS): Reader {
  const quick = new ReaderThread(workerFile, limits.quick);
  const slow = new ReaderThread(workerFile, limits.slow);
  const budget = { left: limits.heldBytes };
  return async (job, campus) => {
    const recording = new Recording(campus, budget);
    // Even a small calendar can take seconds, and it is the student who chooses it.
    let thread = job.name === 'ownCalendar' ? slow : quick;
    try {
      for (;;) {
        const maxBytes = thread === quick ? limits.quickBytes : Number.POSITIVE_INFINITY;
        const result = await runOn(thread, maxBytes, job, recording, campus.onPage);
        if (result === 'lost') continue;
        if ('outcome' in result) return unpack(result.outcome);
        if (thread === quick) thread = slow;
        // The job runs once more and meets an error in place of the page. So it still signs out, or falls back.
        else if (!result.at || !recording.refuseFrom(result.at)) throw tooHardToRead();
      }
    } finally {
      recording.end();
    }
  };
}
