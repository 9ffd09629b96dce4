// The connectors' HTTP client on Node's sockets.
import type { Socket } from 'node:net';
import { createSecureContext, type SecureContext } from 'node:tls';
import { type ClientLimits, HttpClient } from '@hftl/connectors/http/client';
import type { Wire } from '@hftl/connectors/http/connection';
import { type HttpAnswer, type HttpRequest, NotSent } from '@hftl/connectors/http/send';
import { AppError } from '@hftl/shared/protocol/errors';
import { connectTcp, secure } from '../network/connect.ts';
import { ProxyFailure, proxyFor, targetOf } from '../network/outgoing-proxy.ts';
import { tlsFault } from '../network/tls-fault.ts';
import { trusting } from './trust.ts';

const notSent = (message: string, status?: number): NotSent => new NotSent('campus-unreachable', message, status);

function wireOf(socket: Socket, host: string): Wire {
  const pieces = socket[Symbol.asyncIterator]();
  return {
    read: () =>
      pieces.next().then(
        ({ value }) => value,
        (failure: NodeJS.ErrnoException) => {
          // In TLS 1.3, a server refuses a client only after the handshake.
          const isTls = failure.code?.startsWith('ERR_SSL');
          throw isTls ? new AppError('campus-unreachable', tlsFault(host, failure.code)) : failure;
        },
      ),
    write: (bytes) => socket.write(bytes),
    close: () => socket.destroy(),
  };
}

/** The connections to one campus. */
export class CampusClient {
  private readonly http: HttpClient;
  private readonly timeoutMs: number;
  private readonly secureContext: SecureContext;
  /** The latest of each origin. It spares a new connection the certificate check. */
  private readonly tlsSessions = new Map<string, Buffer>();

  constructor(limits: ClientLimits, certificates: string[]) {
    this.http = new HttpClient((url, signal) => this.dial(url, signal), limits);
    this.timeoutMs = limits.timeoutMs;
    this.secureContext = certificates.length > 0 ? trusting(certificates) : createSecureContext();
  }

  send(request: HttpRequest): Promise<HttpAnswer> {
    return this.http.send(request);
  }

  async close(): Promise<void> {
    this.http.close();
  }

  private async dial(url: URL, signal: AbortSignal): Promise<Wire> {
    const { host, origin, protocol } = url;
    const target = targetOf(url);
    const late = (what: string): NotSent => notSent(`${what} within ${this.timeoutMs} ms.`, 504);
    const socket = await connectTcp(target, signal).catch((failure: NodeJS.ErrnoException) => {
      if (failure instanceof ProxyFailure && !signal.aborted) throw notSent(failure.message);
      if (!signal.aborted) throw notSent(`${host} could not be reached (${failure.code}).`);
      const variable = proxyFor(target)?.variable;
      throw late(
        variable ? `The outgoing proxy in ${variable} did not connect to ${host}` : `${host} could not be reached`,
      );
    });
    if (protocol === 'http:') return wireOf(socket, host);

    const options = {
      secureContext: this.secureContext,
      session: this.tlsSessions.get(origin),
      ALPNProtocols: ['http/1.1'],
    };
    const secured = await secure(socket, target, options, signal).catch(({ code }: NodeJS.ErrnoException) => {
      this.tlsSessions.delete(origin);
      throw signal.aborted ? late(`${host} did not finish the TLS handshake`) : notSent(tlsFault(host, code));
    });
    secured.on('session', (session) => this.tlsSessions.set(origin, session));
    return wireOf(secured, host);
  }
}
