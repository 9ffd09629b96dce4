import { defineConfig } from '@playwright/test';
import { NO_OUTGOING_PROXY } from './proxy/test/environment.ts';
import { findHeadlessShell, testLaunchOptions } from './scripts/chromium.ts';

Object.assign(process.env, NO_OUTGOING_PROXY);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  // A test often waits for the page, so two cores keep up with three.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: testLaunchOptions(findHeadlessShell()),
    viewport: { width: 360, height: 740 },
    locale: 'de-DE',
    // The app must show campus time wherever the phone is.
    timezoneId: 'America/Los_Angeles',
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'app', testIgnore: ['corpus/**', 'deploy/**', 'firefox/**', 'webkit/**'] },
    // These need real campus pages, which are not part of the project: see docs/architecture.md.
    { name: 'corpus', testMatch: 'corpus/*.spec.ts' },
    { name: 'deploy', testMatch: 'deploy/*.spec.ts' },
    { name: 'firefox', testMatch: 'firefox/*.spec.ts' },
    // Debian updates this browser and its driver at any time. A test that needed a second try is listed as flaky.
    { name: 'webkit', testMatch: 'webkit/*.spec.ts', fullyParallel: false, timeout: 240_000, retries: 2 },
  ],
});
