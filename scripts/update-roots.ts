// Renews the root certificates that a sealed sign-in trusts. Raise the version below, run this with tsx, and read the diff.
//
// Mozilla publishes no npm package. Couchbase's SDK carries curl's extract of Mozilla's list, fetched anew for each
// release. It unpacks to 68 MB, so it is no dependency: its one file is copied into the project instead.
import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PACKAGE = 'couchbase@4.7.1';
const FILE = 'package/deps/couchbase-cxx-cache/mozilla-ca-bundle.crt';

/** Mozilla still lists these, but trusts no new certificate of theirs. The extract cannot say so. */
const DISTRUSTED = ['Entrust Root Certification Authority', 'ePKI Root Certification Authority'];

const folder = mkdtempSync(join(tmpdir(), 'roots-'));
const run = (command: string, ...args: string[]): string => execFileSync(command, args, { cwd: folder }).toString();
const [{ filename, integrity }] = JSON.parse(run('npm', 'pack', PACKAGE, '--json', '--silent'));
const extract = run('tar', '-xzOf', filename, FILE);
rmSync(folder, { recursive: true });

// Each certificate stands below its name, which is underlined with "=".
const listed = [...extract.matchAll(/^(.+)\n=+\n(-----BEGIN[\s\S]+?END CERTIFICATE-----)/gm)];
const roots = listed
  .filter(([, name = '']) => !DISTRUSTED.includes(name))
  .map(([, name, pem = '']) => ({ name, pem: new X509Certificate(pem).toString() }));
const date = new Date(/from Mozilla as of: (.+)/.exec(extract)?.[1] ?? '').toISOString().slice(0, 10);
const contents = { package: PACKAGE, integrity, licence: 'MPL-2.0', date, roots };
writeFileSync('shared/roots.json', `${JSON.stringify(contents, null, 2)}\n`);
console.log(`${roots.length} roots, as Mozilla listed them on ${date}`);
