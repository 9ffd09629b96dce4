// `hftl-app invite`, and the invitation's link and QR code for `serve` and `init`.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { AppError } from '@hftl/shared/protocol/errors';
import { renderUnicodeCompact } from 'uqr';
import { makeInvitationCode, normaliseCode } from '../services/sign-in/invitation-code.ts';
import type { Variables } from './init-files.ts';
import { ENV_FILE } from './paths.ts';
import type { ServeOptions } from './serve-options.ts';

const WHITE_ON_BLACK = '\x1b[97;40m';
const USUAL_COLOURS = '\x1b[0m';

/** Commander would quote a value that it refuses, and the code belongs in no log. So it is checked here. */
export function checkInvitationCode(code: string): void {
  if (normaliseCode(code).length < 6 || code.length > 128)
    throw new AppError(
      'bad-request',
      '--invite takes a code of 6 to 128 characters. "hftl-app invite --new" makes one.',
    );
}

/** A browser sends nothing after the `#` to a server, so the code reaches no access log. */
export const invitationLink = (origin: string, code: string): string => `${origin}/#invite=${encodeURIComponent(code)}`;

/** The blocks are the light parts of the QR code, so a terminal with dark text needs other colours. */
function drawQrCode(link: string): string {
  const lines = renderUnicodeCompact(link, { border: 2 }).split('\n');
  return lines.map((line) => (process.stdout.isTTY ? WHITE_ON_BLACK + line + USUAL_COLOURS : line)).join('\n');
}

/** The link and its QR code, ready to print. `origin` is like `https://app.example`. */
export function describeInvitation(origin: string, code: string): string {
  const link = invitationLink(origin, code);
  return `Invitation: ${link}\n${drawQrCode(link)}`;
}

/**
 * What `serve` prints. Output that goes to no terminal is usually kept as a log, where a QR code is as readable as the
 * link. Docker logs a container's terminal too, so a code from the environment is never shown.
 */
export function invitationLines(
  code: string,
  ownOrigin: string,
  { publicUrl, isInviteTyped }: Pick<ServeOptions, 'publicUrl' | 'isInviteTyped'>,
  isTerminal: boolean = process.stdout.isTTY,
): string[] {
  const origin = publicUrl ?? ownOrigin;
  const hint = publicUrl ? [] : ['  If students open the app at another address, name it with --public-url.'];
  if (isTerminal && isInviteTyped) return [describeInvitation(origin, code), ...hint];
  // Without flags, that command knows only what `init` has written. Given the address alone, it would make a new code.
  const flags = isInviteTyped || !publicUrl ? ` --public-url ${origin} --invite CODE` : '';
  return [`  Only invited phones can sign in. "hftl-app invite${flags}" prints the link and its QR code.`, ...hint];
}

export interface InviteOptions {
  setup: string;
  publicUrl?: string;
  invite?: string;
  new?: boolean;
}

/** Empty if `init` has written nothing there. */
async function readSetup(file: string): Promise<Variables> {
  const text = await readFile(file, 'utf8').catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'ENOENT') return '';
    throw new AppError('bad-request', `${file} cannot be read (${code}). Run this as root.`);
  });
  return parseEnv(text) as Variables;
}

export async function invite(options: InviteOptions): Promise<void> {
  const file = join(options.setup, ENV_FILE);
  const isAllGiven = options.publicUrl && (options.new || options.invite !== undefined);
  const setup = isAllGiven ? {} : await readSetup(file);
  // An operator may have edited the address, and the server takes it with a slash at its end too.
  const setupOrigin = URL.parse(setup.HFTL_PUBLIC_URL ?? '')?.origin;
  const origin = options.publicUrl ?? setupOrigin;
  if (!origin) throw new AppError('bad-request', `${file} names no server. Pass --setup or --public-url.`);
  // The set-up's code must not get into a link to another server.
  const known = options.new ? undefined : (options.invite ?? (origin === setupOrigin ? setup.HFTL_INVITE : undefined));
  const code = known ?? makeInvitationCode();
  checkInvitationCode(code);
  console.log(describeInvitation(origin, code));
  if (!known) console.log(`This code is new. It holds once the server has restarted with HFTL_INVITE=${code}`);
}
