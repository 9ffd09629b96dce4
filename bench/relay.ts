// Sends a wake-up to each of many subscriptions, and checks that none is lost or sent twice.
import { createECDH, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { migrate } from '../proxy/src/relay/migrations.ts';
import { openPostgres, openSqlite, type Sql } from '../proxy/src/relay/sql.ts';
import { RelayStore } from '../proxy/src/relay/store.ts';
import { count, type Figure, scratchFolder, sized, startNode } from './harness.ts';

const SUBSCRIPTIONS = sized(100_000, 1000);
const BASELINE_SAMPLE = sized(3000, 100);
const GIVE_UP_MS = 3 * 60_000;
const DAY_MS = 86_400_000;
const KEYS = {
  p256dh: createECDH('prime256v1').generateKeys('base64url'),
  auth: randomBytes(16).toString('base64url'),
};

/** Seconds that web-push alone would take for all subscriptions, from a sample. */
async function encryptingAndSigning(): Promise<number> {
  const webPush = await import(createRequire(resolve('proxy/package.json')).resolve('web-push'));
  const vapidDetails = { subject: 'mailto:a@campus.example', ...webPush.generateVAPIDKeys() };
  const start = performance.now();
  for (let index = 0; index < BASELINE_SAMPLE; index += 1) {
    webPush.generateRequestDetails({ endpoint: `https://push.example/${index}`, keys: KEYS }, '{"reason":"grades"}', {
      vapidDetails,
    });
  }
  return ((performance.now() - start) / 1000) * (SUBSCRIPTIONS / BASELINE_SAMPLE);
}

async function fill(sql: Sql, service: string): Promise<void> {
  await migrate(sql);
  const store = new RelayStore(sql);
  const queue = Array.from({ length: SUBSCRIPTIONS }, (_, index) => index).values();
  const schedule = { grades: 24, timetable: null, quiet: null } as const;
  const work = async (): Promise<void> => {
    for (const index of queue) {
      const device = { id: `d${index}`, endpoint: `${service}/${index}`, keys: KEYS, service, schedule };
      await store.save(
        device,
        [{ reason: 'grades', everyMs: DAY_MS, dueAt: index }],
        { signal: true, topics: undefined },
        Date.now(),
      );
    }
  };
  await Promise.all(Array.from({ length: 8 }, work));
  await sql.close();
}

async function drain(what: string, sql: Sql, flags: string[], replicas: number, baseline: number): Promise<Figure> {
  const received: string[] = [];
  const server = createServer((request, response) =>
    request.resume().on('end', () => received.push(request.url ?? '') && response.writeHead(201).end()),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const service = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  await fill(sql, service);
  const running = await Promise.all(
    Array.from({ length: replicas }, () =>
      startNode(['dist/hftl-app.js', 'serve', '--port', '0', '--push-origin', service, ...flags]),
    ),
  );
  const start = performance.now();
  while (received.length < SUBSCRIPTIONS && performance.now() - start < GIVE_UP_MS) await setTimeout(100);
  const seconds = (performance.now() - start) / 1000;
  // A second copy would come late.
  await setTimeout(3000);
  await Promise.all(running.map(({ process: child }) => child.kill() && once(child, 'exit')));
  server.close();
  const distinct = new Set(received).size;
  return {
    what,
    measured: `${count(seconds)} s, ${(seconds / baseline).toFixed(2)} times; ${SUBSCRIPTIONS - distinct} lost, ${received.length - distinct} twice`,
    baseline: `encrypting and signing alone: ${count(baseline)} s`,
    target: 'nothing lost or sent twice',
    holds: distinct === SUBSCRIPTIONS && received.length === SUBSCRIPTIONS,
  };
}

export async function* relay(): AsyncIterable<Figure> {
  const baseline = await encryptingAndSigning();
  const folder = scratchFolder();
  yield drain(`${count(SUBSCRIPTIONS)} wake-ups, SQLite`, await openSqlite(folder), ['--data', folder], 1, baseline);
  const what = 'the same, two replicas on PostgreSQL';
  const url = process.env.TEST_DATABASE_URL;
  yield url
    ? drain(what, await openPostgres(url), ['--database-url', url], 2, baseline)
    : { what, measured: 'not run: start it through scripts/with-postgres.sh', baseline: '', target: '', holds: null };
}
