import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UNKNOWN_URL } from '../../proxy/src/cli/page-kinds.ts';
import { parseFile } from '../../proxy/src/cli/parse.ts';
import { campusDayAt } from '../../shared/src/time/campus-time.ts';
import { expect, test, WEB_ROOT } from '../fixtures.ts';
import { CORPUS, realPage } from './corpus.ts';

const describeDates = (events) =>
  events.map(({ start, end, room, cancelled }) => [start.slice(0, 16), end.slice(0, 16), room, cancelled].join(' '));

test.use({ timezoneId: 'America/New_York' });

test("the phone's reader gives the dates of `parse` for every real calendar", async ({ page }) => {
  test.slow();
  const names = readdirSync(CORPUS, { recursive: true }).filter((name) => name.endsWith('.ics'));
  const script = readdirSync(join(WEB_ROOT, 'assets')).find((name) => /^calendar-reader-.*\.js$/.test(name));
  expect(names.length).toBeGreaterThan(30);
  await page.goto('/');
  for (const name of names) {
    const { plan, problem } = await page.evaluate(
      ([path, base64, today]) =>
        new Promise((resolve) => {
          const thread = new Worker(path);
          thread.onmessage = ({ data }) => resolve(thread.terminate() ?? data);
          thread.postMessage({ bytes: Uint8Array.fromBase64(base64), today });
        }),
      [`/assets/${script}`, realPage(name).toString('base64'), campusDayAt(Date.now())],
    );
    const parsed = await parseFile('calendar', join(CORPUS, name), UNKNOWN_URL).catch((failure) => failure);
    expect(problem, name).toBe(parsed.code);
    if (!plan) continue;
    expect([describeDates(plan.events), plan.skipped], name).toEqual([describeDates(parsed.events), parsed.skipped]);
  }
});
