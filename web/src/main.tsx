import './ui/layout/theme.css';
import './ui/layout/shell.css';
import './ui/controls/controls.css';
import './ui/layout/content.css';
import { options, render } from 'preact';
import { App } from './app/App.tsx';
import { screenAt } from './app/features.ts';
import { preload } from './app/Lazy.tsx';
import { startChecksWhenNeeded } from './app/start-checks.ts';
import { watchTheme } from './app/theme.ts';
import { watchInstallPrompt } from './data/install.ts';
import { address, matchHistory, openScreen, watchHistory } from './data/navigation.ts';
import { startServiceWorker } from './data/service-worker.ts';
import { currentCampus, restoreState, settings } from './data/state.ts';
import { commonText } from './i18n/de/common.ts';
import { languageOf } from './i18n/language.ts';
import { storeInvitationLink } from './storage/invitation-link.ts';
import { drawTextWithoutDirectionMarks } from './ui/direction-guard.ts';
import { ignoreTapsOnUncoveredControls } from './ui/double-tap.ts';
import { watchForTaps } from './ui/status/reveal-error.ts';

export const AFTER_FIRST_PAINT_MS = 100;

// Preact waits only 35 ms for a frame. On a slow phone, effects would then fetch and import before the screen is painted.
options.requestAnimationFrame = (runEffects) =>
  document.hidden ? setTimeout(runEffects) : requestAnimationFrame(() => setTimeout(runEffects));

async function loadLanguage(): Promise<void> {
  // Where English cannot be loaded, German is better than nothing.
  if (languageOf(settings.value) === 'en')
    await import('./i18n/en/english.ts').then(({ install }) => install()).catch(() => undefined);
  document.documentElement.lang = commonText.locale.slice(0, 2);
}

/** Loads the first screen's code and stored data side by side, so that the first frame is already the whole screen. */
async function prepareFirstScreen(): Promise<void> {
  await restoreState();
  // The language is set first, so that each screen's code gets its catalogue in that language.
  await loadLanguage();
  const screen = screenAt(address.value);
  const campus = currentCampus.value;
  // A failure shows, with its cause, when the screen is drawn.
  if (screen && campus) await Promise.allSettled([preload(screen.load), screen.feature.prepare?.(campus)]);
}

/** The navigation then takes the link out of the address bar. It is checked when it is first needed. */
function keepInvitationLink(): void {
  if (location.hash.startsWith('#invite=')) storeInvitationLink(location.href).catch(() => undefined);
}

async function start(): Promise<void> {
  // Reading the manifest and its icon slows a warm start, so the link is taken out until the first screen is painted.
  const manifest = navigator.serviceWorker?.controller && document.querySelector('link[rel=manifest]');
  manifest?.remove();
  drawTextWithoutDirectionMarks();
  ignoreTapsOnUncoveredControls();
  watchInstallPrompt();
  watchTheme();
  watchForTaps();
  // This code is needed only once something has the focus, which keeps it out of the first load.
  document.addEventListener(
    'focusin',
    () =>
      import('./ui/kept-focus.ts').then(
        ({ keepFocus }) => keepFocus(),
        () => undefined,
      ),
    { once: true },
  );
  keepInvitationLink();
  // In an app that is already open, the link changes only the address.
  addEventListener('popstate', keepInvitationLink);
  watchHistory();
  await prepareFirstScreen();
  render(<App />, document.getElementById('app') ?? document.body);
  await new Promise((resolve) => setTimeout(resolve, AFTER_FIRST_PAINT_MS));
  if (manifest) document.head.append(manifest);
  matchHistory();
  // The worker asks for a screen when the student taps a notification.
  navigator.serviceWorker?.addEventListener('message', ({ data }) => data?.type === 'OPEN' && openScreen(data.path));
  // Without a worker the app still runs; it only does not open offline.
  await Promise.all([startChecksWhenNeeded(), startServiceWorker().catch(() => undefined)]);
}

/** The screen tests wait for this, since they would otherwise tap sooner than any student can. */
export const started: Promise<void> = start();
