// Stores the API's public answers (news, plans, menus) by path, for offline use.
import { database } from './database.ts';
import type { StoredAnswer } from './schema.ts';

const MAX_ANSWERS = 300;
/**
 * Answers to two tabs can arrive out of order, but not by more than this. A larger step back means that a clock was
 * corrected.
 */
const OVERTAKING_MS = 30 * 60_000;

export interface Saved<Answer> {
  /** What is stored now. */
  answer: Answer;
  /**
   * The answer that was replaced. If several tabs save at once, only one of them gets it, so a change is noticed once.
   */
  previous?: Answer;
}

export async function readAnswer<Answer>(path: string): Promise<StoredAnswer<Answer> | undefined> {
  return (await (await database()).get('answers', path)) as StoredAnswer<Answer> | undefined;
}

const fetchedAt = (answer: unknown): number =>
  Date.parse((answer as { fetchedAt?: string } | undefined)?.fetchedAt ?? '');

/** Gives what to store, from the stored answer and a fresh one that may lack parts. */
export type Merge<Answer> = (stored: Answer | undefined, fetched: Answer) => Answer;

/**
 * Stores an answer, unless it is older than the stored one. That happens with the proxy's stale copy, or with a slower
 * tab.
 */
export async function saveAnswer<Answer>(path: string, fetched: Answer, merge?: Merge<Answer>): Promise<Saved<Answer>> {
  const { store, done } = (await database()).transaction('answers', 'readwrite');
  const save = async (): Promise<Saved<Answer>> => {
    const previous = ((await store.get(path)) as StoredAnswer<Answer> | undefined)?.answer;
    const { stale } = fetched as { stale?: boolean };
    const behindBy = fetchedAt(previous) - fetchedAt(fetched);
    if (previous && behindBy > 0 && (stale || behindBy < OVERTAKING_MS)) return { answer: { ...previous, stale } };
    const answer = merge ? merge(previous, fetched) : fetched;
    await store.put({ answer, savedAt: Date.now() }, path);
    if ((await store.count()) > MAX_ANSWERS) await (await store.index('savedAt').openCursor())?.delete();
    return { answer, previous };
  };
  return (await Promise.all([save(), done]))[0];
}

/** Deletes the answers below `folder` except those in `kept`. Returns the paths that remain. */
export async function pruneAnswers(folder: string, kept: string[]): Promise<string[]> {
  const db = await database();
  const paths = await db.getAllKeys('answers', IDBKeyRange.bound(`${folder}/`, `${folder}/\uffff`));
  await Promise.all(paths.filter((path) => !kept.includes(path)).map((path) => db.delete('answers', path)));
  return paths.filter((path) => kept.includes(path));
}
