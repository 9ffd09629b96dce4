import { expect } from './fixtures.ts';
import { test } from './push-fixtures.ts';

test.use({ tls: true, appOptions: { invite: 'sommerfest-27' } });

test('an invited phone signs in sealed and checks in the background, with no secret in any address', async ({
  campus,
  server,
  student,
}) => {
  const addresses = [];
  const passes = [];
  server.app.server.on('request', ({ url }) => addresses.push(url));
  server.app.server.on('upgrade', ({ url, headers }) => {
    addresses.push(url);
    passes.push(headers['sec-websocket-protocol']);
  });
  const erika = await student('erika', { sealed: true, cohort: true });
  await erika.closeApp();
  const { title } = campus.qis.publishGrade();
  await erika.deliver('{"reason":"grades"}');
  await expect.poll(erika.shown).toEqual([expect.stringContaining(title)]);
  expect(passes.length).toBeGreaterThan(1);
  expect(['sommerfest', ...passes].filter((secret) => addresses.join().includes(secret))).toEqual([]);
});
