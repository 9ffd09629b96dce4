// The two ways out of this server: HTTP requests, and raw TCP for tunnels and `doctor`. Both obey the outgoing proxy.
import { once } from 'node:events';
import { connect, isIPv6, type Socket } from 'node:net';
import type { SecureContext } from 'node:tls';
import { Agent, buildConnector, type Dispatcher, Pool, ProxyAgent } from 'undici';
import { ProxyClient, proxyFor, type Target, toTarget } from './outgoing-proxy.ts';

/** Runs before undici's own listener, which would lose two kinds of error. */
function keepError(this: Socket, failure: NodeJS.ErrnoException): void {
  // undici takes ECONNRESET for the end of a page that states no length. Under another code, the cut is an error.
  if (failure.code === 'ECONNRESET') failure.code = 'CONNECTION_RESET';
  // A TLS alert leaves the socket open, and undici would report only the close that follows.
  this.destroy(failure);
}

/** For undici's `request`. `timeoutMs` limits each step of connecting. */
export function createDispatcher(timeoutMs: number, secureContext: SecureContext, options?: Pool.Options): Dispatcher {
  const tls = { secureContext, timeout: timeoutMs };
  const connector = buildConnector(tls);
  const connectDirectly: buildConnector.connector = (target, done) =>
    connector(target, (...result) => {
      result[1]?.on('error', keepError);
      done(...result);
    });
  return new Agent({
    factory(origin) {
      const proxy = proxyFor(toTarget(new URL(origin)));
      if (!proxy) return new Pool(origin, { ...options, connect: connectDirectly });
      const clientFactory = (): Dispatcher => new ProxyClient(proxy, timeoutMs);
      return new ProxyAgent({ ...options, uri: proxy.origin, requestTls: tls, clientFactory });
    },
  });
}

/** Returns the socket once `event` has come. On an error or an abort, the socket is destroyed. */
export async function waitFor<Kind extends Socket>(socket: Kind, event: string, signal: AbortSignal): Promise<Kind> {
  // Without a listener, a later error of the socket would end the process.
  socket.on('error', () => undefined);
  await once(socket, event, { signal }).catch((failure: unknown) => {
    socket.destroy();
    throw failure;
  });
  return socket;
}

export async function connectTcp({ host, port }: Target, signal: AbortSignal): Promise<Socket> {
  const proxy = proxyFor({ host, port });
  if (!proxy) return waitFor(connect({ host, port, noDelay: true }), 'connect', signal);
  const client = new ProxyClient(proxy);
  const path = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
  return (await client.connect({ path, signal }).finally(() => client.destroy())).socket;
}
