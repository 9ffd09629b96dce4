// What the scripts have in common that are built apart from the app, so that only some students download them.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Metafile, type StdinOptions } from 'esbuild';
import type { Plugin } from 'vite';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TYPES: Record<string, string> = { js: 'text/javascript', wasm: 'application/wasm' };

export const readText = (...path: string[]): string => readFileSync(join(...path), 'utf8');

function collectLicences({ inputs }: Metafile): string[] {
  const folders = Object.keys(inputs).flatMap((file) => /^(?!<).*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return ['.', ...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(readText(ROOT, folder, 'package.json'));
    const file = readdirSync(join(ROOT, folder)).find((one) => /^licen[cs]e/i.test(one));
    return `${name} ${version} (${license})\n\n${file ? readText(ROOT, folder, file) : ''}`;
  });
}

export const joinLicences = (texts: string[]): string => texts.join(`\n\n${'-'.repeat(80)}\n\n`);

export const hashOf = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 10);

export async function bundleScript(
  entry: string | StdinOptions,
  alias?: Record<string, string>,
  define?: Record<string, string>,
): Promise<{ code: string; hash: string; map: string; licences: string[] }> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    ...(typeof entry === 'string' ? { entryPoints: [entry] } : { stdin: entry }),
    outfile: 'script.js',
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    sourcemap: 'external',
    // A service worker can load only a classic script, and a page or a thread can load that too.
    format: 'iife',
    target: ['chrome111', 'safari16.4', 'firefox121'],
    alias,
    define,
    logOverride: { 'empty-import-meta': 'silent' },
  });
  const outputText = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  const code = outputText('.js');
  return { code, hash: hashOf(code), map: outputText('.map'), licences: collectLicences(metafile) };
}

/** Adds `files`, by path, to the build and the development server. The app reads `value` as the global `name`. */
export function pluginWithFiles(name: string, value: unknown, files: Map<string, string | Buffer>): Plugin {
  return {
    name,
    config: () => ({ define: { [name]: JSON.stringify(value) } }),
    generateBundle() {
      for (const [path, source] of files) this.emitFile({ type: 'asset', fileName: path.slice(1), source });
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const path = url.replace(/\?.*/, '');
        if (!files.has(path)) return next();
        response.setHeader('content-type', TYPES[path.split('.').at(-1) ?? ''] ?? 'text/plain').end(files.get(path));
      });
    },
  };
}
