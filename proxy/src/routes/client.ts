// Where a request comes from. A reverse proxy hides that, and often does not pass on the client's address.
import { randomUUID } from 'node:crypto';
import { isIP } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { AppError } from '@hftl/shared/protocol/errors';
import { AppHeader, type Connection } from '@hftl/shared/protocol/status';
import type { FastifyRequest } from 'fastify';

const LOOPBACK_ADDRESS = /^(::ffff:)?127\.|^::1$/;
const LOOPBACK_HOST = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost)$/;
const PROXY_HEADERS = ['forwarded', 'via', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto', 'x-real-ip'];

/** Some reverse proxies forward `203.0.113.7:50123` or `[2001:db8::7]:50123`, with a new port for each connection. */
const withoutPort = (address: string): string => address.replace(/^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/, '$1$2');

/** Fastify's `ips` has the connection's address, and then those that trusted reverse proxies forwarded. */
const hasForwardedAddress = ({ ips = [] }: FastifyRequest): boolean => ips.length > 1;

const isHttps = ({ protocol }: FastifyRequest): boolean => protocol.toLowerCase() === 'https';

/** A connection from loopback is not enough: a reverse proxy on this machine makes one for every client. */
function isOnThisMachine(request: FastifyRequest): boolean {
  const { ip, host, headers } = request;
  const urls = [`http://${host}`, headers.origin ?? ''].flatMap((url) => URL.parse(url) ?? []);
  return (
    LOOPBACK_ADDRESS.test(withoutPort(ip)) &&
    urls.every(({ hostname }) => LOOPBACK_HOST.test(hostname)) &&
    (hasForwardedAddress(request) || !PROXY_HEADERS.some((name) => name in headers))
  );
}

/** Whether Fastify's `ip` is that of a reverse proxy which did not name its client. */
function isBehindSilentProxy(request: FastifyRequest): boolean {
  if (LOOPBACK_ADDRESS.test(withoutPort(request.ip))) return !isOnThisMachine(request);
  // Only a trusted reverse proxy can make a plain connection count as HTTPS.
  return isHttps(request) && !(request.socket as TLSSocket).encrypted && !hasForwardedAddress(request);
}

/**
 * The address by which limits count a request. Where it is unknown, each request gets a name of its own, or a few
 * clients could lock all others out. The limits per account and per campus still hold then.
 */
export function clientAddress(request: FastifyRequest): string {
  const address = withoutPort(request.ip ?? '');
  return isIP(address) && !isBehindSilentProxy(request) ? address : randomUUID();
}

export function describeConnection(request: FastifyRequest): Connection {
  const address = withoutPort(request.ip ?? '');
  const isKnown = isIP(address) && (hasForwardedAddress(request) || !isBehindSilentProxy(request));
  const headers = AppHeader.options.filter((name) => name.toLowerCase() in request.headers);
  return { address: isKnown ? address : null, host: request.host, isHttps: isHttps(request), headers };
}

/** A browser lets an HTTPS page send nothing over plain HTTP, except to its own machine. */
function isFromHttpsPage({ socket, headers }: FastifyRequest): boolean {
  const wasPlain = /\bhttp\b/i.test(`${headers['x-forwarded-proto']} ${headers.forwarded}`);
  return LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') && /^https:/.test(headers.origin ?? '') && !wasPlain;
}

/** A hook for routes whose body holds a secret, such as "A password". It runs before the body is read. */
export function requireEncryption(secret: string): (request: FastifyRequest) => Promise<void> {
  return async (request) => {
    if (isHttps(request) || isOnThisMachine(request) || isFromHttpsPage(request)) return;
    throw new AppError(
      'bad-request',
      `${secret} is refused over plain HTTP from another machine, because others on the network can read it. Use HTTPS (--tls-cert), or a reverse proxy that sets X-Forwarded-Proto; name one on another address with --trust-proxy.`,
    );
  };
}
