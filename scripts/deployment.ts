// Runs the files that `hftl-app init` writes, and the nginx samples, for tests and the benchmark. Everything listens on
// loopback, with certificates of its own that this machine's trust store never sees.
import { type ChildProcess, execFileSync, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseEnv } from 'node:util';
import { makeCertificate } from '../demo/src/certificate.ts';

export interface Program {
  process: ChildProcess;
  /** All that it has printed, as the journal would keep it. */
  output: string;
  stop(): Promise<void>;
}

const START_MS = 60_000;

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Throws if a sample no longer has one of the lines, so that it never runs with its public ports. */
function adapt(text: string, changes: Record<string, string>): string {
  return Object.entries(changes).reduce((result, [before, after]) => {
    if (!result.includes(before)) throw new Error(`The sample has no "${before}".`);
    return result.replaceAll(before, after);
  }, text);
}

export class Deployment {
  readonly folder = mkdtempSync(join(tmpdir(), 'hftl-deployment-'));
  readonly url: string;
  readonly plainUrl: string;
  /** The root certificate that vouches for the reverse proxy, once that runs. */
  rootFile = '';
  private readonly ports: { app: number; http: number; https: number };
  private readonly programs: Program[] = [];

  private constructor([app = 0, http = 0, https = 0]: number[]) {
    this.ports = { app, http, https };
    this.url = `https://localhost:${https}`;
    this.plainUrl = `http://localhost:${http}`;
    // nginx's workers run as another user.
    chmodSync(this.folder, 0o755);
  }

  /** Runs `init`. `campus` is an id or a file. */
  static async init(campus: string, flags: string[] = [], bin = resolve('dist/hftl-app.js')): Promise<Deployment> {
    const made = new Deployment(await freePorts(3));
    const where = ['--domain', new URL(made.url).host, '--port', String(made.ports.app), '--out', made.folder];
    execFileSync(process.execPath, [bin, 'init', '--campus', campus, ...where, ...flags], { cwd: tmpdir() });
    return made;
  }

  get variables(): Record<string, string> {
    return parseEnv(this.read('env')) as Record<string, string>;
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  /** Starts the app with the unit's own command, folder and variables, as systemd would. */
  startApp(): Promise<Program> {
    const unit = parseEnv(this.read('hftl-app.service').replace(/^\[.*/gm, '')) as Record<string, string>;
    const command = `exec ${/^ExecStart=(.*)/m.exec(this.read('hftl-app.service'))?.[1]}`;
    const variables = parseEnv(readFileSync(unit.EnvironmentFile ?? '', 'utf8'));
    const env = { ...variables, STATE_DIRECTORY: join(this.folder, 'state') };
    return this.start('/bin/sh', ['-c', command], { cwd: unit.WorkingDirectory, env }, ({ output }) =>
      output.includes('is ready'),
    );
  }

  startCaddy(): Promise<Program> {
    const onLoopback = ['default_bind 127.0.0.1', `http_port ${this.ports.http}`, 'local_certs', 'skip_install_trust'];
    const config = adapt(this.read('Caddyfile'), { '\tadmin off': ['\tadmin off', ...onLoopback].join('\n\t') });
    const args = ['run', '--adapter', 'caddyfile', '--config', this.write('Caddyfile.loopback', config)];
    const env = { PATH: process.env.PATH, HOME: this.folder };
    this.rootFile = join(this.folder, '.local/share/caddy/pki/authorities/local/root.crt');
    return this.start('caddy', args, { env }, () => this.answersOnHttps());
  }

  /** `mainChanges` replaces lines of nginx-main.conf. */
  async startNginx(mainChanges: Record<string, string> = {}): Promise<Program> {
    const { root, cert, key } = await makeCertificate('localhost');
    this.rootFile = this.write('root.pem', root);
    const site = adapt(readFileSync('deploy/nginx.conf', 'utf8'), {
      'listen 80': `listen 127.0.0.1:${this.ports.http}`,
      'listen 443': `listen 127.0.0.1:${this.ports.https}`,
      'app.campus.example': 'localhost',
      '127.0.0.1:8080;': `127.0.0.1:${this.ports.app};`,
      '/etc/ssl/hftl-app/fullchain.pem': this.write('fullchain.pem', cert),
      '/etc/ssl/hftl-app/privkey.pem': this.write('privkey.pem', key),
    });
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
    const main = adapt(readFileSync('deploy/nginx-main.conf', 'utf8'), {
      '/run/nginx.pid': 'nginx.pid',
      '/var/log/nginx/error.log': 'stderr',
      '/etc/nginx/conf.d/*.conf': this.write('site.conf', site),
      'include /etc/nginx/sites-enabled/*;': `access_log off; ${temporary.join(' ')}`,
      ...mainChanges,
    });
    const args = ['-p', this.folder, '-e', 'stderr', '-c', this.write('nginx.conf', main), '-g', 'daemon off;'];
    return this.start('/usr/sbin/nginx', args, {}, () => this.answersOnHttps());
  }

  async close(): Promise<void> {
    for (const program of this.programs.reverse()) await program.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private write(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  private answersOnHttps(): Promise<boolean> {
    return new Promise<boolean>((done, fail) => {
      const options = { ca: readFileSync(this.rootFile), agent: false };
      get(`${this.url}/api/health`, options, (response) => done(Boolean(response.resume()))).on('error', fail);
    }).catch(() => false);
  }

  private async start(
    command: string,
    args: string[],
    options: SpawnOptions,
    isReady: (program: Program) => boolean | Promise<boolean>,
  ): Promise<Program> {
    const child = spawn(command, args, options);
    await once(child, 'spawn');
    const closed = once(child, 'close');
    const kill = (): void => void child.kill();
    process.on('exit', kill);
    const stop = async (): Promise<void> => {
      process.off('exit', kill);
      kill();
      await closed;
    };
    const program = { process: child, output: '', stop };
    this.programs.push(program);
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (chunk) => {
        program.output += chunk;
      });
    const deadline = Date.now() + START_MS;
    while (!(await isReady(program))) {
      if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${command} fails: ${program.output}`);
      await setTimeout(100);
    }
    return program;
  }
}
