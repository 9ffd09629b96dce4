import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** One line from the terminal or a pipe. Empty where the input has ended. */
export function ask(question: string, { hidden = false } = {}): Promise<string> {
  // Readline echoes to its output, so a hidden answer gets one that leads nowhere.
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr;
  const lines = createInterface({ input: process.stdin, output, terminal: process.stdin.isTTY });
  if (hidden) process.stderr.write(question);
  return new Promise((resolve) => {
    lines.once('close', () => resolve(''));
    lines.once('SIGINT', () => process.exit(130));
    lines.question(hidden ? '' : question, (answer) => {
      if (hidden) process.stderr.write('\n');
      resolve(answer);
      lines.close();
    });
  });
}
