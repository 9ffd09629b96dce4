import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { PARSERS } from '../proxy/src/cli/parse.ts';
import { calendarExport } from '../proxy/src/demo/lsf/export.ts';
import { programmesIn } from '../proxy/src/demo/lsf/lectures.ts';
import { bachelorHistory } from '../proxy/src/demo/qis/history.ts';
import { gradesPage } from '../proxy/src/demo/qis/pages.ts';
import { startDemoCampus } from '../proxy/src/demo/server.ts';
import { count, type Figure, median, megabytesOf, scratchFolder, startProxy } from './harness.ts';
import { prepareVisits } from './students.ts';

interface Cost {
  ms: number;
  megabytes: number;
}

const PRINT_PEAK = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
const copies = <Item>(times: number, make: (copy: number) => Item[]): Item[] =>
  Array.from({ length: times }, (_, copy) => make(copy)).flat();

/** About 60 rows per unit. */
function transcript(times: number): string {
  const [degree] = bachelorHistory('2026-11-11');
  return degree ? gradesPage({ ...degree, modules: copies(times, () => degree.modules) }, 'asi') : '';
}

/** About 500 dates per unit. */
function calendar(times: number): string {
  const series = programmesIn('2026W')
    .flatMap((programme) => programme.series)
    .slice(0, 21);
  return calendarExport(copies(times, (copy) => series.map((one) => ({ ...one, id: one.id + copy * 100_000 }))));
}

/**
 * Time is taken in this process, because starting Node would hide it. A small input is parsed several times per
 * sample, or its median would leave out the garbage collection that a large one always pays.
 */
function parseCost(kind: 'grades' | 'calendar', text: string, runs = 1): Cost {
  const times = Array.from({ length: 21 }, () => {
    const start = performance.now();
    for (let run = 0; run < runs; run += 1) PARSERS[kind]({ text, url: 'https://campus.example/' });
    return (performance.now() - start) / runs;
  });
  const file = `${scratchFolder()}/page`;
  writeFileSync(file, text);
  const { stderr } = spawnSync(process.execPath, ['--import', PRINT_PEAK, 'dist/hftl-app.js', 'parse', kind, file], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return { ms: median(times), megabytes: (Number(stderr) * 1024) / 1e6 };
}

async function studentsCost(students: number): Promise<Cost> {
  const campus = await startDemoCampus();
  const proxy = await startProxy(campus.profile);
  const visit = await prepareVisits(campus, proxy.url, students);
  const queue = Array.from({ length: students }, (_, student) => student).values();
  const start = performance.now();
  const work = async (): Promise<void> => {
    for (const student of queue) if (!(await visit(student))) throw new Error('A visit failed.');
  };
  await Promise.all(Array.from({ length: 20 }, work));
  const cost = { ms: performance.now() - start, megabytes: megabytesOf(proxy.process, 'VmHWM') };
  await Promise.all([campus.close(), proxy.process.kill()]);
  return cost;
}

function compare(what: string, large: Cost, usual: Cost): Figure {
  const [time, memory] = [large.ms / usual.ms, large.megabytes / usual.megabytes];
  const show = ({ ms, megabytes }: Cost): string =>
    `${ms < 100 ? ms.toFixed(1) : count(ms)} ms, ${count(megabytes)} MB`;
  return {
    what,
    measured: `${show(large)}: ${time.toFixed(1)} and ${memory.toFixed(1)} times`,
    baseline: `a tenth: ${show(usual)}`,
    target: 'at most 12 times',
    holds: time <= 12 && memory <= 12,
  };
}

export async function scale(): Promise<Figure[]> {
  // The large input goes first, so that the small one is timed with the code already compiled.
  return [
    compare('600 results', parseCost('grades', transcript(10)), parseCost('grades', transcript(1), 10)),
    compare('5000 events', parseCost('calendar', calendar(10)), parseCost('calendar', calendar(1), 10)),
    compare('10,000 students', await studentsCost(10_000), await studentsCost(1000)),
  ];
}
