// The phone's end of the WebSocket.
import {
  decodePacket,
  encodePacket,
  PACKET,
  type Packet,
  STREAM_CLOSE,
  TUNNEL_CLOSE,
} from '@hftl/shared/protocol/tunnel';
import type { ProblemCode } from '../../api/problem.ts';
import { Trouble } from './trouble.ts';

const PROBLEMS: Record<number, ProblemCode | undefined> = {
  [TUNNEL_CLOSE['rate-limited']]: 'rate-limited',
  [TUNNEL_CLOSE['no-turn']]: 'no-turn',
  [TUNNEL_CLOSE['too-large']]: 'too-large',
  [TUNNEL_CLOSE.idle]: 'campus-unreachable',
  [TUNNEL_CLOSE['too-old']]: 'campus-unreachable',
};

/** What the TLS client sees of the tunnel. */
export interface Lane {
  read: ReadableStream<ArrayBuffer>;
  write: WritableStream<Uint8Array>;
}

export class Tunnel {
  /** Settles when the proxy has given this sign-in its turn. */
  readonly ready: Promise<void>;
  /** Why the tunnel is gone, once it is. */
  readonly ended: Promise<ProblemCode>;
  isOpen = false;
  /** The one that was opened last. */
  lastStream = 0;
  /** Those that the campus reset. epoxy takes that for an orderly end. */
  readonly brokenStreams = new Set<number>();
  private readonly socket: WebSocket;
  private readonly streams = new Set<number>();
  private greeting: Packet | undefined;
  private deliver: ((packet: Packet) => void) | undefined;

  constructor(url: string) {
    const socket = new WebSocket(url);
    this.socket = socket;
    socket.binaryType = 'arraybuffer';
    // The server has just answered over HTTP, so a WebSocket that never opens is being refused on the way.
    let fallback: ProblemCode = 'sealing-unavailable';
    socket.onopen = () => {
      fallback = 'tunnel-cut';
    };
    this.ended = new Promise((resolve) => {
      socket.onclose = ({ code }) => {
        this.isOpen = false;
        resolve(PROBLEMS[code] ?? fallback);
      };
    });
    this.ready = new Promise((resolve, reject) => {
      void this.ended.then((problem) => reject(new Trouble(problem)));
      socket.onmessage = ({ data }) => {
        const packet = data instanceof ArrayBuffer ? decodePacket(new Uint8Array(data)) : null;
        if (!packet) return socket.close();
        if (this.greeting) return this.receive(packet);
        this.greeting = packet;
        this.isOpen = true;
        resolve();
      };
    });
  }

  get hasReachedServer(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  /** For the tunnel's one TLS client. */
  lane(): Lane {
    const read = new ReadableStream<ArrayBuffer>({
      start: (controller) => {
        this.deliver = (packet) => controller.enqueue(encodePacket(packet).buffer);
        if (this.greeting) this.deliver(this.greeting);
      },
    });
    const write = new WritableStream<Uint8Array>({
      write: (bytes) => {
        const packet = decodePacket(bytes);
        if (packet?.type === PACKET.connect) {
          this.streams.add(packet.stream);
          this.lastStream = packet.stream;
        }
        if (!packet || !this.streams.has(packet.stream)) return;
        if (packet.type === PACKET.close) this.streams.delete(packet.stream);
        this.send(packet);
      },
    });
    return { read, write };
  }

  /** At both ends. epoxy's own close leaves a stream open until the campus closes too. */
  closeStream(stream: number): void {
    if (!this.streams.has(stream)) return;
    const packet = { type: PACKET.close, stream, body: Uint8Array.of(STREAM_CLOSE.done) };
    this.send(packet);
    this.receive(packet);
  }

  close(): void {
    this.isOpen = false;
    this.socket.close(TUNNEL_CLOSE.done);
  }

  private receive(packet: Packet): void {
    if (!this.streams.has(packet.stream)) return;
    if (packet.type === PACKET.close) this.streams.delete(packet.stream);
    if (packet.type === PACKET.close && packet.body[0] !== STREAM_CLOSE.done) this.brokenStreams.add(packet.stream);
    this.deliver?.(packet);
  }

  private send(packet: Packet): void {
    if (this.isOpen) this.socket.send(encodePacket(packet));
  }
}
