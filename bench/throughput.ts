import { randomInt } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import autocannon from 'autocannon';
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import { pieceOf } from '../proxy/src/services/pieces.ts';
import { ACCEPT_AGE_HEADER } from '../shared/src/protocol/age-header.ts';
import { type ProgrammeList, Timetable } from '../shared/src/protocol/timetable.ts';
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
const HEADERS = { accept: ACCEPT_AGE_HEADER, 'accept-encoding': 'gzip' };
const BARE_SERVER = `const [, from, file] = process.argv;
const body = require('node:fs').readFileSync(file);
require('node:module').createRequire(from)('fastify')()
  .get('/', (_, reply) => void reply.type('application/json').header('content-encoding', 'gzip').send(body))
  .listen({ port: 0, host: '127.0.0.1' }).then(console.log)`;

interface Ask {
  path: string;
  etag?: string;
}

interface Load {
  server: Running;
  /** A function is asked before each request. */
  ask: string | (() => Ask);
  status: 200 | 304;
}

interface Cost {
  perSecond: number;
  /** Of the server's CPU, per request. A rate would also measure the load generator, which is the slower of the two. */
  microseconds: number;
}

async function costOf({ server, ask, status }: Load, duration: number): Promise<Cost> {
  const varied = (next: () => Ask): autocannon.Request => ({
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
  return { perSecond: requests.average, microseconds: ((cpuMsOf(server.process) - before) * 1000) / requests.total };
}

/** The loads take turns, so that a busy moment of the machine meets them all. */
async function costsOf<Name extends string>(loads: Record<Name, Load>): Promise<Record<Name, Cost>> {
  const runs = Object.entries<Load>(loads).map(([name, load]) => ({ name, load, costs: [] as Cost[] }));
  for (const { load } of runs) await costOf(load, 1);
  for (let round = 0; round < ROUNDS; round += 1)
    for (const { load, costs } of runs) costs.push(await costOf(load, SECONDS));
  const middle = (costs: Cost[]): Cost => ({
    perSecond: median(costs.map(({ perSecond }) => perSecond)),
    microseconds: median(costs.map(({ microseconds }) => microseconds)),
  });
  return Object.fromEntries(runs.map(({ name, costs }) => [name, middle(costs)])) as Record<Name, Cost>;
}

const pick = <Item>(items: Item[]): Item => items[randomInt(items.length)] as Item;
const some = <Item>(least: number, most: number, make: () => Item): Item[] =>
  Array.from({ length: randomInt(least, most + 1) }, make);

/** What no new body can do without, per plan, timed in this process. */
function stepsOfFirstTime(plans: Timetable[]): string {
  const timed = <Item>(items: Item[], step: (item: Item) => unknown): string => {
    const rounds = Array.from({ length: 21 }, () => {
      const start = performance.now();
      for (const item of items) step(item);
      return ((performance.now() - start) * 1000) / items.length;
    });
    return count(median(rounds));
  };
  const bodies = plans.map((plan) => Buffer.from(JSON.stringify(plan)));
  return [
    `checking ${timed(plans, (plan) => Timetable.parse(plan))}`,
    `serialising ${timed(plans, (plan) => Buffer.from(JSON.stringify(plan)))}`,
    `compressing ${timed(bodies, pieceOf)}`,
  ].join(', ');
}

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
  const feed = (): Ask => {
    const { id, events } = pick(plans);
    const hidden = some(1, 6, () => pick(events)[pick(['courseKey', 'groupKey'] as const)]);
    const query = selectionQuery({ hidden, extras: some(0, 3, extra), hideRemote: randomInt(4) === 0 });
    return { path: `/ical/demo/${id}.ics${query}` };
  };
  const withAdded = (least: number): Ask => ({
    path: planPath(pick(plans).id) + selectionQuery({ extras: some(least, 3, extra) }),
  });
  /** Each has asked once before. */
  const students = async (make: () => Ask): Promise<Ask[]> => {
    const asks = new Map<string, Ask>();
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
  const { bare, fixed, cached, ...costs } = await costsOf({
    bare: { server: bareServer, ask: '/', status: 200 },
    fixed: { server: proxy, ask: planPath('900'), status: 200 },
    cached: { server: proxy, ask: () => ({ path: planPath(pick(plans).id) }), status: 200 },
    feed: { server: proxy, ask: feed, status: 200 },
    feedUnchanged: { server: proxy, ask: () => pick(subscribers), status: 304 },
    added: { server: proxy, ask: () => ({ path: pick(adders).path }), status: 200 },
    addedUnchanged: { server: proxy, ask: () => pick(adders), status: 304 },
  });
  // Last, because these push this one client's other selections out of the cache.
  const unseen = await costOf({ server: proxy, ask: () => withAdded(3), status: 200 }, SECONDS);

  const against = (what: string, { microseconds }: Cost, most?: number): Figure => ({
    what,
    measured: `${count(microseconds)} µs: ${(microseconds / cached.microseconds).toFixed(2)} times`,
    baseline: `the cached timetable: ${count(cached.microseconds)} µs`,
    target: most ? `at most ${most} times` : '',
    holds: most ? microseconds <= most * cached.microseconds : null,
  });
  const first = against('the same, the first time that anyone asks for a selection', unseen, 1.5);
  const ratio = fixed.perSecond / bare.perSecond;
  return [
    {
      what: 'cached timetable, requests per second',
      measured: `${count(fixed.perSecond)}: ${ratio.toFixed(2)} times (${count(fixed.microseconds)} µs each)`,
      baseline: `bare Fastify: ${count(bare.perSecond)} (${count(bare.microseconds)} µs)`,
      target: 'at least 0.85 times',
      holds: ratio >= 0.85,
    },
    against('calendar feed, a new selection each time', costs.feed, 2),
    against(`calendar feed, ${STUDENTS} selections, unchanged (304)`, costs.feedUnchanged, 2),
    against(`timetable with \`add=\`, ${STUDENTS} selections`, costs.added, 1.5),
    against('the same, unchanged (304)', costs.addedUnchanged, 1.5),
    { ...first, measured: `${first.measured} (${stepsOfFirstTime(plans)})` },
  ];
}
