import { Profile } from '../profiles/schema.ts';

export const DEMO_IDENTITY = { id: 'demo', name: 'Demo-Hochschule', note: 'invented data; login demo / demo' };

export const PORTAL_PATH = '/qisserver/rds';
export const NEWS_PATH = '/de/aktuelles.html';

export function demoProfile(origin: string): Profile {
  return Profile.parse({
    ...DEMO_IDENTITY,
    demo: true,
    grades: { system: 'qis', url: origin + PORTAL_PATH, creditTargets: { Bachelor: 180, Master: 120 } },
    timetable: { system: 'lsf', url: origin + PORTAL_PATH },
    news: { url: origin + NEWS_PATH },
  });
}
