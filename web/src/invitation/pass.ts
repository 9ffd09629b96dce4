// A server with `--invite` wants a pass with each sign-in, tunnel and use of the relay. The phone keeps the invitation's
// code, and trades it for a fresh pass each time.
import type { Admission, InvitationRequest } from '@hftl/shared/protocol/invitation';
import { apiPath, type CallOptions, callApi } from '../api/client.ts';
import { problemCodeOf } from '../api/problem.ts';
import { storeInvitationLink } from '../storage/invitation-link.ts';
import { readSettings, writeSetting } from '../storage/settings.ts';

const TIMEOUT_MS = 15_000;

/** Throws `invitation-needed` for a wrong code. Only a right one is stored. */
export async function presentInvitation(invitation: InvitationRequest): Promise<string | undefined> {
  const { pass, proof } = await callApi<Admission>(apiPath('invitation'), invitation, { timeoutMs: TIMEOUT_MS });
  if (proof && proof !== invitation.proof) await writeSetting('invitation', { code: invitation.code, proof });
  return pass;
}

/** Undefined on a phone without an invitation. The link that was opened last counts once the stored code is refused. */
export async function fetchPass(): Promise<string | undefined> {
  await storeInvitationLink();
  const { invitation, invitationLink: code } = await readSettings();
  if (!invitation) return code && presentInvitation({ code });
  return presentInvitation(invitation).catch((failure: unknown) => {
    const isRefused = ['invitation-needed', 'rate-limited'].includes(problemCodeOf(failure));
    return isRefused && code && code !== invitation.code ? presentInvitation({ code }) : Promise.reject(failure);
  });
}

export async function callInvited<Answer>(path: string, body?: object, options?: CallOptions): Promise<Answer> {
  return callApi(path, body, { ...options, pass: await fetchPass() });
}
