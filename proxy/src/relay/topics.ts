// Turns a transcript's exams into topics: keyed hashes, which do not show the exam's name.
import { createHmac } from 'node:crypto';
import { examNamesOf, type FoundTopics, TOPIC_LENGTH } from '@hftl/shared/grades/exam-topics';
import type { Result } from '@hftl/shared/protocol/results';
import type { Day } from '@hftl/shared/time/days';

export function hashTopics(key: string, campus: string, results: readonly Result[], today: Day): FoundTopics {
  const hashTopic = (name: string): string =>
    createHmac('sha256', key).update(name).digest('base64url').slice(0, TOPIC_LENGTH);
  const { awaited, graded, perhapsAwaited } = examNamesOf(campus, results, today);
  return {
    awaited: awaited.map(hashTopic),
    graded: graded.map(hashTopic),
    perhapsAwaited: perhapsAwaited.map(hashTopic),
  };
}
