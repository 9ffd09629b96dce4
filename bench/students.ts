// Plays a student's visit to the proxy, for the load tests.
import { randomUUID } from 'node:crypto';
import type { DemoCampus } from '../proxy/src/profiles/demo.ts';
import type { SignInWay } from '../shared/src/protocol/about.ts';
import type { VersionedTranscript } from '../shared/src/protocol/grade-check.ts';
import type { ProgrammeList } from '../shared/src/protocol/timetable.ts';
import { post } from './harness.ts';
import { sealedClient } from './sealed-client.ts';

/** What went wrong, as error codes. Empty where every answer was good. */
export type Problems = string[];
export type Visit = (student: number, way?: SignInWay) => Promise<Problems>;

/** As the screen does while a sign-in waits. */
const ASK_EVERY_MS = 4000;

async function problemsOf(response: Response, field?: string): Promise<Problems> {
  const text = await response.text();
  if (!response.ok) {
    const { error } = JSON.parse(text);
    return [error.noTurn ? 'no-turn' : error.code];
  }
  return !field || JSON.parse(text)[field].length > 0 ? [] : [`no ${field}`];
}

/** A visit is what the app asks for when a signed-in student opens it, with nothing stored but, `withHint`, the hint. */
export async function prepareVisits(
  campus: DemoCampus,
  url: string,
  students: number,
  withHint = true,
): Promise<Visit> {
  const account = campus.qis.accounts.get('demo');
  for (let student = 0; student < students && account; student += 1) campus.qis.accounts.set(`s${student}`, account);
  const { hint } = (await (
    await post(`${url}/api/demo/grades`, { username: 'demo', password: 'demo' })
  ).json()) as VersionedTranscript;
  const { programmes } = (await (await fetch(`${url}/api/demo/programmes`)).json()) as ProgrammeList;
  const checkSealed = campus.origin.startsWith('https') ? await sealedClient(url) : undefined;
  const get = async (path: string, field?: string): Promise<Problems> => problemsOf(await fetch(url + path), field);

  return async (student, way = 'proxy') => {
    const ticket = randomUUID();
    const login = { username: `s${student}`, password: 'demo', hint: withHint ? hint : undefined };
    const signIn = async (): Promise<Problems> => {
      if (way === 'proxy') return problemsOf(await post(`${url}/api/demo/grades`, { ...login, ticket }), 'results');
      return checkSealed?.(login, ticket) ?? ['a campus without TLS'];
    };
    const queueAgain = (problems: Problems): Promise<Problems> | Problems =>
      problems[0] === 'no-turn' ? signIn() : problems;
    const ask = (): Promise<unknown> =>
      post(`${url}/api/demo/queue`, { ticket }).then((answer) => answer.text(), String);
    const asking = setInterval(ask, ASK_EVERY_MS);
    const outcomes = [
      get('/sw.js'),
      get('/api/campuses', 'campuses'),
      get('/api/demo/news', 'items'),
      get(`/api/demo/timetable/${programmes[student % programmes.length]?.id}`, 'events'),
      signIn()
        .then(queueAgain)
        .finally(() => clearInterval(asking)),
    ];
    return (await Promise.all(outcomes.map((outcome) => outcome.catch((failure) => [String(failure)])))).flat();
  };
}
