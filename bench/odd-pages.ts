// One server with a 256 MB heap reads each odd page, while it is asked for its health and another student signs in.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import { count, type Figure, megabytesOf, post, scratchFolder, startNode } from './harness.ts';
import { ODD_PAGES } from './odd-page-list.ts';

const LOGIN = { username: 'demo', password: 'demo' };
const HEALTH_WITHIN_MS = 100;

/** Asks again and again until `work` has ended. Returns the longest wait, which is infinite if an answer was an error. */
async function longestWait(
  work: Promise<unknown>,
  pauseMs: number,
  ask: () => Promise<Response>,
  now = () => performance.now(),
): Promise<number> {
  const ended = work.then(() => true);
  let longest = 0;
  do {
    const start = now();
    const answer = await ask();
    await answer.arrayBuffer();
    longest = Math.max(longest, answer.ok ? now() - start : Number.POSITIVE_INFINITY);
  } while (!(await Promise.race([ended, setTimeout(pauseMs, false)])));
  return longest;
}

export async function* oddPages(): AsyncIterable<Figure> {
  const [usual, odd] = await Promise.all([startDemoCampus(), startDemoCampus()]);
  // Each page has a campus of its own, so that no cache holds a good copy of it.
  const profiles = [usual.profile, ...ODD_PAGES.map((_, index) => ({ ...odd.profile, id: `odd-${index}` }))];
  const folder = scratchFolder();
  const flags = profiles.flatMap((profile) => {
    writeFileSync(join(folder, `${profile.id}.json`), JSON.stringify(profile));
    return ['--campus', join(folder, `${profile.id}.json`)];
  });
  const command = ['dist/hftl-app.js', 'serve', '--port', '0', '--no-push', ...flags];
  const proxy = await startNode(['--max-old-space-size=256', ...command]);
  const ask = (campus: string, path: string): Promise<Response> =>
    path === '/grades' ? post(`${proxy.url}/api/${campus}${path}`, LOGIN) : fetch(`${proxy.url}/api/${campus}${path}`);
  const askHealth = (): Promise<Response> => fetch(`${proxy.url}/api/health`);
  // This clock runs only while the server's event loop does, so it tells a blocked server from a busy machine.
  const mainThreadMs = (): number =>
    Number.parseInt(readFileSync(`/proc/${proxy.process.pid}/schedstat`, 'utf8'), 10) / 1e6;
  for (const { path } of ODD_PAGES) await (await ask('demo', path)).arrayBuffer();

  for (const [index, { what, page, path, expected, make }] of ODD_PAGES.entries()) {
    odd.replacements = new Map([[page, Buffer.from(make())]]);
    const start = performance.now();
    const reading = ask(`odd-${index}`, path).then((answer) => ({ answer, ms: performance.now() - start }));
    const [{ answer, ms }, health, busy, signIn] = await Promise.all([
      reading,
      longestWait(reading, 10, askHealth),
      longestWait(reading, 10, askHealth, mainThreadMs),
      longestWait(reading, 300, () => ask('demo', '/grades')),
    ]);
    const { error } = (await answer.json()) as { error?: { code: string } };
    const outcome = error?.code ?? 'read';
    yield {
      what,
      measured: `${outcome} in ${count(ms)} ms; health ${count(health)} ms, another's grades ${count(signIn)} ms`,
      baseline: `the event loop ran ${count(busy)} ms of one wait`,
      target: `${expected}; health within ${HEALTH_WITHIN_MS} ms`,
      holds: outcome === expected && health <= HEALTH_WITHIN_MS && Number.isFinite(signIn),
    };
  }
  const peak = `${count(megabytesOf(proxy.process, 'VmHWM'))} MB`;
  yield { what: 'the same: peak memory', measured: peak, baseline: '', target: '', holds: null };
}
