import { expect, onTestFinished, test, vi } from 'vitest';
import { SignInQueue } from '../src/services/sign-in/sign-in-queue.ts';
import { DEMO_LOGIN, startDemo } from './harness.ts';

function occupied() {
  const queue = new SignInQueue(1);
  const order = [];
  let release = null;
  void queue.take({ ticket: 'running' }, () => new Promise((resolve) => (release = resolve)));
  const join = (ticket) => queue.take({ ticket, background: ticket.startsWith('b') }, async () => order.push(ticket));
  const drain = async () => {
    await vi.waitUntil(() => release);
    release();
    await queue.idle();
    return order.join(' ');
  };
  return { queue, join, drain };
}

test('students at the screen go first, and every fourth turn goes to a background check', async () => {
  const { join, drain } = occupied();
  for (const ticket of 'b1 b2 b3 s1 s2 s3 s4 s5 s6 s7'.split(' ')) void join(ticket);
  expect(await drain()).toBe('s1 s2 s3 b1 s4 s5 s6 b2 s7 b3');
});

test('asking tells the place, and moves a background check among those at the screen', async () => {
  const { queue, join, drain } = occupied();
  for (const ticket of ['b1', 's1', 'b2', 's2']) void join(ticket);
  expect(['running', 'b2', 's2', 'elsewhere'].map((ticket) => queue.position(ticket))).toEqual([
    { waiting: false, ahead: null },
    { waiting: true, ahead: 1 },
    { waiting: true, ahead: 2 },
    { waiting: true, ahead: null },
  ]);
  expect(await drain()).toBe('s1 b2 s2 b1');
  expect(queue.position('s1').waiting).toBe(false);
});

test('a background check that asks after itself stays one', async () => {
  const { queue, join, drain } = occupied();
  for (const ticket of ['b1', 's1']) void join(ticket);
  expect(queue.position('b1', true)).toEqual({ waiting: true, ahead: 0 });
  expect(await drain()).toBe('s1 b1');
});

test('a tunnel that comes back with a code goes first, three times', async () => {
  const queue = new SignInQueue(1);
  const order = [];
  const join = (ticket) =>
    queue.take({ ticket, tunnel: { address: ticket, loanMs: 15_000, end: vi.fn() } }, async () => order.push(ticket));
  await join('code');
  for (let round = 0; round < 4; round += 1) await Promise.all([`a${round}`, `b${round}`, 'code'].map(join));
  expect(order.join(' ')).toBe('code a0 code b0 a1 code b1 a2 code b2 a3 b3 code');
});

test('a sign-in whose turn does not come is refused before the app gives up, and never runs', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { join, drain } = occupied();
  const refused = join('b1').catch((failure) => failure);
  await vi.advanceTimersByTimeAsync(100_000);
  expect((await refused).toBody().error).toMatchObject({ code: 'rate-limited', noTurn: true });
  expect(await drain()).toBe('');
});

test('through the proxy, a request without a ticket goes before a background check', async () => {
  const { post, campus } = await startDemo({ limits: { parallelRequests: 1 } });
  campus.conditions.delayMs = 100;
  const order = [];
  const sent = [];
  const send = (name, more) =>
    sent.push(post('/exams', { ...DEMO_LOGIN, ...more }).then(({ statusCode }) => order.push(`${name} ${statusCode}`)));
  await new Promise((resolve) => {
    campus.onRequest = resolve;
    send('first');
  });
  send('background', { background: true });
  send('plain');
  await Promise.all(sent);
  expect(order).toEqual(['first 200', 'plain 200', 'background 200']);
  expect((await post('/queue', { ticket: '<b>' })).json().error.message).toMatch(/^ticket/);
}, 30_000);
