// Sets up sealed sign-in (the phone itself ends TLS, so the proxy never sees the password): downloads its code, gives
// that code to the service worker, and switches a login between sealed and proxy.
import type { SignInWay } from '@hftl/shared/protocol/about';
import { type Signal, signal } from '@preact/signals';
import { messageSW, type Workbox } from 'workbox-window';
import { callSealed, fetchSetup } from '../sealed/call.ts';
import { downloadSealedFiles } from '../sealed/files.ts';
import { type Trust, trustIn } from '../sealed/trust.ts';
import { changeAccount } from '../sync/account/account.ts';
import { agreedHosts } from '../sync/account/agreed-hosts.ts';
import { fetchCampus } from '../sync/account/signed-in-call.ts';
import { after } from '../sync/after.ts';
import type { Account } from '../vault/records.ts';
import { WORKER_LOCK } from './needed-update.ts';
import { isSameVersion, registerWorker, startServiceWorker, workerRegistration } from './service-worker.ts';
import type { VaultView } from './vault-view.ts';

const WORKER_ANSWER_MS = 5000;
const WORKER_CHANGE_MS = 3000;

/** From 0 to 1 while the sealed files are being fetched. */
export const downloadProgress: Signal<number | undefined> = signal();

/**
 * Downloads the sealed code. Returns the grade system, and the hosts and certificates that the server names now, which the new login will
 * trust.
 */
export async function prepareSealing(campusId: string): Promise<{ system: string; trust: Trust }> {
  const setup = await fetchSetup(campusId);
  try {
    await downloadSealedFiles(setup.site.system, (share) => {
      downloadProgress.value = share;
    });
  } finally {
    downloadProgress.value = undefined;
  }
  return { system: setup.site.system, trust: trustIn(setup) };
}

interface WorkerNeeds {
  /** The grade system of a sealed login, or the system whose pages hold an own calendar. */
  system?: string;
  /** The worker also needs the calendar reader, to check calendar addresses. */
  calendars?: boolean;
}

/** A worker whose installation fails never answers. */
async function canSeal(worker: ServiceWorker | null, needs: WorkerNeeds): Promise<boolean> {
  if (!worker) return false;
  return Promise.race([messageSW(worker, { type: 'CAN_SEAL', ...needs }), after(WORKER_ANSWER_MS, false)]);
}

/** A worker can load scripts only during its installation, so one that lacks a script is installed again. */
async function reinstallWorker(needs: WorkerNeeds): Promise<Workbox | undefined> {
  await startServiceWorker();
  const registration = await workerRegistration();
  if (!registration || (await canSeal(registration.active, needs))) return undefined;
  // The server may have a newer version by now. That one must wait like any update, or this page loses its files.
  await registration.update();
  const next = registration.installing ?? registration.waiting;
  const isUpdate = next && !isSameVersion(next, registration);
  if (await canSeal(next ?? registration.active, needs)) return undefined;
  // What the worker has loaded for another campus stays.
  const had = new URL((next ?? registration.active)?.scriptURL ?? '', location.href).searchParams;
  const systems = new Set([...had.getAll('script'), needs.system ?? 'calendars']);
  if (systems.size > 1) systems.delete('calendars');
  const query = [
    `sealed=${Date.now()}`,
    ...[...systems].map((system) => `script=${system}`),
    (needs.calendars || had.has('calendars')) && 'calendars',
    !isUpdate && 'same-version',
  ];
  return registerWorker(`/sw.js?${query.filter(Boolean).join('&')}`);
}

/**
 * Chromium stops the old worker before the new one takes over. A request of the page in that moment starts the old one
 * again, and the new one is left waiting. Asking once more helps, but only while the old one runs.
 */
async function repeatTakeOver(workbox: Workbox): Promise<void> {
  const registration = await workerRegistration();
  if (!registration?.waiting || !isSameVersion(registration.waiting, registration)) return;
  // Any answer shows that the old worker runs.
  await canSeal(registration.active, {});
  workbox.messageSkipWaiting();
}

/** Resolves once a worker that was installed for sealing is active. After a failure, the next start tries again. */
export async function sealWorker(needs: WorkerNeeds): Promise<void> {
  const workbox = await navigator.locks.request(WORKER_LOCK, () => reinstallWorker(needs)).catch(() => undefined);
  if (!workbox) return;
  workbox.addEventListener('waiting', () => repeatTakeOver(workbox));
  await new Promise((resolve) => workbox.addEventListener('activated', resolve));
}

/**
 * Replaces the worker during the first sealed request, and waits a moment for that afterwards. Chromium can lose a
 * navigation that happens while workers change, and a student who is waiting for an answer is least likely to navigate.
 */
export function whileWorkerSeals<Value>(system: string, request: Promise<Value>): Promise<Value> {
  const replacing = sealWorker({ system });
  return request.finally(() => Promise.race([replacing, after(WORKER_CHANGE_MS)]));
}

export function changeLogin(view: VaultView, change: Partial<Account>): Promise<void> {
  return view.use((vault) => changeAccount(vault, change));
}

/**
 * Keeps the password, the grades and the hosts that the student has agreed to. A login becomes sealed only after a test
 * request has reached the campus's login form.
 */
export async function switchWay(view: VaultView, account: Account, way: SignInWay): Promise<void> {
  const prepared = way === 'sealed' ? await prepareSealing(view.campusId) : undefined;
  const sealed = prepared?.trust;
  if (prepared)
    await whileWorkerSeals(prepared.system, callSealed(view.campusId, { trust: prepared.trust }, 'probe', undefined));
  const hosts = agreedHosts(account, (await fetchCampus(view.campusId)) ?? {});
  await changeLogin(view, { sealed: sealed && { ...sealed, hosts }, hosts, proposedTrust: undefined, knowsWays: true });
}
