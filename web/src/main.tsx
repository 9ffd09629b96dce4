import './ui/layout/theme.css';
import './ui/layout/shell.css';
import './ui/controls/controls.css';
import './ui/layout/content.css';
import { render } from 'preact';
import { App } from './app/App.tsx';
import { screenAt } from './app/features.ts';
import { preload } from './app/Lazy.tsx';
import { startChecksWhenNeeded } from './app/start-checks.ts';
import { watchTheme } from './app/theme.ts';
import { watchInstallPrompt } from './data/install.ts';
import { address, watchHistory } from './data/navigation.ts';
import { registerServiceWorker } from './data/service-worker.ts';
import { currentCampus, restoreState, settings } from './data/state.ts';
import { commonText } from './i18n/de/common.ts';
import { languageOf } from './i18n/language.ts';
import { drawTextWithoutDirectionMarks } from './ui/direction-guard.ts';

const AFTER_FIRST_PAINT_MS = 100;

async function loadLanguage(): Promise<void> {
  // Where English cannot be loaded, German is better than nothing.
  if (languageOf(settings.value) === 'en')
    await import('./i18n/en/english.ts').then(({ install }) => install()).catch(() => undefined);
  document.documentElement.lang = commonText.locale.slice(0, 2);
}

/** The first screen's code and stored data load side by side, so that the first frame is already the whole screen. */
async function prepareFirstScreen(): Promise<void> {
  const screen = screenAt(address.value);
  // A failure shows, with its cause, when the screen is drawn.
  const code = screen && preload(screen.load).catch(() => undefined);
  await restoreState();
  const campus = currentCampus.value;
  await Promise.allSettled([loadLanguage(), campus && code, campus && screen?.feature.prepare?.(campus)]);
}

async function start(): Promise<void> {
  drawTextWithoutDirectionMarks();
  watchInstallPrompt();
  watchTheme();
  watchHistory();
  await prepareFirstScreen();
  render(<App />, document.getElementById('app') ?? document.body);
  setTimeout(() => {
    startChecksWhenNeeded();
    // Without a worker the app still runs; it only does not open offline.
    registerServiceWorker().catch(() => undefined);
  }, AFTER_FIRST_PAINT_MS);
}

void start();
