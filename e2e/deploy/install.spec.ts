// Each way to install that docs/operating.md names, from the last commit and into a folder of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { Deployment } from '../../scripts/deployment.ts';

const SOURCES = { 'a clone': () => ['.'], 'a git address': (clone) => ['--allow-git=root', `git+file://${clone}`] };

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it runs init and the demo without the checkout`, async () => {
    test.setTimeout(900_000);
    const folder = mkdtempSync(join(tmpdir(), 'hftl-install-'));
    const [clone, prefix] = [join(folder, 'clone'), join(folder, 'prefix')];
    let deployment: Deployment | undefined;
    try {
      execFileSync('git', ['clone', '--quiet', '.', clone]);
      execFileSync('npm', ['install', '-g', '--prefix', prefix, '--install-links', ...sourceIn(clone)], { cwd: clone });
      rmSync(clone, { recursive: true });

      deployment = await Deployment.init('demo', ['--no-invite'], join(prefix, 'bin/hftl-app'));
      await deployment.startApp();
      const url = `http://localhost:${deployment.variables.HFTL_PORT}`;
      expect(await (await fetch(url)).text()).toContain('<div id="app"');
      const login = { username: 'demo', password: 'demo' };
      const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(login) };
      expect(await (await fetch(`${url}/api/demo/grades`, post)).text()).toContain('Physik');
      expect((await fetch(`${url}/api/push/key`)).status).toBe(200);
    } finally {
      await deployment?.close();
      rmSync(folder, { recursive: true });
    }
  });
}
