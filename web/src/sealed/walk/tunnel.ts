// The phone's end of the tunnel: a WebSocket to our server, which copies bytes to and from the campus.
import {
  decodePacket,
  encodePacket,
  PACKET,
  type Packet,
  STREAM_CLOSE,
  TUNNEL_CLOSE,
} from '@hftl/shared/protocol/tunnel';
import type { ProblemCode } from '../../api/problem.ts';
import { RequestFailure } from './request-failure.ts';

const PROBLEMS: Record<number, ProblemCode | undefined> = {
  [TUNNEL_CLOSE['rate-limited']]: 'rate-limited',
  [TUNNEL_CLOSE['no-turn']]: 'no-turn',
  [TUNNEL_CLOSE['too-large']]: 'too-large',
  [TUNNEL_CLOSE.idle]: 'campus-unreachable',
  [TUNNEL_CLOSE['too-old']]: 'campus-unreachable',
};

/** What one epoxy client reads and writes, and what has happened to its connections. */
export interface Channel {
  read: ReadableStream<ArrayBuffer>;
  write: WritableStream<Uint8Array>;
  receivedBytes: number;
  /** One of its connections has been closed, by either side. */
  isClosed: boolean;
  wasReset: boolean;
  onClose?: () => void;
}

export class Tunnel {
  /** Settles when the WebSocket has opened. */
  readonly connected: Promise<void>;
  /** Settles when the server lets this sign-in begin. Its first packet, the greeting, says so. */
  readonly turn: Promise<void>;
  /** Settles with the reason when the tunnel has ended. */
  readonly ended: Promise<ProblemCode>;
  isOpen = false;
  private readonly socket: WebSocket;
  /** The ids of the open TCP connections, which Wisp calls streams. */
  private readonly streams = new Set<number>();
  private highestStream = 0;
  private greeting: Packet | undefined;
  private current: { channel: Channel; deliver: (packet: Packet) => void } | undefined;

  /** An invitation's pass stands after a `#`. It goes as the subprotocol, since a reverse proxy logs addresses. */
  constructor(address: string) {
    const [url = '', ...pass] = address.split('#');
    const socket = new WebSocket(url, pass);
    this.socket = socket;
    socket.binaryType = 'arraybuffer';
    // The server has just answered over HTTP, so if the WebSocket never opens, something in between blocks it.
    let fallback: ProblemCode = 'sealing-unavailable';
    this.connected = new Promise((resolve) => {
      socket.onopen = () => {
        fallback = 'tunnel-cut';
        resolve();
      };
    });
    this.ended = new Promise((resolve) => {
      socket.onclose = ({ code }) => {
        this.isOpen = false;
        resolve(PROBLEMS[code] ?? fallback);
      };
    });
    this.turn = new Promise((resolve, reject) => {
      void this.ended.then((problem) => reject(new RequestFailure(problem, false)));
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

  /** Closes the previous channel. Each epoxy client numbers its streams from 1, so an offset keeps the ids apart. */
  openChannel(): Channel {
    for (const stream of this.streams)
      this.send({ type: PACKET.close, stream, body: Uint8Array.of(STREAM_CLOSE.done) });
    this.streams.clear();
    const offset = this.highestStream;
    let incoming: ReadableStreamDefaultController<ArrayBuffer>;
    const read = new ReadableStream<ArrayBuffer>({
      start: (controller) => {
        incoming = controller;
        if (this.greeting) controller.enqueue(encodePacket(this.greeting).buffer);
      },
    });
    const write = new WritableStream<Uint8Array>({
      write: (bytes) => {
        const packet = decodePacket(bytes);
        if (!packet || this.current?.channel !== channel) return;
        const stream = packet.stream + offset;
        this.highestStream = Math.max(this.highestStream, stream);
        if (packet.type === PACKET.connect) this.streams.add(stream);
        if (!this.streams.has(stream)) return;
        this.send({ ...packet, stream });
        if (packet.type === PACKET.close) this.noteClosed(stream, channel);
      },
    });
    const channel: Channel = { read, write, receivedBytes: 0, isClosed: false, wasReset: false };
    const deliver = (packet: Packet): void =>
      incoming.enqueue(encodePacket({ ...packet, stream: packet.stream - offset }).buffer);
    this.current = { channel, deliver };
    return channel;
  }

  close(): void {
    this.isOpen = false;
    this.socket.close(TUNNEL_CLOSE.done);
  }

  private receive(packet: Packet): void {
    if (!this.current || !this.streams.has(packet.stream)) return;
    const { channel, deliver } = this.current;
    deliver(packet);
    if (packet.type === PACKET.data) channel.receivedBytes += packet.body.length;
    if (packet.type !== PACKET.close) return;
    channel.wasReset = packet.body[0] !== STREAM_CLOSE.done;
    this.noteClosed(packet.stream, channel);
  }

  private noteClosed(stream: number, channel: Channel): void {
    this.streams.delete(stream);
    channel.isClosed = true;
    channel.onClose?.();
  }

  private send(packet: Packet): void {
    if (this.isOpen) this.socket.send(encodePacket(packet));
  }
}
