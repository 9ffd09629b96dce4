// The demo's web server. It offers each request to its sites in turn, and lets tests slow it down or break it.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { createServer as createTlsServer, type ServerOptions } from 'node:https';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { DemoCampusNet } from './campusnet/site.ts';
import type { DemoCertificate } from './certificate.ts';
import { DemoHisInOne } from './hisinone/site.ts';
import { DemoLsf } from './lsf/site.ts';
import { htmlDocument } from './markup.ts';
import { DemoMensa } from './mensa/site.ts';
import { DemoNews } from './news/site.ts';
import { DemoLearningPortal } from './portal/site.ts';
import { DemoProvider } from './provider/site.ts';
import { DemoQis } from './qis/site.ts';
import { DemoRapla } from './rapla/site.ts';
import type { DemoSite, PageName, SiteAnswer } from './site.ts';

export interface DemoConditions {
  delayMs: number;
  /** "down" drops every connection; "maintenance" answers 503. */
  outage: 'down' | 'maintenance' | null;
}

export interface DemoServer {
  origin: string;
  server: Server;
  provider: DemoProvider;
  hisInOne: DemoHisInOne;
  campusNet: DemoCampusNet;
  qis: DemoQis;
  lsf: DemoLsf;
  rapla: DemoRapla;
  news: DemoNews;
  conditions: DemoConditions;
  /** A test can put bytes here, which are then served in place of that page. */
  replacements: Map<PageName, string | Uint8Array>;
  /** Called with each request's method and address. */
  onRequest?: (method: string, url: URL) => void;
  close(): Promise<void>;
}

const MAINTENANCE: SiteAnswer = {
  status: 503,
  body: htmlDocument('Wartung', 'Wegen Wartungsarbeiten nicht erreichbar.'),
};
const NOT_FOUND: SiteAnswer = { status: 404, body: htmlDocument('Fehler', 'Seite nicht gefunden.') };

async function respond(
  campus: DemoServer,
  now: () => number,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const url = new URL(incoming.url ?? '/', campus.origin);
  campus.onRequest?.(incoming.method ?? '', url);
  const form = incoming.method === 'POST' ? new URLSearchParams(await text(incoming)) : undefined;
  const { delayMs, outage } = campus.conditions;
  if (delayMs > 0) await setTimeout(delayMs, undefined, { ref: false });
  if (outage === 'down') return void outgoing.destroy();

  const request = { url, form, cookie: incoming.headers.cookie ?? '', today: campusDayAt(now()) };
  const sites: DemoSite[] = [
    new DemoLearningPortal(),
    new DemoMensa(),
    campus.rapla,
    campus.provider,
    campus.news,
    campus.hisInOne,
    campus.campusNet,
    campus.lsf,
    campus.qis,
  ];
  const answer = outage
    ? MAINTENANCE
    : sites.reduce<SiteAnswer | undefined>((found, site) => found ?? site.answer(request), undefined);
  const { page, status = 200, headers, body } = answer ?? NOT_FOUND;
  const replacement = page && campus.replacements.get(page);
  const type = replacement ? 'text/html' : 'text/html; charset=UTF-8';
  outgoing.writeHead(replacement ? 200 : status, { 'content-type': type, ...headers }).end(replacement ?? body);
}

/** A campus on loopback that behaves like QIS, LSF and TYPO3, with invented data dated around `now`. */
export async function startDemoServer(
  now: () => number = Date.now,
  tls?: DemoCertificate & ServerOptions,
): Promise<DemoServer> {
  const listener: RequestListener = (incoming, outgoing) =>
    respond(campus, now, incoming, outgoing).catch(() => outgoing.destroy());
  const server = tls ? createTlsServer(tls, listener) : createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [qis, lsf] = [new DemoQis(campusDayAt(now())), new DemoLsf(campusDayAt(now()))];
  const campus: DemoServer = {
    origin,
    server,
    qis,
    lsf,
    provider: new DemoProvider(qis),
    hisInOne: new DemoHisInOne(qis, lsf),
    rapla: new DemoRapla(campusDayAt(now())),
    campusNet: new DemoCampusNet(qis),
    news: new DemoNews(),
    conditions: { delayMs: 0, outage: null },
    replacements: new Map(),
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
  return campus;
}
