// The steps of `hftl-app doctor --server`. They meet a running server as a phone does, through its reverse proxy.
import { once } from 'node:events';
import { createSecureContext } from 'node:tls';
import { CampusList, Legal } from '@hftl/shared/protocol/about';
import { AppError } from '@hftl/shared/protocol/errors';
import { Admission } from '@hftl/shared/protocol/invitation';
import { Connection, Status } from '@hftl/shared/protocol/status';
import ipaddr from 'ipaddr.js';
import { type Dispatcher, request, WebSocket } from 'undici';
import { z } from 'zod';
import { createDispatcher } from '../network/connect.ts';
import { describeTlsFault, isTlsFault } from '../network/tls-fault.ts';
import type { Step, Verdict } from './step.ts';

type RequestOptions = Partial<Pick<Dispatcher.RequestOptions, 'method' | 'headers' | 'body'>>;

const TIMEOUT_MS = 15_000;
const MAX_ANSWER_BYTES = 2_000_000;
/** Reserved for documentation, so no real client has it. It only ever stands in a header. */
const MADE_UP_ADDRESS = '203.0.113.7';
const NAME_THE_PROXY = 'If it runs on another address than loopback, name it with --trust-proxy.';

function fail(message: string): never {
  throw new AppError('bad-request', message);
}

const rangeOf = (address: string): string => (ipaddr.isValid(address) ? ipaddr.process(address).range() : 'unknown');

export class ServerSteps {
  private readonly url: URL;
  private readonly askForCode: () => Promise<string>;
  private readonly dispatcher: Dispatcher;
  /** What the first step has read. Without it, the others cannot run. */
  list: CampusList | undefined;

  readonly steps: Step[] = [
    { name: 'https', run: () => this.https() },
    { name: 'forwarding', run: () => this.forwarding() },
    { name: 'headers', run: () => this.headers() },
    { name: 'websocket', run: () => this.webSocket() },
    { name: 'push key', run: () => this.pushKey() },
    { name: 'relay', run: () => this.relay() },
    { name: 'status', run: () => this.status() },
    { name: 'legal texts', run: () => this.legalTexts() },
  ];

  /** `askForCode` is called only if the server needs an invitation. It may give an empty text. */
  constructor(url: URL, askForCode: () => Promise<string>, trust = createSecureContext()) {
    this.dispatcher = createDispatcher(TIMEOUT_MS, trust, { maxResponseSize: MAX_ANSWER_BYTES });
    this.url = url;
    this.askForCode = askForCode;
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }

  /** Browsers treat their own machine as safe, even without HTTPS. */
  private get isLocal(): boolean {
    const { hostname } = this.url;
    return /(^|\.)localhost$/.test(hostname) || rangeOf(hostname.replace(/[[\]]/g, '')) === 'loopback';
  }

  private unreachable(failure: NodeJS.ErrnoException): never {
    const { host } = this.url;
    const code = typeof failure.code === 'string' ? failure.code : failure.message;
    if (isTlsFault({ ...failure, code, message: failure.message }))
      fail(
        `${describeTlsFault(host, code)} Caddy gets a certificate only once the domain leads to it on port 80 or 443.`,
      );
    fail(`${host} cannot be reached (${code}). Check the domain's DNS record, the firewall, and that Caddy runs.`);
  }

  private async call<Answer>(path: string, shape: z.ZodType<Answer>, more: RequestOptions = {}): Promise<Answer> {
    const options = { ...more, dispatcher: this.dispatcher, signal: AbortSignal.timeout(TIMEOUT_MS) };
    const response = await request(new URL(path, this.url), options).catch((failure) => this.unreachable(failure));
    const body: unknown = await response.body.json().catch(() => undefined);
    const finding = `${path} answers with status ${response.statusCode}`;
    const { data: refusal } = z.object({ error: z.object({ message: z.string() }) }).safeParse(body);
    if (refusal) fail(`${finding}: ${refusal.error.message}`);
    const answer = shape.safeParse(body);
    if (answer.success) return answer.data;
    if (response.headers.location) fail(`${finding}, and leads to ${response.headers.location}. Check that address.`);
    if (response.statusCode >= 500) fail(`${finding}: the reverse proxy does not reach the app. Is the app running?`);
    fail(`${finding}, but not as the app does. Another site may have this domain.`);
  }

  private async https(): Promise<Verdict> {
    this.list = await this.call('/api/campuses', CampusList);
    const serves = `it serves ${this.list.campuses.map(({ id }) => id).join(', ')}`;
    if (this.url.protocol === 'https:') return { found: `the certificate is trusted, and ${serves}` };
    if (this.isLocal) return { warning: `${serves}, but phones need HTTPS` };
    fail(
      'Over plain HTTP, the app cannot be installed and takes no password. Put Caddy before it: see "hftl-app init".',
    );
  }

  private async forwarding(): Promise<Verdict> {
    const { address, host, isHttps } = await this.call('/api/connection', Connection);
    if (this.url.protocol === 'https:' && !isHttps)
      fail(`The app does not learn of HTTPS. The reverse proxy must set X-Forwarded-Proto. ${NAME_THE_PROXY}`);
    if (URL.parse(`${this.url.protocol}//${host}`)?.host !== this.url.host)
      fail(`The app is asked for "${host}", so it refuses its own pages' tunnels. The reverse proxy must pass Host.`);
    if (!address)
      fail("The app does not learn a client's address, so no limit per address holds. Set X-Forwarded-For.");
    const claimed = await this.call('/api/connection', Connection, { headers: { 'x-forwarded-for': MADE_UP_ADDRESS } });
    const isBelieved = claimed.address === MADE_UP_ADDRESS;
    // The app believes its own machine, so from there this shows nothing.
    if (isBelieved && rangeOf(address) !== 'loopback')
      fail(
        'A client can choose its address, and so evade every limit. The reverse proxy must replace X-Forwarded-For.',
      );
    if (isBelieved) return { warning: 'the app believes this machine; try from another one' };
    const seen = `the app sees you as ${address}`;
    if (this.isLocal || rangeOf(address) === 'unicast') return { found: `${seen}, and believes no made-up address` };
    return { warning: `${seen}. Unless you are in the server's network, all students share this address` };
  }

  /** Made-up values do, so this needs no invitation code. */
  private async headers(): Promise<Verdict> {
    const sent = { 'invitation-pass': 'doctor', authorization: 'Bearer doctor' };
    const { headers } = await this.call('/api/connection', Connection, { headers: sent });
    if (this.list?.campuses.some(({ needsInvitation }) => needsInvitation) && !headers.includes('Invitation-Pass'))
      fail('Invited phones are refused. The reverse proxy must pass Invitation-Pass.');
    if (this.list?.push && !headers.includes('Authorization'))
      fail('No phone can subscribe to push. The reverse proxy must pass Authorization.');
    return { found: 'those that this server needs arrive' };
  }

  private async fetchPass(): Promise<string | undefined> {
    // Over plain HTTP, the code would be readable on its way, though the server refuses it.
    const code = this.url.protocol === 'https:' || this.isLocal ? await this.askForCode() : '';
    if (!code) return undefined;
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ code }) };
    return (await this.call('/api/invitation', Admission.required({ pass: true }), post)).pass;
  }

  private async webSocket(): Promise<Verdict> {
    const campus = this.list?.campuses.find(({ signIn, closed }) => signIn.includes('sealed') && !closed?.grades);
    if (!campus) return { skipped: 'no campus offers the sealed sign-in' };
    const protocols = campus.needsInvitation ? await this.fetchPass() : [];
    if (!protocols) return { skipped: 'a tunnel needs the invitation code; put it in HFTL_INVITE' };
    const address = `${this.url.origin.replace('http', 'ws')}/api/${campus.id}/tunnel`;
    const socket = new WebSocket(address, {
      protocols,
      dispatcher: this.dispatcher,
      headers: { origin: this.url.origin },
    });
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const isOpen = await Promise.race([
      once(socket, 'open', { signal }).then(() => true),
      once(socket, 'error').then(() => false),
    ]).catch(() => false);
    socket.close();
    const needed = `Upgrade, Connection${campus.needsInvitation ? ', Sec-WebSocket-Protocol' : ''} and Host`;
    if (!isOpen) fail(`No tunnel opens, so the sealed sign-in fails. The reverse proxy must pass ${needed}.`);
    return { found: "a tunnel's WebSocket opens" };
  }

  private async pushKey(): Promise<Verdict> {
    if (!this.list?.push) return { skipped: 'the server runs with --no-push' };
    const { publicKey } = await this.call('/api/push/key', z.object({ publicKey: z.string().regex(/^B[\w-]{86}$/) }));
    return { found: publicKey };
  }

  private async relay(): Promise<Verdict> {
    const { relay } = await this.call('/api/status', Status);
    if (!relay) return { skipped: 'the server runs with --no-push' };
    if (relay.state === 'failing')
      fail(`${relay.message} Push fails. The server's log says more, and it tries again each minute.`);
    if (relay.state === 'pending') return { warning: 'its database has not answered yet; try again' };
    return { found: 'its database takes writes' };
  }

  private async status(): Promise<Verdict> {
    const { status, version, campuses } = await this.call('/api/status', Status);
    const failing = campuses.flatMap(({ id, parts }) =>
      Object.entries(parts).flatMap(([name, { state, code }]) =>
        state === 'failing' ? `${name} of ${id} (${code})` : [],
      ),
    );
    if (failing.length > 0) fail(`The server cannot read ${failing.join(', ')}. Run doctor there, on the profile.`);
    if (status === 'pending') return { warning: 'the first look at the campus has not ended; try again' };
    return { found: `version ${version}, and no part of a campus fails` };
  }

  private async legalTexts(): Promise<Verdict> {
    const texts = await this.call('/api/legal', Legal);
    const missing = Object.entries(texts).flatMap(([name, text]) => (text ? [] : `HFTL_${name.toUpperCase()}`));
    if (missing.length > 0) return { warning: `a public server needs ${missing.join(', ')}` };
    return { found: 'operator, Impressum and privacy notice' };
  }
}
