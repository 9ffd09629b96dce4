// Bundles the proxy with its dependencies, so that the package installs in a moment.
import { cp, readdir, rm } from 'node:fs/promises';
import { build } from 'esbuild';

for (const name of await readdir('dist').catch(() => [])) {
  if (name !== 'web') await rm(`dist/${name}`, { recursive: true });
}
await build({
  entryPoints: { 'hftl-app': 'proxy/src/cli/main.ts', 'reader-worker': 'proxy/src/reader/worker.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  splitting: true,
  // libsql is native, so it is the package's one dependency. pg asks for pg-native only when told to.
  external: ['libsql', 'pg-native'],
  alias: {
    // The package's main file loads its parts in a way that no bundler can follow.
    'jsonc-parser': './proxy/node_modules/jsonc-parser/lib/esm/main.js',
    // The build for Node can download pages too, and would load an HTTP client into each reader thread.
    cheerio: './connectors/node_modules/cheerio/dist/browser/index.js',
  },
  minifyWhitespace: true,
  // Node keeps the source in memory, at twice the size if one comment in it is not ASCII.
  legalComments: 'linked',
  // CommonJS dependencies call `require` for Node's own modules.
  banner: {
    js: "#!/usr/bin/env node\nimport { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
await cp('proxy/campuses', 'dist/campuses', { recursive: true });
await cp('proxy/profile.schema.json', 'dist/profile.schema.json');
