// `hftl-app invite`, and the invitation's link and QR code for `serve` and `init`.
import { AppError } from '@hftl/shared/protocol/errors';
import { renderUnicodeCompact } from 'uqr';
import { makeInvitationCode, normaliseCode } from '../services/invitation-code.ts';

const WHITE_ON_BLACK = '\x1b[97;40m';
const USUAL_COLOURS = '\x1b[0m';

/** Commander would quote a value that it refuses, and the code belongs in no log. So it is checked here. */
export function checkInvitationCode(code: string): void {
  if (normaliseCode(code).length < 6 || code.length > 128)
    throw new AppError('bad-request', '--invite takes a code of 6 to 128 characters. "hftl-app invite" makes one.');
}

/** A browser sends nothing after the `#` to a server, so the code reaches no access log. */
export const invitationLink = (origin: string, code: string): string => `${origin}/#invite=${encodeURIComponent(code)}`;

/** The blocks are the light parts of the QR code, so a terminal with dark text needs other colours. */
export function drawQrCode(link: string): string {
  const lines = renderUnicodeCompact(link, { border: 2 }).split('\n');
  return lines.map((line) => (process.stdout.isTTY ? WHITE_ON_BLACK + line + USUAL_COLOURS : line)).join('\n');
}

/** The link and its QR code, ready to print. `origin` is like `https://app.example`. */
export function describeInvitation(origin: string, code: string): string {
  const link = invitationLink(origin, code);
  return `Invitation: ${link}\n${drawQrCode(link)}`;
}

export function invite({ publicUrl, invite: given }: { publicUrl: string; invite?: string }): void {
  const code = given ?? makeInvitationCode();
  checkInvitationCode(code);
  console.log(describeInvitation(publicUrl, code));
  if (given === undefined) console.log(`This code is new. It holds once the server runs with HFTL_INVITE=${code}`);
}
