// npm run bench [-- [--small] PART…]. Prints the figures for docs/performance.md, which has the methods.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism, constants, cpus, loadavg, setPriority } from 'node:os';
import type { Figure } from './harness.ts';
import { PARTS, type Part } from './parts.ts';

const HEAD = '| what | measured | baseline | target | holds |\n| --- | --- | --- | --- | --- |';

const isSmall = process.argv.includes('--small');
const named = process.argv.slice(2).filter((argument) => argument !== '--small');
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". Parts: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(1);
}

/** A part that fails or hangs gives a row that says so, and its error goes to standard error. */
async function figuresOf(name: string, { minutes, isSimulated }: Part): Promise<Figure[]> {
  const start = performance.now();
  const figures: Figure[] = [];
  const child = fork(new URL('part.ts', import.meta.url), [name], {
    env: { ...process.env, BENCH_SMALL: isSmall ? '1' : undefined },
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  // The simulation takes only what the soak leaves of the machine.
  if (isSimulated && child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  child.on('message', (figure: Figure) => figures.push(figure));
  const deadline = setTimeout(() => {
    child.kill();
    setTimeout(() => child.kill('SIGKILL'), 5000).unref();
  }, minutes * 60_000);
  const [status] = await once(child, 'close');
  clearTimeout(deadline);
  timings.push(`${name} ${Math.round((performance.now() - start) / 1000)} s`);
  if (status === 0) return figures;
  const measured = child.killed ? `not done after ${minutes} minutes` : 'failed';
  return [...figures, { what: `the part \`${name}\``, measured, baseline: '', target: '', holds: false }];
}

function rowOf({ what, measured, baseline, target, holds }: Figure): string {
  return `| ${[what, measured, baseline, target, holds === null ? '' : holds ? 'yes' : '**no**'].join(' | ')} |`;
}

const timings: string[] = [];
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
console.log(`${machine}, load ${loadavg()[0]?.toFixed(1)} at the start.`);
if (isSmall)
  console.log('A small run only shows that the parts work. Its figures are rough, and its verdicts do not count.');

const chosen = Object.entries(PARTS).filter(([name]) => named.length === 0 || named.includes(name));
const started = new Map<string, Promise<Figure[]>>();
let table = '';
for (const [name, part] of chosen) {
  if (name === 'soak' || part.isSimulated)
    for (const [other, beside] of chosen)
      if (beside.isSimulated && !started.has(other)) started.set(other, figuresOf(other, beside));
  if (part.table !== table) console.log(`\n## ${part.table}\n\n${HEAD}`);
  table = part.table;
  for (const figure of await (started.get(name) ?? figuresOf(name, part))) {
    console.log(rowOf(figure));
    if (figure.holds === false && (!isSmall || !figure.target)) process.exitCode = 1;
  }
}
console.log(`\n${(performance.now() / 60_000).toFixed(1)} minutes: ${timings.join(', ')}.`);
