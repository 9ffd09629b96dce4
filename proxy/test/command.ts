// Runs the built command: `npm test` builds first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

const BIN = resolve('dist/hftl-app.js');

function start(args, { env, bin = BIN, cwd }) {
  // A developer's own database must not be touched.
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { ...process.env, DATABASE_URL: undefined, ...env },
  });
  onTestFinished(() => child.kill('SIGKILL'));
  return child;
}

export async function run(args, options = {}) {
  const child = start(args, options);
  child.stdin.end(options.input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { stdout, stderr, status };
}

export async function serve(args, options = {}) {
  const child = start(['serve', '--port', '0', ...args], options);
  const exited = once(child, 'exit');
  const server = { child, exited, log: '' };
  child.stderr.on('data', (chunk) => {
    server.log += chunk;
  });
  const output = String(
    await Promise.race([once(child.stdout, 'data'), exited.then(() => Promise.reject(new Error(server.log)))]),
  );
  const [url] = /https?:\/\/\S+/.exec(output);
  const call = (path, body, { method = body && 'POST', headers } = {}) =>
    fetch(url + path, {
      method,
      body: JSON.stringify(body),
      headers: { ...(body && { 'content-type': 'application/json' }), ...headers },
    });
  return Object.assign(server, { url, output, call });
}
