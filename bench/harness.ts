// What the benchmark's parts share: starting the built proxy, and reading a process's memory and CPU time.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ProfileInput } from '../proxy/src/profiles/schema.ts';

export interface Figure {
  what: string;
  measured: string;
  baseline: string;
  target: string;
  /** Null where the figure is only reported. */
  holds: boolean | null;
}

export interface Running {
  url: string;
  process: ChildProcess;
}

const scratch = mkdtempSync(join(tmpdir(), 'hftl-bench-'));
const children = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of children) child.kill();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

/** `--small` only shows that a part works. */
export const sized = (full: number, small: number): number => (process.env.BENCH_SMALL ? small : full);
export const scratchFolder = (): string => mkdtempSync(join(scratch, 'part-'));
export const median = (values: number[]): number => percentile(values, 0.5);
export const count = (value: number): string => Math.round(value).toLocaleString('en');

export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? Number.NaN;
}

/** Starts a Node program that prints its address. */
export async function startNode(args: string[]): Promise<Running> {
  const child = spawn(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, DATABASE_URL: undefined },
  });
  children.add(child);
  const url = /http:\S+/.exec(String(await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])))?.[0];
  if (!url) throw new Error(`${args[0]} printed no address.`);
  return { process: child, url };
}

/** The built proxy, as an operator runs it. */
export function startProxy(profile: ProfileInput): Promise<Running> {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'profile.json'), JSON.stringify(profile));
  return startNode([
    'dist/hftl-app.js',
    'serve',
    '--port',
    '0',
    '--data',
    folder,
    '--campus',
    join(folder, 'profile.json'),
  ]);
}

/** `VmHWM` is the peak and `VmRSS` the present resident size. Linux only. */
export function megabytesOf({ pid }: ChildProcess, field: 'VmHWM' | 'VmRSS'): number {
  return (
    (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024) / 1e6
  );
}

/** User and system time of all its threads, in steps of 10 ms. Linux only. */
export function cpuMsOf({ pid }: ChildProcess): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

export function post(url: string, body: object): Promise<Response> {
  return fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
}
