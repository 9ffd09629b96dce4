// Keeps one `VaultView` per campus, and locks it when the app has been in the background for too long.
import { settings } from './state.ts';
import { VaultView } from './vault-view.ts';

export const DEFAULT_LOCK_MINUTES = 5;

const views = new Map<string, VaultView>();

function lockAfterAbsence(view: VaultView): void {
  let deadline = Number.POSITIVE_INFINITY;
  let timer: number | undefined;
  document.addEventListener('visibilitychange', () => {
    clearTimeout(timer);
    if (document.hidden) {
      const delay = (settings.peek().lockMinutes ?? DEFAULT_LOCK_MINUTES) * 60_000;
      deadline = Date.now() + delay;
      timer = window.setTimeout(() => view.lock(), delay);
    } else if (Date.now() >= deadline) {
      // A phone freezes timers in the background, so the clock is checked on return too.
      void view.lock();
    }
  });
}

export function vaultViewOf(campus: string): VaultView {
  let view = views.get(campus);
  if (!view) {
    view = new VaultView(campus);
    views.set(campus, view);
    lockAfterAbsence(view);
  }
  return view;
}
