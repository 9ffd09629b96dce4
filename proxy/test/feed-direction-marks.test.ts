import { expect, test } from 'vitest';
import { renderFeed } from '../src/services/plans/calendar-feed.ts';
import { startDemo } from './harness.ts';

const DAY = '2026-12-02';

test('a feed has no direction marks, and keeps Hebrew letters', async () => {
  const { app, campus } = await startDemo();
  const [first, second] = campus.lsf.seriesOn(124, DAY);
  first.cancellations.push({ day: DAY, reason: 'Krankheit\u200f' });
  first.title = 'Kurs \u200fאבג';
  campus.lsf.changeRoom(124, second, DAY, 'Haus B \u061c- 9');
  const feed = (await app.inject('/ical/demo/124.ics')).body.replaceAll('\r\n ', '');
  expect(feed).toMatch(/^SUMMARY:.*Kurs אבג/m);
  expect(feed).toContain('LOCATION:Haus B - 9');
  expect(feed).toContain('DESCRIPTION:Krankheit');
  expect(feed + (await renderFeed('demo', 'Bau \u202e1', []))).not.toMatch(/\p{Bidi_Control}/u);
});
