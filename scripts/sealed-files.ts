// A Vite plugin that builds the files of the sealed sign-in, under /sealed/. Only students who choose it download them.
// No other file of the app may contain the TLS library epoxy, because it is under the AGPL.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import mozilla from '../shared/roots.json' with { type: 'json' };
import { withCurrentRoots } from './current-roots.ts';
import { bundleScript, hashOf, joinLicences, pluginWithFiles, ROOT, readText } from './separate-script.ts';

const WALK = join(ROOT, 'web/src/sealed/walk');
const CONNECTORS = join(ROOT, 'connectors/src');
const EPOXY = join(ROOT, 'web/node_modules/@mercuryworkshop/epoxy-tls');
const EPOXY_REPOSITORY = 'https://github.com/MercuryWorkshop/epoxy-tls';

/** A folder of `connectors/src` with one of these files is a grade system, or shows timetables as web pages. */
const SYSTEM_FILES = [
  { file: 'system', exported: 'connect' },
  { file: 'plan-pages', exported: 'planPages' },
];

const systemFilesIn = (folder: string): typeof SYSTEM_FILES =>
  SYSTEM_FILES.filter(({ file }) => existsSync(join(CONNECTORS, folder, `${file}.ts`)));

/**
 * A service worker cannot call `import()`, so each system gets a whole script of its own. The one named
 * "calendars" holds none, and is for students who only have a calendar address.
 */
async function buildScript(
  name: string,
  addedRoots: string[],
): Promise<{ name: string; path: string; code: string; map: string; licences: string[] }> {
  const xml = join(WALK, 'stand-ins/xml.ts');
  const standIns = { tldts: join(WALK, 'stand-ins/tldts.ts'), htmlparser2: xml, 'dom-serializer': xml };
  const files = systemFilesIn(name);
  const contents = [
    ...files.map(({ file, exported }) => `import { ${exported} } from '@hftl/connectors/${name}/${file}';`),
    `import { offerWalk } from './main.ts'; offerWalk('${name}', { ${files.map(({ exported }) => exported)} });`,
  ].join('\n');
  const { hash, ...built } = await bundleScript({ contents, resolveDir: WALK }, standIns, {
    ADDED_ROOTS: JSON.stringify(addedRoots),
  });
  return { ...built, name, path: `/sealed/${name}-${hash}.js` };
}

export async function sealedFiles(): Promise<Plugin> {
  const systems = readdirSync(CONNECTORS).filter((folder) => systemFilesIn(folder).length > 0);
  const roots = mozilla.roots.map(({ pem }) => pem);
  const { wasm, added } = withCurrentRoots(readFileSync(join(EPOXY, 'full/epoxy.wasm')), roots);
  const scripts = await Promise.all([...systems, 'calendars'].map((name) => buildScript(name, added)));
  const [, version, commit] = /version: "(.+?)".*commit: "(\w+)"/.exec(readText(EPOXY, 'full/epoxy.js')) ?? [];
  const paths = {
    scripts: Object.fromEntries(scripts.map(({ name, path }) => [name, path])),
    // Phones keep it across our releases, until the library changes or a root is withdrawn.
    wasm: `/sealed/epoxy-${version}-${hashOf(wasm)}.wasm`,
    source: `${EPOXY_REPOSITORY}/tree/${commit}`,
    licences: '/sealed/licences.txt',
    bytes: Object.fromEntries(scripts.map(({ name, code }) => [name, Buffer.byteLength(code) + wasm.length])),
  };
  const notice = [
    `${scripts.map(({ path }) => path).join(', ')} and ${paths.wasm} contain epoxy-tls, and are offered under the GNU AGPL 3.0.`,
    `The source of epoxy-tls, which names the Rust libraries in it: ${paths.source}`,
    `Its root certificates are changed to Mozilla's of ${mozilla.date} (MPL 2.0): the keys of withdrawn ones are zeroed, and new ones stand in the scripts.`,
    `The source of all else in the scripts: ${scripts.map(({ path }) => `${path}.map`).join(', ')}`,
  ];
  const files = new Map<string, string | Buffer>([
    ...scripts.map(({ path, code }) => [path, code] as const),
    ...scripts.map(({ path, map }) => [`${path}.map`, map] as const),
    [paths.wasm, wasm],
    [paths.licences, joinLicences([notice.join('\n'), ...new Set(scripts.flatMap(({ licences }) => licences))])],
  ]);
  return pluginWithFiles('SEALED_FILES', paths, files);
}
