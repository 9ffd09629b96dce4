// Reads a calendar on the phone. The reader is large, so only students with own calendars download it.
import type { CalendarFile } from '@hftl/connectors/own-calendar/fetch';
import { currentWords } from '@hftl/shared/campus-words';
import type { PersonalTimetable } from '@hftl/shared/protocol/own-calendar';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { isGone, reportOutdated } from '../api/outdated.ts';
import { Problem, type ProblemCode } from '../api/problem.ts';
import { READER_CACHE } from '../storage/database.ts';
import type { ReaderJob, ReaderOutcome } from './contract.ts';

/** Filled in by scripts/calendar-reader-file.ts. */
declare const CALENDAR_READER_FILE: string;

/** The reader caps each event, but a file can hold thousands of slow ones. */
const MAX_READING_MS = 20_000;

/** Keeps the reader for use offline. If that fails, the thread still tries to load it, and reports its own failure. */
export async function storeReader(): Promise<void> {
  try {
    const cache = await caches.open(READER_CACHE);
    if (!(await cache.match(CALENDAR_READER_FILE, { ignoreVary: true }))) await cache.add(CALENDAR_READER_FILE);
  } catch {
    // The phone is offline, or has no storage.
  }
}

/** After an update, the server no longer has the reader of a page that has put that update off. */
async function whyNotLoaded(): Promise<ProblemCode> {
  const answer = await fetch(CALENDAR_READER_FILE).catch(() => undefined);
  return answer && isGone(answer) ? reportOutdated().code : 'offline';
}

async function readOnThread(job: ReaderJob): Promise<ReaderOutcome> {
  // The download comes first, so that a slow line does not use up the deadline.
  await storeReader();
  const thread = new Worker(CALENDAR_READER_FILE);
  let deadline: ReturnType<typeof setTimeout> | undefined;
  return new Promise<ReaderOutcome>((resolve) => {
    deadline = setTimeout(() => resolve({ problem: 'too-large' }), MAX_READING_MS);
    thread.onmessage = ({ data }) => resolve(data);
    // A script that could not be fetched gives an event without a message.
    thread.onerror = async ({ message }) => resolve({ problem: message ? 'unexpected' : await whyNotLoaded() });
    thread.postMessage(job);
  }).finally(() => {
    clearTimeout(deadline);
    thread.terminate();
  });
}

/** A service worker can start no thread. It has loaded the reader itself, and only the reader's caps limit the time. */
export async function readCalendar(file: CalendarFile, words = currentWords()): Promise<PersonalTimetable> {
  const job = { ...file, today: campusDayAt(Date.now()), words };
  const outcome = globalThis.calendarReader?.(job) ?? (await readOnThread(job));
  if ('problem' in outcome) throw new Problem(outcome.problem, false, outcome.evidence);
  return { ...outcome.plan, fetchedAt: new Date().toISOString(), stale: false };
}
