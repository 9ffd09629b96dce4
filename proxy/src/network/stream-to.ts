import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { connectTcp } from './connect.ts';
import type { Target } from './outgoing-proxy.ts';

/** A TCP connection that accepts writes while it is still connecting, as a tunnel needs. It then emits `connect`. */
export function streamTo(target: Target): Duplex {
  const abort = new AbortController();
  const connecting = connectTcp(target, abort.signal);
  let socket: Socket | undefined;
  const stream = new Duplex({
    allowHalfOpen: false,
    read: () => socket?.resume(),
    // A failed write is ignored here. The socket's error event reports it, after the data that the campus had sent.
    write: (bytes, _, done) => void connecting.then((connected) => connected.write(bytes, () => done()), done),
    destroy(failure, done) {
      if (socket) socket.destroy();
      else abort.abort();
      done(failure);
    },
  });
  connecting.then(
    (connected) => {
      if (stream.destroyed) return void connected.destroy();
      socket = connected;
      connected.on('data', (bytes) => stream.push(bytes) || connected.pause());
      connected.on('end', () => stream.push(null));
      connected.on('error', (failure) => stream.destroy(failure));
      stream.emit('connect');
    },
    (failure) => stream.destroy(failure),
  );
  return stream;
}
