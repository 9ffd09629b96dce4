// Downloads the script and the WebAssembly of the sealed sign-in. They have a cache of their own, so that a new release
// of the app does not download them again.
import { isGone, reportOutdated } from '../api/outdated.ts';
import { Problem } from '../api/problem.ts';
import { SEALED_CACHE } from '../storage/database.ts';

/** Filled in by scripts/sealed-files.ts. */
declare const SEALED_FILES: Record<'wasm' | 'source' | 'licences', string> & {
  /** By system, and one named "calendars" that holds none. */
  scripts: Record<string, string>;
  /** Of each script with the WebAssembly. */
  bytes: Record<string, number>;
};

export const sealedFiles = SEALED_FILES;

/** From 0 to 1. */
export type OnProgress = (share: number) => void;

/** A slow line may take as long as it needs; the download fails only if no byte arrives for this long. */
const STALLED_AFTER_MS = 30_000;

async function download(path: string, onBytes: (count: number) => void): Promise<Response> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const stalled = new AbortController();
  const watch = (): ReturnType<typeof setTimeout> => setTimeout(() => stalled.abort(), STALLED_AFTER_MS);
  let timer = watch();
  try {
    const response = await fetch(path, { signal: stalled.signal });
    if (isGone(response)) throw reportOutdated();
    const { ok, body, headers } = response;
    const type = headers.get('content-type') ?? '';
    if (!ok || !body) throw new Problem('sealing-unavailable');
    const reader = body.getReader();
    for (let next = await reader.read(); next.value; next = await reader.read()) {
      clearTimeout(timer);
      timer = watch();
      chunks.push(next.value);
      onBytes(next.value.length);
    }
    const known = path === sealedFiles.wasm ? 'application/wasm' : type;
    return new Response(new Blob(chunks), { headers: { 'content-type': known } });
  } catch (failure) {
    throw failure instanceof Problem ? failure : new Problem(stalled.signal.aborted ? 'proxy-unreachable' : 'offline');
  } finally {
    clearTimeout(timer);
  }
}

/** Also deletes the files of earlier releases. */
async function store(path: string, response: Response): Promise<void> {
  const cache = await caches.open(SEALED_CACHE);
  for (const { url } of await cache.keys()) {
    if (![...Object.values(sealedFiles.scripts), sealedFiles.wasm].includes(new URL(url).pathname))
      await cache.delete(url);
  }
  await cache.put(path, response);
}

export async function sealedFile(path: string, onBytes: (count: number) => void = () => undefined): Promise<Response> {
  const cached = await caches.match(path, { cacheName: SEALED_CACHE }).catch(() => undefined);
  if (cached) return cached;
  const response = await download(path, onBytes);
  // Without storage, sealing still works; it only costs the download again.
  await store(path, response.clone()).catch(() => undefined);
  return response;
}

export function scriptFor(system: string): string {
  const path = sealedFiles.scripts[system];
  // The server is newer than this app.
  if (!path) throw reportOutdated();
  return path;
}

/** Every sealed script can download a calendar, so one that the phone has already spares another download. */
export async function findScriptForCalendars(): Promise<string> {
  const [loaded] = Object.keys(globalThis.sealedWalks ?? {});
  if (loaded) return loaded;
  for (const [name, path] of Object.entries(sealedFiles.scripts))
    if (await caches.match(path, { cacheName: SEALED_CACHE }).catch(() => undefined)) return name;
  return 'calendars';
}

/** Reports progress only where something has to be fetched. */
export async function downloadSealedFiles(system: string, onProgress?: OnProgress): Promise<void> {
  let loaded = 0;
  const count = (bytes: number): void => {
    loaded += bytes;
    onProgress?.(Math.min(loaded / (sealedFiles.bytes[system] ?? loaded), 1));
  };
  await Promise.all([sealedFile(scriptFor(system), count), sealedFile(sealedFiles.wasm, count)]);
}
