// The pages that a warm start is compared with.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { scratchFolder } from './harness.ts';

const SCRIPTS = {
  empty: `import { h, render } from 'preact';
    render(h('p', { id: 'shown' }, '.'), document.body);`,
  // The least that any app must do to show a grade that is stored encrypted.
  least: `import { h, render } from 'preact';
    import { Vault } from './src/vault/vault.ts';
    const { records } = await (await Vault.open('demo')).read();
    render(h('p', { id: 'shown' }, records.grades.results[0].title), document.body);`,
};

/** A copy of the app whose service worker also holds `/empty.html` and `/least.html`. */
export function withBaselinePages(): string {
  const root = scratchFolder();
  cpSync('dist/web', root, { recursive: true });
  const entries = Object.entries(SCRIPTS).flatMap(([name, contents]) => {
    const outfile = `${root}/${name}.js`;
    buildSync({ stdin: { contents, resolveDir: 'web' }, bundle: true, minify: true, format: 'esm', outfile });
    writeFileSync(`${root}/${name}.html`, `<!doctype html><script type="module" src="/${name}.js"></script><body>`);
    return ['html', 'js'].map((ending) => JSON.stringify({ revision: '1', url: `${name}.${ending}` }));
  });
  const worker = readFileSync(`${root}/sw.js`, 'utf8');
  writeFileSync(`${root}/sw.js`, worker.replace('[{"revision"', `[${entries},{"revision"`));
  for (const ending of ['br', 'gz']) rmSync(`${root}/sw.js.${ending}`);
  return root;
}
