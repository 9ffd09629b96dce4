// Settings of V8 that let the server fit a small rented machine. The benchmark's part `rush` shows their effect.
import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // On a large machine, V8 lets garbage grow to several times what is in use.
  '--semi-space-growth-factor=1 --heap-growing-percent=30',
  // Optimising undici's HTTP parser, which is WebAssembly, takes memory that is never given back.
  '--no-wasm-tier-up --no-wasm-dynamic-tiering',
  // Each helper thread of the collector and the compiler keeps the most memory that it ever took.
  '--no-parallel-scavenge --no-parallel-compaction --no-parallel-pointer-update --max-inlined-bytecode-size-cumulative=200',
].join(' ');

export function keepMemorySmall(): void {
  setFlagsFromString(FLAGS);
  // V8 sets the growth factor back to 2, for the whole process, whenever a thread starts.
  process.on('worker', (worker) => worker.once('online', () => setFlagsFromString(FLAGS)));
}
