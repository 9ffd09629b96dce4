// Calls the proxy's JSON API, and turns every failure into a `Problem`.
import { AGE_HEADER } from '@hftl/shared/protocol/age-header';
import { isErrorCode } from '@hftl/shared/protocol/error-codes';
import { Problem } from './problem.ts';

const TIMEOUT_MS = 120_000;

export function apiPath(...segments: (string | number)[]): string {
  return `/api/${segments.map(encodeURIComponent).join('/')}`;
}

/** A build for a static host names the proxy's origin; any other is served by the proxy itself. */
export function proxyUrl(path: string): string {
  return new URL(path, import.meta.env.VITE_API_ORIGIN || location.origin).href;
}

let wasLastCallOffline = false;

/**
 * A browser sends no `online` event when a dead connection works again, as on a train. So after a call has failed for
 * lack of a network, this asks the server, and sends the event itself.
 */
export async function probeNetwork(): Promise<void> {
  if (wasLastCallOffline && (await callApi(apiPath('health')).catch(() => false))) dispatchEvent(new Event('online'));
}

export interface CallOptions {
  method?: string;
  token?: string;
  /** From `fetchPass`. */
  pass?: string;
  timeoutMs?: number;
}

/** Sends a GET, or a POST with JSON if there is a body. Throws a `Problem`. */
export async function callApi<Answer>(
  path: string,
  body?: object,
  { method = body && 'POST', token, pass, timeoutMs = TIMEOUT_MS }: CallOptions = {},
): Promise<Answer> {
  const signal = AbortSignal.timeout(timeoutMs);
  const headers = {
    ...(body && { 'content-type': 'application/json' }),
    ...(token && { authorization: `Bearer ${token}` }),
    ...(pass && { 'invitation-pass': pass }),
  };
  const request = { method, headers, body: JSON.stringify(body), signal };
  // `navigator.onLine` can say true while offline, so only a failed request counts.
  const response = await fetch(proxyUrl(path), request).catch(() => {
    wasLastCallOffline = !signal.aborted;
    throw new Problem(signal.aborted ? 'proxy-unreachable' : 'offline');
  });
  wasLastCallOffline = false;
  const answer = await response.json().catch(() => undefined);
  // After a 304 the browser gives its cached body with the new headers.
  const fetchedAt = response.headers.get(AGE_HEADER);
  if (response.ok && answer) return fetchedAt ? { ...answer, fetchedAt } : answer;
  // Anything but our own JSON comes from a gateway or a Wi-Fi login page.
  if (!isErrorCode(answer?.error?.code)) throw new Problem('proxy-unreachable');
  const { code, message, page, noTurn, passwordSent } = answer.error;
  throw new Problem(noTurn ? 'no-turn' : code, passwordSent === true, { kind: 'page', error: { code, message }, page });
}
