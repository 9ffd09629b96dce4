import { announce } from './changes.ts';
import { database } from './database.ts';

export interface PlanChoice {
  programme: string;
  name: string;
  /** The study semester, where the campus has a plan for each. */
  semester?: number;
}

/** Preferences that are no secret. */
export interface Settings {
  campus?: string;
  theme?: 'light' | 'dark';
  installHintDismissed?: boolean;
  lockMinutes?: number;
  timetableView?: 'day' | 'week';
  [plan: `plan:${string}`]: PlanChoice | undefined;
}

export async function readSettings(): Promise<Settings> {
  const { store } = (await database()).transaction('settings');
  const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return Object.fromEntries(keys.map((key, index) => [key, values[index]])) as Settings;
}

/** One record per key, so that two tabs do not overwrite each other's other settings. */
export async function writeSetting<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void> {
  await (await database()).put('settings', value, key);
  announce('settings');
}
