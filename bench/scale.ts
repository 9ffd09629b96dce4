// Checks that ten times the input costs about ten times the time and memory, and no more.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { calendarExport } from '../demo/src/lsf/export.ts';
import { programmesIn } from '../demo/src/lsf/lectures.ts';
import { bachelorHistory } from '../demo/src/qis/history.ts';
import { gradesPage } from '../demo/src/qis/pages.ts';
import { PARSERS } from '../proxy/src/cli/parse.ts';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import { sumOf } from '../shared/src/collections.ts';
import { campusDayAt } from '../shared/src/time/campus-time.ts';
import { addDays } from '../shared/src/time/days.ts';
import { semesterOf } from '../shared/src/time/semesters.ts';
import { count, type Figure, median, megabytesOf, sized, startProxy } from './harness.ts';
import { prepareVisits } from './students.ts';

type Input = keyof typeof INPUTS;

interface Cost {
  size: number;
  ms: number;
  /** For a parser, all that it allocates. For students, the server's peak above an idle one. */
  megabytes: number;
}

const SAMPLES = sized(7, 3);
const TODAY = campusDayAt(Date.now());
const SERIES = programmesIn(semesterOf(TODAY)).flatMap((programme) => programme.series);

/** Counts up, so that no two titles or rules of a run are the same. */
let serial = 0;

/** About 60 rows per unit. */
export function transcript(units: number): string {
  const [degree] = bachelorHistory(TODAY);
  if (!degree) throw new Error('The demo has no degree.');
  const all = Array.from({ length: Math.ceil(units) }, () => degree.modules).flat();
  const modules = all
    .slice(0, Math.ceil(units * degree.modules.length))
    .map((module) => ({ ...module, title: `${module.title} ${++serial}` }));
  return gradesPage({ ...degree, modules }, 'asi');
}

/** About 500 dates per unit. Each series has another rule than any before it. */
function calendar(units: number): string {
  const series = Array.from({ length: Math.ceil(units * 21) }, (_, index) => {
    const one = SERIES[index % 21] as (typeof SERIES)[number];
    const shift = (++serial * 37) % 181;
    return { ...one, id: serial, firstDay: addDays(one.firstDay, shift), lastDay: addDays(one.lastDay, shift) };
  });
  const lateTime = (): string => new Date(72_000_000 + (++serial % 14_400) * 1000).toISOString().slice(11, 19);
  return calendarExport(series).replace(/T235900Z/g, () => `T${lateTime().replaceAll(':', '')}Z`);
}

/** 60 rows per unit, a fifth of them with an unknown Vermerk. Many combinations give the total, so the search runs long. */
function doubtfulTranscript(units: number): string {
  const count = Math.ceil(units * 60);
  const rows = Array.from({ length: count }, (_, index) => {
    const remark = index % 5 === 0 ? `X${++serial}` : '';
    return [10_000 + index, `Fach ${++serial}`, `${1 + (index % 3)},3`, 'BE', 5, 1, remark];
  });
  const total = [9000, 'Gesamtkonto', '2,3', '', 5 * Math.ceil(count * 0.9), '', ''];
  const headings = ['Nr.', 'Prüfungstext', 'Note', 'Status', 'Credits', 'Versuch', 'Vermerk'];
  const lines = [headings, total, ...rows].map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`);
  return `<a href="?category=auth.logout">Abmelden</a><table>${lines.join('')}</table>`;
}

/** `kind` is as in `hftl-app parse`. */
const INPUTS = {
  results: { kind: 'standing', make: transcript },
  'doubtful results': { kind: 'standing', make: doubtfulTranscript },
  events: { kind: 'calendar', make: calendar },
} as const;

/** The megabytes that `work` takes from the heap, freed or not. Unlike a process's peak, this shows a small input too. */
function megabytesTakenBy(work: () => void): number {
  const collections = new GCProfiler();
  const before = getHeapStatistics().used_heap_size;
  collections.start();
  work();
  const freed = sumOf(
    collections.stop().statistics,
    ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
  );
  return (getHeapStatistics().used_heap_size - before + freed) / 1e6;
}

/** A sample is ten units at either size, so that both pay for garbage collection. No input is read twice. */
function sample(input: Input, units: number): Cost {
  const { kind, make } = INPUTS[input];
  const texts = Array.from({ length: 10 / units }, () => make(units));
  let [size, ms] = [0, 0];
  const megabytes = megabytesTakenBy(() => {
    const start = performance.now();
    for (const text of texts) {
      const parsed = PARSERS[kind]({ text, url: 'https://campus.example/' });
      size = 'events' in parsed ? (parsed.events as unknown[]).length : text.split('<tr').length - 1;
    }
    ms = performance.now() - start;
  });
  return { size, ms: ms / texts.length, megabytes: megabytes / texts.length };
}

function compare(unit: string, large: Cost, usual: Cost): Figure {
  const [time, memory] = [large.ms / usual.ms, large.megabytes / usual.megabytes];
  const show = ({ ms, megabytes }: Cost): string =>
    `${ms < 10_000 ? `${count(ms)} ms` : `${count(ms / 1000)} s`}, ${megabytes.toFixed(1)} MB`;
  return {
    what: `${count(large.size)} ${unit}`,
    measured: `${show(large)}: ${time.toFixed(1)} and ${memory.toFixed(1)} times`,
    baseline: `${count(usual.size)}: ${show(usual)}`,
    target: 'at most 12 times',
    holds: time <= 12 && memory <= 12,
  };
}

function parserFigure(input: Input): Figure {
  // The sizes take turns, so that compiling and a busy moment of the machine meet both.
  const rounds = Array.from({ length: SAMPLES }, () => ({ 10: sample(input, 10), 1: sample(input, 1) }));
  const costAt = (units: 1 | 10): Cost => ({
    size: rounds.at(-1)?.[units].size ?? 0,
    ms: median(rounds.map((round) => round[units].ms)),
    megabytes: median(rounds.map((round) => round[units].megabytes)),
  });
  return compare(input, costAt(10), costAt(1));
}

async function studentsCost(size: number): Promise<Cost> {
  const campus = await startDemoCampus();
  const proxy = await startProxy(campus.profile);
  const idle = megabytesOf(proxy.process, 'VmRSS');
  const visit = await prepareVisits(campus, proxy.url, size);
  const queue = Array.from({ length: size }, (_, student) => student).values();
  const start = performance.now();
  const work = async (): Promise<void> => {
    for (const student of queue) {
      const problems = await visit(student);
      if (problems.length > 0) throw new Error(`A visit failed: ${problems}.`);
    }
  };
  await Promise.all(Array.from({ length: 20 }, work));
  const cost = { size, ms: performance.now() - start, megabytes: megabytesOf(proxy.process, 'VmHWM') - idle };
  await Promise.all([campus.close(), proxy.process.kill()]);
  return cost;
}

export async function* scale(): AsyncIterable<Figure> {
  for (const input of Object.keys(INPUTS) as Input[]) yield parserFigure(input);
  yield compare('students', await studentsCost(sized(2000, 200)), await studentsCost(sized(200, 20)));
}
