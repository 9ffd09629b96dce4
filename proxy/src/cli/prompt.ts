import { read } from 'read';

/** Reads one line from the terminal or a pipe. The answer is empty if the input ends first. */
export function ask(prompt: string, { hidden = false } = {}): Promise<string> {
  return new Promise<string>((resolve) => {
    // At the end of the input, `read` pauses it and never answers. It rejects only for Ctrl+C.
    process.stdin.once('pause', () => setImmediate(resolve, ''));
    const options = { prompt, silent: hidden, output: process.stderr, terminal: process.stdin.isTTY };
    read(options).then(resolve, () => process.exit(130));
  }).finally(() => hidden && process.stderr.write('\n'));
}
