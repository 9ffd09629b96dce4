import { effect } from '@preact/signals';
import { settings } from './state.ts';

/** Follows the system unless the student chose a theme. */
export function watchTheme(): void {
  effect(() => {
    const { theme } = settings.value;
    document.documentElement.dataset.theme = theme ?? 'system';
    document.querySelectorAll('meta[name=theme-color]').forEach((meta, index) => {
      const scheme = index === 0 ? 'light' : 'dark';
      meta.setAttribute('media', theme ? (theme === scheme ? 'all' : 'not all') : `(prefers-color-scheme: ${scheme})`);
    });
  });
}
