// The walk for a profile's grades: the same on the proxy and, sealed, on the phone.

import type { GradeSite } from '@hftl/shared/protocol/sealed';
import { hisInOneSystem } from '../hisinone/system.ts';
import type { Transport } from '../http/transport.ts';
import { fold } from '../pages/text.ts';
import { qisSystem } from '../qis/system.ts';
import type { GradeSystem } from '../results/grade-system.ts';
import { type Device, doorOf } from '../sign-in/door.ts';

/** `transport` must reach `signInOrigins(site)` and nothing else. */
export function gradeSystemOf(transport: Transport, site: GradeSite, device?: Device): GradeSystem {
  const door = doorOf(site, device);
  const system = site.system === 'qis' ? qisSystem(transport, site, door) : hisInOneSystem(transport, site, door);
  const targetOf = (name: string | null): number | null =>
    Object.entries(site.creditTargets).find(([word]) => fold(name ?? '').includes(fold(word)))?.[1] ?? null;
  return {
    ...system,
    transcript: async (credentials, wishes) => {
      const found = await system.transcript(credentials, wishes);
      return { ...found, degrees: found.degrees.map((degree) => ({ ...degree, creditTarget: targetOf(degree.name) })) };
    },
  };
}
