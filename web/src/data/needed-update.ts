// Updates a page that lacks a script of its own release. The new page checks again by itself as it starts.
import { installNewWorker, onOutdated } from '../api/outdated.ts';
import { applyUpdate, awaitEarlierRequests, workerRegistration } from './service-worker.ts';

/** With one of these on the screen, a reload could lose what the student has entered. */
const ENTRIES = 'form, dialog[open], input[type=file], input:focus';

/** A broken server lacks files too. The name of the first script holds a hash, so another release has another name. */
async function serverHasOtherRelease(): Promise<boolean> {
  const own = document.querySelector('script[src]')?.getAttribute('src') ?? '';
  const page = await fetch('/', { cache: 'no-store' })
    .then((answer) => answer.text())
    .catch(() => '');
  return page.includes('src="/assets/') && !page.includes(own);
}

/** Held while the page talks to the worker about sealing, and while an update takes over. */
export const WORKER_LOCK = 'seal-worker';

/** In Chromium, a message to the old worker while it stops starts it again, and the new one is left waiting. */
async function reloadIntoUpdate(registration: ServiceWorkerRegistration): Promise<void> {
  await navigator.locks.request(WORKER_LOCK, async () => {
    await awaitEarlierRequests();
    // Another tab may have activated the new version already.
    if (!registration.waiting) return;
    registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    await new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
  });
  location.reload();
}

async function updateNow(): Promise<void> {
  const registration = await workerRegistration();
  const waiting = registration && (await installNewWorker(registration));
  const reload = (): void => (registration ? void reloadIntoUpdate(registration) : location.reload());
  // Without a waiting worker the next page might lack the script too, and would reload for ever.
  if (waiting && !document.querySelector(ENTRIES)) reload();
  else if (waiting || (await serverHasOtherRelease())) applyUpdate.value = reload;
}

onOutdated(updateNow);
