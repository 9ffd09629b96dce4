// The demo campus as the proxy meets it: a server on loopback, and profiles that are checked like any other.
import type { ServerOptions } from 'node:https';
import type { DemoCertificate } from '@hftl/demo/certificate';
import { demoProfileFiles } from '@hftl/demo/profile';
import { type DemoServer, startDemoServer } from '@hftl/demo/server';
import { Profile } from './schema.ts';

type DemoProfiles = Record<
  'profile' | 'hisInOneProfile' | 'icalProfile' | 'signOnProfile' | 'classesProfile' | 'campusNetProfile',
  Profile
>;

export type DemoCampus = DemoServer & DemoProfiles;

export function demoProfiles(origin: string, certificates?: string[]): DemoProfiles {
  const [qis, hisInOne, ical, signOn, classes, campusNet] = demoProfileFiles(origin, certificates);
  return {
    profile: Profile.parse(qis),
    hisInOneProfile: Profile.parse(hisInOne),
    icalProfile: Profile.parse(ical),
    signOnProfile: Profile.parse(signOn),
    classesProfile: Profile.parse(classes),
    campusNetProfile: Profile.parse(campusNet),
  };
}

export async function startDemoCampus(now?: () => number, tls?: DemoCertificate & ServerOptions): Promise<DemoCampus> {
  const server = await startDemoServer(now, tls);
  return Object.assign(server, demoProfiles(server.origin, tls && [tls.root]));
}
