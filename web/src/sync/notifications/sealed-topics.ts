// The cohort signal for a sealed login. A topic is a hashed exam name, by which the relay finds the students who wait
// for the same result. The proxy cannot see a sealed login's results, so the phone computes the topics.

import { examNamesOf, TOPIC_LENGTH, type Topics, topicsAfter } from '@hftl/shared/grades/exam-topics';
import type { HeldTopics } from '@hftl/shared/protocol/push';
import type { Result } from '@hftl/shared/protocol/results';
import { campusDayAt } from '@hftl/shared/time/campus-time';
import { apiPath } from '../../api/client.ts';
import { callInvited } from '../../invitation/pass.ts';
import { base64Url } from '../base64-url.ts';

const PATH = apiPath('push', 'topics');
const TIMEOUT_MS = 15_000;

/**
 * Returns the topics of awaited and of graded exams. A graded one is included only if the relay knows that this device
 * waited for it.
 */
export async function sealedTopics(token: string, campus: string, results: readonly Result[]): Promise<Topics> {
  const held = await callInvited<HeldTopics>(PATH, undefined, { token, timeoutMs: TIMEOUT_MS });
  const encoder = new TextEncoder();
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', encoder.encode(held.key), algorithm, false, ['sign']);
  const topicOf = async (name: string): Promise<string> =>
    base64Url(await crypto.subtle.sign('HMAC', key, encoder.encode(name))).slice(0, TOPIC_LENGTH);
  const topicsOf = (names: string[]): Promise<string[]> => Promise.all(names.map(topicOf));
  const names = examNamesOf(campus, results, campusDayAt(Date.now()));
  // These results are always complete, because the store keeps the rows of a list that an answer lacks.
  const { awaited, graded } = topicsAfter(held.topics, {
    awaited: await topicsOf(names.awaited),
    graded: await topicsOf(names.graded),
    perhapsAwaited: await topicsOf(names.perhapsAwaited),
  });
  // Sorted, because the transcript's order could give something away.
  return { awaited: awaited.sort(), graded: graded.sort() };
}

/** The relay keeps a topic until a report arrives, so the next check makes up for one that is lost. */
export async function sendReport(token: string, campus: string, results: readonly Result[]): Promise<void> {
  await callInvited(PATH, await sealedTopics(token, campus, results), { method: 'PUT', token, timeoutMs: TIMEOUT_MS });
}
