import './ui/theme.css';
import './ui/shell.css';
import './ui/controls.css';
import './ui/content.css';
import { render } from 'preact';
import { App } from './app/App.tsx';
import { watchInstallPrompt } from './app/install.ts';
import { registerServiceWorker } from './app/service-worker.ts';
import { restoreState } from './app/state.ts';
import { watchTheme } from './app/theme.ts';

watchInstallPrompt();
watchTheme();
void restoreState().then(() => {
  render(<App />, document.getElementById('app') ?? document.body);
  // Without a worker the app still runs; it only does not open offline.
  registerServiceWorker().catch(() => undefined);
});
