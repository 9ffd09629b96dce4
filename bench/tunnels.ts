// Holds 1000 tunnels open at once behind each reverse proxy, and sends a message through each while all are open.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import WebSocket from 'ws';
import { Deployment, type Program } from '../scripts/deployment.ts';
import { decodePacket, encodePacket, PACKET } from '../shared/src/protocol/tunnel.ts';
import { count, type Figure, scratchFolder, sized } from './harness.ts';

const TUNNELS = sized(1000, 100);
const OPENED_TOGETHER = 50;
const PATIENCE_MS = 30_000;
const DEBIANS_LIMITS = { 'worker_connections 8192': 'worker_connections 768', 'worker_rlimit_nofile 16384;': '' };

/** The first message on a tunnel is its turn. Then it connects to the campus. Undefined if it did not open. */
async function openTunnel(url: string, ca: Buffer, campusPort: number): Promise<WebSocket | undefined> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/api/echo/tunnel`, { ca }).on('error', () => undefined);
  const turn = await once(socket, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => undefined);
  if (!turn) return void socket.terminate();
  const body = Buffer.from('\x01\0\x00127.0.0.1');
  body.writeUInt16LE(campusPort, 1);
  socket.send(encodePacket({ type: PACKET.connect, stream: 1, body }));
  return socket;
}

async function echoes(socket: WebSocket, text: string): Promise<boolean> {
  socket.send(encodePacket({ type: PACKET.data, stream: 1, body: Buffer.from(text) }));
  const [message] = await once(socket, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => []);
  return Boolean(message) && Buffer.from(decodePacket(message)?.body ?? []).toString() === text;
}

async function countTunnels(
  start: (deployment: Deployment) => Promise<Program>,
): Promise<{ working: number; log: string }> {
  // The tunnel only copies bytes, so a campus that sends them back is enough.
  const campus = createServer((socket) => socket.on('error', () => undefined).pipe(socket));
  await once(campus.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = campus.address() as AddressInfo;
  const grades = { system: 'qis', url: `https://127.0.0.1:${port}/qisserver/rds` };
  // With these limits no tunnel waits for its turn, or ends while the others open.
  const limits = { parallelRequests: 2 * TUNNELS, timeoutMs: 120_000 };
  const profile = join(scratchFolder(), 'echo.json');
  writeFileSync(profile, JSON.stringify({ id: 'echo', name: 'Echo', grades, limits }));
  const deployment = await Deployment.init(profile, ['--no-invite']);
  await deployment.startApp();
  const reverseProxy = await start(deployment);
  const ca = readFileSync(deployment.rootFile);

  const sockets: WebSocket[] = [];
  for (let tried = 0; tried < TUNNELS; tried += OPENED_TOGETHER) {
    const opening = Array.from({ length: OPENED_TOGETHER }, () => openTunnel(deployment.url, ca, port));
    sockets.push(...(await Promise.all(opening)).flatMap((socket) => socket ?? []));
  }
  const echoed = await Promise.all(sockets.map((socket, index) => echoes(socket, `tunnel ${index}`)));
  for (const socket of sockets) socket.terminate();
  await deployment.close();
  return { working: echoed.filter(Boolean).length, log: reverseProxy.output };
}

export async function tunnels(): Promise<Figure[]> {
  const figure = (through: string, working: number, baseline = ''): Figure => ({
    what: `${TUNNELS} tunnels at once through ${through}`,
    measured: `${count(working)} carry data`,
    baseline,
    target: 'all',
    holds: working === TUNNELS,
  });
  const caddy = await countTunnels((deployment) => deployment.startCaddy());
  const nginx = await countTunnels((deployment) => deployment.startNginx());
  const tight = await countTunnels((deployment) => deployment.startNginx(DEBIANS_LIMITS));
  const warns = tight.log.includes('worker_connections are not enough') ? 'a' : 'no';
  return [
    figure("Caddy, with init's files", caddy.working),
    figure('nginx, with the samples', nginx.working, `Debian's limits: ${count(tight.working)}, with ${warns} warning`),
  ];
}
