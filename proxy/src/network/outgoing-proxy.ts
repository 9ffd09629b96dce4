// The operator's outgoing proxy, from HTTPS_PROXY and NO_PROXY. undici's EnvHttpProxyAgent reads these too, but it
// knows neither loopback nor IP ranges, and cannot hand out the raw socket that a tunnel needs.
import type { Socket } from 'node:net';
import { unescape as percentDecode } from 'node:querystring';
import ipaddr from 'ipaddr.js';
import { type Dispatcher, Pool } from 'undici';

export interface Target {
  /** An IPv6 address has no brackets. */
  host: string;
  port: number;
}

export interface OutgoingProxy {
  origin: string;
  /** Messages name the variable and never its value, which may hold a password. */
  variable: string;
  headers: Record<string, string>;
}

/** The outgoing proxy or its variable is at fault, not the host behind it. The message holds no secret. */
export class ProxyFailure extends Error {}

const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];
const LOOPBACK = ['localhost', '127.0.0.0/8', '::1'];

export function toTarget({ protocol, hostname, port }: URL): Target {
  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || (protocol === 'https:' ? 443 : 80)) };
}

/** Whether one entry of NO_PROXY covers the target. */
function covers(entry: string, { host, port }: Target): boolean {
  if (ipaddr.isValid(host) && ipaddr.isValidCIDR(entry))
    return ipaddr.subnetMatch(ipaddr.process(host), { inside: ipaddr.parseCIDR(entry) }) === 'inside';
  const domain = entry.toLowerCase().replace(/^\*?\.|[[\]]/g, '');
  return entry === '*' || [`.${host}`, `.${host}:${port}`].some((name) => name.endsWith(`.${domain}`));
}

/** Undefined if the target is reached directly. A malformed variable throws, so that the proxy is never bypassed. */
export function proxyFor(target: Target, env: NodeJS.ProcessEnv = process.env): OutgoingProxy | undefined {
  const variable = PROXY_VARIABLES.find((name) => env[name]?.trim());
  const exceptions = (env.no_proxy || env.NO_PROXY)?.match(/[^\s,;]+/g) ?? [];
  if (!variable || [...LOOPBACK, ...exceptions].some((entry) => covers(entry, target))) return undefined;
  const value = String(env[variable]).trim();
  const url = URL.parse(value.includes('://') ? value : `http://${value}`);
  // An unescaped "/", "?" or "#" in a password would make the user name the host.
  if (!url || !/^https?:$/.test(url.protocol) || url.pathname + url.search + url.hash !== '/')
    throw new ProxyFailure(
      `${variable} is malformed: write http://host:port or https://host:port, with a login percent-encoded before an "@". SOCKS is not supported.`,
    );
  const login = Buffer.from(percentDecode(`${url.username}:${url.password}`)).toString('base64');
  return { origin: url.origin, variable, headers: url.username ? { 'proxy-authorization': `Basic ${login}` } : {} };
}

/** Sends CONNECT requests to the proxy. Its failures are `ProxyFailure`s, so that nobody blames the campus. */
export class ProxyClient extends Pool {
  private readonly proxy: OutgoingProxy;

  constructor(proxy: OutgoingProxy, timeoutMs?: number) {
    super(proxy.origin, { connectTimeout: timeoutMs, headersTimeout: timeoutMs });
    this.proxy = proxy;
  }

  /** `path` is the target's "host:port". */
  override async connect({ path, signal }: Pick<Dispatcher.ConnectOptions, 'path' | 'signal'>): Promise<Connected> {
    const { origin, variable, headers } = this.proxy;
    const failure = (what: string): Error => new ProxyFailure(`The outgoing proxy in ${variable} ${what}.`);
    // Without `servername`, undici would check the proxy's certificate against the target's name.
    const options = { path, signal, servername: new URL(origin).hostname, headers: { ...headers, host: path } };
    const answer = await super.connect(options).catch((cause) => {
      throw failure(`gave no usable answer (${cause.code ?? cause.name})`);
    });
    // Without a listener, a later error of the socket would end the process.
    answer.socket.on('error', () => undefined);
    if (answer.statusCode === 200) return answer as Connected;
    answer.socket.destroy();
    const refused = answer.statusCode === 407 ? 'needs a valid login' : `refused the connection to ${path}`;
    throw failure(`${refused} (status ${answer.statusCode})`);
  }
}

type Connected = Dispatcher.ConnectData & { socket: Socket };
