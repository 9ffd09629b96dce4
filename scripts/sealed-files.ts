// A Vite plugin that builds the files of the sealed sign-in, under /sealed/. Only students who choose it download them.
// No other file of the app may contain the TLS library epoxy, because it is under the AGPL.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Metafile } from 'esbuild';
import type { Plugin } from 'vite';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const WALK = join(ROOT, 'web/src/sealed/walk');
const EPOXY = join(ROOT, 'web/node_modules/@mercuryworkshop/epoxy-tls');
const EPOXY_REPOSITORY = 'https://github.com/MercuryWorkshop/epoxy-tls';
const TYPES: Record<string, string> = { js: 'text/javascript', wasm: 'application/wasm' };

const readText = (...path: string[]): string => readFileSync(join(...path), 'utf8');

function collectLicences({ inputs }: Metafile): string[] {
  const folders = Object.keys(inputs).flatMap((file) => /^(?!<).*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return ['.', ...new Set(folders)].map((folder) => {
    const { name, version, license } = JSON.parse(readText(ROOT, folder, 'package.json'));
    const file = readdirSync(join(ROOT, folder)).find((one) => /^licen[cs]e/i.test(one));
    return `${name} ${version} (${license})\n\n${file ? readText(ROOT, folder, file) : ''}`;
  });
}

async function bundleScript(): Promise<{ code: string; map: string; licences: string[] }> {
  const xml = join(WALK, 'stand-ins/xml.ts');
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [join(WALK, 'main.ts')],
    outfile: 'walk.js',
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    sourcemap: 'external',
    // A service worker can load only a classic script, and a page can import that too.
    format: 'iife',
    target: ['chrome111', 'safari16.4', 'firefox121'],
    alias: { tldts: join(WALK, 'stand-ins/tldts.ts'), htmlparser2: xml, 'dom-serializer': xml },
    logOverride: { 'empty-import-meta': 'silent' },
  });
  const outputText = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { code: outputText('.js'), map: outputText('.map'), licences: collectLicences(metafile) };
}

export async function sealedFiles(): Promise<Plugin> {
  const { code, map, licences } = await bundleScript();
  const wasm = readFileSync(join(EPOXY, 'full/epoxy.wasm'));
  const [, version, commit] = /version: "(.+?)".*commit: "(\w+)"/.exec(readText(EPOXY, 'full/epoxy.js')) ?? [];
  const paths = {
    script: `/sealed/walk-${createHash('sha256').update(code).digest('hex').slice(0, 10)}.js`,
    // Named after the library alone, so that phones keep it across our releases.
    wasm: `/sealed/epoxy-${version}.wasm`,
    source: `${EPOXY_REPOSITORY}/tree/${commit}`,
    licences: '/sealed/licences.txt',
    bytes: Buffer.byteLength(code) + wasm.length,
  };
  const notice = [
    `${paths.script} and ${paths.wasm} contain epoxy-tls, and are offered under the GNU AGPL 3.0.`,
    `The source of epoxy-tls, which names the Rust libraries in it: ${paths.source}`,
    `The source of all else in the script: ${paths.script}.map`,
  ];
  const files = new Map<string, string | Buffer>([
    [paths.script, code],
    [`${paths.script}.map`, map],
    [paths.wasm, wasm],
    [paths.licences, [notice.join('\n'), ...licences].join(`\n\n${'-'.repeat(80)}\n\n`)],
  ]);
  return {
    name: 'sealed-files',
    config: () => ({ define: { SEALED_FILES: JSON.stringify(paths) } }),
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
