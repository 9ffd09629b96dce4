// A sealed sign-in or download: the phone itself speaks TLS with the campus, so our server cannot read the password or
// the calendar address. If it fails, nothing here falls back to sending them to the server.
import type { CalendarFile } from '@hftl/connectors/own-calendar/fetch';
import type { PersonalPlan } from '@hftl/shared/protocol/own-calendar';
import type { SealedSetup } from '@hftl/shared/protocol/sealed';
import { apiPath, proxyUrl } from '../api/client.ts';
import { reportOutdated } from '../api/outdated.ts';
import { Problem, problemCodeOf } from '../api/problem.ts';
import { isInBackground, withQueueTicket } from '../api/sign-in-queue.ts';
import { callInvited, fetchPass } from '../invitation/pass.ts';
import type { Operation, Operations, SealedCalendarSetup, SealedWalk, SignOnState } from './contract.ts';
import { findScriptForCalendars, scriptFor, sealedFile, sealedFiles } from './files.ts';
import { addedTrust, type Trust, trustIn } from './trust.ts';

const SETUP_TIMEOUT_MS = 30_000;

export interface Sealing extends SignOnState {
  /** Called afterwards with the identity provider's session, so that it can be stored. */
  onSession?: (session: SignOnState['session']) => Promise<void> | void;
  trust: Trust;
  /** Called with the hosts and certificates that the server names, or with undefined if `trust` has them all. */
  onProposal?: (proposed: Trust | undefined) => Promise<void>;
}

export async function fetchSetup(campusId: string): Promise<SealedSetup> {
  return callInvited<SealedSetup>(apiPath(campusId, 'sealed'), undefined, { timeoutMs: SETUP_TIMEOUT_MS }).catch(
    (failure: unknown) => {
      throw ['not-offered', 'not-found'].includes(problemCodeOf(failure))
        ? new Problem('sealing-unavailable')
        : failure;
    },
  );
}

/** A service worker cannot call `import()`. It has either loaded the script when it started, or fails here. */
async function loadSealedScript(system: string): Promise<SealedWalk> {
  try {
    if (!globalThis.sealedWalks?.[system]) {
      // A newer worker may have it. If not, a page must install this one again.
      if (!('document' in globalThis)) throw reportOutdated('app-needed');
      await sealedFile(scriptFor(system)).then(() => import(/* @vite-ignore */ scriptFor(system)));
    }
    const walk = globalThis.sealedWalks?.[system];
    if (!walk) throw new Problem('sealing-unavailable');
    await walk.start(() => sealedFile(sealedFiles.wasm));
    return walk;
  } catch (failure) {
    throw failure instanceof Problem ? failure : new Problem('sealing-unavailable');
  }
}

/** `Tunnel` takes the pass off the address before it connects. */
async function tunnelUrl(campusId: string, query: string): Promise<string> {
  const pass = await fetchPass();
  return `${proxyUrl(apiPath(campusId, 'tunnel')).replace(/^http/, 'ws')}?${query}${pass ? `#${pass}` : ''}`;
}

export async function callSealed<Name extends Operation>(
  campusId: string,
  { trust, onProposal, onSession, ...signOn }: Sealing,
  operation: Name,
  request: Operations[Name]['request'],
): Promise<Operations[Name]['answer']> {
  const setup = await fetchSetup(campusId);
  const added = addedTrust(trust, trustIn(setup));
  const hasChanged = added.certificates.length + added.hosts.length > 0;
  await onProposal?.(hasChanged ? trustIn(setup) : undefined);
  if (added.hosts.length > 0) throw new Problem('trust-changed');

  // Until the student agrees, only the certificates that are stored and that the server still names are trusted.
  const certificates = setup.certificates.filter((one) => trust.certificates.includes(one));
  const walk = await loadSealedScript(setup.site.system);
  return withQueueTicket(campusId, async ({ ticket, background }) => {
    const address = await tunnelUrl(campusId, `ticket=${ticket}&background=${Number(background)}`);
    const outcome = await walk.run({ ...setup, certificates }, address, operation, request, signOn);
    if (setup.site.signOn) await onSession?.(outcome.session);
    if ('answer' in outcome) return outcome.answer;
    const isUnconfirmedRoot = hasChanged && outcome.problem === 'certificate-unknown';
    throw new Problem(isUnconfirmedRoot ? 'trust-changed' : outcome.problem, outcome.passwordSent, outcome.evidence);
  });
}

/** Of the certificates that the server names, only those in `trusted` count. */
export async function downloadSealed(
  campusId: string,
  setup: SealedCalendarSetup,
  address: string,
  trusted: string[],
): Promise<CalendarFile | PersonalPlan> {
  const certificates = setup.tunnel.certificates.filter((one) => trusted.includes(one));
  // Only a system's own script can read its pages.
  const walk = await loadSealedScript(setup.portal.hasPages ? setup.portal.system : await findScriptForCalendars());
  const url = await tunnelUrl(campusId, `to=calendars&background=${Number(isInBackground())}`);
  const outcome = await walk.downloadCalendar({ ...setup, tunnel: { ...setup.tunnel, certificates } }, url, address);
  if ('answer' in outcome) return outcome.answer;
  const hasNewRoot = certificates.length < setup.tunnel.certificates.length;
  const problem = hasNewRoot && outcome.problem === 'certificate-unknown' ? 'trust-changed' : outcome.problem;
  throw new Problem(problem === 'no-turn' ? 'rate-limited' : problem, false, outcome.evidence);
}
