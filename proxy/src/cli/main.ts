// The `hftl-app` command and its subcommands.

import { AppError } from '@hftl/shared/protocol/errors';
import { VERSION } from '@hftl/shared/version';
import { Argument, Command, Option } from 'commander';
import type { DoctorOptions } from './doctor.ts';
import type { InitOptions } from './init.ts';
import type { InviteOptions } from './invite.ts';
import { PAGE_KINDS, type PageKind, UNKNOWN_URL } from './page-kinds.ts';
import type { ParseOptions } from './parse.ts';
import { SETUP_FOLDER } from './paths.ts';
import {
  dataOption,
  inviteOption,
  publicUrlOption,
  readPort,
  readServeOptions,
  SERVE_OPTIONS,
} from './serve-options.ts';
import { keepMemorySmall } from './small-memory.ts';

const program = new Command('hftl-app').description('News, grades and timetable for HIS campuses.').version(VERSION);

// Commands are loaded late, so that each starts without the code of the others.
const serve = program
  .command('serve')
  .description('serve the app and its API')
  .action(async (_, command: Command) => {
    keepMemorySmall();
    await (await import('./serve.ts')).serve(readServeOptions(command));
  });
for (const option of SERVE_OPTIONS) serve.addOption(option);

program
  .command('init')
  .description("write a server's set-up: profile, keys, systemd unit, compose file and Caddyfile")
  .option('--campus <id|file>', 'a bundled campus or a profile file (default: ask)')
  .option('--domain <host>', 'where students open the app, such as app.campus.example (default: ask)')
  .option('--out <dir>', 'the folder to write into', SETUP_FOLDER)
  .option('--port <number>', "the app's port on loopback, behind Caddy (default: 8080)", readPort)
  .option('--no-invite', 'make no invitation code, so that anyone can sign in')
  .option('--force', 'overwrite files that differ; the secrets and your own lines in env stay')
  .action(async (options: InitOptions) => (await import('./init.ts')).init(options));

program
  .command('invite')
  .description("print an invitation's link and QR code")
  .option('--setup <dir>', 'the folder that init wrote, which holds address and code', SETUP_FOLDER)
  .addOption(publicUrlOption())
  .addOption(inviteOption("the server's code"))
  .option('--new', 'make a new code, as happens where none is known')
  .action(async (options: InviteOptions) => (await import('./invite.ts')).invite(options));

program
  .command('backup')
  .description("copy the relay's SQLite database, also while the server runs")
  .argument('<file>', 'the file to write; it must not exist yet')
  .addOption(dataOption("the server's data folder"))
  .addHelpText('after', '\nTo restore, stop the server and put the file, named relay.db, in an empty data folder.')
  .action(async (file: string, options: { data: string }) => (await import('./backup.ts')).backup(file, options));

program
  .command('doctor')
  .description("try a campus step by step, read a student's report, or check a running server")
  .argument(
    '<id|file|address>',
    "a bundled campus, a profile file, a report, the campus's home page, or any address of a portal",
  )
  .option('--server', 'the address is that of a running HfTL-App: check it from outside; HFTL_INVITE may hold its code')
  .option('--campus <id|file>', 'the profile to read a report with')
  .addOption(
    new Option(
      '--user <name>',
      'also try login, grades, exams and a Klassenspiegel; asks for the password, or reads it from standard input',
    ).env('HFTL_USER'),
  )
  .addOption(
    new Option('--report [file]', 'write the page that failed, with personal data replaced')
      .preset('hftl-report.html')
      .env('HFTL_REPORT'),
  )
  .addHelpText(
    'after',
    '\nExit status: 0 if every step that ran works, 1 if one fails, 2 if the campus is not recognised or the profile is wrong.',
  )
  .action(async (target: string, options: DoctorOptions) => (await import('./doctor.ts')).doctor(target, options));

program
  .command('parse')
  .description('print a saved campus page as JSON')
  .addArgument(new Argument('<kind>', 'what the page is').choices(PAGE_KINDS))
  .argument('<file>', "the saved page, in any encoding, or a student's report")
  .addOption(
    new Option('--url <url>', 'the address it was saved from, for relative links').default(UNKNOWN_URL).env('HFTL_URL'),
  )
  .option('--campus <id|file>', "read with this profile's words and rules")
  .action(async (kind: PageKind, file: string, options: ParseOptions) =>
    (await import('./parse.ts')).parse(kind, file, options),
  );

program
  .command('words')
  .description('list the tables of words that a profile can extend')
  .argument('[name]', 'a table or a topic, such as notices; also prints the phrases that are built in')
  .action(async (name?: string) => (await import('./list-tables.ts')).listWords(name));

program
  .command('campuses')
  .description('list the bundled campus profiles')
  .action(async () => (await import('./campuses.ts')).listCampuses());

try {
  await program.parseAsync();
} catch (failure) {
  if (!(failure instanceof AppError)) throw failure;
  program.error(`error: ${failure.message}`, { exitCode: program.args[0] === 'doctor' ? 2 : 1 });
}
