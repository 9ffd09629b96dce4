import type { DemoCampus } from '../proxy/src/demo/server.ts';
import type { ProgrammeList, VersionedTranscript } from '../shared/src/api.ts';
import { post } from './harness.ts';

export type Visit = (student: number) => Promise<boolean>;

/** A visit is what the app asks for when a signed-in student opens it. It says whether every answer was good. */
export async function prepareVisits(campus: DemoCampus, url: string, students: number): Promise<Visit> {
  const account = campus.qis.accounts.get('demo');
  for (let student = 0; student < students && account; student += 1) campus.qis.accounts.set(`s${student}`, account);
  const { version, hint } = (await (
    await post(`${url}/api/demo/grades`, { username: 'demo', password: 'demo' })
  ).json()) as VersionedTranscript;
  const { programmes } = (await (await fetch(`${url}/api/demo/programmes`)).json()) as ProgrammeList;
  return async (student) => {
    const paths = [
      '/sw.js',
      '/api/campuses',
      '/api/demo/news',
      `/api/demo/timetable/${programmes[student % programmes.length]?.id}`,
    ];
    const requests = [
      ...paths.map((path) => fetch(url + path)),
      post(`${url}/api/demo/grades`, { username: `s${student}`, password: 'demo', have: version, hint }),
    ];
    const outcomes = requests.map((request) =>
      request.then((response) => response.arrayBuffer().then(() => response.ok)).catch(() => false),
    );
    return (await Promise.all(outcomes)).every(Boolean);
  };
}
