import type { AddressInfo } from 'node:net';
import { AppError } from '@hftl/shared/errors';
import { buildApp } from '../app.ts';
import { DEMO_IDENTITY } from '../demo/profile.ts';
import { startDemoCampus } from '../demo/server.ts';
import { loadProfile } from '../profiles/load.ts';
import type { Profile } from '../profiles/schema.ts';
import { PROFILE_FOLDER, WEB_ROOT } from './paths.ts';

export interface ServeOptions {
  port: number;
  host: string;
  campus?: string[];
  corsOrigin?: string[];
}

function requireDistinctIds(profiles: Profile[]): void {
  const twin = profiles.find(({ id }, index) => profiles.findIndex((other) => other.id === id) < index);
  if (twin) throw new AppError('bad-request', `Two profiles have the id "${twin.id}".`);
}

export async function serve({ port, host, campus = [DEMO_IDENTITY.id], corsOrigin }: ServeOptions): Promise<void> {
  const demo = campus.includes(DEMO_IDENTITY.id) ? await startDemoCampus() : undefined;
  const profiles = await Promise.all(
    [...new Set(campus)].map((name) =>
      demo && name === DEMO_IDENTITY.id ? demo.profile : loadProfile(name, PROFILE_FOLDER),
    ),
  );
  requireDistinctIds(profiles);

  const app = await buildApp({ profiles, webRoot: WEB_ROOT, corsOrigins: corsOrigin, logStream: process.stderr });
  await app.listen({ port, host }).catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? 'the port is in use; choose another with --port' : code;
    throw new AppError('bad-request', `Cannot listen on ${host}:${port}: ${cause}.`);
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    // Requests under way finish first, so that each signs out of its campus.
    process.once(signal, () => void app.close().then(() => demo?.close()));
  }

  const shownHost = host.includes(':') ? `[${host}]` : host;
  console.log(`HfTL-App is ready at http://${shownHost}:${(app.server.address() as AddressInfo).port}`);
  for (const { name, note } of profiles) console.log(`  ${name}${note ? ` (${note})` : ''}`);
}
