// Takes up sealing in the page: the download, the worker, and the change from one way of signing in to the other.
import type { SignInWay } from '@hftl/shared/protocol/about';
import { type Signal, signal } from '@preact/signals';
import { callSealed, fetchSetup } from '../sealed/call.ts';
import { downloadSealedFiles } from '../sealed/files.ts';
import { type Trust, trustIn } from '../sealed/trust.ts';
import { changeAccount } from '../sync/account/account.ts';
import type { Account } from '../vault/records.ts';
import { registerServiceWorker } from './service-worker.ts';
import type { VaultView } from './vault-view.ts';

const ANSWER_MS = 5000;
const SETTLING = { looks: 60, everyMs: 50 };

/** From 0 to 1 while the sealed files are being fetched. */
export const downloadProgress: Signal<number | undefined> = signal();

/** Gives what a new sealed login trusts: what the server names now. */
export async function prepareSealing(campusId: string): Promise<Trust> {
  const setup = await fetchSetup(campusId);
  try {
    await downloadSealedFiles((share) => {
      downloadProgress.value = share;
    });
  } finally {
    downloadProgress.value = undefined;
  }
  return trustIn(setup);
}

/** Null where the worker does not answer. */
function canSeal(worker: ServiceWorker | null): Promise<boolean | null> {
  const { port1, port2 } = new MessageChannel();
  worker?.postMessage({ type: 'CAN_SEAL' }, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
    setTimeout(resolve, ANSWER_MS, null);
  });
}

/** A worker can load scripts only while it is installed, so one that lacks the walk is installed again. */
export function sealWorker(): void {
  const replace = async (): Promise<void> => {
    await registerServiceWorker();
    const registration = await navigator.serviceWorker.ready;
    if (await canSeal(registration.active)) return;
    // The server may have a newer version by now. That one must wait like any update, or this page loses its files.
    await registration.update();
    const newer = registration.installing ?? registration.waiting;
    if (await canSeal(newer ?? registration.active)) return;
    await navigator.serviceWorker.register(`/sw.js?sealed=${Date.now()}${newer ? '' : '&same-version'}`);
  };
  // The next start tries again.
  navigator.locks.request('seal-worker', replace).catch(() => undefined);
}

/**
 * Runs a first sealed errand while the worker is replaced, and gives that a moment to finish. Chromium can lose a
 * navigation that falls into the change of workers, and the student is least likely to leave while they wait.
 */
export async function whileWorkerSeals<Value>(errand: Promise<Value>): Promise<Value> {
  sealWorker();
  const isSettled = async (): Promise<boolean> => {
    const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
    const { scriptURL, state } = registration?.active ?? {};
    return !registration || (state === 'activated' && Boolean(scriptURL?.includes('sealed')));
  };
  return errand.finally(async () => {
    for (let count = 0; count < SETTLING.looks && !(await isSettled()); count += 1)
      await new Promise((resolve) => setTimeout(resolve, SETTLING.everyMs));
  });
}

export function changeLogin(view: VaultView, change: Partial<Account>): Promise<void> {
  return view.use((vault) => changeAccount(vault, change));
}

/** The password and the grades stay as they are. Sealing is taken up only once it has reached the campus's form. */
export async function switchWay(view: VaultView, way: SignInWay): Promise<void> {
  const sealed = way === 'sealed' ? await prepareSealing(view.campusId) : undefined;
  if (sealed) await whileWorkerSeals(callSealed(view.campusId, { trust: sealed }, 'probe', undefined));
  await changeLogin(view, { sealed, proposedTrust: undefined, knowsWays: true });
}
