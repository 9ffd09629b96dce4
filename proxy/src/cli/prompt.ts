import { createInterface } from 'node:readline';
import { read } from 'read';

/** A pipe brings all its lines at once, so one reader must keep them for the later questions. */
let pipedLines: AsyncIterator<string, undefined> | undefined;

async function askPipe(prompt: string): Promise<string> {
  process.stderr.write(`${prompt}\n`);
  pipedLines ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  process.stdin.resume();
  const { value = '' } = await pipedLines.next();
  // A pipe that stays open would keep the process alive.
  process.stdin.pause();
  return value;
}

/** Reads one line from the terminal or a pipe. The answer is empty if the input ends first. */
export function ask(prompt: string, { hidden = false } = {}): Promise<string> {
  if (!process.stdin.isTTY) return askPipe(prompt);
  return new Promise<string>((resolve) => {
    // At the end of the input, `read` pauses it and never answers. It rejects only for Ctrl+C.
    process.stdin.once('pause', () => setImmediate(resolve, ''));
    read({ prompt, silent: hidden, output: process.stderr, terminal: true }).then(resolve, () => process.exit(130));
  }).finally(() => hidden && process.stderr.write('\n'));
}
