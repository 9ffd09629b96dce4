// Renews the root certificates that a sealed sign-in trusts. Raise the version below, run this with tsx, and read the diff.
//
// Mozilla publishes no npm package. So its list comes from conda-forge, which leaves out distrusted roots, and is copied
// into the project. Only this script needs micromamba; `micromamba search ca-certificates` names the newest version.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const VERSION = '2026.10.18';

const folder = mkdtempSync(join(tmpdir(), 'roots-'));
const prefix = join(folder, 'package');
execFileSync('micromamba', ['create', '--yes', '--prefix', prefix, '-c', 'conda-forge', `ca-certificates=${VERSION}`]);
const bundle = readFileSync(join(prefix, 'ssl/cacert.pem'), 'utf8');
rmSync(folder, { recursive: true });

const roots = [...bundle.matchAll(/^# Label: "(.+)"[\s\S]+?(-----BEGIN[\s\S]+?END CERTIFICATE-----\n)/gm)].map(
  ([, name, pem]) => ({ name, pem }),
);
const date = VERSION.replace(/\.(\d+)/g, (_, part: string) => `-${part.padStart(2, '0')}`);
const contents = { package: `conda-forge's ca-certificates ${VERSION}`, licence: 'MPL-2.0', date, roots };
writeFileSync('shared/roots.json', `${JSON.stringify(contents, null, 2)}\n`);
console.log(`${roots.length} roots, as Mozilla listed them on ${date}`);
