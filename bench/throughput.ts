// The server's CPU time per request for timetables and feeds, compared with a Fastify that only sends fixed bytes.
import { randomInt } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import autocannon from 'autocannon';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import type { ProgrammeList, Timetable } from '../shared/src/protocol/timetable.ts';
import { type Selection, selectionQuery } from '../shared/src/timetable/plan-selection.ts';
import {
  count,
  cpuMsOf,
  type Figure,
  median,
  type Running,
  scratchFolder,
  sized,
  startNode,
  startProxy,
} from './harness.ts';

const ROUNDS = sized(5, 1);
const SECONDS = 2;
const STUDENTS = sized(1000, 200);
const HEADERS = { 'accept-encoding': 'gzip' };
const BARE_SERVER = `const [, from, file] = process.argv;
const body = require('node:fs').readFileSync(file);
require('node:module').createRequire(from)('fastify')()
  .get('/', (_, reply) => void reply.type('application/json').header('content-encoding', 'gzip').send(body))
  .listen({ port: 0, host: '127.0.0.1' }).then(console.log)`;

interface PlannedRequest {
  path: string;
  etag?: string;
}

interface Load {
  server: Running;
  /** A function is asked before each request. */
  ask: string | (() => PlannedRequest);
  status: 200 | 304;
}

/** Microseconds of the server's CPU per request. A rate would measure the load generator, which is the slower of the two. */
async function measureCost({ server, ask, status }: Load, duration: number): Promise<number> {
  const varied = (next: () => PlannedRequest): autocannon.Request => ({
    setupRequest: (request) => {
      const { path, etag } = next();
      return { ...request, path, headers: { ...HEADERS, ...(etag && { 'if-none-match': etag }) } };
    },
  });
  const before = cpuMsOf(server.process);
  const { requests, errors, statusCodeStats } = await autocannon({
    ...{ url: server.url, duration, connections: 20, headers: HEADERS },
    requests: [typeof ask === 'string' ? { path: ask } : varied(ask)],
  });
  if (errors > 0 || Object.keys(statusCodeStats ?? {}).join() !== `${status}`)
    throw new Error(`Not every answer was a ${status}: ${JSON.stringify(statusCodeStats)}, ${errors} errors.`);
  return ((cpuMsOf(server.process) - before) * 1000) / requests.total;
}

/** The loads take turns, so that a busy moment of the machine meets them all. */
async function medianCosts<Name extends string>(loads: Record<Name, Load>): Promise<Record<Name, number>> {
  const runs = Object.entries<Load>(loads).map(([name, load]) => ({ name, load, costs: [] as number[] }));
  for (const { load } of runs) await measureCost(load, 1);
  for (let round = 0; round < ROUNDS; round += 1)
    for (const { load, costs } of runs) costs.push(await measureCost(load, SECONDS));
  return Object.fromEntries(runs.map(({ name, costs }) => [name, median(costs)])) as Record<Name, number>;
}

const pick = <Item>(items: Item[]): Item => items[randomInt(items.length)] as Item;
const some = <Item>(least: number, most: number, make: () => Item): Item[] =>
  Array.from({ length: randomInt(least, most + 1) }, make);

export async function throughput(): Promise<Figure[]> {
  const campus = await startDemoCampus();
  const proxy = await startProxy(campus.profile);
  const get = (path: string): Promise<Response> => fetch(proxy.url + path, { headers: HEADERS });
  const planPath = (programme: string): string => `/api/demo/timetable/${programme}`;
  const { programmes } = (await (await get('/api/demo/programmes')).json()) as ProgrammeList;
  const plans = await Promise.all(
    programmes.map(async ({ id }) => ({ id, ...((await (await get(planPath(id))).json()) as Timetable) })),
  );
  const extra = (): Required<Selection>['extras'][number] => {
    const { id, events } = pick(plans);
    return { programme: id, course: pick(events).courseKey };
  };
  const feed = (): PlannedRequest => {
    const { id, events } = pick(plans);
    const hidden = some(1, 6, () => pick(events)[pick(['courseKey', 'groupKey'] as const)]);
    const query = selectionQuery({ hidden, extras: some(0, 3, extra), hideRemote: randomInt(4) === 0 });
    return { path: `/ical/demo/${id}.ics${query}` };
  };
  const withAdded = (least: number): PlannedRequest => ({
    path: planPath(pick(plans).id) + selectionQuery({ extras: some(least, 3, extra) }),
  });
  /** Makes one address per student and requests each once, so that the measured requests are repeats. */
  const students = async (make: () => PlannedRequest): Promise<PlannedRequest[]> => {
    const asks = new Map<string, PlannedRequest>();
    while (asks.size < STUDENTS) {
      const { path } = make();
      const answer = await get(path);
      await answer.arrayBuffer();
      asks.set(path, { path, etag: answer.headers.get('etag') ?? '' });
    }
    return [...asks.values()];
  };
  const [subscribers, adders] = [await students(feed), await students(() => withAdded(1))];

  const file = `${scratchFolder()}/body.gz`;
  writeFileSync(file, gzipSync(await (await get(planPath('900'))).text()));
  const bareServer = await startNode(['-e', BARE_SERVER, resolve('proxy/package.json'), file]);
  const { bare, cached, ...costs } = await medianCosts({
    bare: { server: bareServer, ask: '/', status: 200 },
    fixed: { server: proxy, ask: planPath('900'), status: 200 },
    cached: { server: proxy, ask: () => ({ path: planPath(pick(plans).id) }), status: 200 },
    feed: { server: proxy, ask: () => ({ path: pick(subscribers).path }), status: 200 },
    feedUnchanged: { server: proxy, ask: () => pick(subscribers), status: 304 },
    added: { server: proxy, ask: () => ({ path: pick(adders).path }), status: 200 },
  });
  // New selections push the others out of the cache, so they are measured last.
  const newFeed = await measureCost({ server: proxy, ask: feed, status: 200 }, SECONDS);
  const newPlan = await measureCost({ server: proxy, ask: () => withAdded(3), status: 200 }, SECONDS);

  const compare = (what: string, cost: number, [name, baseline]: [string, number], most?: number): Figure => ({
    what,
    measured: `${count(cost)} µs: ${(cost / baseline).toFixed(2)} times`,
    baseline: `${name}: ${count(baseline)} µs`,
    target: most ? `at most ${most} times` : '',
    holds: most ? cost <= most * baseline : null,
  });
  const timetables: [string, number] = ['cached timetables', cached];
  return [
    compare('cached timetable, CPU time per request', costs.fixed, ['bare Fastify', bare], 2),
    compare(`repeated feed, ${STUDENTS} selections`, costs.feed, timetables, 2),
    compare('the same, unchanged (304)', costs.feedUnchanged, timetables, 2),
    compare(`repeated timetable with \`add=\`, ${STUDENTS} selections`, costs.added, timetables),
    compare('a feed that nobody has asked for yet', newFeed, timetables),
    compare('a timetable with `add=` that nobody has asked for yet', newPlan, timetables),
  ];
}
