// Signs in from this device. Whatever fails here, nothing goes to the proxy's own sign-in instead.
import type { SealedSetup } from '@hftl/shared/protocol/sealed';
import { apiPath, callApi, proxyUrl } from '../api/client.ts';
import { Problem, problemCodeOf } from '../api/problem.ts';
import { withQueueTicket } from '../api/sign-in-queue.ts';
import type { Errand, Errands, SealedWalk, SignOnState } from './contract.ts';
import { sealedFile, sealedFiles } from './files.ts';
import { addedTrust, type Trust, trustIn } from './trust.ts';

const SETUP_TIMEOUT_MS = 30_000;

export interface Sealing extends SignOnState {
  /** Told how a provider's session stands after the walk. */
  onSession?: (session: SignOnState['session']) => Promise<void> | void;
  trust: Trust;
  /** Told what the server now proposes, or nothing where that is within `trust`. */
  onProposal?: (proposed: Trust | undefined) => Promise<void>;
}

export async function fetchSetup(campusId: string): Promise<SealedSetup> {
  return callApi<SealedSetup>(apiPath(campusId, 'sealed'), undefined, { timeoutMs: SETUP_TIMEOUT_MS }).catch(
    (failure: unknown) => {
      throw ['not-offered', 'not-found'].includes(problemCodeOf(failure))
        ? new Problem('sealing-unavailable')
        : failure;
    },
  );
}

/** A worker cannot import; it has the script from its start, or not at all. */
async function startedWalk(): Promise<SealedWalk> {
  try {
    if (!globalThis.sealedWalk)
      await sealedFile(sealedFiles.script).then(() => import(/* @vite-ignore */ sealedFiles.script));
    const walk = globalThis.sealedWalk;
    if (!walk) throw new Problem('sealing-unavailable');
    await walk.start(() => sealedFile(sealedFiles.wasm));
    return walk;
  } catch (failure) {
    throw failure instanceof Problem ? failure : new Problem('sealing-unavailable');
  }
}

export async function callSealed<Name extends Errand>(
  campusId: string,
  { trust, onProposal, onSession, ...signOn }: Sealing,
  errand: Name,
  request: Errands[Name]['request'],
): Promise<Errands[Name]['answer']> {
  const starting = startedWalk();
  // Where both fail, the server's answer says more.
  starting.catch(() => undefined);
  const setup = await fetchSetup(campusId);
  const added = addedTrust(trust, trustIn(setup));
  const hasChanged = added.certificates.length + added.hosts.length > 0;
  await onProposal?.(hasChanged ? trustIn(setup) : undefined);
  if (added.hosts.length > 0) throw new Problem('trust-changed');

  // Until the student agrees, only the certificates that are both kept and still named count.
  const certificates = setup.certificates.filter((one) => trust.certificates.includes(one));
  const tunnelUrl = proxyUrl(apiPath(campusId, 'tunnel')).replace(/^http/, 'ws');
  const walk = await starting;
  return withQueueTicket(campusId, async ({ ticket, background }) => {
    const address = `${tunnelUrl}?ticket=${ticket}&background=${Number(background)}`;
    const outcome = await walk.run({ ...setup, certificates }, address, errand, request, signOn);
    if (setup.site.signOn) await onSession?.(outcome.session);
    if ('answer' in outcome) return outcome.answer;
    const isUnconfirmedRoot = hasChanged && outcome.problem === 'certificate-unknown';
    throw new Problem(isUnconfirmedRoot ? 'trust-changed' : outcome.problem, outcome.passwordSent);
  });
}
