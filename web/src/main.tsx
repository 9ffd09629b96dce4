import './ui/theme.css';
import './ui/shell.css';
import './ui/controls.css';
import './ui/content.css';
import { render } from 'preact';
import { App } from './app/App.tsx';
import { watchInstallPrompt } from './app/install.ts';
import { registerServiceWorker } from './app/service-worker.ts';
import { watchForBackgroundWork } from './app/start-background.ts';
import { restoreState, settings } from './app/state.ts';
import { watchTheme } from './app/theme.ts';
import { commonText } from './i18n/de/common.ts';
import { languageOf } from './i18n/language.ts';

async function loadLanguage(): Promise<void> {
  // Where English cannot be loaded, German is better than nothing.
  if (languageOf(settings.value) === 'en')
    await import('./i18n/en/english.ts').then(({ install }) => install()).catch(() => undefined);
  document.documentElement.lang = commonText.locale.slice(0, 2);
}

async function start(): Promise<void> {
  watchInstallPrompt();
  watchTheme();
  await restoreState();
  await loadLanguage();
  render(<App />, document.getElementById('app') ?? document.body);
  watchForBackgroundWork();
  // Without a worker the app still runs; it only does not open offline.
  registerServiceWorker().catch(() => undefined);
}

void start();
