import type { ManifestOptions } from 'vite-plugin-pwa';
import { commonText } from './src/i18n/de/common.ts';

const icon = (name: string, size: number, purpose: 'any' | 'maskable'): ManifestOptions['icons'][number] => ({
  src: `/icons/${name}-${size}.png`,
  sizes: `${size}x${size}`,
  type: 'image/png',
  purpose,
});

export const manifest: Partial<ManifestOptions> = {
  id: '/',
  name: commonText.appName,
  short_name: commonText.appName,
  description: commonText.tagline,
  lang: 'de',
  start_url: '/',
  display: 'standalone',
  theme_color: '#e20074',
  background_color: '#f8f4f6',
  categories: ['education'],
  icons: [
    icon('icon', 192, 'any'),
    icon('icon', 512, 'any'),
    icon('maskable', 192, 'maskable'),
    icon('maskable', 512, 'maskable'),
  ],
  shortcuts: [
    { name: commonText.screens.grades, url: '/noten', icons: [icon('icon', 192, 'any')] },
    { name: commonText.screens.timetable, url: '/stundenplan', icons: [icon('icon', 192, 'any')] },
  ],
};
