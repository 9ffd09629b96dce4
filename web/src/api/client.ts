import { isErrorCode } from '@hftl/shared/errors';
import { Problem } from './problem.ts';

const TIMEOUT_MS = 90_000;

export function apiPath(...segments: (string | number)[]): string {
  return `/api/${segments.map(encodeURIComponent).join('/')}`;
}

/** A GET, or a POST where there is a body. Throws a `Problem`. */
export async function callApi<Answer>(path: string, body?: object): Promise<Answer> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const post = body && { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  // `navigator.onLine` can say true while offline, so only a failed request counts.
  const response = await fetch(path, { ...post, signal }).catch(() => {
    throw new Problem(signal.aborted ? 'proxy-unreachable' : 'offline');
  });
  const answer = await response.json().catch(() => undefined);
  if (response.ok && answer) return answer;
  // Anything but our own JSON comes from a gateway or a Wi-Fi login page.
  throw new Problem(isErrorCode(answer?.error?.code) ? answer.error.code : 'proxy-unreachable');
}
