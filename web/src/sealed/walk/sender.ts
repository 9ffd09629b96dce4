// Sends the requests of one sealed sign-in. It opens a tunnel when one is needed, and remembers why a request failed.
import { cookiesBehind, withCookies } from '@hftl/connectors/http/failed-cookies';
import { type HttpAnswer, type HttpRequest, NotSent, withTimeout } from '@hftl/connectors/http/send';
import { AppError } from '@hftl/shared/protocol/errors';
import type { TunnelSetup } from '@hftl/shared/protocol/sealed';
import type { ProblemCode } from '../../api/problem.ts';
import { HttpsClient } from './https-client.ts';
import { RequestFailure, toRequestFailure } from './request-failure.ts';
import { Tunnel } from './tunnel.ts';

const CONNECT_MS = 20_000;
/** How long to wait in the server's sign-in queue. A sign-in through the proxy waits as long. */
const TURN_MS = 120_000;
const SIGN_OUT_TURN_MS = 5000;

export class SealedSender {
  /** Why the last request got no answer. The sign-out does not count. */
  lastProblem: ProblemCode | undefined;
  hasPosted = false;
  private readonly setup: TunnelSetup;
  private readonly tunnelUrl: string;
  private current: { tunnel: Tunnel; client: HttpsClient } | undefined;

  constructor(setup: TunnelSetup, tunnelUrl: string) {
    this.setup = setup;
    this.tunnelUrl = tunnelUrl;
  }

  async send(request: HttpRequest): Promise<HttpAnswer> {
    if (!request.isSignOut) this.lastProblem = undefined;
    try {
      if (request.url.protocol !== 'https:') throw new RequestFailure('cipher-unsupported', false);
      const client = await this.connect(request.isSignOut);
      this.hasPosted ||= Boolean(request.form);
      return await client.send(request);
    } catch (error) {
      const { problem, mayHaveArrived } = toRequestFailure(error);
      // The app queues again after `no-turn`, which would repeat a form that an earlier tunnel has sent.
      if (!request.isSignOut) this.lastProblem = problem === 'no-turn' && this.hasPosted ? 'rate-limited' : problem;
      const code = problem === 'too-large' ? problem : 'campus-unreachable';
      throw withCookies(new (mayHaveArrived ? AppError : NotSent)(code, problem, 504), cookiesBehind(error));
    }
  }

  /** Closes the tunnel, which frees its turn for other students. A later request opens a new one. */
  close(): void {
    this.current?.tunnel.close();
    this.current = undefined;
  }

  /** If the tunnel was cut, the sign-in has failed. Only the sign-out gets a new tunnel then. */
  private async connect(isSignOut: boolean): Promise<HttpsClient> {
    if (this.current?.tunnel.isOpen) return this.current.client;
    if (this.current && !isSignOut) throw new RequestFailure(await this.current.tunnel.ended, false);
    this.close();
    const tunnel = new Tunnel(this.tunnelUrl);
    const client = new HttpsClient(tunnel, this.setup);
    this.current = { tunnel, client };
    const connected = withTimeout(CONNECT_MS, tunnel.connected, () => new RequestFailure('sealing-unavailable', false));
    const turn = Promise.all([connected, tunnel.turn]);
    await withTimeout(isSignOut ? SIGN_OUT_TURN_MS : TURN_MS, turn, () => new RequestFailure('rate-limited', false));
    return client;
  }
}
