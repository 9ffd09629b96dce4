import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { makeCertificate } from '@hftl/demo/certificate';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { init } from '../src/cli/init.ts';
import { PROFILE_FOLDER } from '../src/cli/paths.ts';
import { loadProfile } from '../src/profiles/load.ts';
import { toKeyPair } from '../src/relay/push-key.ts';
import { run, serve } from './command.ts';
import { temporaryFolder } from './files.ts';
import { DEMO_LOGIN } from './harness.ts';

let out: string;
beforeEach(() => {
  out = `${temporaryFolder()}/my server`;
});

const read = (name) => readFileSync(`${out}/${name}`, 'utf8');
const allFiles = () => Object.fromEntries(readdirSync(out).map((name) => [name, read(name)]));

/** Returns what it has printed. */
async function initWith(options = {}) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    await init({ campus: 'hs-anhalt', domain: 'app.campus.example', out, invite: true, ...options });
    return log.mock.calls.join();
  } finally {
    log.mockRestore();
  }
}

test('writes the set-up, with its secrets in one private file', async () => {
  const umask = process.umask(0o077);
  onTestFinished(() => void process.umask(umask));
  const printed = await initWith({ domain: 'https://Noten.Müller.example./', port: 8123 });
  const modeOf = (name) => `${name} ${(statSync(`${out}/${name}`).mode & 0o777).toString(8)}`;
  expect(['.', ...readdirSync(out).sort()].map(modeOf)).toEqual([
    '. 755',
    'Caddyfile 644',
    'campus.json 644',
    'compose.yaml 644',
    'env 600',
    'hftl-app.service 644',
  ]);
  const { env, ...others } = allFiles();
  const { HFTL_INVITE, HFTL_PUSH_KEY } = parseEnv(env);
  for (const secret of [HFTL_INVITE, HFTL_PUSH_KEY]) expect(Object.values(others).join()).not.toContain(secret);
  expect(others.Caddyfile).toContain('noten.xn--mller-kva.example {\n\treverse_proxy 127.0.0.1:8123 ');
  expect(others['hftl-app.service']).toContain(`EnvironmentFile=${out}/env\nWorkingDirectory=${out}\n`);
  expect(printed).toContain(`https://noten.xn--mller-kva.example/#invite=${HFTL_INVITE}`);
  expect(printed).toContain(`systemctl enable --now '${out}/hftl-app.service'`);
  expect(printed).toContain(`its user cannot read ${out}`);
});

test('overwrites nothing unasked, and even by force keeps the secrets and own lines', async () => {
  await initWith();
  writeFileSync(`${out}/env`, `${read('env')}HFTL_OPERATOR="Rat $1"`);
  writeFileSync(`${out}/campus.json`, `// Mended.\n${read('campus.json')}`);
  const before = allFiles();
  await expect(initWith({ domain: 'other.example' })).rejects.toThrow('would overwrite campus.json, env, Caddyfile.');
  expect(allFiles()).toEqual(before);

  await initWith({ campus: `${out}/campus.json`, domain: 'other.example', force: true });
  expect(parseEnv(read('env'))).toEqual({
    ...parseEnv(before.env),
    HFTL_PUBLIC_URL: 'https://other.example',
    HFTL_PUSH_CONTACT: 'https://other.example',
  });
  expect(read('campus.json')).toBe(before['campus.json']);
  // The same answers change nothing, so they need no force.
  await initWith({ campus: `${out}/campus.json`, domain: 'other.example' });
});

test('makes no code if told not to, and a later run neither closes the server nor drops a campus', async () => {
  expect(await initWith({ invite: false })).toContain('anyone can sign in');
  expect(parseEnv(read('env'))).not.toHaveProperty('HFTL_INVITE');
  writeFileSync(`${out}/env`, read('env').replace('=campus.json', '=second.json, campus.json'));
  const before = allFiles();
  expect(await run(['init', '--out', out, '--force'], { input: 'hs-anhalt\n\n' })).toMatchObject({ status: 0 });
  expect([read('env'), read('Caddyfile')]).toEqual([before.env, before.Caddyfile]);
  writeFileSync(`${out}/env`, read('env').replace('=second.json, campus.json', '=hs-anhalt,demo'));
  await initWith({ force: true });
  expect(parseEnv(read('env')).HFTL_CAMPUS).toBe('campus.json,demo');
});

test("invite prints the set-up's link again, and its code in no other link", async () => {
  const [link] = /https:\S+#invite=\S+/.exec(await initWith());
  const code = link.split('=')[1];
  const invite = async (...flags) => (await run(['invite', '--setup', out, ...flags])).stdout;
  const [again, renewed, other] = await Promise.all([
    invite(),
    invite('--new'),
    invite('--public-url=https://b.example'),
  ]);
  expect(again).toContain(link);
  expect(renewed).toMatch(/app\.campus\.example\/#invite=(\S+).*HFTL_INVITE=\1/s);
  expect(other).toContain('https://b.example/#invite=');
  expect(renewed + other).not.toContain(code);
});

test('invite reads an address in env as the server does', async () => {
  const [link] = /https:\S+#invite=\S+/.exec(await initWith());
  writeFileSync(`${out}/env`, read('env').replace(/^HFTL_PUBLIC_URL=.*/m, '$&/'));
  for (const flags of [[], ['--public-url=https://app.campus.example']])
    expect((await run(['invite', '--setup', out, ...flags])).stdout).toContain(link);
});

test("a profile's copy keeps its comments and its certificates", async () => {
  const [folder, { root }] = [temporaryFolder(), await makeCertificate()];
  writeFileSync(`${folder}/root.pem`, root);
  writeFileSync(`${folder}/own.json`, '// Ours.\n{ "id": "own", "name": "Own", "certificates": ["root.pem"] }');
  await initWith({ campus: `${folder}/own.json` });
  expect(read('campus.json')).toContain('// Ours.');
  expect(await loadProfile(`${out}/campus.json`, PROFILE_FOLDER)).toEqual(
    await loadProfile(`${folder}/own.json`, PROFILE_FOLDER),
  );
});

test.each([
  ...['', 'a b.example', '*.example', 'a.example/app', 'a.example{', 'me@a.example', '192.0.2.1', '[::1]', 'a..b'].map(
    (domain) => [{ domain }, 'is no domain'],
  ),
  [{ domain: 'http://a.example:80' }, 'no HTTPS on port 80'],
  [{ campus: 'nowhere' }, 'neither a bundled campus'],
  [{ port: 0 }, 'Choose another with --port'],
  [{ port: 443 }, 'Choose another with --port'],
  [{ out: 'package.json/below' }, 'cannot be written (ENOTDIR)'],
])('refuses %j and writes nothing', async (options, cause) => {
  await expect(initWith(options)).rejects.toThrow(cause);
  expect(existsSync(out)).toBe(false);
});

test('asks for what is missing, and the server runs on what it wrote', async () => {
  expect(await run(['init', '--out', out], { input: 'demo\napp.campus.example\n' })).toMatchObject({ status: 0 });
  const env = parseEnv(read('env'));
  const { call } = await serve([], { cwd: out, env });
  expect(await (await call('/api/push/key')).json()).toEqual({ publicKey: toKeyPair(env.HFTL_PUSH_KEY).publicKey });
  expect((await (await call('/api/demo/grades', DEMO_LOGIN)).json()).error.code).toBe('invitation-needed');
});
