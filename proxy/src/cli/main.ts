import { AppError } from '@hftl/shared/errors';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { listCampuses } from './campuses.ts';
import { PARSERS, parse } from './parse.ts';
import type { ServeOptions } from './serve.ts';

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function addValue(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function addOrigin(text: string, earlier?: string[]): string[] {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InvalidArgumentError('An origin looks like https://app.example.');
  return addValue(url.origin, earlier);
}

const program = new Command('hftl-app').description('News, grades and timetable for HIS QIS/LSF campuses.');

program
  .command('serve')
  .description('serve the app and its API')
  .option('--port <number>', 'port to listen on; 0 picks a free one', readPort, 8080)
  .option('--host <host>', 'address to listen on', '127.0.0.1')
  .option('--campus <id|file>', 'a bundled campus or a profile file; repeat for several (default: demo)', addValue)
  .option('--cors-origin <origin>', 'an origin whose pages may call the API; repeat for several', addOrigin)
  .option('--data <dir>', 'folder for server state; the proxy keeps none, so nothing is written')
  // Loaded late, so that the other commands start without the server.
  .action(async (options: ServeOptions) => (await import('./serve.ts')).serve(options));

program
  .command('parse')
  .description('print a saved campus page as JSON')
  .addArgument(new Argument('<kind>', 'what the page is').choices(Object.keys(PARSERS)))
  .argument('<file>', 'the saved page, in any encoding')
  .option('--url <url>', 'the address it was saved from, for relative links', 'https://campus.invalid/')
  .action(parse);

program.command('campuses').description('list the bundled campus profiles').action(listCampuses);

try {
  await program.parseAsync();
} catch (failure) {
  if (!(failure instanceof AppError)) throw failure;
  program.error(`error: ${failure.message}`);
}
