import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { buildManual } from '../scripts/build-manual.ts';
import { calendarReaderFile } from '../scripts/calendar-reader-file.ts';
import { sealedFiles } from '../scripts/sealed-files.ts';
import { manifest } from './manifest.ts';

const DEV_PROXY = 'http://127.0.0.1:8080';

export default defineConfig({
  // The package's main file is built for browsers that the app does not support, and is larger.
  resolve: { alias: { 'workbox-window': 'workbox-window/build/workbox-window.prod.mjs' } },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    target: ['chrome111', 'safari16.4', 'firefox121'],
    manifest: true,
    modulePreload: { polyfill: false },
    // Inlined files would be data: addresses, which the content security policy refuses.
    assetsInlineLimit: 0,
    cssCodeSplit: false,
    // Each file costs a round through the service worker, so those that load together are one.
    rolldownOptions: {
      output: {
        // The start page holds each chunk's name, and a hash does not compress.
        chunkFileNames: 'assets/[name]-[hash:6].js',
        codeSplitting: {
          groups: [
            { name: 'shell', tags: ['$initial'] },
            // With all that they import: what a warm start needs to paint Heute or the grades.
            { name: 'daily', test: /src\/(app\/Today|grades\/GradesScreen)\.tsx/ },
            // Small files compress badly.
            { name: 'settings', test: /src\/(settings\/|notifications\/|\w+\/(All|Grades)Settings\.tsx)/ },
            { name: 'timetable', test: /src\/(timetable|rooms)\/\w+(Screen|Settings)\.tsx/ },
          ],
        },
      },
    },
  },
  server: { host: '127.0.0.1', proxy: { '/api/': { target: DEV_PROXY, ws: true }, '/ical/': DEV_PROXY } },
  plugins: [
    { name: 'manual', writeBundle: ({ dir }) => (dir ? buildManual(dir) : undefined) },
    sealedFiles(),
    calendarReaderFile(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/worker',
      filename: 'sw.ts',
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        rollupFormat: 'iife',
        globPatterns: ['**/*.{html,js,css,svg}', 'icons/{icon-192,badge-96}.png'],
        globIgnores: ['sealed/**', 'assets/ReportSheet-*'],
      },
      manifest,
    }),
  ],
});
