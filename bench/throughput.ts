import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import autocannon from 'autocannon';
import { startDemoCampus } from '../proxy/src/demo/server.ts';
import { count, type Figure, median, scratchFolder, startNode, startProxy } from './harness.ts';

const ROUNDS = 3;
const BARE_SERVER = `const [, from, file] = process.argv;
const body = require('node:fs').readFileSync(file);
require('node:module').createRequire(from)('fastify')()
  .get('/', (_, reply) => void reply.type('application/json').header('content-encoding', 'gzip').send(body))
  .listen({ port: 0, host: '127.0.0.1' }).then(console.log)`;

async function perSecond(url: string): Promise<number> {
  const { requests, non2xx, errors } = await autocannon({
    url,
    duration: 4,
    connections: 20,
    headers: { 'accept-encoding': 'gzip' },
  });
  if (non2xx + errors > 0) throw new Error(`${url} failed under load.`);
  return requests.average;
}

export async function throughput(): Promise<Figure[]> {
  const campus = await startDemoCampus();
  const proxy = await startProxy(campus.profile);
  const url = `${proxy.url}/api/demo/timetable/900`;
  const file = `${scratchFolder()}/body.gz`;
  writeFileSync(file, gzipSync(await (await fetch(url)).text()));
  const bare = await startNode(['-e', BARE_SERVER, resolve('proxy/package.json'), file]);
  const rates = { proxy: [] as number[], bare: [] as number[] };
  for (let round = 0; round < ROUNDS; round += 1) {
    rates.proxy.push(await perSecond(url));
    rates.bare.push(await perSecond(bare.url));
  }
  await Promise.all([campus.close(), proxy.process.kill(), bare.process.kill()]);
  const ratio = median(rates.proxy) / median(rates.bare);
  return [
    {
      what: 'cached timetable, requests per second',
      measured: `${count(median(rates.proxy))}, ${ratio.toFixed(2)} times`,
      baseline: `bare Fastify: ${count(median(rates.bare))}`,
      target: 'at least 0.7 times',
      holds: ratio >= 0.7,
    },
  ];
}
