// Background checks on a server that wants another invitation.
import { expect, test } from 'vitest';
import { writeSetting } from '../src/storage/settings.ts';
import { ACCOUNT, failure, startDevice } from './device.ts';

test('a refused invitation is told once, and neither drops the password nor pauses the checks', async () => {
  const { proxy, check, notices, stored } = await startDevice();
  proxy.answer = () => failure('invitation-needed');
  expect([await check(), await check(), await check()]).toEqual(Array(3).fill('invitation-needed'));
  expect(notices).toEqual(['Noten nicht geprüft: Der Server verlangt eine neue Einladung.']);
  expect((await stored()).account).toMatchObject({ ...ACCOUNT, unconfirmed: 0 });

  proxy.answer = () => Response.json({ degrees: [], results: [], version: '1', hint: [], topics: [] });
  expect(await check()).toBe('nothing');
});

test('a lost answer is no reason to try an older link and take its refusal for a verdict', async () => {
  const { proxy, check, notices } = await startDevice();
  await writeSetting('invitation', { code: 'sommerfest' });
  await writeSetting('invitationLink', 'https://app.example/#invite=winterfest');
  proxy.answer = () =>
    proxy.logins.at(-1).code === 'sommerfest' ? new Response('', { status: 502 }) : failure('invitation-needed');
  expect(await check()).toBe('failed');
  expect(notices.join()).not.toContain('Einladung');
});
