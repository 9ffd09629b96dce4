import { AppError, UnconfirmedSignIn } from '@hftl/shared/protocol/errors';
import { expect, test } from 'vitest';
import { LoginGuard } from '../src/services/sign-in/login-guard.ts';
import { failureOf, startDemo } from './harness.ts';

const thirty = (work) => Promise.all(Array.from({ length: 30 }, (_, index) => work(index)));
const passwordsIn = (requests) => requests.filter((request) => request.startsWith('POST')).length;

test('of thirty copies of a wrong password, one reaches the campus, and the right password still works', async () => {
  const { post, requests } = await startDemo();
  const answers = await thirty(() => post('/grades', { username: 'demo', password: 'wrong' }));
  expect(new Set(answers.map(failureOf))).toEqual(new Set(['401 login-rejected']));
  expect(passwordsIn(requests)).toBe(1);
  expect((await post('/grades')).statusCode).toBe(200);
});

test('of thirty different wrong passwords, each sent twice, eight reach the campus', async () => {
  const { post, requests } = await startDemo();
  const guess = (index) => post('/grades', { username: 'demo', password: `wrong ${index}` });
  await Promise.all([thirty(guess), thirty(guess)]);
  expect(passwordsIn(requests)).toBe(8);
});

/** Sends thirty copies to a campus at which the first one ends with `failure`, and the others work. */
async function sendCopies(failure) {
  const guard = new LoginGuard();
  const seen = { sent: 0, mostAtOnce: 0 };
  let running = 0;
  const login = async () => {
    const isFirst = ++seen.sent === 1;
    seen.mostAtOnce = Math.max(seen.mostAtOnce, ++running);
    await new Promise(setImmediate);
    running -= 1;
    if (isFirst && failure) throw failure;
  };
  const failures = await thirty(() =>
    guard.attempt('c', { username: 'u', password: 'p' }, { address: 'a' }, login).catch((one) => one.toBody().error),
  );
  return { ...seen, failures: failures.filter(Boolean) };
}

test('once the first is accepted, the copies run side by side', async () => {
  expect(await sendCopies()).toEqual({ sent: 30, mostAtOnce: 29, failures: [] });
});

test('if the first fails for a reason of its own, the next one takes its place', async () => {
  const { sent, mostAtOnce, failures } = await sendCopies(new AppError('bad-request', 'The client left.'));
  expect([sent, mostAtOnce, failures.length]).toEqual([30, 28, 1]);
});

test.each([
  ['an outage', new AppError('campus-unreachable', ''), 0],
  ['a password without an answer', new UnconfirmedSignIn(new AppError('page-not-understood', '')), 1],
])('after %s no copy is sent, and none is told that it was', async (_, failure, toldSent) => {
  const { sent, failures } = await sendCopies(failure);
  expect([sent, failures.length, failures.filter((one) => one.passwordSent).length]).toEqual([1, 30, toldSent]);
});
