// The set-up that `init` writes, behind real Caddy, and the nginx samples in its place.
import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:https';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { test as base, expect } from '@playwright/test';
import { Deployment } from '../../scripts/deployment.ts';
import { submitLogin } from '../fixtures.ts';

/** A second address of loopback, so that the client differs from the reverse proxy. */
const CLIENT = '127.0.0.77';

const test = base.extend({
  deployment: async ({ browserName: _ }, use) => {
    const deployment = await Deployment.init('demo');
    await use(deployment);
    await deployment.close();
  },
});

// Chromium does not know the reverse proxy's root. The requests from Node check the certificate against it.
test.use({ ignoreHTTPSErrors: true, serviceWorkers: 'block' });

async function getAsClient({ url, rootFile }, path, headers = {}) {
  const options = { ca: readFileSync(rootFile), family: 4, localAddress: CLIENT, headers };
  return (await once(get(url + path, options), 'response'))[0];
}

for (const name of ['Caddy', 'Nginx']) {
  test(`${name}: an invited phone signs in sealed over HTTPS, and no log names it`, async ({ deployment, page }) => {
    const app = await deployment.startApp();
    const reverseProxy = await deployment[`start${name}`]();
    const { url, variables } = deployment;

    const sent = [];
    page.on('request', (request) => sent.push(request.postData() ?? ''));
    const tunnel = page.waitForEvent('websocket', { timeout: 60_000 });
    await page.goto(`${url}/#invite=${variables.HFTL_INVITE}`);
    await page.getByRole('navigation').getByRole('link', { name: 'Noten' }).click();
    await submitLogin(page);
    expect((await tunnel).url()).toContain(`${url.replace('https', 'wss')}/api/demo/tunnel`);
    await expect(page.getByRole('region', { name: 'Überblick' })).toBeVisible({ timeout: 60_000 });
    expect(sent.join()).not.toContain('password');

    const lies = { 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'http' };
    expect(await json(await getAsClient(deployment, '/api/connection', lies))).toEqual({
      address: CLIENT,
      host: new URL(url).host,
      isHttps: true,
      headers: [],
    });
    const plain = await fetch(`${deployment.plainUrl}/ical/demo/1.ics`, { redirect: 'manual' });
    expect(plain.headers.get('location')).toMatch(/^https:\/\/localhost[:\d]*\/ical\/demo\/1\.ics$/);

    const env = { HFTL_INVITE: variables.HFTL_INVITE, NODE_EXTRA_CA_CERTS: deployment.rootFile };
    const doctor = await promisify(execFile)(process.execPath, ['dist/hftl-app.js', 'doctor', '--server', url], {
      env,
    });
    expect(doctor.stdout.match(/^[\w ]+?(?= *… ok)/gm)).toEqual([
      'https',
      'forwarding',
      'headers',
      'websocket',
      'push key',
      'relay',
      'status',
    ]);

    const commandLine = readFileSync(`/proc/${app.process.pid}/cmdline`, 'utf8');
    // A request that fails is the one that a reverse proxy likes to log.
    await app.stop();
    expect((await getAsClient(deployment, '/private-path')).resume().statusCode).toBe(502);
    await reverseProxy.stop();
    for (const secret of [variables.HFTL_INVITE, variables.HFTL_PUSH_KEY, CLIENT, 'private-path', '█'])
      expect(commandLine + app.output + reverseProxy.output).not.toContain(secret);
  });
}

test('systemd finds no fault in the unit', async ({ deployment }) => {
  const verdict = spawnSync('systemd-analyze', ['verify', `${deployment.folder}/hftl-app.service`], {
    encoding: 'utf8',
  });
  expect([verdict.status, verdict.stderr]).toEqual([0, '']);
});
