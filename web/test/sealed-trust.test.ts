// What a sealed login trusts, once the server names something else.
import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { callSealed } from '../src/sealed/call.ts';

const KEPT = { certificates: ['kept', 'dropped'], hosts: ['qis.example'] };

function signInAt(host, certificates) {
  const run = vi.fn(async () => ({ answer: 'grades' }));
  const onProposal = vi.fn();
  vi.stubGlobal('sealedWalks', { qis: { start: async () => {}, run } });
  vi.stubGlobal('location', { origin: 'https://app.example' });
  vi.stubGlobal('navigator', { locks: { request: (...args) => args.at(-1)() } });
  vi.stubGlobal('fetch', async () =>
    Response.json({ certificates, site: { system: 'qis', url: `https://${host}/rds`, origins: [] } }),
  );
  return { run, onProposal, answer: callSealed('c', { trust: KEPT, onProposal }, 'grades', {}) };
}

test('only the certificates that were kept and are still named count', async () => {
  const { run, onProposal, answer } = signInAt('qis.example', ['kept', 'new']);
  expect(await answer).toBe('grades');
  expect(run.mock.lastCall[0].certificates).toEqual(['kept']);
  expect(onProposal).toHaveBeenCalledWith({ certificates: ['kept', 'new'], hosts: ['qis.example'] });
});

test('a new host gets no sign-in', async () => {
  const { run, onProposal, answer } = signInAt('other.example', ['kept']);
  await expect(answer).rejects.toMatchObject({ code: 'trust-changed' });
  expect(run).not.toHaveBeenCalled();
  expect(onProposal).toHaveBeenCalledWith({ certificates: ['kept'], hosts: ['other.example'] });
});
