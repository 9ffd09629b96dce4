import { database, type StoredAnswer } from './database.ts';

const MAX_ANSWERS = 300;

export async function readAnswer<Answer>(path: string): Promise<StoredAnswer<Answer> | undefined> {
  return (await (await database()).get('answers', path)) as StoredAnswer<Answer> | undefined;
}

const fetchedAt = (answer: unknown): string => (answer as { fetchedAt?: string } | undefined)?.fetchedAt ?? '';

/** Returns what is stored afterwards: a stale copy from the proxy does not replace a newer one. */
export async function saveAnswer<Answer>(path: string, answer: Answer): Promise<Answer> {
  const { store, done } = (await database()).transaction('answers', 'readwrite');
  const save = async (): Promise<Answer> => {
    const stored = (await store.get(path)) as StoredAnswer<Answer> | undefined;
    const isStale = (answer as { stale?: boolean }).stale;
    if (stored && isStale && fetchedAt(stored.answer) > fetchedAt(answer)) return { ...stored.answer, stale: true };
    await store.put({ answer, savedAt: Date.now() }, path);
    if ((await store.count()) > MAX_ANSWERS) await (await store.index('savedAt').openCursor())?.delete();
    return answer;
  };
  return (await Promise.all([save(), done]))[0];
}
