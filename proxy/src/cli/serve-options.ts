// The flags of `hftl-app serve`, and how their values are checked.
import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { SignInOffer } from '../services/campus-services.ts';

export interface ServeOptions {
  port: number;
  host: string;
  campus?: string[];
  data: string;
  invite?: string;
  /** The code stood on the command line. A service gets it from the environment. */
  isInviteTyped?: boolean;
  publicUrl?: string;
  signIn: SignInOffer;
  corsOrigin?: string[];
  trustProxy?: string;
  tlsCert?: string;
  tlsKey?: string;
  push: boolean;
  databaseUrl?: string;
  pushContact?: string;
  pushKey?: string;
  pushOrigin?: string[];
  maxDevices?: number;
  operator?: string;
  imprint?: string;
  privacy?: string;
  assetLinks?: string;
  metricsPort?: number;
  metricsHost: string;
  logLevel: string;
}

const NEARBY_PROXIES = 'loopback,linklocal,uniquelocal';
const MEANS_NO = /^(0|false|no|off|)$/i;

export function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function readCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

/** An environment variable cannot be repeated, so commas separate values too. */
function addValues(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...(existsSync(text) ? [text] : text.split(',').map((value) => value.trim()))];
}

function readOrigin(text: string): string {
  const origin = /^https?:\/\//.test(text) && URL.parse(text)?.origin;
  if (!origin) throw new InvalidArgumentError('An origin looks like https://app.example.');
  return origin;
}

function addOrigins(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...addValues(text).map(readOrigin)];
}

function readProxies(text: string): string {
  if (text === '') return 'loopback';
  if (MEANS_NO.test(text)) return '';
  if (/^(1|true|yes)$/i.test(text)) return NEARBY_PROXIES;
  const isKnown = (entry: string): boolean =>
    NEARBY_PROXIES.split(',').includes(entry) || isIP(entry.replace(/\/\d+$/, '')) !== 0;
  if (text.split(',').every((entry) => isKnown(entry.trim()))) return text;
  throw new InvalidArgumentError('It takes IP addresses or ranges, such as 10.0.0.1,192.168.0.0/16.');
}

/** Apple's push service refuses anything else, so it is checked at the start. */
function readContact(text: string): string {
  if (/^(mailto:[^\s<>@]+@|https:\/\/)(?!localhost)[^\s<>]+$/.test(text)) return text;
  throw new InvalidArgumentError('It must be a mailto: or https:// address without spaces, and not localhost.');
}

/** `--tls-cert` can also be set as `HFTL_TLS_CERT`. */
function option(flags: string, description: string): Option {
  const created = new Option(flags, description);
  return created.env(`HFTL_${created.name().toUpperCase().replaceAll('-', '_')}`);
}

/** Commander treats a switch as on whenever its variable is set, even for `HFTL_NO_PUSH=false`. This corrects that. */
export function readServeOptions(command: Command): ServeOptions {
  const options = { ...command.opts<ServeOptions>(), isInviteTyped: command.getOptionValueSource('invite') === 'cli' };
  if (command.getOptionValueSource('push') !== 'env') return options;
  return { ...options, push: MEANS_NO.test(process.env.HFTL_NO_PUSH?.trim() ?? '') };
}

export const dataOption = (description: string): Option => option('--data <dir>', description).default('hftl-data');

export const inviteOption = (description: string): Option => option('--invite <code>', description);

export const publicUrlOption = (): Option =>
  option('--public-url <origin>', 'where students open the app, for the invitation link').argParser(readOrigin);

export const SERVE_OPTIONS: Option[] = [
  option('--port <number>', 'port to listen on; 0 picks a free one').argParser(readPort).default(8080),
  option('--host <host>', 'address to listen on').default('127.0.0.1'),
  option('--campus <id|file>', 'a bundled campus or a profile file; repeat for several (default: demo)').argParser(
    addValues,
  ),
  option('--sign-in <way>', 'how students sign in; "sealed" closes every route that takes a password')
    .choices(['proxy', 'sealed', 'both'])
    .default('both'),
  inviteOption('only phones that were opened at /#invite=CODE can sign in, open a tunnel or use the relay'),
  publicUrlOption(),
  dataOption("folder for the relay's keys and subscriptions, and the demo's certificate"),
  option('--tls-cert <file>', 'certificate chain (PEM), to serve HTTPS'),
  option('--tls-key <file>', 'its private key (PEM)'),
  option('--trust-proxy [addresses]', 'believe X-Forwarded headers from these reverse proxies (default: loopback)')
    .argParser(readProxies)
    .preset(NEARBY_PROXIES),
  option('--cors-origin <origin>', 'an origin whose pages may call the API; repeat for several').argParser(addOrigins),
  option('--operator <name>', 'who runs this server; shown before the login'),
  option('--imprint <file>', 'Impressum, as plain text'),
  option('--privacy <file>', "the operator's part of the privacy notice, as plain text"),
  option('--asset-links <file>', 'JSON to serve as /.well-known/assetlinks.json'),
  option('--no-push', 'run without the relay; nothing is written to disk'),
  option('--database-url <url>', 'PostgreSQL for the relay, in place of SQLite in the data folder').env('DATABASE_URL'),
  option('--push-contact <address>', 'how push services can reach you: mailto: or https://').argParser(readContact),
  option('--push-key <key>', "the relay's private key, as init makes it; a database that has a key keeps its own"),
  option('--push-origin <origin>', 'a further push service to accept; repeat for several').argParser(addOrigins),
  option('--max-devices <number>', 'most devices that the relay takes (default: 200000)').argParser(readCount),
  option('--metrics-port <number>', 'serve Prometheus metrics on this port').argParser(readPort),
  option('--metrics-host <host>', 'address for the metrics').default('127.0.0.1'),
  option('--log-level <level>', '"info" adds a line per request').choices(['error', 'warn', 'info']).default('warn'),
];
