// Owns the process: files, ports and signals.

import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { createSecureContext } from 'node:tls';
import { decodeText } from '@hftl/connectors/http/decode';
import { PERSONAL_CALENDAR_PATH } from '@hftl/demo/hisinone/site';
import { ICAL_CALENDAR_PATH } from '@hftl/demo/portal/site';
import { DEMO_ID, DEMO_IDS } from '@hftl/demo/profile';
import { AppError } from '@hftl/shared/protocol/errors';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { type AppOptions, buildApp } from '../app.ts';
import { Metrics } from '../metrics.ts';
import { readingOnThreads } from '../reader/threads.ts';
import { describeProfile } from './campuses.ts';
import { checkInvitationCode, invitationLines } from './invite.ts';
import { openCampuses } from './named-campuses.ts';
import { READER_WORKER, WEB_ROOT } from './paths.ts';
import type { ServeOptions } from './serve-options.ts';
import { openRelay, runRelay } from './serve-relay.ts';
import { reloadOnSignal, warnIfNobodyCanSignIn } from './serve-reload.ts';

const SHUTDOWN_GRACE_MS = 25_000;

function readOptionFile(flag: string, file: string): Promise<Buffer> {
  return readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AppError('bad-request', `${flag}: ${file} cannot be read (${code}).`);
  });
}

function explain<Value>(subject: string, work: () => Value): Value {
  try {
    return work();
  } catch (failure) {
    throw new AppError('bad-request', `${subject}: ${(failure as Error).message}`);
  }
}

async function readFiles({
  tlsCert,
  tlsKey,
  operator,
  imprint,
  privacy,
  assetLinks,
}: ServeOptions): Promise<Pick<AppOptions, 'tls' | 'legal' | 'assetLinks'>> {
  const text = async (flag: string, file?: string): Promise<string | null> =>
    file ? decodeText(await readOptionFile(flag, file)) : null;
  if (Boolean(tlsCert) !== Boolean(tlsKey)) throw new AppError('bad-request', '--tls-cert and --tls-key go together.');
  const tls =
    tlsCert && tlsKey
      ? { cert: await readOptionFile('--tls-cert', tlsCert), key: await readOptionFile('--tls-key', tlsKey) }
      : undefined;
  if (tls) explain('--tls-cert and --tls-key are not a usable pair', () => createSecureContext(tls));
  const links = await text('--asset-links', assetLinks);
  return {
    tls,
    legal: {
      operator: operator ?? null,
      imprint: await text('--imprint', imprint),
      privacy: await text('--privacy', privacy),
    },
    assetLinks: links && explain(`--asset-links: ${assetLinks} is not JSON`, () => JSON.parse(links)),
  };
}

async function listen(app: Pick<FastifyInstance, 'listen' | 'server'>, host: string, port: number): Promise<string> {
  await app.listen({ port, host }).catch(({ code }: NodeJS.ErrnoException) => {
    throw new AppError(
      'bad-request',
      `Cannot listen on ${host}:${port}: ${code === 'EADDRINUSE' ? 'the port is in use; choose another' : code}.`,
    );
  });
  return `${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
}

/** Browsers allow no passkey at an IP address, so this machine goes by its name. */
function plainAddress(address: string): string {
  const named = address.replace(/^(127\.0\.0\.1|\[::1\]):/, 'localhost:');
  return named === address ? `http://${address}` : `http://${named} (and, without passkeys, at http://${address})`;
}

function metricsServer({ registry }: Metrics): FastifyInstance {
  return Fastify().get('/metrics', async (_, reply) => reply.type(registry.contentType).send(await registry.metrics()));
}

export async function serve(options: ServeOptions): Promise<void> {
  const { port, host, campus = [DEMO_ID], corsOrigin, trustProxy, metricsPort, metricsHost, logLevel } = options;
  if (options.invite !== undefined) checkInvitationCode(options.invite);
  const files = await readFiles(options);
  const { profiles, reloadable, demo } = await openCampuses(campus, options.push ? options.data : undefined);
  const metrics = metricsPort === undefined ? undefined : new Metrics();
  const relay = await openRelay(options, metrics, (): FastifyBaseLogger => app.log);
  const demoControls =
    demo &&
    new Map(DEMO_IDS.filter((id) => campus.includes(id)).map((id) => [id, () => demo.qis.publishGrade()?.title ?? '']));
  const settings = {
    profiles,
    relay,
    invite: options.invite,
    metrics,
    demoControls,
    logLevel,
    signIn: options.signIn,
    corsOrigins: corsOrigin,
    trustProxy,
  };
  const app = await buildApp({
    ...files,
    ...settings,
    webRoot: WEB_ROOT,
    reader: READER_WORKER ? readingOnThreads(READER_WORKER) : undefined,
    logStream: process.stderr,
  });
  reloadOnSignal(app, reloadable, options.signIn);
  if (relay) await runRelay(relay, app.log, options);

  const side = metrics && metricsServer(metrics);
  const metricsAddress = side && (await listen(side, metricsHost, metricsPort ?? 0));
  const address = await listen(app, host, port);
  const stop = async (): Promise<void> => {
    setTimeout(() => process.exit(1), SHUTDOWN_GRACE_MS).unref();
    // Requests under way finish first, so that each signs out of its campus. Their connections close behind them.
    setInterval(() => app.server.closeIdleConnections(), 100).unref();
    await app.close();
    await Promise.all([relay?.close(), side?.close(), demo?.close()]);
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop());

  const lines = [
    `HfTL-App is ready at ${files.tls ? `https://${address}` : plainAddress(address)}`,
    ...profiles.map((profile) => `  ${describeProfile(profile)}`),
  ];
  if (demo && profiles.includes(demo.hisInOneProfile))
    lines.push(`  Calendar address to paste in the HISinOne demo: ${demo.origin}${PERSONAL_CALENDAR_PATH}`);
  if (demo && profiles.includes(demo.icalProfile))
    lines.push(`  Calendar address to paste in the iCalendar demo: ${demo.origin}${ICAL_CALENDAR_PATH}`);
  for (const profile of profiles) warnIfNobodyCanSignIn(app, profile, options.signIn);
  if (metricsAddress) lines.push(`  Metrics: ${metricsAddress}/metrics`);
  const ownOrigin = `${files.tls ? 'https' : 'http'}://${address}`;
  if (options.invite) lines.push(...invitationLines(options.invite, ownOrigin, options));
  console.log(lines.join('\n'));
}
