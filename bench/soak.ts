import { setTimeout } from 'node:timers/promises';
import { startDemoCampus } from '../proxy/src/demo/server.ts';
import { count, type Figure, median, megabytesOf, startProxy } from './harness.ts';
import { prepareVisits } from './students.ts';

const SECONDS = 20 * 60;
const VISITS_PER_SECOND = 5;
const STUDENTS = 1000;

/** Steady use with short-lived caches, and a campus that is down for three seconds of every minute. */
export async function soak(): Promise<Figure[]> {
  const campus = await startDemoCampus();
  const proxy = await startProxy({
    ...campus.profile,
    limits: { newsCacheSeconds: 5, timetableCacheSeconds: 30, retrySeconds: 1 },
  });
  const visit = await prepareVisits(campus, proxy.url, STUDENTS);
  const sizes: number[] = [];
  const visits: Promise<boolean>[] = [];
  for (let second = 0; second < SECONDS; second += 1) {
    campus.conditions.outage = second % 60 >= 30 && second % 60 < 33 ? 'down' : null;
    for (let index = 0; index < VISITS_PER_SECOND; index += 1) visits.push(visit(visits.length % STUDENTS));
    await setTimeout(1000);
    sizes.push(megabytesOf(proxy.process, 'VmRSS'));
  }
  const outcomes = await Promise.all(visits);
  await Promise.all([campus.close(), proxy.process.kill()]);
  const [, early = 0, middle = 0, late = 0] = [0, 1, 2, 3].map((quarter) =>
    median(sizes.slice((quarter * SECONDS) / 4, ((quarter + 1) * SECONDS) / 4)),
  );
  return [
    {
      what: `soak: 20 minutes, ${count(visits.length)} visits`,
      measured: `minutes 10 to 15: ${count(middle)} MB, 15 to 20: ${count(late)} MB`,
      baseline: `minutes 5 to 10: ${count(early)} MB`,
      target: 'grows by under a tenth; works at the end',
      holds: late < early * 1.1 && outcomes.slice(-20).every(Boolean),
    },
  ];
}
