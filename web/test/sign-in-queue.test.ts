import { expect, onTestFinished, test, vi } from 'vitest';
import { Problem } from '../src/api/problem.ts';
import { fetchQueuePosition, withQueueTicket } from '../src/api/sign-in-queue.ts';

function stubBrowser(document) {
  const held = [];
  const request = (name, work) => held.push({ name }) && work().finally(() => held.pop());
  const fetch = vi.fn(async () => Response.json({ waiting: true, ahead: 2 }));
  vi.stubGlobal('navigator', { locks: { request, query: async () => ({ held }) } });
  vi.stubGlobal('location', { origin: 'https://app.example' });
  vi.stubGlobal('document', document);
  vi.stubGlobal('fetch', fetch);
  onTestFinished(() => vi.unstubAllGlobals());
  return fetch;
}

test.each([
  ['the worker', undefined, true],
  ['a hidden page', { hidden: true }, true],
  ['a visible page', { hidden: false }, false],
])('a sign-in of %s says whether it is in the background', async (_, document, background) => {
  stubBrowser(document);
  expect(await withQueueTicket('c', async (place) => place.background)).toBe(background);
});

test("a screen asks after the worker's sign-in at its campus, and only while that runs", async () => {
  const fetch = stubBrowser(undefined);
  await withQueueTicket('c', async ({ ticket }) => {
    expect([await fetchQueuePosition('other'), await fetchQueuePosition('c')]).toEqual([
      null,
      { waiting: true, ahead: 2 },
    ]);
    expect(fetch.mock.calls).toMatchObject([['https://app.example/api/c/queue', { body: JSON.stringify({ ticket }) }]]);
  });
  expect(await fetchQueuePosition('c')).toBeNull();
});

test.each([
  ['one who got no turn', [false, false], new Problem('no-turn'), 2],
  ['a background check', [true, true], new Problem('no-turn'), 1],
  ['one who has left the screen since', [false, true], new Problem('no-turn'), 1],
  ['one whom the campus or a limit refused', [false, false], new Problem('rate-limited'), 1],
  ['one whose password went out', [false, false], new Problem('rate-limited', true), 1],
  ['one whom the campus did not answer', [false, false], new Problem('campus-unreachable'), 1],
])(
  'only a wait that ran out at the screen is begun again, once: %s',
  async (_, [hidden, hiddenLater], failure, tries) => {
    stubBrowser({ hidden });
    const signIn = vi.fn(async () => {
      document.hidden = hiddenLater;
      throw failure;
    });
    await expect(withQueueTicket('c', signIn)).rejects.toBe(failure);
    expect(signIn).toHaveBeenCalledTimes(tries);
  },
);
