import { DEMO_CODE } from '../demo/src/provider/site.ts';
import { SignInQueue } from '../proxy/src/services/sign-in/sign-in-queue.ts';
import { NoTurn } from '../shared/src/protocol/errors.ts';
import { test as base, button, expect, refresh, submitLogin } from './fixtures.ts';
import { expectAccessible } from './screen-checks.ts';

const test = base.extend({
  campus: async ({ campus }, use) => {
    Object.assign(campus.profile.limits, { parallelRequests: 1, timeoutMs: 60_000 });
    await use(campus);
  },
  /** Lets the wait of the sign-ins with these numbers run out at once. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  denyTurns: async ({}, use) => {
    const { take } = SignInQueue.prototype;
    await use((...denied) => {
      const asked = { count: 0 };
      SignInQueue.prototype.take = function (...claim) {
        asked.count += 1;
        return denied.includes(asked.count) ? Promise.reject(new NoTurn()) : take.apply(this, claim);
      };
      return asked;
    });
    SignInQueue.prototype.take = take;
  },
});

/** Another student's sign-in takes the only turn, and the campus keeps it waiting until it is let go. */
async function occupy({ campus, server }) {
  const [answer] = campus.server.listeners('request');
  const held = new Promise((resolve) => {
    campus.server.off('request', answer).once('request', (...exchange) => {
      campus.server.on('request', answer);
      resolve(() => answer(...exchange));
    });
  });
  void server.app
    .inject({ method: 'POST', url: '/api/demo/exams', payload: { username: 'demo', password: 'demo' } })
    .then(() => undefined);
  return held;
}

for (const [way, tls] of [
  ['through the proxy', false],
  ['sealed', true],
] as const) {
  test.describe(way, () => {
    test.use({ tls });

    test('one whose wait runs out queues once more, and is then told why', async ({ page, campus, denyTurns }) => {
      const asked = denyTurns(1, 2, 3);
      await page.goto('/noten');
      await submitLogin(page);
      await expect(page.getByText('Gerade melden sich sehr viele an')).toBeVisible();
      expect([asked.count, campus.qis.loginAttempts]).toEqual([2, 0]);
      await submitLogin(page);
      await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible();
      expect([asked.count, campus.qis.loginAttempts]).toEqual([4, 1]);
    });

    test('a student who waits for a turn is told so, at the login and at a refresh', async ({
      page,
      campus,
      server,
    }) => {
      test.slow();

      const notice = page.getByRole('status').filter({ hasText: 'Warteschlange auf Platz 1' });
      await page.goto('/noten');
      await page.getByLabel('Benutzername').waitFor();
      let letGo = await occupy({ campus, server });
      await submitLogin(page);
      await expect(notice).toBeVisible({ timeout: 30_000 });
      letGo();
      await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible({ timeout: 30_000 });

      letGo = await occupy({ campus, server });
      await refresh(page);
      await expect(notice).toBeVisible({ timeout: 30_000 });
      await expectAccessible(page);
      letGo();
      await expect(notice).toHaveCount(0, { timeout: 30_000 });
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  });
}

test.describe('with a second factor', () => {
  const signOn = test.extend({
    campus: ({ campus }, use) => use(Object.assign(campus, { profile: campus.signOnProfile })),
  });
  signOn.use({ tls: true });

  signOn(
    'a wait that runs out after the code does not send the password again',
    async ({ page, campus, denyTurns }) => {
      denyTurns(2);
      await page.goto('/noten');
      await submitLogin(page);
      await page.getByLabel('Code').fill(DEMO_CODE);
      await button(page, 'Bestätigen').click();
      await expect(page.getByText('Zu viele Anfragen')).toBeVisible();
      expect(campus.qis.loginAttempts).toBe(1);
    },
  );
});
