// What travels through a sealed sign-in's WebSocket: version 1 of the Wisp protocol, TCP only.
// A packet is a type byte, a stream id and a body. A stream is one TCP connection to the campus.

/** The WebSocket close codes by which the proxy says why it ends a tunnel. */
export const TUNNEL_CLOSE = {
  done: 1000,
  'going-away': 1001,
  'protocol-error': 4400,
  idle: 4408,
  'too-old': 4410,
  'too-large': 4413,
  'rate-limited': 4429,
  'no-turn': 4503,
} as const;
export type TunnelEnd = keyof typeof TUNNEL_CLOSE;

/** `continue` lets the client send more packets. The first one, for stream 0, says that the sign-in may begin. */
export const PACKET = { connect: 1, data: 2, continue: 3, close: 4 } as const;

/** Why one stream ends: the body of a close packet. */
export const STREAM_CLOSE = { done: 0x02, broken: 0x03, unreachable: 0x42, blocked: 0x48, throttled: 0x49 } as const;

export interface Packet {
  type: number;
  stream: number;
  body: Uint8Array;
}

const HEADER_BYTES = 5;

export function encodePacket({ type, stream, body }: Packet): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(HEADER_BYTES + body.length);
  bytes[0] = type;
  new DataView(bytes.buffer).setUint32(1, stream, true);
  bytes.set(body, HEADER_BYTES);
  return bytes;
}

export function decodePacket(bytes: Uint8Array): Packet | null {
  if (bytes.length < HEADER_BYTES) return null;
  const header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  return { type: header.getUint8(0), stream: header.getUint32(1, true), body: bytes.subarray(HEADER_BYTES) };
}
