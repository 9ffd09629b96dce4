// 1000 students open the app within a minute. Measures the longest wait and the proxy's memory.
import { setTimeout } from 'node:timers/promises';
import { makeCertificate } from '../demo/src/certificate.ts';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import type { SignInWay } from '../shared/src/protocol/about.ts';
import { count, type Figure, median, megabytesOf, sized, startProxy } from './harness.ts';
import { prepareVisits } from './students.ts';

const STUDENTS = sized(1000, 100);
const GAP_MS = 60;
const DELAY_MS = 300;
const REQUESTS = { withHint: 5, firstOfDay: 8 };
const SIGNED_IN = /state=(user|change|notenspiegel)/;

/** The longest wait where each session takes exactly `sessionMs`, and the next starts the moment that one ends. */
function leastWait(sessions: number, sessionMs: number): number {
  const freeAt = Array<number>(sessions).fill(0);
  let longest = 0;
  for (let student = 0; student < STUDENTS; student += 1) {
    const end = Math.max(student * GAP_MS, freeAt.shift() ?? 0) + sessionMs;
    freeAt.push(end);
    longest = Math.max(longest, end - student * GAP_MS);
  }
  return longest;
}

export async function rush(way: SignInWay, check: keyof typeof REQUESTS): Promise<Figure[]> {
  const campus = await startDemoCampus(Date.now, way === 'sealed' ? await makeCertificate() : undefined);
  const proxy = await startProxy(campus.profile);
  const sessions = campus.profile.limits.parallelRequests;
  const publicPages: string[] = [];
  let mostSessions = 0;
  campus.onRequest = (_, { href, search }) => {
    if (!SIGNED_IN.test(search)) publicPages.push(href);
    if (search.includes('list.vm')) mostSessions = Math.max(mostSessions, campus.qis.openSessions);
  };
  const visit = await prepareVisits(campus, proxy.url, STUDENTS, check === 'withHint');
  campus.conditions.delayMs = DELAY_MS;
  const timed = async (student: number): Promise<number> => {
    const start = performance.now();
    return (await visit(student, way)).length === 0 ? performance.now() - start : Number.POSITIVE_INFINITY;
  };
  const waits = await Promise.all(
    Array.from({ length: STUDENTS }, (_, student) => setTimeout(student * GAP_MS, student).then(timed)),
  );
  const peak = megabytesOf(proxy.process, 'VmHWM');
  const repeats = publicPages.length - new Set(publicPages).size;
  const failures = waits.filter((wait) => !Number.isFinite(wait)).length;
  const longest = Math.max(...waits);
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
  const least = leastWait(sessions, REQUESTS[check] * DELAY_MS);
  const alone: number[] = [];
  for (let student = 0; student < 5; student += 1) alone.push(await timed(student));
  return [
    {
      what: `${STUDENTS} students in a minute, ${check === 'withHint' ? 'with the hint' : "the day's first check"}: the longest wait`,
      measured: `${seconds(longest)}: ${(longest / least).toFixed(2)} times (one visit alone takes ${count(median(alone))} ms)`,
      baseline: `the least with ${sessions} sessions of ${REQUESTS[check] * DELAY_MS} ms: ${seconds(least)}`,
      target: 'at most 1.2 times',
      holds: longest <= 1.2 * least,
    },
    {
      what: 'the same: the load',
      measured: `${failures} failures, ${repeats} public pages fetched twice, ${mostSessions} sessions at once, ${count(peak)} MB`,
      baseline: '',
      target: `none, none, at most ${sessions}, under 200 MB`,
      holds: failures === 0 && repeats === 0 && mostSessions <= sessions && peak < 200,
    },
  ];
}
