// Updates a page that lacks a script of its own release. The new page checks again by itself as it starts.
import { installNewWorker, onOutdated } from '../api/outdated.ts';
import { applyUpdate, workerRegistration } from './service-worker.ts';

/** With one of these on the screen, a reload could lose what the student has entered. */
const ENTRIES = 'form, dialog[open], input[type=file]';

async function updateNow(): Promise<void> {
  const registration = await workerRegistration();
  const waiting = registration && (await installNewWorker(registration));
  const reload = (): void => {
    navigator.serviceWorker?.addEventListener('controllerchange', () => location.reload());
    // Another tab may have activated the new version already.
    if (registration?.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    else location.reload();
  };
  // Without a waiting worker the next page might lack the script too, and would reload for ever.
  if (waiting && !document.querySelector(ENTRIES)) reload();
  else applyUpdate.value = reload;
}

onOutdated(updateNow);
