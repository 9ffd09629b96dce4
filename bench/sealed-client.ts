// The built sealed script, run in Node, so that one process can play many phones.
import { readdirSync, readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import WebSocket from 'ws';
import type { Credentials, ListHint } from '../shared/src/protocol/grade-check.ts';
import type { SealedSetup } from '../shared/src/protocol/sealed.ts';

interface Walk {
  start(wasm: () => Promise<Uint8Array>): Promise<void>;
  run(setup: SealedSetup, tunnelUrl: string, operation: 'grades', request: object): Promise<{ problem?: string }>;
}

const FOLDER = 'dist/web/sealed';

/** Returns a function that runs one sealed check. That returns the code of its problem, if any. */
export async function sealedClient(
  url: string,
): Promise<(request: Credentials & { hint?: ListHint }, ticket: string) => Promise<string[]>> {
  const fileOf = (pattern: RegExp): Buffer =>
    readFileSync(`${FOLDER}/${readdirSync(FOLDER).find((name) => pattern.test(name))}`);
  // epoxy makes requests without an address, which only a browser can resolve.
  class PageRequest extends Request {
    constructor(input: string, init?: RequestInit) {
      super(input || url, init);
    }
  }
  // A browser reports a failed socket by its close alone; ws would throw.
  class PageSocket extends WebSocket {
    constructor(address: string) {
      super(address);
      this.on('error', () => undefined);
    }
  }
  runInThisContext(`(WebSocket, Request) => {${fileOf(/^qis-.*\.js$/)}\n}`)(PageSocket, PageRequest);
  const walk = (globalThis as unknown as { sealedWalks: { qis: Walk } }).sealedWalks.qis;
  await walk.start(async () => fileOf(/\.wasm$/));
  return async (request, ticket) => {
    const setup = (await (await fetch(`${url}/api/demo/sealed`)).json()) as SealedSetup;
    const tunnel = `${url.replace('http', 'ws')}/api/demo/tunnel?ticket=${ticket}`;
    const { problem } = await walk.run(setup, tunnel, 'grades', request);
    return problem ? [problem] : [];
  };
}
