import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, serve } from './command.ts';
import { temporaryFolder } from './files.ts';
import { DEMO_LOGIN } from './harness.ts';

test('installed from its package in an empty folder, it serves the app, fetches grades and runs init', {
  timeout: 300_000,
}, async () => {
  const [source, target] = [temporaryFolder(), temporaryFolder()];
  const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: 'pipe' });
  // A copy is packed, because packing builds anew and other tests are using `dist`.
  for (const name of ['package.json', 'dist', 'deploy']) cpSync(name, `${source}/${name}`, { recursive: true });
  npm(source, 'pkg', 'delete', 'scripts');
  npm(source, 'pack', '--pack-destination', target);
  npm(target, 'install', '--prefix', target, '--no-audit', '--prefer-offline', `./${readdirSync(target)[0]}`);

  const installed = { cwd: target, bin: `${target}/node_modules/.bin/hftl-app` };
  await run(['init', '--campus', 'hftl', '--domain', 'app.campus.example', '--out', 'server'], installed);
  expect(readdirSync(`${target}/server`)).toEqual(expect.arrayContaining(['Caddyfile', 'campus.json']));

  const { call } = await serve([], installed);
  expect((await (await call('/api/demo/grades', DEMO_LOGIN)).json()).results).toContainEqual(
    expect.objectContaining({ title: 'Physik', grade: 2.7 }),
  );
  expect([(await call('/')).status, (await call('/api/push/key')).status]).toEqual([200, 200]);
});
