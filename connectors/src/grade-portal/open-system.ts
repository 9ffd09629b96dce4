// Opens a grade system for one campus. The same code runs on the proxy and, for a sealed login, on the phone.

import type { GradeSite } from '@hftl/shared/protocol/sealed';
import type { Transport } from '../http/transport.ts';
import { fold } from '../pages/text.ts';
import type { GradeSystem } from '../results/grade-system.ts';
import { chooseLoginMethod, type SignOnDevice } from '../sign-in/login-method.ts';
import type { Connect } from '../sign-in/system-entry.ts';
import { type ReportableSystem, withPages } from './with-pages.ts';

/** `transport` must reach `signInOrigins(site)` and nothing else. */
export function openGradeSystem(
  connect: Connect,
  transport: Transport,
  site: GradeSite,
  device?: SignOnDevice,
): ReportableSystem {
  return withPages(transport, site, (watched) => createSystem(connect, watched, site, device));
}

function createSystem(connect: Connect, transport: Transport, site: GradeSite, device?: SignOnDevice): GradeSystem {
  const system = connect(transport, site, chooseLoginMethod(site, device));
  const targetOf = (name: string | null): number | null =>
    Object.entries(site.creditTargets).find(([word]) => fold(name ?? '').includes(fold(word)))?.[1] ?? null;
  return {
    ...system,
    transcript: async (credentials, options) => {
      const found = await system.transcript(credentials, options);
      return {
        ...found,
        degrees: found.degrees.map((degree) => ({
          ...degree,
          creditTarget: targetOf(degree.name) ?? degree.creditTarget,
        })),
      };
    },
  };
}
