import { setTimeout } from 'node:timers/promises';
import { makeCertificate } from '../demo/src/certificate.ts';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import type { SignInWay } from '../shared/src/protocol/about.ts';
import { count, type Figure, median, megabytesOf, sized, startProxy } from './harness.ts';
import { type Problems, prepareVisits } from './students.ts';

const VISITS = sized(6000, 240);
const GAP_MS = 60;
const STUDENTS = 1000;
const OUTAGE = { everyMs: sized(60_000, 12_000), lastsMs: 3000 };
/** The proxy leaves a campus that has failed alone for this long. */
const RETRY_SECONDS = 1;

interface Outcome {
  way: SignInWay;
  problems: Problems;
  metOutage: boolean;
}

/** Steady use with short-lived caches, and a campus that is down for three seconds of every minute. */
export async function soak(): Promise<Figure[]> {
  const campus = await startDemoCampus(Date.now, await makeCertificate());
  const proxy = await startProxy({
    ...campus.profile,
    limits: { newsCacheSeconds: 5, timetableCacheSeconds: 30, retrySeconds: RETRY_SECONDS },
  });
  const visit = await prepareVisits(campus, proxy.url, STUDENTS);
  let excusedUntil = 0;
  const observe = async (index: number): Promise<Outcome> => {
    const way = index % 5 === 0 ? 'sealed' : 'proxy';
    const startedAt = performance.now();
    const problems = await visit(index % STUDENTS, way);
    return { way, problems, metOutage: startedAt < excusedUntil };
  };

  const sizes: number[] = [];
  const visits: Promise<Outcome>[] = [];
  const start = performance.now();
  for (let index = 0; index < VISITS; index += 1) {
    await setTimeout(Math.max(0, start + index * GAP_MS - performance.now()));
    const sinceOutage = (index * GAP_MS + OUTAGE.everyMs / 2) % OUTAGE.everyMs;
    // The half second is for failures that are still on their way when the campus comes back.
    if (campus.conditions.outage) excusedUntil = performance.now() + RETRY_SECONDS * 1000 + 500;
    campus.conditions.outage = sinceOutage < OUTAGE.lastsMs ? 'down' : null;
    if (campus.conditions.outage) excusedUntil = Number.POSITIVE_INFINITY;
    visits.push(observe(index));
    sizes.push(megabytesOf(proxy.process, 'VmRSS'));
  }
  const outcomes = await Promise.all(visits);

  const outcomesOf = (way: SignInWay): Figure => {
    const all = outcomes.filter((outcome) => outcome.way === way);
    const failed = all.filter(({ problems }) => problems.length > 0);
    const unexplained = failed.filter(
      ({ problems, metOutage }) => !metOutage || problems.some((code) => code !== 'campus-unreachable'),
    );
    const codes = [...new Set(unexplained.flatMap(({ problems }) => problems))].join(', ');
    return {
      what: `soak: ${count(all.length)} visits ${way === 'sealed' ? 'sealed' : 'through the proxy'}`,
      measured: `${count(all.length - failed.length)} good, ${failed.length - unexplained.length} told of an outage, ${unexplained.length} other failures${codes && ` (${codes})`}`,
      baseline: `${count(all.filter(({ metOutage }) => metOutage).length)} met an outage`,
      target: 'no other failure',
      holds: unexplained.length === 0,
    };
  };
  const [, early = 0, , late = 0] = [0, 1, 2, 3].map((quarter) =>
    median(sizes.slice((quarter * VISITS) / 4, ((quarter + 1) * VISITS) / 4)),
  );
  return [
    outcomesOf('proxy'),
    outcomesOf('sealed'),
    {
      what: 'soak: memory',
      measured: `the last quarter: ${count(late)} MB`,
      baseline: `the second quarter: ${count(early)} MB`,
      target: 'grows by under a tenth',
      holds: late < early * 1.1,
    },
  ];
}
