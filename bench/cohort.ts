// A seeded simulation of an exam period on the real relay and scheduler. Only clock and sending are replaced.
import { createECDH } from 'node:crypto';
import { Relay } from '../proxy/src/relay/relay.ts';
import { openSqlite } from '../proxy/src/relay/sql.ts';
import { type Figure, median, percentile, scratchFolder } from './harness.ts';

interface Assumptions {
  /** Students who sit the same exams and use the app. */
  cohortSize: number;
  /** Each opening is a check. They fall at random between 7 and 23 o'clock. */
  opensPerDay: number;
}

interface Outcome {
  /** Minutes from the grade's entry until the student's device has it. */
  delays: number[];
  loginsPerDay: number;
}

const STUDENTS = 1000;
const DAYS = 28;
const EXAMS = 5;
const SEED = 2015;
const MINUTE_MS = 60_000;
/** A Monday. The simulation's clock is UTC, and so are its quiet hours. */
const START = Date.parse('2027-02-08T00:00:00Z');
const QUIET = { from: 22, to: 7, zone: 'UTC' };
const KEYS = { p256dh: createECDH('prime256v1').generateKeys('base64url'), auth: 'A'.repeat(22) };

/** The Park-Miller generator: Math.random takes no seed. */
function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

async function simulate(strategy: 'hourly' | 'signal', { cohortSize, opensPerDay }: Assumptions): Promise<Outcome> {
  // Both strategies meet the same exams and the same openings.
  const world = seeded(SEED);
  const workingMinute = (): number =>
    (Math.floor(world() * 4) * 7 + Math.floor(world() * 5)) * 1440 + 8 * 60 + Math.floor(world() * 600);
  const cohorts = Array.from({ length: Math.ceil(STUDENTS / cohortSize) }, (_, cohort) =>
    Array.from({ length: EXAMS }, (_, exam) => ({ topic: `${cohort}-${exam}`, enteredAt: workingMinute() })),
  );
  const awaited = Array.from({ length: STUDENTS }, (_, student) => cohorts[Math.floor(student / cohortSize)] ?? []);
  const woken: number[] = [];
  let minute = 0;
  const relay = new Relay({
    sql: await openSqlite(scratchFolder()),
    contact: 'mailto:a@campus.example',
    clock: { now: () => START + minute * MINUTE_MS, random: seeded(SEED + 1) },
    makeSender: () => ({
      send: async ({ endpoint }) => {
        woken.push(Number(endpoint.split('/').at(-1)));
        return { outcome: 'sent' };
      },
      close: async () => undefined,
    }),
  });
  for (const [student, exams] of awaited.entries()) {
    const schedule = { grades: strategy === 'hourly' ? (1 as const) : null, timetable: null, quiet: QUIET };
    await relay.subscribe(`${student}`, {
      endpoint: `https://fcm.googleapis.com/${student}`,
      keys: KEYS,
      schedule,
      topics: exams.map(({ topic }) => topic),
    });
  }

  const delays: number[] = [];
  let logins = 0;
  const check = async (student: number): Promise<void> => {
    const before = awaited[student] ?? [];
    const graded = before.filter(({ enteredAt }) => enteredAt <= minute);
    const open = before.filter(({ enteredAt }) => enteredAt > minute);
    logins += 1;
    awaited[student] = open;
    delays.push(...graded.map(({ enteredAt }) => minute - enteredAt));
    if (strategy === 'signal')
      await relay.observe(`${student}`, {
        awaited: open.map(({ topic }) => topic),
        graded: graded.map(({ topic }) => topic),
      });
  };
  for (; minute < DAYS * 1440; minute += 1) {
    const hour = (minute % 1440) / 60;
    for (let student = 0; student < STUDENTS && hour >= 7 && hour < 23; student += 1) {
      if (world() < opensPerDay / (16 * 60)) await check(student);
    }
    await relay.tick();
    for (const student of woken.splice(0)) await check(student);
  }
  await relay.close();
  // A grade that nobody fetched by the end counts with the time until then.
  delays.push(...awaited.flat().map(({ enteredAt }) => minute - enteredAt));
  return { delays, loginsPerDay: logins / DAYS };
}

function describe({ delays, loginsPerDay }: Outcome): string {
  return `median ${median(delays)} min, 95th percentile ${percentile(delays, 0.95)} min, ${Math.round(loginsPerDay)} logins a day`;
}

export async function cohort(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const assumptions of [
    { cohortSize: 50, opensPerDay: 3 },
    { cohortSize: 15, opensPerDay: 1 },
  ]) {
    const [signal, hourly] = [await simulate('signal', assumptions), await simulate('hourly', assumptions)];
    figures.push({
      what: `cohort signal, ${assumptions.cohortSize} users per exam, opened ${assumptions.opensPerDay} times a day`,
      measured: describe(signal),
      baseline: `hourly polling: ${describe(hourly)}`,
      target: 'half the median at a fifth of the logins',
      holds: median(signal.delays) * 2 <= median(hourly.delays) && signal.loginsPerDay * 5 <= hourly.loginsPerDay,
    });
  }
  return figures;
}
