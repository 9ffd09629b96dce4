// The `send` of one sealed visit.
import { HttpClient } from '@hftl/connectors/http/client';
import { type HttpAnswer, type HttpRequest, MalformedAnswer, NotSent } from '@hftl/connectors/http/send';
import { AppError } from '@hftl/shared/protocol/errors';
import type { SealedSetup } from '@hftl/shared/protocol/sealed';
import type { ProblemCode } from '../../api/problem.ts';
import { Trouble } from './trouble.ts';
import { Tunnel } from './tunnel.ts';
import { dialThrough } from './wire.ts';

const CONNECT_MS = 20_000;
/** As long as a request through the proxy waits in a rush. */
const TURN_MS = 120_000;
const SIGN_OUT_TURN_MS = 5000;

async function within<Value>(ms: number, work: Promise<Value>, late: () => Trouble | undefined): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const trouble = late();
      if (trouble) reject(trouble);
    }, ms);
  });
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}

export class SealedLink {
  /** Why the last request before the sign-out got no answer. */
  trouble: ProblemCode | undefined;
  hasPosted = false;
  private readonly setup: SealedSetup;
  private readonly url: string;
  private tunnel: Tunnel | undefined;
  private client: HttpClient | undefined;

  constructor(setup: SealedSetup, url: string) {
    this.setup = setup;
    this.url = url;
  }

  async send(request: HttpRequest): Promise<HttpAnswer> {
    if (!request.urgent) this.trouble = undefined;
    try {
      if (request.url.protocol !== 'https:') throw new Trouble('cipher-unsupported');
      return await this.ask(await this.openTunnel(request.urgent), request);
    } catch (failure) {
      const problem = failure instanceof Trouble ? failure.problem : await this.causeOf(failure);
      // The app queues again after `no-turn`, which would repeat a form that an earlier tunnel has sent.
      if (!request.urgent) this.trouble = problem === 'no-turn' && this.hasPosted ? 'rate-limited' : problem;
      const code = problem === 'too-large' ? problem : 'campus-unreachable';
      throw new (failure instanceof NotSent ? NotSent : AppError)(code, problem, 504);
    }
  }

  /** Gives the campus's turn back while the student is busy. The next request takes a new tunnel. */
  without<Value>(work: () => Promise<Value>): Promise<Value> {
    this.close();
    this.tunnel = undefined;
    return work();
  }

  close(): void {
    this.tunnel?.close();
    this.client?.close();
    this.client = undefined;
  }

  /** A tunnel that was cut ends the visit. Only the sign-out gets another. */
  private async openTunnel(isSignOut: boolean): Promise<Tunnel> {
    if (this.tunnel?.isOpen) return this.tunnel;
    if (this.tunnel && !isSignOut) throw new Trouble(await this.tunnel.ended);
    this.close();
    const tunnel = new Tunnel(this.url);
    this.tunnel = tunnel;
    const connected = within(CONNECT_MS, tunnel.ready, () =>
      tunnel.hasReachedServer ? undefined : new Trouble('sealing-unavailable'),
    );
    await within(isSignOut ? SIGN_OUT_TURN_MS : TURN_MS, connected, () => new Trouble('rate-limited'));
    return tunnel;
  }

  private ask(tunnel: Tunnel, request: HttpRequest): Promise<HttpAnswer> {
    this.client ??= new HttpClient(dialThrough(tunnel, this.setup.certificates), this.setup);
    this.hasPosted ||= Boolean(request.form);
    return this.client.send(request);
  }

  private async causeOf(failure: unknown): Promise<ProblemCode> {
    if (failure instanceof MalformedAnswer) return 'answer-malformed';
    if (this.tunnel && !this.tunnel.isOpen) return this.tunnel.ended;
    return failure instanceof AppError ? failure.code : 'campus-unreachable';
  }
}
