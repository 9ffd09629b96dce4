// The phone's HTTPS client: epoxy's `fetch` through one tunnel, with limits on time and size.
import { withCookies } from '@hftl/connectors/http/failed-cookies';
import { FORM_TYPE, type HttpAnswer, type HttpRequest, isRedirect, withTimeout } from '@hftl/connectors/http/send';
import type { TunnelSetup } from '@hftl/shared/protocol/sealed';
import { EpoxyClient, EpoxyClientOptions } from '@mercuryworkshop/epoxy-tls/epoxy';
import { RequestFailure, toRequestFailure } from './request-failure.ts';
import type { Channel, Tunnel } from './tunnel.ts';

type EpoxyResponse = Response & { rawHeaders: Record<string, string | string[] | undefined> };

/** Mozilla's roots that epoxy lacks. Filled in by scripts/sealed-files.ts. */
declare const ADDED_ROOTS: string[];

/** TLS announces a close with an alert of at most this size. Every HTTP answer is longer. */
const CLOSE_ALERT_BYTES = 31;

const headerOf = ({ rawHeaders }: EpoxyResponse, name: string): string[] => [rawHeaders[name] ?? []].flat();

/** Counts after decompression, so a small but highly compressed body is stopped too. */
async function readBody({ body, headers }: Response, maxBytes: number): Promise<Uint8Array> {
  // epoxy decompresses only "gzip" and "br", spelled exactly so. The browser does "deflate" and "x-gzip".
  const encoding = headers.get('content-encoding') ?? '';
  const format = encoding !== 'gzip' && (/gzip|deflate/.exec(encoding.toLowerCase())?.[0] as CompressionFormat);
  const reader = (format ? body?.pipeThrough(new DecompressionStream(format)) : body)?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > maxBytes) throw new RequestFailure('too-large', true);
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Sends one request at a time. */
export class HttpsClient {
  private readonly tunnel: Tunnel;
  private readonly setup: TunnelSetup;
  private kept: { epoxy: EpoxyClient; channel: Channel } | undefined;

  constructor(tunnel: Tunnel, setup: TunnelSetup) {
    this.tunnel = tunnel;
    this.setup = setup;
  }

  async send(request: HttpRequest): Promise<HttpAnswer> {
    // epoxy waits for ever on a connection that was closed, so only a new epoxy client is sure to work.
    // A form always gets one: the campus may be closing the kept connection just now, and a form has no second try.
    const isReused = !request.form && this.kept?.channel.isClosed === false;
    const { epoxy, channel } = (isReused && this.kept) || this.connect();
    this.kept = undefined;
    channel.receivedBytes = 0;
    const isUnanswered = (): boolean => isReused && channel.receivedBytes <= CLOSE_ALERT_BYTES;
    const interrupted = new Promise<never>((_, reject) => {
      void this.tunnel.ended.then((problem) => reject(new RequestFailure(problem, true)));
      channel.onClose = () => isUnanswered() && reject(new Error('closed'));
    });
    const timedOut = (): Error => new RequestFailure('campus-unreachable', true);
    let cookies: string[] = [];
    const fetchAnswer = async (): Promise<HttpAnswer> => {
      const response = await this.fetch(epoxy, request);
      cookies = headerOf(response, 'set-cookie');
      return this.read(response, channel);
    };
    try {
      const answering = Promise.race([fetchAnswer(), interrupted]);
      const answer = await withTimeout(this.setup.timeoutMs, answering, timedOut);
      this.kept = { epoxy, channel };
      return answer;
    } catch (error) {
      // The campus closed the kept connection as this GET went out, so it is sent once more on a new one.
      if (isUnanswered() && !(error instanceof RequestFailure)) return this.send(request);
      const { problem, mayHaveArrived } = toRequestFailure(error);
      // A new connection carries no request before the campus has answered the TLS handshake.
      throw withCookies(
        new RequestFailure(problem, mayHaveArrived && (isReused || channel.receivedBytes > 0)),
        cookies,
      );
    }
  }

  private connect(): { epoxy: EpoxyClient; channel: Channel } {
    const options = new EpoxyClientOptions();
    const trusted = [...ADDED_ROOTS, ...this.setup.certificates];
    Object.assign(options, { wisp_v2: false, udp_extension_required: false, pem_files: trusted });
    const channel = this.tunnel.openChannel();
    return { epoxy: new EpoxyClient(() => channel, options), channel };
  }

  private async fetch(epoxy: EpoxyClient, { url, headers, form }: HttpRequest): Promise<EpoxyResponse> {
    return (await epoxy.fetch(url.href, {
      method: form ? 'POST' : 'GET',
      headers: { accept: '*/*', ...headers, ...(form && { 'content-type': FORM_TYPE }) },
      body: form?.toString(),
      redirect: 'manual',
    })) as EpoxyResponse;
  }

  private async read(response: EpoxyResponse, channel: Channel): Promise<HttpAnswer> {
    const head = { status: response.status, header: (name: string) => headerOf(response, name) };
    // Nobody reads a redirect's body, so a fault in it must not fail the request.
    if (isRedirect(head)) {
      void response.body?.cancel().catch(() => undefined);
      return { ...head, bytes: new Uint8Array() };
    }
    const bytes = await readBody(response, this.setup.maxBytes);
    // epoxy takes a reset for the end of a page that states no length.
    const statesLength = response.headers.has('content-length') || response.headers.has('transfer-encoding');
    if (channel.wasReset && !statesLength) throw new RequestFailure('campus-unreachable', true);
    return { ...head, bytes };
  }
}
