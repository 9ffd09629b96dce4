// `hftl-app init` writes a server's set-up into one folder, and prints the commands that start it.
import { realpathSync, statSync } from 'node:fs';
import { chmod, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { AppError } from '@hftl/shared/protocol/errors';
import { makePushKey } from '../relay/push-key.ts';
import { makeInvitationCode } from '../services/sign-in/invitation-code.ts';
import { describeProfile } from './campuses.ts';
import { copyProfile, PROFILE_FILE, serviceFiles, UNIT_FILE, type Variables, withVariables } from './init-files.ts';
import { describeInvitation } from './invite.ts';
import { ENV_FILE } from './paths.ts';
import { ask } from './prompt.ts';

export interface InitOptions {
  campus?: string;
  domain?: string;
  out: string;
  port?: number;
  invite: boolean;
  force?: boolean;
}

const DOMAIN = /^(?!.{254})([a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.|$))+$/;
/** In a unit, systemd gives these signs a meaning of their own. */
const SPECIAL_TO_SYSTEMD = /["'\\$%*?[\p{C}]| $/u;

async function askFor(flag: string, question: string, before?: string): Promise<string> {
  const answer = (await ask(`${question}${before ? ` [${before}]` : ''}: `)).trim() || before;
  if (!answer) throw new AppError('bad-request', `Nothing was written: give an answer, or pass ${flag}.`);
  return answer;
}

/** Also takes what was copied from a browser, such as `https://App.example/`. */
function readDomain(text: string): URL {
  const url = URL.parse(`https://${text.replace(/^https?:\/\//i, '')}`);
  if (url) url.hostname = url.hostname.replace(/\.$/, '');
  if (!url || url.href !== `${url.origin}/` || !DOMAIN.test(url.hostname) || isIP(url.hostname))
    throw new AppError(
      'bad-request',
      `"${text}" is no domain. The app needs a whole name, such as app.campus.example: no path, and no IP address.`,
    );
  if (['0', '80'].includes(url.port)) throw new AppError('bad-request', `Caddy serves no HTTPS on port ${url.port}.`);
  return url;
}

const isLocal = ({ hostname }: URL): boolean => /^[^.]+$|\.(local|localhost|internal|lan|home\.arpa)$/.test(hostname);

function unusable(folder: string, { code }: NodeJS.ErrnoException): never {
  const advice = code === 'EACCES' ? 'Run this as root, or name' : 'Name';
  throw new AppError('bad-request', `${folder} cannot be written (${code}). ${advice} another folder with --out.`);
}

function readIfThere(folder: string, name: string): Promise<string | undefined> {
  return readFile(join(folder, name), 'utf8').catch((failure: NodeJS.ErrnoException) =>
    failure.code === 'ENOENT' ? undefined : unusable(join(folder, name), failure),
  );
}

/** `given` is the campus as the operator named it, and `served` its copy. A list that has either keeps its other campuses. */
function listCampuses(old: Variables, given: string, served: string): string {
  const listed = old.HFTL_CAMPUS?.split(',').map((one) => one.trim()) ?? [];
  if (old.HFTL_CAMPUS && listed.includes(served)) return old.HFTL_CAMPUS;
  return listed.includes(given) ? listed.map((one) => (one === given ? served : one)).join(',') : served;
}

/** A secret that exists stays, and an open server stays open, since a new code or key would cut off every phone. */
function chooseVariables(old: Variables, campuses: string, url: URL, { port, invite }: InitOptions): Variables {
  const hasOwnContact = old.HFTL_PUSH_CONTACT && old.HFTL_PUSH_CONTACT !== old.HFTL_PUBLIC_URL;
  const isFirstRun = !old.HFTL_PUBLIC_URL;
  return {
    ...(campuses !== old.HFTL_CAMPUS && { HFTL_CAMPUS: campuses }),
    HFTL_PUBLIC_URL: url.origin,
    HFTL_PORT: String(port ?? old.HFTL_PORT ?? 8080),
    // Push services want a way to reach the operator, and Apple's refuses localhost.
    ...(!hasOwnContact && { HFTL_PUSH_CONTACT: url.hostname.startsWith('localhost') ? undefined : url.origin }),
    ...(!old.HFTL_PUSH_KEY && { HFTL_PUSH_KEY: makePushKey() }),
    ...(isFirstRun && !old.HFTL_INVITE && { HFTL_INVITE: makeInvitationCode() }),
    ...(!invite && { HFTL_INVITE: undefined }),
  };
}

async function requireConsent(folder: string, files: Record<string, string>, mayAsk: boolean): Promise<void> {
  const differing: string[] = [];
  for (const [name, text] of Object.entries(files))
    if (((await readIfThere(folder, name)) ?? text) !== text) differing.push(name);
  if (differing.length === 0) return;
  const finding = `In ${folder}, this would overwrite ${differing.join(', ')}.`;
  if (mayAsk && /^(y|yes|j|ja)$/i.test((await ask(`${finding} Go on? [y/N] `)).trim())) return;
  throw new AppError(
    'bad-request',
    `${finding} Nothing was written. --force overwrites, and keeps the secrets and your own lines in ${ENV_FILE}.`,
  );
}

/** Files get their names only when all are whole, so a full disk leaves the old set-up as it was. */
async function writeAll(folder: string, files: Record<string, string>): Promise<void> {
  const draftOf = (name: string): string => join(folder, `.${name}.${process.pid}`);
  // The service has a user of its own, who must read the folder whatever the operator's umask is.
  if (await mkdir(folder, { recursive: true })) await chmod(folder, 0o755);
  try {
    for (const [name, text] of Object.entries(files)) {
      await writeFile(draftOf(name), text, { flag: 'wx', mode: 0o600 });
      if (name !== ENV_FILE) await chmod(draftOf(name), 0o644);
    }
    for (const name of Object.keys(files)) await rename(draftOf(name), join(folder, name));
  } finally {
    await Promise.all(Object.keys(files).map((name) => rm(draftOf(name), { force: true })));
  }
}

/** The service has a /tmp of its own, and its user enters only folders that everybody may enter. */
function isHiddenFromService(folder: string): boolean {
  if (['/tmp', '/var/tmp'].includes(folder) || (statSync(folder).mode & 0o001) === 0) return true;
  return folder !== dirname(folder) && isHiddenFromService(dirname(folder));
}

function describeNextSteps(folder: string, url: URL): string {
  const path = (name: string): string => (/^[\w./-]+$/.test(folder) ? join(folder, name) : `'${join(folder, name)}'`);
  return `Point ${url.hostname} at this machine, and open ports 80 and ${url.port || 443}. Then, as root and with Caddy installed:

  systemctl enable --now ${path(UNIT_FILE)}
  cp --backup=numbered ${path('Caddyfile')} /etc/caddy/Caddyfile
  systemctl restart caddy

If Caddy serves other sites already, merge the two Caddyfiles instead. Or use Docker, starting in a checkout:

  docker build -t hftl-app .
  docker compose -f ${path('compose.yaml')} up -d

Name the operator and the legal texts in ${path(ENV_FILE)}, and restart the app after each change there.
Check the server, best from another machine: hftl-app doctor --server ${url.origin}`;
}

export async function init(options: InitOptions): Promise<void> {
  const folder = resolve(options.out);
  const program = [process.execPath, realpathSync(process.argv[1] ?? '')];
  const odd = [folder, ...program].find((path) => SPECIAL_TO_SYSTEMD.test(path));
  if (odd) throw new AppError('bad-request', `A systemd unit cannot name "${odd}". Use a path with plainer signs.`);
  const oldEnv = await readIfThere(folder, ENV_FILE);
  const old = parseEnv(oldEnv ?? '') as Variables;
  const campus =
    options.campus ?? (await askFor('--campus', 'Campus (an id from "hftl-app campuses", or a profile file)'));
  const copy = await copyProfile(campus);
  const url = readDomain(
    options.domain ?? (await askFor('--domain', 'Domain (such as app.campus.example)', old.HFTL_PUBLIC_URL)),
  );

  const campuses = listCampuses(old, campus, copy ? PROFILE_FILE : campus);
  const env = withVariables(oldEnv, chooseVariables(old, campuses, url, options));
  const { HFTL_PORT: port = '', HFTL_INVITE: code } = parseEnv(env) as Variables;
  if (!/^[1-9]\d*$/.test(port) || ['80', url.port || '443'].includes(port))
    throw new AppError('bad-request', `Caddy cannot reach the app on port ${port}. Choose another with --port.`);
  const files = {
    ...(copy && { [PROFILE_FILE]: copy.text }),
    [ENV_FILE]: env,
    ...(await serviceFiles({ host: url.host, port, folder, program })),
  };
  if (!options.force) await requireConsent(folder, files, !options.campus || !options.domain);
  await writeAll(folder, files).catch((failure) => unusable(folder, failure));

  const hidden = [folder, ...program.map(dirname)].filter((path) => isHiddenFromService(realpathSync(path)));
  const paragraphs = [
    `Wrote ${Object.keys(files).join(', ')} into ${folder}.\n${copy ? describeProfile(copy.profile) : 'It serves a demo campus.'}`,
    code
      ? `Only phones that have opened this link can sign in. Pass it on privately.\n${describeInvitation(url.origin, code)}`
      : 'There is no invitation code, so anyone can sign in through this server. "hftl-app invite --new" makes one.',
    describeNextSteps(folder, url),
    hidden.length > 0 &&
      `Warning: the systemd service will not start, since its user cannot read ${hidden.join(' or ')}. Keep the set-up, Node and the app outside /tmp and private folders, and run init again.`,
    isLocal(url) && `Warning: ${url.hostname} is no public name, so no phone will trust its certificate.`,
  ];
  console.log(paragraphs.filter(Boolean).join('\n\n'));
}
