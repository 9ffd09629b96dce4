// A seeded simulation of an exam period on the real relay and scheduler. Only clock and sending are replaced.
import { createECDH } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { Relay } from '../proxy/src/relay/relay.ts';
import { openSqlite } from '../proxy/src/relay/sql.ts';
import type { Schedule } from '../shared/src/protocol/push.ts';
import { type Figure, median, percentile, scratchFolder, sized } from './harness.ts';

type Strategy = 'hourly polling' | 'preset' | 'preset and signal' | 'turns, unsealed' | 'turns, sealed';

interface Assumptions {
  /** Students who sit the same exams and use the app. Every third has an iPhone. */
  cohortSize: number;
  /** Each opening is a check. They fall at random between 7 and 23 o'clock. */
  opensPerDay: number;
  /** Grades are entered on weekdays from 8 o'clock until this hour. */
  lastHour: number;
  /** The share of pushes that lead to no check. */
  lost: number;
}

interface Outcome {
  /** Minutes from the grade's entry until the student's device has it. */
  delays: number[];
  loginsPerDay: number;
  /** The most scheduled wake-ups that any device had in any 24 hours. */
  mostWakeups: number;
}

const STUDENTS = sized(300, 50);
const DAYS = sized(28, 1);
const EXAMS = 5;
const SEED = 2015;
const MINUTE_MS = 60_000;
/** A woken phone has checked, and the relay has heard of it, one step later. */
const STEP_MINUTES = 0.25;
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

const hasIphone = (student: number): boolean => student % 3 === 2;

/** Without the student's yes, no topic leaves the phone. */
const sharesTopics = (strategy: Strategy): boolean => strategy !== 'hourly polling' && strategy !== 'preset';

/** The app presets four hours, and one day in Safari, which takes no turns. */
function scheduleOf(strategy: Strategy, student: number): Schedule {
  const grades = strategy === 'hourly polling' ? 1 : hasIphone(student) ? 24 : 4;
  return { grades, timetable: null, turns: strategy.startsWith('turns') && !hasIphone(student), quiet: QUIET };
}

function mostInADay(minutes: number[]): number {
  return Math.max(0, ...minutes.map((from) => minutes.filter((one) => one >= from && one < from + 1440).length));
}

async function simulate(
  strategy: Strategy,
  { cohortSize, opensPerDay, lastHour, lost }: Assumptions,
): Promise<Outcome> {
  // All strategies meet the same exams and the same openings.
  const world = seeded(SEED);
  const workingMinute = (): number =>
    ((Math.floor(world() * 4) * 7 + Math.floor(world() * 5)) % DAYS) * 1440 + 8 * 60 + world() * (lastHour - 8) * 60;
  const cohorts = Array.from({ length: Math.ceil(STUDENTS / cohortSize) }, (_, cohort) =>
    Array.from({ length: EXAMS }, (_, exam) => ({ topic: `${cohort}-${exam}`, enteredAt: workingMinute() })),
  );
  const awaited = Array.from({ length: STUDENTS }, (_, student) => cohorts[Math.floor(student / cohortSize)] ?? []);
  const network = seeded(SEED + 2);
  const scheduled = awaited.map((): number[] => []);
  const woken: number[] = [];
  let minute = 0;
  const relay = new Relay({
    sql: await openSqlite(scratchFolder()),
    contact: 'mailto:a@campus.example',
    clock: { now: () => START + minute * MINUTE_MS, random: seeded(SEED + 1) },
    makeSender: () => ({
      send: async ({ endpoint }, reason) => {
        const student = Number(endpoint.split('/').at(-1));
        if (reason !== 'signal') scheduled[student]?.push(minute);
        if (network() >= lost) woken.push(student);
        return { outcome: 'sent' };
      },
      close: async () => undefined,
    }),
  });
  for (const [student, exams] of awaited.entries()) {
    await relay.subscribe(`${student}`, {
      endpoint: `https://${hasIphone(student) ? 'web.push.apple.com' : 'fcm.googleapis.com'}/${student}`,
      keys: KEYS,
      schedule: scheduleOf(strategy, student),
      topics: sharesTopics(strategy) ? exams.map(({ topic }) => topic) : [],
    });
  }

  const delays: number[] = [];
  let logins = 0;
  let foundAt = 0;
  const check = async (student: number): Promise<void> => {
    const before = awaited[student] ?? [];
    const graded = before.filter(({ enteredAt }) => enteredAt <= minute);
    const open = before.filter(({ enteredAt }) => enteredAt > minute);
    logins += 1;
    if (graded.length > 0 && sharesTopics(strategy)) foundAt = minute;
    awaited[student] = open;
    delays.push(...graded.map(({ enteredAt }) => minute - enteredAt));
    if (sharesTopics(strategy))
      await relay[strategy === 'turns, sealed' ? 'report' : 'observe'](`${student}`, {
        awaited: open.map(({ topic }) => topic),
        graded: graded.map(({ topic }) => topic),
      });
  };
  for (; minute < DAYS * 1440; minute += STEP_MINUTES) {
    for (const student of woken.splice(0)) await check(student);
    const hour = (minute % 1440) / 60;
    // SQLite's rows are freed only when the event loop turns.
    if (minute % 60 === 0) await setImmediate();
    for (let student = 0; student < STUDENTS && hour >= 7 && hour < 23; student += 1) {
      if (world() < (opensPerDay * STEP_MINUTES) / (16 * 60)) await check(student);
    }
    // Ticks take most of the simulation's time, so there is one at every step only while a signal may be on its way.
    if (minute - foundAt < 5 || minute % (hour >= QUIET.to && hour < QUIET.from ? 1 : 30) === 0) await relay.tick();
  }
  await relay.close();
  // A grade that nobody fetched by the end counts with the time until then.
  delays.push(...awaited.flat().map(({ enteredAt }) => minute - enteredAt));
  return { delays, loginsPerDay: logins / DAYS, mostWakeups: Math.max(...scheduled.map(mostInADay)) };
}

function describe({ delays, loginsPerDay, mostWakeups }: Outcome): string {
  const [middle, late] = [median(delays), percentile(delays, 0.95)].map((minutes) => minutes.toFixed(1));
  return `${middle} min, ${late} min, ${Math.round(loginsPerDay)} logins, ${mostWakeups} wake-ups`;
}

const COHORTS = {
  small: { cohortSize: 15, opensPerDay: 1, faster: 2 },
  large: { cohortSize: 50, opensPerDay: 3, faster: 5 },
};
const RUNS: (Pick<Assumptions, 'lastHour' | 'lost'> & { name: string; strategies: Strategy[] })[] = [
  {
    name: 'by day',
    lastHour: 18,
    lost: 0,
    strategies: ['preset', 'preset and signal', 'turns, sealed', 'turns, unsealed'],
  },
  { name: 'also in the evening', lastHour: 24, lost: 0, strategies: ['turns, sealed'] },
  { name: 'a fifth of pushes lost', lastHour: 18, lost: 0.2, strategies: ['turns, sealed'] },
];

export async function* cohort(size: keyof typeof COHORTS): AsyncIterable<Figure> {
  const { faster, ...students } = COHORTS[size];
  for (const { name, strategies, ...run } of RUNS) {
    const hourly = await simulate('hourly polling', { ...students, ...run });
    for (const strategy of strategies) {
      const outcome = await simulate(strategy, { ...students, ...run });
      const holds =
        median(outcome.delays) * faster <= median(hourly.delays) &&
        outcome.loginsPerDay * 3 <= hourly.loginsPerDay &&
        outcome.mostWakeups <= 6;
      // The preset's rows only show what the signal and the turns add.
      const hasTarget = strategy.startsWith('turns');
      yield {
        what: `${students.cohortSize} users, ${name}: ${strategy}`,
        measured: describe(outcome),
        baseline: describe(hourly),
        target: hasTarget ? `median 1/${faster}, logins 1/3, 6 wake-ups` : '',
        holds: hasTarget ? holds : null,
      };
    }
  }
}
