// Finds out whether and how the app can be added to the home screen.
import { type Signal, signal } from '@preact/signals';

/** Set while the browser offers to install the app. */
export const installPrompt: Signal<(() => void) | undefined> = signal();

export function watchInstallPrompt(): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    installPrompt.value = () => {
      installPrompt.value = undefined;
      void (event as Event & { prompt(): Promise<void> }).prompt();
    };
  });
}

export function isIos(): boolean {
  // An iPad calls itself a Mac.
  return (
    /iPhone|iPad/.test(navigator.userAgent) || (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1)
  );
}

/** iOS has no install prompt, so the app must explain the way. */
export function needsManualInstall(): boolean {
  return isIos() && !matchMedia('(display-mode: standalone)').matches;
}
