import type { Degree, Distribution, Result, Transcript } from '@hftl/shared/api';
import { groupBy } from '@hftl/shared/collections';
import { AppError } from '@hftl/shared/errors';
import { stableId } from '@hftl/shared/stable-id';
import { parseDistribution } from './distribution.ts';
import { type ListedResult, parseGrades } from './grades.ts';
import { nodeOf } from './links.ts';
import { findLists } from './lists.ts';
import type { QisSession } from './session.ts';
import type { TreeLink } from './tree.ts';

/** Some campuses put the running semester into a node; ids must outlast it. */
const lasting = (node: string): string => node.replace(/,semester=\d+/g, '');

function distributionIdOf(url: string): string {
  return stableId(lasting(nodeOf(new URL(url))));
}

async function openResults(session: QisSession, list: TreeLink): Promise<ListedResult[]> {
  const url = new URL(list.url);
  // Without the long view, a list that is reached straight from the menu may leave out the exams.
  if (list.node && !list.name && !url.searchParams.has('P_vx')) url.search += '&P_vx=lang';
  return parseGrades(await session.open(url.href));
}

/** The results of every degree. */
export async function readTranscript(session: QisSession): Promise<Transcript> {
  const degrees: Degree[] = [];
  const results: Result[] = [];
  for (const list of await findLists(session, 'notenspiegelStudent')) {
    // One list can hold several programmes, each under its own banner.
    for (const [banner, rows] of groupBy(await openResults(session, list), ({ degreeName }) => degreeName)) {
      const degree = stableId(lasting(list.node), banner);
      degrees.push({ id: degree, name: banner ?? list.name, creditTarget: null });
      for (const { distributionUrl, degreeName: _, ...result } of rows) {
        results.push({ ...result, degree, distributionId: distributionUrl && distributionIdOf(distributionUrl) });
      }
    }
  }
  return { degrees, results };
}

/** The link is looked up anew in the student's own lists, so no address is ever taken from a client. */
export async function readDistribution(session: QisSession, id: string): Promise<Distribution> {
  for (const list of await findLists(session, 'notenspiegelStudent')) {
    const urls = (await openResults(session, list)).map(({ distributionUrl }) => distributionUrl);
    const url = urls.find((one) => one && distributionIdOf(one) === id);
    if (url) return parseDistribution(await session.open(url));
  }
  throw new AppError('not-found', 'None of the results has this Klassenspiegel.');
}
