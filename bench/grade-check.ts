// Counts the bytes and the campus requests of a grade check that finds nothing new.
import { startDemoCampus } from '../proxy/src/profiles/demo.ts';
import { CampusServices } from '../proxy/src/services/campus-services.ts';
import type { VersionedTranscript } from '../shared/src/protocol/grade-check.ts';
import { count, type Figure, post, startProxy } from './harness.ts';

/** The account `master` has two degrees. The app leaves the hint out once a day. */
const CHECKS = [
  { what: 'campus requests per repeated check, one degree', username: 'demo', hasHint: true, most: 5 },
  { what: 'the same, two degrees', username: 'master', hasHint: true, most: 6 },
  { what: "the same, one degree, each day's first check", username: 'demo', hasHint: false, most: 8 },
];

export async function gradeCheck(): Promise<Figure[]> {
  const campus = await startDemoCampus();
  const url = `${(await startProxy(campus.profile)).url}/api/demo/grades`;
  let pageBytes = 0;
  const byHand = new CampusServices(campus.profile, Date.now, {
    onPage: ({ text }) => {
      pageBytes += Buffer.byteLength(text);
    },
  });
  await byHand.service('grades').transcript({ username: 'demo', password: 'demo' });

  const repeat = async (username: string, hasHint: boolean): Promise<{ bytes: number; requests: URL[] }> => {
    const login = { username, password: 'demo', partial: true, ticket: crypto.randomUUID(), background: false };
    const { version, hint } = (await (await post(url, login)).json()) as VersionedTranscript;
    const requests: URL[] = [];
    campus.onRequest = (_, address) => requests.push(address);
    const request = { ...login, have: version, proof: version, hint: hasHint ? hint : undefined };
    const answer = await (await post(url, request)).text();
    campus.onRequest = undefined;
    if (!answer.includes('"unchanged"')) throw new Error('The repeated check found a change.');
    return { bytes: Buffer.byteLength(JSON.stringify(request) + answer), requests };
  };

  const { bytes } = await repeat('demo', true);
  const figures: Figure[] = [
    {
      what: 'a grade check that finds nothing new',
      measured: `${bytes} bytes of bodies: 1/${count(pageBytes / bytes)}`,
      baseline: `the demo's QIS pages: ${count(pageBytes)} bytes`,
      target: 'under 1 kB, at most 1/20',
      holds: bytes < 1000 && bytes * 20 <= pageBytes,
    },
  ];
  for (const [index, { what, username, hasHint, most }] of CHECKS.entries()) {
    const { requests } = await repeat(username, hasHint);
    const signedOut = requests.at(-1)?.search.includes('auth.logout') ?? false;
    figures.push({
      what,
      measured: `${requests.length}, ${signedOut ? 'with' : 'without'} signing out`,
      baseline: index === 0 ? 'the 2015 app: 6, without' : '',
      target: `at most ${most}`,
      holds: requests.length <= most && signedOut,
    });
  }
  return figures;
}
