import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { buildApp } from '../src/app.ts';
import { startDemoCampus } from '../src/profiles/demo.ts';
import { Profile } from '../src/profiles/schema.ts';

/** A Wednesday in the winter that has a week 53. */
export const NOW = Date.parse('2026-11-11T09:00:00Z');
export const DEMO_LOGIN = { username: 'demo', password: 'demo' };
export const NO_CACHE = { newsCacheSeconds: 0.001, timetableCacheSeconds: 0.001, retrySeconds: 0.001 };

/** Jumps two milliseconds whenever it is read, so that the one of `NO_CACHE` has always passed. */
export function hastyClock() {
  let skipped = 0;
  return {
    now() {
      skipped += 2;
      return performance.now() + skipped;
    },
  };
}

export async function startProxy(profile, options = {}) {
  const log = [];
  const app = await buildApp({
    profiles: [Profile.parse(profile)],
    // On a busy machine, the usual deadline would serve a copy where a test has just changed the campus.
    feedDeadlineMs: 60_000,
    cacheClock: hastyClock(),
    logStream: { write: (line) => log.push(line) },
    ...options,
  });
  onTestFinished(() => app.close());
  const base = `/api/${profile.id}`;
  return {
    app,
    log,
    get: (path) => app.inject(base + path),
    post: (path, payload = DEMO_LOGIN) => app.inject({ method: 'POST', url: base + path, payload }),
  };
}

export async function startDemo({ limits = {}, ...options } = {}) {
  const campus = await startDemoCampus(() => NOW);
  onTestFinished(() => campus.close());
  const requests = [];
  campus.onRequest = (method, url) => requests.push(`${method} ${url.pathname}${decodeURIComponent(url.search)}`);
  return { campus, requests, ...(await startProxy({ ...campus.profile, limits }, { now: () => NOW, ...options })) };
}

/** A server on loopback that answers as `handler` says. Returns its origin. */
export async function startServer(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export const failureOf = (response) => `${response.statusCode} ${response.json().error?.code}`;
