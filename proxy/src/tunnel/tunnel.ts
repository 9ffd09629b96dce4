// The server's end of a tunnel: it copies bytes between one phone's WebSocket and the campus. They are encrypted with
// TLS, so it cannot read them. The packets are described in shared/src/protocol/tunnel.ts.

import type { Duplex } from 'node:stream';
import {
  decodePacket,
  encodePacket,
  PACKET,
  type Packet,
  STREAM_CLOSE,
  TUNNEL_CLOSE,
  type TunnelEnd,
} from '@hftl/shared/protocol/tunnel';
import type { WebSocket } from 'ws';
import { Allowance } from '../limiter.ts';
import { ProxyFailure, type Target } from '../network/outgoing-proxy.ts';
import { streamTo } from '../network/stream-to.ts';
import type { Amounts, TunnelLimits } from './limits.ts';

/** Logs a fault that the operator must mend, such as a refusing outgoing proxy. */
export type Warn = (message: string) => void;

export interface TunnelRules {
  targets: Target[];
  limits: TunnelLimits;
  /** The limits that this tunnel shares with others: those of its client's address and of the campus. */
  shared: Allowance<keyof Amounts>[];
  warn: Warn;
}

interface Stream {
  socket: Duplex;
  /** Packets that the campus has taken since the last continue packet. */
  written: number;
}

const TCP = 1;
/** How many packets a client may send ahead on one stream. */
const WINDOW_PACKETS = 32;
const WINDOW_BODY = Uint8Array.of(WINDOW_PACKETS, 0, 0, 0);
const MAX_UNSENT_BYTES = 65_536;

export class Tunnel {
  readonly ended: Promise<TunnelEnd>;
  isRunning = false;
  private readonly client: WebSocket;
  private readonly rules: TunnelRules;
  private readonly own: Allowance<keyof Amounts>;
  private readonly streams = new Map<number, Stream>();
  private uploaded = 0;
  private hasConnected = false;
  private idleTimer: NodeJS.Timeout | undefined;
  private lifeTimer: NodeJS.Timeout | undefined;
  private settle: ((reason: TunnelEnd) => void) | undefined;

  constructor(client: WebSocket, rules: TunnelRules) {
    this.client = client;
    this.rules = rules;
    this.own = new Allowance(rules.limits.perTunnel);
    this.ended = new Promise((resolve) => {
      this.settle = resolve;
    });
    client.on('close', () => this.end('done'));
    client.on('error', () => this.end('protocol-error'));
    client.on('message', (message: Buffer, isBinary) => this.receive(isBinary ? decodePacket(message) : null));
  }

  /** The first continue packet tells the client that its turn has come. */
  run(): Promise<TunnelEnd> {
    if (!this.settle) return this.ended;
    const { firstConnectMs, lifetimeMs } = this.rules.limits;
    this.isRunning = true;
    this.idleTimer = setTimeout(() => this.end('idle'), firstConnectMs);
    this.lifeTimer = setTimeout(() => this.end('too-old'), lifetimeMs);
    this.send({ type: PACKET.continue, stream: 0, body: WINDOW_BODY });
    return this.ended;
  }

  end(reason: TunnelEnd): void {
    if (!this.settle) return;
    this.settle(reason);
    this.settle = undefined;
    clearTimeout(this.idleTimer);
    clearTimeout(this.lifeTimer);
    for (const { socket } of this.streams.values()) socket.destroy();
    this.streams.clear();
    this.client.close(TUNNEL_CLOSE[reason], reason);
  }

  private receive(packet: Packet | null): void {
    if (!this.settle) return;
    if (!packet || !this.isRunning) return void this.end('protocol-error');
    // Every packet counts, or a client could send empty ones without end.
    this.uploaded += packet.body.length + 16;
    if (this.uploaded > this.rules.limits.uploadBytes) return void this.end('too-large');
    if (packet.type === PACKET.connect) return void this.open(packet);
    if (packet.type === PACKET.data) return void this.write(packet);
    if (packet.type !== PACKET.close) return void this.end('protocol-error');
    this.streams.get(packet.stream)?.socket.destroy();
    this.streams.delete(packet.stream);
  }

  private open({ stream: id, body }: Packet): void {
    if (id === 0 || body.length < 4 || this.streams.has(id)) return void this.end('protocol-error');
    if (!this.spend('connections', 1)) return;
    const request = Buffer.from(body);
    const [port, host] = [request.readUInt16LE(1), request.toString('utf8', 3).toLowerCase()];
    const target = this.rules.targets.find((one) => one.port === port && [one.host, `[${one.host}]`].includes(host));
    if (!target || body[0] !== TCP) return void this.sendClose(id, 'blocked');
    if (this.streams.size >= this.rules.limits.streams) return void this.sendClose(id, 'throttled');
    if (!this.hasConnected) {
      clearTimeout(this.idleTimer);
      this.idleTimer = setTimeout(() => this.end('idle'), this.rules.limits.idleMs);
      this.hasConnected = true;
    }
    this.copyFrom(streamTo(target), id);
  }

  private copyFrom(socket: Duplex, id: number): void {
    this.streams.set(id, { socket, written: 0 });
    let failure: keyof typeof STREAM_CLOSE = 'unreachable';
    socket.on('connect', () => {
      failure = 'broken';
    });
    socket.on('data', (body: Buffer) => {
      if (!this.spend('bytes', body.length)) return;
      this.send({ type: PACKET.data, stream: id, body }, () => socket.resume());
      // A slow phone slows the campus down, and does not fill our memory.
      if (this.client.bufferedAmount > MAX_UNSENT_BYTES) socket.pause();
    });
    // The close event follows, and informs the client.
    socket.on('error', (cause) => cause instanceof ProxyFailure && this.rules.warn(cause.message));
    socket.on('close', () => {
      if (this.streams.get(id)?.socket !== socket) return;
      this.streams.delete(id);
      this.sendClose(id, socket.errored ? failure : 'done');
    });
  }

  private write({ stream: id, body }: Packet): void {
    const stream = this.streams.get(id);
    if (!stream || !this.spend('bytes', body.length)) return;
    stream.socket.write(body, (failure) => {
      stream.written += 1;
      if (failure || stream.written < WINDOW_PACKETS / 2 || stream.socket.writableLength > 0) return;
      stream.written = 0;
      this.send({ type: PACKET.continue, stream: id, body: WINDOW_BODY });
    });
  }

  /** Counts the amount against all limits. If one is exceeded, it ends the tunnel and returns false. */
  private spend(what: keyof Amounts, amount: number): boolean {
    if (what === 'bytes') this.idleTimer?.refresh();
    if (!this.own.take(what, amount)) this.end(what === 'bytes' ? 'too-large' : 'rate-limited');
    else if (!this.rules.shared.every((allowance) => allowance.take(what, amount))) this.end('rate-limited');
    return this.settle !== undefined;
  }

  private sendClose(stream: number, reason: keyof typeof STREAM_CLOSE): void {
    this.send({ type: PACKET.close, stream, body: Uint8Array.of(STREAM_CLOSE[reason]) });
  }

  private send(packet: Packet, onSent?: () => void): void {
    if (this.settle) this.client.send(encodePacket(packet), onSent);
  }
}
