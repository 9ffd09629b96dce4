import { expect, onTestFinished, test, vi } from 'vitest';

test('the cohort benchmark shows the preset, and what signal and turns gain over it', async () => {
  vi.stubEnv('BENCH_SMALL', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { cohort } = await import('../../bench/cohort.ts');
  // The minutes are those of the simulation's own clock.
  const medians = new Map();
  for await (const { what, measured } of cohort('small')) {
    if (medians.set(what.split(': ')[1], Number.parseFloat(measured)).size === 3) break;
  }
  expect(medians.get('preset')).toBeGreaterThan(medians.get('preset and signal'));
  expect(medians.get('preset')).toBeGreaterThan(medians.get('turns, sealed'));
});
