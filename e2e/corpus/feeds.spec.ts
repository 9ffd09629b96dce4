import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { decodeText } from '../../connectors/src/http/decode.ts';
import { parseCalendar } from '../../connectors/src/own-calendar/read.ts';
import { asFeed, readFeed } from '../../proxy/test/feed-reader.ts';
import { gridLinkingTo } from '../../proxy/test/lsf-faults.ts';
import { expect, test } from '../fixtures.ts';
import { CORPUS, realPage } from './corpus.ts';

for (const TZ of ['UTC', 'America/New_York']) {
  test(`ical.js reads the feed of every real calendar back to the API's dates, with the server in ${TZ}`, async ({
    campus,
  }, testInfo) => {
    const names = readdirSync(`${CORPUS}/lsf`).filter((name) => name.endsWith('.ics'));
    // Each file gets a campus of its own, or the proxy would fill an empty plan up from the one before.
    const campusFlags = names.flatMap((_, index) => {
      const profile = testInfo.outputPath(`profile${index}.json`);
      writeFileSync(profile, JSON.stringify({ ...campus.profile, id: `demo${index}` }));
      return ['--campus', profile];
    });
    const server = spawn(process.execPath, ['dist/hftl-app.js', 'serve', '--port', '0', '--no-push', ...campusFlags], {
      env: { ...process.env, TZ },
    });
    try {
      const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
      expect(names.length).toBeGreaterThan(10);
      for (const [index, name] of names.entries()) {
        const id = `demo${index}`;
        for (const kind of ['plan', 'plan-list']) campus.replacements.set(kind, gridLinkingTo(realPage(`lsf/${name}`)));
        campus.replacements.set('calendar', realPage(`lsf/${name}`));
        const { events } = await (await fetch(`${url}/api/${id}/timetable/900`)).json();
        const feed = await fetch(`${url}/ical/${id}/900.ics`);
        const parsed = parseCalendar(decodeText(realPage(`lsf/${name}`)), '2026-11-11').events;
        expect(
          events.map(({ start }) => start.slice(0, 16)),
          name,
        ).toEqual(parsed.map(({ start }) => start));
        if (events.length === 0) expect(feed.status, name).toBe(503);
        else expect(readFeed(await feed.text()), name).toEqual(asFeed(events, id));
      }
    } finally {
      server.kill();
    }
  });
}
