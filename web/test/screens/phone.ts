// Runs the whole app in happy-dom, against the real proxy and a demo campus. There is no CSS and no service worker.
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import 'fake-indexeddb/auto';
import { GlobalWindow, HTMLSelectElement, PropertySymbol } from 'happy-dom';
import { wrap } from 'idb';
import { expect, onTestFinished } from 'vitest';
import { buildApp } from '../../../proxy/src/app.ts';
import { startDemoCampus } from '../../../proxy/src/profiles/demo.ts';
import { hastyClock, NO_CACHE, NOW } from '../../../proxy/test/harness.ts';
import { fakeBroadcastChannel, fakeCaches, fakeDate, fakeLocks } from '../browser-fakes.ts';

/** 11 November 2026, 10:00 on campus. */
export const WEDNESDAY = NOW;
export const ORIGIN = 'http://localhost';

/** The app keeps state in its modules. As one script, it can start afresh with other globals each time. */
export function bundle(entry) {
  const [{ text }] = buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    globalName: 'exported',
    loader: { '.css': 'empty' },
    define: { 'import.meta': '{ "env": {} }', SEALED_FILES: '{}', CALENDAR_READER_FILE: '"/reader.js"' },
  }).outputFiles;
  // Compiling takes longer than a start, so it is done once, and `with` makes each start's globals those of the script.
  return compileFunction(`with (globals) return (() => {${text}return exported;})();`, ['globals'], {
    filename: entry,
  });
}

const startApp = bundle('web/src/main.tsx');
let startReader: ReturnType<typeof bundle> | undefined;

/** The calendar reader's real script, but on this thread. */
class ReaderThread {
  postMessage(job) {
    startReader ??= bundle('web/src/calendar-reader/main.ts');
    startReader({
      globalThis: {},
      addEventListener: (_, onMessage) => onMessage({ data: job }),
      postMessage: (data) => this.onmessage({ data }),
    });
  }

  terminate() {}
}

// While options are added, happy-dom picks the second one if any later one is `selected`. Browsers pick that later one.
const { [PropertySymbol.updateSelectedness]: pickOption } = HTMLSelectElement.prototype;
HTMLSelectElement.prototype[PropertySymbol.updateSelectedness] = function (option) {
  pickOption.call(this, option ?? [...this.querySelectorAll('option')].findLast(({ selected }) => selected));
};

/** The phone of the running test. */
export let phone: Phone;

class Phone {
  window;
  /** The phone's clock. It stands still until a test sets it. */
  time = WEDNESDAY;
  /** The clock of proxy and campus. */
  serverTime = WEDNESDAY;
  isOffline = false;
  /** Every call of the proxy so far, as `{ method, url, body }`. */
  requests = [];
  /** Errors that the app did not catch. Any of them fails the test. */
  faults = [];
  indexedDB = new IDBFactory();
  caches = fakeCaches();
  /** Further globals for each page that is opened from now on. */
  globals = {};
  /** The pages' calls that the proxy has not answered yet. */
  running = new Set();

  constructor(proxy, navigator) {
    this.proxy = proxy;
    this.navigator = navigator;
  }

  /** Loads the app anew. Only what it has stored is left of the page before. */
  async open(path) {
    await this.close();
    const window = new GlobalWindow({ url: ORIGIN + path, width: 360, height: 740, console });
    window.document.body.innerHTML = '<div id="app"></div>';
    window.addEventListener('error', ({ error }) => this.faults.push(error));
    // happy-dom grants every permission, which would make the app look installed.
    override(window.navigator, { languages: ['de-DE'], locks: fakeLocks(), permissions: undefined, ...this.navigator });
    override(window, {
      globalThis: window,
      indexedDB: this.indexedDB,
      caches: this.caches,
      BroadcastChannel: fakeBroadcastChannel(window),
      Date: fakeDate(() => this.time),
      Blob,
      DOMException,
      Response,
      Worker: ReaderThread,
      isSecureContext: true,
      ...this.globals,
      // Without CSS there is nothing to compute, and each search by role would spend most of its time on it.
      getComputedStyle: () => ({ fontSize: '16px', getPropertyValue: () => '' }),
      // A page that was closed sends nothing, and gets no answer any more.
      fetch: (url, options) =>
        new Promise((resolve, reject) => {
          if (this.window !== window) return;
          const call = this.callProxy(url, options)
            .then((response) => this.window === window && resolve(response), reject)
            .finally(() => this.running.delete(call));
          this.running.add(call);
        }),
    });
    this.window = window;
    const app = startApp(window);
    // No paint needs the pause after the first one, and hundreds of starts would each wait for it.
    const { setTimeout } = window;
    window.setTimeout = (work, ms, ...rest) => setTimeout(work, ms === app.AFTER_FIRST_PAINT_MS ? 0 : ms, ...rest);
    await app.started;
  }

  /** Goes on with another phone, which has stored nothing. */
  async replace() {
    await this.close();
    Object.assign(this, { indexedDB: new IDBFactory(), caches: fakeCaches(), requests: [] });
  }

  reload() {
    return this.open(this.window.location.pathname + this.window.location.search);
  }

  /** Sends the app to the background, or brings it back. */
  setHidden(hidden) {
    override(this.window.document, { hidden });
    this.window.document.dispatchEvent(new this.window.Event('visibilitychange'));
  }

  /** Runs `work` on the app's database, with the methods of `idb`. */
  onDatabase(work) {
    return wrap(this.indexedDB.open('hftl-app')).then((db) => work(db).finally(() => db.close()));
  }

  /** All that the database holds, as text. Bytes are decoded too, so that merely encoded secrets show. */
  async storedText() {
    const readable = (_, value) =>
      value instanceof ArrayBuffer || ArrayBuffer.isView(value) ? new TextDecoder().decode(value) : value;
    const stored = await this.onDatabase((db) =>
      Promise.all([...db.objectStoreNames].flatMap((store) => [db.getAllKeys(store), db.getAll(store)])),
    );
    return JSON.stringify(stored, readable);
  }

  async close() {
    const { window } = this;
    if (!window) return;
    // A read waits for the writes before it. A student is too slow to overtake those, but a test is not.
    if ((await this.indexedDB.databases()).length > 0) await this.onDatabase((db) => db.count('settings'));
    this.window = undefined;
    await window.happyDOM.close();
    // Otherwise the next page would share a fetch that began before the test changed the campus.
    await Promise.all(this.running);
  }

  async callProxy(url, { method = 'GET', headers, body } = {}) {
    if (this.isOffline) throw new TypeError('Failed to fetch');
    this.requests.push({ method, url, body });
    const answer = await this.proxy.inject({ method, url, headers, payload: body && Buffer.from(body) });
    const content = answer.rawPayload.length > 0 ? answer.rawPayload : null;
    return new Response(content, { status: answer.statusCode, headers: answer.headers });
  }
}

/** Unlike `Object.assign`, this also replaces properties that are read-only. */
function override(target, values) {
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
}

/**
 * Gives the test an empty `phone`, and returns the campus to steer. `proxyOptions` gets the campus and returns options
 * for `buildApp`. `navigator` sets, say, `userAgent` or `languages`.
 */
export async function startPhone({ proxyOptions, navigator } = {}) {
  let started: Phone | undefined;
  const now = () => started?.serverTime ?? WEDNESDAY;
  const campus = await startDemoCampus(now);
  Object.assign(campus.profile.limits, NO_CACHE, { mensaCacheSeconds: 0.001 });
  const proxy = await buildApp({
    profiles: [campus.profile],
    now,
    cacheClock: hastyClock(),
    ...proxyOptions?.(campus),
  });
  started = new Phone(proxy, navigator);
  phone = started;
  onTestFinished(async () => {
    await phone.close();
    await Promise.all([proxy.close(), campus.close()]);
    expect(phone.faults).toEqual([]);
  });
  return campus;
}
