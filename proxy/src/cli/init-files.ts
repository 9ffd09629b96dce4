// The files that `hftl-app init` writes. Most are the samples in deploy/, with this server's names put in.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '@hftl/connectors/http/decode';
import { DEMO_IDS } from '@hftl/demo/profile';
import { applyEdits, modify } from 'jsonc-parser';
import { findProfileFile, loadProfile } from '../profiles/load.ts';
import type { Profile } from '../profiles/schema.ts';
import { DEPLOY_FOLDER, PROFILE_FOLDER, SETUP_FOLDER } from './paths.ts';

export const PROFILE_FILE = 'campus.json';
export const UNIT_FILE = 'hftl-app.service';

export type Variables = Record<string, string | undefined>;

const NEW_ENV = `# The server's options: "hftl-app serve --help" lists them. Restart it after a change. File names count from this folder.
# Keep this file private, since it holds the invitation code and the relay's key.

# A public server needs these three. Both files are plain text.
#HFTL_OPERATOR="Studierendenrat Beispiel"
#HFTL_IMPRINT=impressum.txt
#HFTL_PRIVACY=datenschutz.txt

`;

/** Sets each variable in an env file, or removes it if its value is undefined. All other lines stay. */
export function withVariables(text: string | undefined, variables: Variables): string {
  let result = (text ?? NEW_ENV).replace(/[^\n]$/, '$&\n');
  for (const [name, value] of Object.entries(variables)) {
    const oldLines = new RegExp(`^[ \\t]*${name}[ \\t]*=[^\\n]*\\n`, 'gm');
    const line = value === undefined ? '' : `${name}=${value}\n`;
    result = oldLines.test(result) ? result.replace(oldLines, () => line) : result + line;
  }
  return result;
}

/** A demo has no file. Any other profile keeps its text and comments, so that the operator can go on editing it. */
export async function copyProfile(campus: string): Promise<{ profile: Profile; text: string } | undefined> {
  if (DEMO_IDS.includes(campus)) return undefined;
  const profile = await loadProfile(campus, PROFILE_FOLDER);
  const text = decodeText(await readFile(await findProfileFile(campus, PROFILE_FOLDER)));
  if (!profile.certificates) return { profile, text };
  // The certificates' files lie beside the original, so the copy holds the certificates themselves.
  return { profile, text: applyEdits(text, modify(text, ['certificates'], profile.certificates, {})) };
}

interface Server {
  /** The domain, with its port if that is not 443. */
  host: string;
  /** The app's port on loopback. */
  port: string;
  folder: string;
  /** Node and the app's script, as absolute paths: a service does not have the operator's PATH. */
  program: string[];
}

export async function serviceFiles({ host, port, folder, program }: Server): Promise<Record<string, string>> {
  const sample = (name: string): Promise<string> => readFile(join(DEPLOY_FOLDER, name), 'utf8');
  const command = program.map((path) => (path.includes(' ') ? `"${path}"` : path)).join(' ');
  return {
    [UNIT_FILE]: (await sample(UNIT_FILE))
      .replaceAll(SETUP_FOLDER, () => folder)
      .replace('/usr/bin/env hftl-app', () => command),
    'compose.yaml': await sample('compose.yaml'),
    Caddyfile: (await sample('Caddyfile'))
      .replace('127.0.0.1:8080', `127.0.0.1:${port}`)
      .replace('app.campus.example', host),
  };
}
