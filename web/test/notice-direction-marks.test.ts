import { expect, test } from 'vitest';
import { show } from '../src/sync/notifications/notices.ts';
import { startDevice } from './device.ts';

test('a notification has no direction marks, and keeps other scripts', async () => {
  await startDevice();
  const shown: string[] = [];
  const registration = {
    getNotifications: async () => [],
    showNotification: async (title: string, { body }: { body: string }) => shown.push(title, body),
  };
  const scripts = 'אבג می\u200cروم 👩\u200d💻';
  await show(registration, { title: '\u2067Neu', body: `Optik\u202e: 1,3\n${scripts}\u200f`, tag: 'news', path: '/' });
  expect(shown).toEqual(['Neu', `Optik: 1,3\n${scripts}`]);
});
